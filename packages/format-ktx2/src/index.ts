/**
 * KTX2 textures for Grafport.
 *
 * @module @grafport/format-ktx2
 */
export { ktx2Plugin } from './plugin.js';
