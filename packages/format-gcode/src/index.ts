/**
 * G-code for lasers, mills and pen plotters, for Grafport.
 *
 * @module @grafport/format-gcode
 */
export { gcodePlugin } from './plugin.js';
