/**
 * MIP maps and texture maps that filter correctly at any angle.
 *
 * @module @grafport/texture
 */
export { BumpTextureMap, type BumpOptions } from './bump-texture-map.js';
export { CheckerTextureMap, type CheckerOptions } from './checker-texture-map.js';
export { ImageTextureMap } from './image-texture-map.js';
export { MipMap } from './mip-map.js';
export type { MipMapOptions, TextureContent, TextureWrap } from './options.js';
export { texturePlugin } from './plugin.js';
export { textureMaps, type Footprint, type SampleArray, type TextureMap, type TextureMapEntry } from './texture-map.js';
