// Shared by Grafport's own packages, which are released together. Not part of the public API.
export { withMasksIn } from './drafting/masks.js';
export { cornersOf } from './model/geometry.js';
export { framingOf, LONG_SIDE } from './sheet/framing.js';
