/**
 * Vector PDF at 1:1 for Grafport.
 *
 * @module @grafport/format-pdf
 */
export { pdfPlugin } from './plugin.js';
