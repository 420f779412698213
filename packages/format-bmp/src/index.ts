/**
 * Reads Windows and OS/2 bitmaps (BMP).
 *
 * @module @grafport/format-bmp
 */
export { bmpPlugin } from './plugin.js';
