/**
 * Reads the first frame of a GIF.
 *
 * @module @grafport/format-gif
 */
export { gifPlugin } from './plugin.js';
