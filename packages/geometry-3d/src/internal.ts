// Shared by Grafport's own packages, which are released together. Not part of the public API.
export { coordinatesOf as coordinatesOf3 } from '@grafport/geometry-2d/internal';
export { adoptPolyline3 } from './polyline3.js';
