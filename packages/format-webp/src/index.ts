/**
 * Reads and writes WebP, lossy and lossless, through libwebp.
 *
 * @module @grafport/format-webp
 */
export { webpPlugin } from './plugin.js';
