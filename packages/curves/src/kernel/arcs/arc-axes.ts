// Turning an arc into the centre, radii and angles that file formats store. The arc comes as two conjugate radii of its
// ellipse. Advancing both by one angle makes them perpendicular, and they are then the principal axes. Their signs are
// chosen by a fixed rule, so that an arc and its reverse get the same axes.
import { Vector } from '../numeric/vector.js';
import type { Arc } from './arc-fit.js';

/** An arc in the terms of its ellipse; `ArcSegment` explains them. */
export interface ArcAxes {
  readonly center: Vector;
  readonly radiusX: number;
  readonly radiusY: number;
  readonly xAxis: Vector;
  readonly yAxis: Vector;
  readonly startAngle: number;
  readonly sweep: number;
}

const DEGREES = 180 / Math.PI;
/** A component of a unit vector that is too small to choose the vector's sign by. */
const NEGLIGIBLE = 1e-9;

const X_AXIS = /* @__PURE__ */ new Vector(1, 0, 0);
const Y_AXIS = /* @__PURE__ */ new Vector(0, 1, 0);

/** Finds the principal axes of an arc, and orients them the same way whichever way the arc runs. */
export function axesOf(arc: Arc): ArcAxes {
  const { start, radial, tangent, sweep, circular } = arc;
  if (circular && radial.z === 0 && tangent.z === 0) return axesOfLevelCircle(arc);
  const ownNormal = radial.cross(tangent).normalize();
  const sense = leadingSign(ownNormal.z, ownNormal.y, ownNormal.x);
  const normal = ownNormal.multiply(sense);

  const turn = circular ? 0 : Math.atan2(2 * radial.dot(tangent), radial.dot(radial) - tangent.dot(tangent)) / 2;
  const major = radial.multiply(Math.cos(turn)).add(tangent.multiply(Math.sin(turn)));
  const minor = tangent.multiply(Math.cos(turn)).subtract(radial.multiply(Math.sin(turn)));
  const radiusX = major.length();
  const radiusY = circular ? radiusX : minor.length();
  const xAxis = circular
    ? axisInPlane(normal)
    : major.divide(radiusX * leadingSign(major.x / radiusX, major.y / radiusX, major.z));
  const yAxis = normal.cross(xAxis);

  const startAngle = angleOf(radial.dot(xAxis) / radiusX, radial.dot(yAxis) / radiusY);
  return {
    center: start.subtract(radial),
    radiusX,
    radiusY,
    xAxis,
    yAxis,
    startAngle,
    sweep: sense * degreesIn(sweep),
  };
}

function axesOfLevelCircle({ start, radial, tangent, sweep }: Arc): ArcAxes {
  const radius = radial.length();
  const sense = radial.x * tangent.y < radial.y * tangent.x ? -1 : 1;
  return {
    center: start.subtract(radial),
    radiusX: radius,
    radiusY: radius,
    xAxis: X_AXIS,
    yAxis: Y_AXIS,
    startAngle: angleOf(radial.x / radius, radial.y / radius),
    sweep: sense * degreesIn(sweep),
  };
}

function angleOf(x: number, y: number): number {
  const angle = tidy(DEGREES * Math.atan2(y, x));
  return angle < 0 ? angle + 360 : angle;
}

function degreesIn(sweep: number): number {
  return DEGREES * sweep > 360 - 1e-9 ? 360 : tidy(DEGREES * sweep);
}

function leadingSign(...components: number[]): number {
  return Math.sign(components.find((component) => Math.abs(component) > NEGLIGIBLE) ?? 1);
}

/** The direction in a plane that is nearest to +x, or to +y if the plane faces along x. */
function axisInPlane(normal: Vector): Vector {
  const axis = Math.abs(normal.x) < 0.9 ? X_AXIS : Y_AXIS;
  return axis.subtract(normal.multiply(normal.dot(axis))).normalize();
}

/** Gives back a whole number of degrees that rounding has disturbed. */
function tidy(degrees: number): number {
  const whole = Math.round(degrees);
  return Math.abs(degrees - whole) < 1e-12 ? whole + 0 : degrees;
}
