/**
 * JPEG for Grafport.
 *
 * @module @grafport/format-jpeg
 */
export { jpegPlugin } from './plugin.js';
