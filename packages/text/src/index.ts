/**
 * A built-in font, as glyph outlines.
 *
 * @module @grafport/text
 */
export { textPlugin } from './plugin.js';
