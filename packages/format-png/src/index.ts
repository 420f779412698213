/**
 * PNG for Grafport.
 *
 * @module @grafport/format-png
 */
export { pngPlugin } from './plugin.js';
