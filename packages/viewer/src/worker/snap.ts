// Finds the point that a measurement should take: the nearest end, midpoint, centre or crossing of the lines, arcs and
// free-form stretches that paths are made of. All are worked out on the exact curves.
import { Curve, type Curve3 } from '@grafport/curves';
import { Point } from '@grafport/geometry-2d';
import type { Snap } from '../protocol.js';
import type { Scene } from './scene.js';

/** A crowded place gives no more curves than these, so that the pointer never waits. */
const MOST_CURVES = 400;
const MOST_CROSSED = 24;
const MOST_POINTS = 20_000;
/** An arc's centre may lie outside its bounds. It is looked for this many reaches away. */
const CENTER_REACH = 24;

type Kind = NonNullable<Snap['kind']>;
type Offer = (point: Point, kind: Kind) => void;

/** Where two are equally near, the earlier wins. */
const KINDS: readonly Kind[] = ['end', 'crossing', 'center', 'midpoint'];

export function snapAt(scene: Scene, pointer: Point, reach: number): Snap {
  let best: { point: Point; kind: Kind | undefined; distance: number } = {
    point: pointer,
    kind: undefined,
    distance: reach,
  };
  const offer: Offer = (point, kind) => {
    const distance = point.subtract(pointer).length() + 1e-6 * reach * KINDS.indexOf(kind);
    if (distance < best.distance) best = { point, kind, distance };
  };
  const near = curvesNear(scene, pointer, reach);
  for (const curve of near) offerPointsOf(curve, offer);
  for (const curve of curvesNear(scene, pointer, CENTER_REACH * reach)) {
    if (curve.order > 2)
      for (const segment of curve.segments()) if (segment.kind === 'arc') offer(segment.center, 'center');
  }
  const passing = near.flatMap((curve) => spansNear(curve, pointer, reach)).slice(0, MOST_CROSSED);
  passing.forEach((one, at) => {
    for (const other of passing.slice(at + 1)) {
      const follows =
        one.curve === other.curve && (one.to === other.from || (one.curve.closed && one.isFirst && other.isLast));
      if (follows) continue;
      for (const { point, overlap } of one.span.intersect(other.span)) if (!overlap) offer(point, 'crossing');
    }
  });
  return { ...scene.placeOf(best.point), kind: best.kind };
}

function curvesNear(scene: Scene, point: Point, reach: number): Curve[] {
  const curves: Curve[] = [];
  for (const { curve } of scene.near(point, reach).curves({ clip: true })) {
    if (curve.numberOfPoints > MOST_POINTS) continue;
    const flat = fromAbove(curve);
    if (isNear(flat, point, reach) && curves.push(flat) === MOST_CURVES) break;
  }
  return curves;
}

function isNear(curve: Curve, { x, y }: Point, reach: number): boolean {
  const { left, top, right, bottom } = curve.bounds();
  return x > left - reach && x < right + reach && y > top - reach && y < bottom + reach;
}

function fromAbove(curve: Curve | Curve3): Curve {
  if (curve instanceof Curve) return curve;
  const points = curve.points().map(({ x, y }) => new Point(x, y));
  return new Curve({ order: curve.order, points, weights: curve.weights(), knots: curve.knots() });
}

function spansNear(curve: Curve, point: Point, reach: number) {
  return curve.segments().flatMap((segment) => {
    const { from, to } = segment;
    if (segment.kind === 'line' && isFar(segment, point, reach)) return [];
    const span = curve.section(from, to);
    if (!isNear(span, point, reach) || span.evaluate(span.nearestParametric(point)).subtract(point).length() > reach)
      return [];
    return [{ curve, span, from, to, isFirst: from === curve.minParameter, isLast: to === curve.maxParameter }];
  });
}

function isFar({ start, end }: { start: Point; end: Point }, { x, y }: Point, reach: number): boolean {
  const { min, max } = Math;
  return (
    x < min(start.x, end.x) - reach ||
    x > max(start.x, end.x) + reach ||
    y < min(start.y, end.y) - reach ||
    y > max(start.y, end.y) + reach
  );
}

function offerPointsOf(curve: Curve, offer: Offer): void {
  const segments = curve.segments();
  // A circle, an ellipse or a smooth ring has neither ends nor a middle.
  if (curve.closed && segments.length === 1) return;
  for (const { kind, from, to, start, end } of segments) {
    offer(start, 'end');
    offer(end, 'end');
    const bent = kind === 'line' ? undefined : curve.section(from, to);
    offer(bent ? bent.evaluate(bent.parameterAtLength(bent.arcLength() / 2)) : start.add(end).divide(2), 'midpoint');
  }
}
