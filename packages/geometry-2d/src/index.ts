/**
 * Points, lines, rects, ellipses, matrices, polylines and polygons.
 *
 * @module @grafport/geometry-2d
 */
export { Ellipse } from './ellipse.js';
export { Line } from './line.js';
export { geometry2dPlugin } from './plugin.js';
export { Point, type PointLike, type PointList } from './point.js';
export { Polygon, type FillRule } from './polygon.js';
export { Polyline } from './polyline.js';
export { RationalPoint } from './rational-point.js';
export { Rect } from './rect.js';
export { Transform, type AffineLike } from './transform.js';
