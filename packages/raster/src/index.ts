/**
 * An exact-area SIMD rasterizer: Grafport drawings to bitmaps.
 *
 * @module @grafport/raster
 */
export type { FramingOptions } from './framing.js';
export { ImagePort, type ImagePortOptions } from './image-port.js';
export { rasterPlugin } from './plugin.js';
export { render, type RenderOptions } from './render.js';
