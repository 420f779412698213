import { Curve3, type Curve } from '@grafport/curves';
import { Transform } from '@grafport/geometry-2d';
import { Point3, Transform3 } from '@grafport/geometry-3d';
import { Group, type Graphic } from '@grafport/graphics';
import type { RecordCursor } from '../tags/record-cursor.js';

/** The axes of an entity's object coordinate system, whose origin is the world's. */
export interface ObjectAxes {
  readonly x: Point3;
  readonly y: Point3;
  readonly z: Point3;
  /** 1 if these are the world's axes, -1 if they are those seen from below (x and z reversed), else 0. */
  readonly facing: 1 | -1 | 0;
}

const X_AXIS = /* @__PURE__ */ new Point3(1, 0, 0);
const Y_AXIS = /* @__PURE__ */ new Point3(0, 1, 0);
const Z_AXIS = /* @__PURE__ */ new Point3(0, 0, 1);
/** The axes of an entity without an extrusion direction. */
export const WORLD: ObjectAxes = { x: X_AXIS, y: Y_AXIS, z: Z_AXIS, facing: 1 };
const FROM_BELOW: ObjectAxes = {
  x: /* @__PURE__ */ new Point3(-1, 0, 0),
  y: Y_AXIS,
  z: /* @__PURE__ */ new Point3(0, 0, -1),
  facing: -1,
};

/** A tilt this small is what rounding leaves of a half turn, such as sin 180°. */
const NO_TILT = 1e-14;

/** From DXF's arbitrary axis algorithm: a normal this near the world's z takes its x axis from the world's y. */
const NEAR_POLE = 1 / 64;

/** The axes that an entity's extrusion direction defines. A direction of zero length counts as none. */
export function readObjectAxes(record: RecordCursor): ObjectAxes {
  return axesAbout(record.number(210, 0), record.number(220, 0), record.number(230, 1));
}

/** The axes whose z lies along a direction. */
export function axesAbout(x: number, y: number, z: number): ObjectAxes {
  if (Math.abs(x) + Math.abs(y) <= NO_TILT * Math.abs(z)) return z < 0 ? FROM_BELOW : WORLD;
  const normal = new Point3(x, y, z).normalize();
  const isNearPole = Math.abs(normal.x) < NEAR_POLE && Math.abs(normal.y) < NEAR_POLE;
  const xAxis = (isNearPole ? Y_AXIS : Z_AXIS).cross(normal).normalize();
  return { x: xAxis, y: normal.cross(xAxis), z: normal, facing: 0 };
}

/** Whether the object's plane at this elevation is the world's plane z = 0. */
export function isWorldPlane(axes: ObjectAxes, elevation: number): boolean {
  return axes.facing !== 0 && elevation === 0;
}

/** A curve in the object's plane at `elevation`, in world coordinates. */
export function placeInSpace(curve: Curve, axes: ObjectAxes, elevation: number): Curve3 {
  const raised = Curve3.fromCurve(curve, elevation);
  return axes === WORLD ? raised : raised.transformBy(Transform3.fromAxes(axes.x, axes.y, axes.z));
}

/** A flat graphic in the object's plane at `elevation`. If that takes a group, the group names `layer`. */
export function onObjectPlane(
  graphic: Graphic,
  axes: ObjectAxes,
  elevation: number,
  layer: string | undefined,
): Graphic {
  if (axes === WORLD && elevation === 0) return graphic;
  const transform = isWorldPlane(axes, elevation)
    ? Transform.scaling([-1, 1])
    : Transform3.fromAxes(axes.x, axes.y, axes.z, toWorld(axes, 0, 0, elevation));
  return new Group([graphic], { transform, layer });
}

/** A point or a direction in world coordinates. */
export function toWorld(axes: Pick<ObjectAxes, 'x' | 'y' | 'z'>, x: number, y: number, z: number): Point3 {
  return new Point3(
    axes.x.x * x + axes.y.x * y + axes.z.x * z,
    axes.x.y * x + axes.y.y * y + axes.z.y * z,
    axes.x.z * x + axes.y.z * y + axes.z.z * z,
  );
}
