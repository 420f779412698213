/**
 * Exact NURBS curves in 2D and 3D.
 *
 * @module @grafport/curves
 */
export type { Derivatives } from './curve-measures.js';
export type { CurveCheck } from './check-curve.js';
export { Curve } from './curve.js';
export { CurveBuilder } from './curve-builder.js';
export type { CurveInit, InterpolateOptions } from './curve-init.js';
export type { Intersection } from './curve-tools.js';
export { Curve3 } from './curve3.js';
export type { DragRange } from './drag-range.js';
export { joinCurves } from './join-curves.js';
export type { Discontinuity, KnotScheme } from './kernel/spline/knots.js';
export type { Overlap } from './kernel/intersect/meetings.js';
export { Loop } from './loop.js';
export type { PathSink } from './path-sink.js';
export { curvesPlugin } from './plugin.js';
export type { ArcSegment, LineSegment, Segment, SplineSegment } from './segment.js';
export { selfIntersections } from './self-intersections.js';
