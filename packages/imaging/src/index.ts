export { Bitmap, type BitmapInit } from './bitmap.js';
export { Color, type ColorLike } from './color.js';
export { imagingPlugin } from './plugin.js';
export type { ResolutionLike } from './resolution.js';
