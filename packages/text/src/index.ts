/**
 * Fonts for text: built-in faces, and font files shaped by HarfBuzz.
 *
 * @module @grafport/text
 */
export { fontsFrom, type FontsFromOptions } from './fonts-from.js';
export { textPlugin } from './plugin.js';
