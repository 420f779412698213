/**
 * Reads and writes TIFF: scans, faxes and print images with their resolution.
 *
 * @module @grafport/format-tiff
 */
export { tiffPlugin } from './plugin.js';
