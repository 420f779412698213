/**
 * Booleans, trimmed offsets, nesting and clipping on exact curves.
 *
 * @module @grafport/areas
 */
export { difference, intersection, union, unionInTurns, xor } from './booleans.js';
export type { Area } from './contours.js';
export { clipCurve, type ClipOptions } from './lines/clip-curve.js';
export { hatchArea, hatchAreaInTurns, type HatchOptions } from './lines/hatch-area.js';
export { offsetArea, offsetAreaInTurns, type OffsetOptions } from './offset/offset-area.js';
export { outlineStroke, type StrokePen } from './offset/outline-stroke.js';
export { partsOf, type AreaPart } from './parts.js';
export type { AreaOptions } from './workspace.js';
