// Shared by Grafport's own packages, which are released together. Not part of the public API.
export type { Level } from './texels.js';
export { levelsOf } from './mip-map.js';
export { Taps } from './sampling/taps.js';
export { flattenFootprint } from './sampling/sampler.js';
