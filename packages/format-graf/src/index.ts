/**
 * Grafport's own file format, .graf.
 *
 * @module @grafport/format-graf
 */
export { grafPlugin } from './plugin.js';
