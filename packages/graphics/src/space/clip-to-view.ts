import { Curve, Curve3, CurveBuilder, Loop } from '@grafport/curves';
import type { Transform } from '@grafport/geometry-2d';
import { matrixOf } from '@grafport/geometry-2d/internal';
import { boundsOf, fillRuleOf, isEmptyGeometry, traceGeometry, type Geometry } from '../model/geometry.js';

/** The factors of x, y, z and 1 in a sum that is positive on the side that is kept. */
export type Plane = readonly number[];

/** What is left of a shape. They differ because the cut edge bounds the fill, but is not stroked. */
export interface Remainder {
  readonly area: Geometry;
  readonly outline: Geometry;
}

/** A cut is placed to within this share of a curve's parameter range. */
const PRECISION = 1e-11;
/** Nearer to the horizon than this share of a shape's depth, the picture is too large for any window. */
const NEAREST = 1e-7;

/** The part of flat geometry on the positive side of a plane, or undefined if that is all of it. */
export function cutFlat(geometry: Geometry, plane: Plane): Remainder | undefined {
  if (isEmptyGeometry(geometry) || Math.min(...cornerHeights(geometry, plane)) >= 0) return undefined;
  const builder = new CurveBuilder();
  traceGeometry(geometry, builder);
  const runs = builder.curves();
  const area = runs.flatMap((run) => ringThrough(cutCurve(closedByLine(run), plane)));
  return { area: new Loop(area, fillRuleOf(geometry)), outline: new Loop(runs.flatMap((run) => cutCurve(run, plane))) };
}

/** As {@link cutFlat}, for a curve in space. `project` makes the pieces flat. */
export function cutSpatial(curve: Curve3, plane: Plane, project: (piece: Curve3) => Curve): Remainder | undefined {
  if (sideOf(curve, plane) > 0) return undefined;
  const area = ringThrough(cutCurve(closedByLine(curve), plane).map(project));
  return { area: new Loop(area), outline: new Loop(cutCurve(curve, plane).map(project)) };
}

/** The part of a geometry that lies in front of the horizon of `transform`. */
export function beforeHorizon(geometry: Geometry, transform: Transform): Remainder {
  const whole = { area: geometry, outline: geometry };
  if (transform.isAffine() || isEmptyGeometry(geometry)) return whole;
  const m = matrixOf(transform);
  const depth = Math.max(...cornerHeights(geometry, [m[6], m[7], 0, m[8]]).map(Math.abs));
  return cutFlat(geometry, [m[6], m[7], 0, m[8] - (NEAREST * depth || 1)]) ?? whole;
}

function cornerHeights(geometry: Geometry, [a, b, , d]: Plane): number[] {
  const { left, top, right, bottom } = boundsOf(geometry);
  return [left, right].flatMap((x) => [a * x + b * top + d, a * x + b * bottom + d]);
}

function cutCurve<C extends Curve | Curve3>(curve: C, plane: Plane): C[] {
  if (sideOf(curve, plane) > 0) return [curve];
  const finest = PRECISION * (curve.maxParameter - curve.minParameter);
  const kept: [from: number, to: number][] = [];
  function visit(piece: Curve | Curve3, from: number, to: number): void {
    const side = sideOf(piece, plane);
    const middle = (from + to) / 2;
    const last = kept.at(-1);
    if (side > 0 && last?.[1] === from) last[1] = to;
    else if (side > 0) kept.push([from, to]);
    else if (side === 0 && to - from > finest && from < middle && middle < to) {
      visit(piece.section(from, middle), from, middle);
      visit(piece.section(middle, to), middle, to);
    }
  }
  visit(curve, curve.minParameter, curve.maxParameter);
  return kept.map(([from, to]) => curve.section(from, to) as C);
}

/** 1 or −1 if all the control points, and so all of the curve, lie on one side, and otherwise 0. */
function sideOf(curve: Curve | Curve3, [a, b, c, d]: Plane): number {
  let least = Infinity;
  let most = -Infinity;
  let noise = 0;
  for (const point of curve.points()) {
    const terms = [a * point.x, b * point.y, 'z' in point ? c * point.z : 0, d];
    const height = terms[0] + terms[1] + terms[2] + d;
    least = Math.min(least, height);
    most = Math.max(most, height);
    noise = Math.max(noise, 1e-14 * Math.hypot(...terms));
  }
  // Without the allowance, a curve that lies in the plane would be halved without end.
  return least >= -noise ? 1 : most <= noise ? -1 : 0;
}

function closedByLine<C extends Curve | Curve3>(curve: C): C {
  const open: Curve | Curve3 = curve;
  if (open.closed) return curve;
  const { minParameter: start, maxParameter: end } = open;
  if (open instanceof Curve) return open.concatenate(Curve.bezier(open.evaluate(end), open.evaluate(start))) as C;
  return open.concatenate(Curve3.bezier(open.evaluate(end), open.evaluate(start))) as C;
}

/** One closed curve through all the pieces, with straight lines between them. */
function ringThrough(pieces: readonly Curve[]): Curve[] {
  if (pieces.length === 0) return [];
  const builder = new RingBuilder();
  for (const piece of pieces) piece.trace(builder);
  return builder.closePath().curves();
}

class RingBuilder extends CurveBuilder {
  #hasStarted = false;

  override moveTo(x: number, y: number): this {
    if (this.#hasStarted) return this.lineTo(x, y);
    this.#hasStarted = true;
    return super.moveTo(x, y);
  }
}
