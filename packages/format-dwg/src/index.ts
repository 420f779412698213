/**
 * DWG for Grafport: reads R13 to R2018.
 *
 * @module @grafport/format-dwg
 */
export { dwgPlugin } from './plugin.js';
