/**
 * Points, lines, boxes, matrices and polylines in space.
 *
 * @module @grafport/geometry-3d
 */
export { Box3 } from './box3.js';
export { Line3 } from './line3.js';
export { geometry3dPlugin } from './plugin.js';
export { Point3, type Point3Like, type Point3List } from './point3.js';
export { Polyline3 } from './polyline3.js';
export { RationalPoint3 } from './rational-point3.js';
export { Transform3, type Axis3 } from './transform3.js';
