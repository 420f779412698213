// Shared by Grafport's own packages, which are released together. Not part of the public API.
// The plugin without the rasterizer, which loads with the first picture.
export { rasterPlugin } from './plugin.js';
