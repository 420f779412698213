/**
 * An exact-area SIMD rasterizer: Grafport drawings to bitmaps.
 *
 * @module @grafport/raster
 */
export type { FramingOptions } from './framing.js';
export { ImagePort, type ImagePortOptions } from './image-port.js';
export { rasterPlugin } from './plugin.js';
export type { RenderOptions } from './paint-drawing.js';
export { render } from './render.js';
