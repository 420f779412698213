/**
 * What Grafport's image formats share: EXIF, sizing and pixel format options.
 *
 * @module @grafport/image-io
 */
export { imageIoPlugin } from './plugin.js';
