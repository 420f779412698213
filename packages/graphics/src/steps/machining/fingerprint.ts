import { Curve, type Segment } from '@grafport/curves';
import { mixIn } from './cell-table.js';
import type { AnyCurve } from '../../model/runs.js';

type AnyPoint = { readonly x: number; readonly y: number; readonly z?: number };

/** Weights and knots are compared to this share. */
const SHARE = 1e-9;

/** Puts the borders of cells where a drawing's round numbers are not. */
export const PHASE = 0.381966;

/** A small integer from the cells in which a curve's bounds lie. Copies share it, and few other curves do. */
export function hashOfBounds(curve: AnyCurve, cell: number): number {
  const { left, top, right, bottom } = (curve instanceof Curve ? curve : curve.toCurve()).bounds();
  const start = mixIn(mixIn(0, Math.floor(left / cell + PHASE)), Math.floor(top / cell + PHASE));
  return mixIn(mixIn(start, Math.floor(right / cell + PHASE)), Math.floor(bottom / cell + PHASE)) >> 2;
}

/**
 * Text that is equal for two runs of the same segments, whatever their directions and starts. Lengths are rounded to
 * `grain`, so that the noise of a transform does not tell copies apart.
 */
export function fingerprintOf(curve: AnyCurve, grain: number): string {
  const round = (length: number) => Math.round(length / grain);
  const spell = ({ x, y, z = 0 }: AnyPoint) => `${round(x)} ${round(y)} ${round(z)}`;
  const eitherWay = (parts: string[]) => least(parts.join(), [...parts].reverse().join());
  if (curve.degree === 1 && curve.numberOfPoints === 2) return eitherWay(curve.points().map(spell));

  const segments: Segment<AnyPoint, AnyCurve>[] = curve.segments();
  if (segments.length === 0) return eitherWay(curve.points().map(spell));
  const keys = segments.map((segment) => {
    const ends = eitherWay([spell(segment.start), spell(segment.end)]);
    if (segment.kind === 'line') return ends;
    if (segment.kind === 'spline') return splineKey(segment.curve, spell);
    const { center, xAxis, yAxis, radiusX, radiusY, startAngle, sweep } = segment;
    const mix = (a: number, b: number, from: AnyPoint) => ({
      x: from.x + a * xAxis.x + b * yAxis.x,
      y: from.y + a * xAxis.y + b * yAxis.y,
      z: (from.z ?? 0) + a * (xAxis.z ?? 0) + b * (yAxis.z ?? 0),
    });
    const pointAt = (degrees: number) =>
      spell(mix(radiusX * Math.cos((degrees * Math.PI) / 180), radiusY * Math.sin((degrees * Math.PI) / 180), center));
    if (Math.abs(sweep) === 360) return `ellipse ${[0, 90, 180, 270].map(pointAt).sort().join()}`;
    return `arc ${ends} ${eitherWay([0.25, 0.5, 0.75].map((share) => pointAt(startAngle + share * sweep)))}`;
  });
  return keys.sort().join(';');
}

function splineKey(curve: AnyCurve, spell: (point: AnyPoint) => string): string {
  const weights = curve.weights();
  const knots = curve.knots();
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight));
  const range = curve.maxParameter - curve.minParameter;
  const points = curve.points().map((point, at) => `${spell(point)} ${Math.round(weights[at] / heaviest / SHARE)}`);
  const spans = knots.slice(1).map((knot, at) => Math.round((knot - knots[at]) / range / SHARE));
  return least(`${points.join()}/${spans.join()}`, `${points.reverse().join()}/${spans.reverse().join()}`);
}

function least(a: string, b: string): string {
  return a < b ? a : b;
}
