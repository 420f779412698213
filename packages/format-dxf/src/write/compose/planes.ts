import { Point3, Transform3 } from '@grafport/geometry-3d';
import { Transform } from '@grafport/geometry-2d';
import type { AnyTransform } from '@grafport/graphics';
import { axesAbout } from '../../entities/object-axes.js';
import type { Placement } from '../document.js';

/** The normal of the world's plane. */
export const UP = /* @__PURE__ */ new Point3(0, 0, 1);

/** As a share of the numbers involved: what a chain of transforms may leave of a zero. */
const ROUNDING = 1e-13;

/** An axis that is shorter than this share of the longest has collapsed. */
const COLLAPSED = 1e-9;

/** A point of the plane or of space, in space. */
export function lift(point: { readonly x: number; readonly y: number; readonly z?: number }): Point3 {
  return point instanceof Point3 ? point : new Point3(point.x, point.y, 0);
}

/** The unit normal along `direction`, which is exactly {@link UP} if only rounding tilts it. */
export function normalAlong(direction: Point3): Point3 {
  const isLevel = direction.z > 0 && Math.abs(direction.x) + Math.abs(direction.y) <= ROUNDING * direction.z;
  return isLevel ? UP : direction.normalize();
}

/** Points or directions in the object coordinates of `normal`. */
export function toObject(normal: Point3, points: readonly Point3[]): readonly Point3[] {
  if (normal === UP) return points;
  const { x, y, z } = axesAbout(normal.x, normal.y, normal.z);
  return points.map((point) => new Point3(point.dot(x), point.dot(y), point.dot(z)));
}

/** The angle of a direction in the object coordinates of `normal`. */
export function angleInPlane(normal: Point3, direction: Point3): number {
  const [{ x, y }] = toObject(normal, [direction]);
  return (Math.atan2(y, x) * 180) / Math.PI;
}

/** The plane that holds all the points, if there is one. Its normal does not point down. */
export function planeOf(points: readonly Point3[]): { normal: Point3; elevation: number } | undefined {
  const [first] = points;
  if (points.every(({ z }) => z === first.z)) return { normal: UP, elevation: first.z };
  const offsets = points.map((point) => point.subtract(first));
  const along = longest(offsets);
  const across = longest(offsets.map((offset) => along.cross(offset)));
  if (across.length() === 0) return undefined;
  const normal = normalAlong(across.z < 0 ? across.multiply(-1) : across);
  const slack = ROUNDING * (first.length() + along.length());
  if (offsets.some((offset) => Math.abs(offset.dot(normal)) > slack)) return undefined;
  return { normal, elevation: first.dot(normal) };
}

function longest(vectors: readonly Point3[]): Point3 {
  return vectors.reduce((best, vector) => (vector.dot(vector) > best.dot(best) ? vector : best));
}

/** The placement that leaves a block as it is. */
export const IN_PLACE: Placement = {
  position: /* @__PURE__ */ new Point3(0, 0, 0),
  scale: /* @__PURE__ */ new Point3(1, 1, 1),
  rotation: 0,
  normal: UP,
};

/**
 * Splits a transform by Gram–Schmidt into an INSERT's placement and the `rest`, which the block's own geometry must
 * take first: the shear, which no INSERT has, and the mirroring, which CAM programs often misread.
 * A perspective, or a transform that collapses the plane, cannot be split.
 */
export function splitTransform(transform: Transform3): { placement: Placement; rest: AnyTransform } | undefined {
  if (!transform.isAffine()) return undefined;
  const m = transform.toArray();
  const [x, y, z, origin] = [0, 1, 2, 3].map((at) => new Point3(m[at] / m[15], m[at + 4] / m[15], m[at + 8] / m[15]));
  const across = x.cross(y);
  if (!(across.length() > COLLAPSED * Math.max(x.dot(x), y.dot(y)))) return undefined;

  const normal = normalAlong(across.z < 0 ? across.multiply(-1) : across);
  const xAxis = x.normalize();
  const yAxis = normal.cross(xAxis);
  const height = Math.abs(z.dot(normal)) > COLLAPSED * z.length() ? Math.abs(z.dot(normal)) : 1;
  const depth = Math.abs(y.dot(yAxis));
  const scale = new Point3(x.length(), Math.abs(depth / x.length() - 1) < ROUNDING ? x.length() : depth, height);
  const inverse = { x: xAxis.divide(scale.x), y: yAxis.divide(scale.y), z: normal.divide(scale.z) };
  const [restY, restZ] = [y, z].map(
    (axis) => new Point3(tidy(axis.dot(inverse.x)), tidy(axis.dot(inverse.y)), tidy(axis.dot(inverse.z))),
  );
  const placement = { position: toObject(normal, [origin])[0], scale, rotation: angleInPlane(normal, x), normal };
  if (!restZ.equals(UP)) return { placement, rest: Transform3.fromAxes([1, 0, 0], [restY.x, restY.y, 0], restZ) };
  const isPlain = restY.x === 0 && restY.y === 1;
  return { placement, rest: isPlain ? Transform.IDENTITY : Transform.fromAffine([1, 0, restY.x, restY.y, 0, 0]) };
}

/** Rounds away the noise, so that equal shears share a block. */
function tidy(value: number): number {
  return Number(value.toFixed(13)) + 0;
}

/** From the world to the object coordinates of `normal`. */
export function worldToObject(normal: Point3): Transform3 {
  const axes = axesAbout(normal.x, normal.y, normal.z);
  return Transform3.fromAxes(axes.x, axes.y, axes.z).invert();
}
