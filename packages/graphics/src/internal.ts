// Shared by Grafport's own packages, which are released together. Not part of the public API.
export { withMasksIn } from './drafting/masks.js';
export { cornersOf } from './model/geometry.js';
export { framingInTurns, framingOf, LONG_SIDE } from './sheet/framing.js';
export { loadFilterCode, provideFilterCode } from './model/effects/filter-code.js';
export { filterJobOf, type FilterJob } from './model/effects/filter-job.js';
export { luminanceOf } from './model/effects/luminance.js';
export { hasFilter } from './model/drawing.js';
export { pixelsTouched } from './hit/bounds-port.js';
export { tileWindowOf, type TileWindow } from './model/effects/tile-window.js';
export { drawInTurns, type PartChooser } from './model/tree/draw-in-turns.js';
