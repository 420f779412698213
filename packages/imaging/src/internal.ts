// Shared by Grafport's own packages, which are released together. Not part of the public API.
export { parseCssColor } from './css-color.js';
export { parseResolution, toResolution } from './resolution.js';
export { parseBackground } from './background.js';
