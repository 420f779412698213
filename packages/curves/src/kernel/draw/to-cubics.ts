// Approximating a spline by cubic Béziers without weights, for formats that have no other curve.
//
// Each span gets the cubic with the same ends and end directions, and a bound on the gap between the two. If the bound
// is over the tolerance, it also tells how many parts are needed, because the error falls with the sixth power of a
// conic's length and the fourth power of any other Bézier's. The first part is cut off, and the rest is tried again.
import { norm } from '@grafport/geometry-2d/internal';
import { binomials } from '../numeric/binomials.js';
import { distanceBetween } from '../numeric/distance.js';
import { Bezier } from '../spline/bezier.js';
import { magnitudeOf } from '../spline/rounding.js';
import { reduceToSimplest } from '../spline/simplest-form.js';
import { Spline } from '../spline/spline.js';

const piece = /* @__PURE__ */ new Bezier();
/** The latest cubic, laid out like a Bézier's values. */
const cubic = /* @__PURE__ */ new Float64Array(16);

/** Cubic Béziers without weights, within `tolerance` of `spline` both ways, with equal shares of the range 0 to 1. */
export function toCubics(spline: Spline, tolerance: number): Spline {
  const { order, count, dimension, closed } = spline;
  if (order === 0) return spline;
  const allowed = Math.max(tolerance, 16 * order * Number.EPSILON * magnitudeOf(spline));
  const coordinates: number[] = [];
  const knots: number[] = [];
  let pieces = 0;
  const add = (values: Float64Array, at: number): void => {
    for (let axis = 0; axis < dimension; axis++) coordinates.push(values[at + axis]);
    knots.push(pieces);
  };
  const approximate = (bezier: Bezier): void => {
    for (let error; (error = fitCubic(bezier.normalizeWeights())) > allowed;) {
      // The error falls with a power of the length, once it is small beside the piece itself.
      const isSmall = error < distanceBetween(bezier.values, 0, bezier.last) / 8;
      const parts = isSmall ? Math.ceil((error / allowed) ** (bezier.order === 3 ? 1 / 6 : 1 / 4)) : 2;
      approximate(bezier.splitOff(firstCut(bezier, Math.max(2, parts))));
    }
    for (let at = 4; at < 16; at += 4) add(cubic, at);
    pieces++;
  };
  for (let span = spline.firstSpan, previous = -Infinity; span < count; span = spline.spanAfter(span)) {
    piece.load(spline, span);
    if (span - previous >= order) add(piece.values, 0);
    approximate(order > 4 || piece.weightSpread() > 1 ? reduceToSimplest(piece) : piece);
    previous = span;
  }
  const shares = [...knots.map((knot) => knot / pieces), 1, 1, 1, 1];
  return new Spline(dimension, 4, coordinates, null, shares, closed);
}

/** The parameter at which the first of `parts` ends. An ellipse is cut at equal angles, which have equal errors. */
function firstCut({ order, values }: Bezier, parts: number): number {
  if (order > 3 || values[7] >= 1) return 1 / parts;
  const quarter = Math.acos(values[7]) / 2;
  return (1 - Math.tan(quarter * (1 - 2 / parts)) / Math.tan(quarter)) / 2;
}

/** Makes `cubic` share the ends and end directions of a Bézier whose end weights are 1. Returns a bound on the gap. */
function fitCubic(bezier: Bezier): number {
  const { values, order, last } = bezier;
  cubic.set(values.subarray(0, 16));
  if (order === 4 && bezier.weightSpread() === 1) return 0;
  // A conic is met in its middle too; any other Bézier has its derivatives matched.
  const reach = order === 3 ? 4 / 3 / (1 + values[7]) : (order - 1) / 3;
  for (let axis = 0; axis < 3; axis++) {
    const end = (cubic[12 + axis] = values[last + axis]);
    cubic[4 + axis] = values[axis] + reach * values[7] * (values[4 + axis] - values[axis]);
    cubic[8 + axis] = end + reach * values[last - 1] * (values[last - 4 + axis] - end);
  }
  return order === 2 ? 0 : order === 3 ? gapToConic(values) : gapToBezier(bezier);
}

/**
 * The cubic is the conic scaled about its centre by a factor that varies, and is within (1 − w)³ / (54 (1 + w)) of 1:
 * the known error for a circle, which an affine map keeps. The rest bounds the distance from the centre.
 */
function gapToConic(values: Float64Array): number {
  const w = values[7];
  if (w > 1.2) return Infinity;
  const [x, y, z] = [0, 1, 2].map((axis) => values[4 + axis] - (values[axis] + values[8 + axis]) / 2);
  const bend = Math.abs(1 - w);
  const radius = (norm(x, y, z) * w * (w + bend)) / (1 + w) + (bend * distanceBetween(values, 0, 8)) / 2;
  return (bend * bend * radius) / (53.9 * (1 + w));
}

/** The difference from the cubic is a rational Bézier, and no longer than the longest of its control points. */
function gapToBezier({ values, order }: Bezier): number {
  const factors = binomials(order - 1);
  let gap = 0;
  for (let k = 0; k < order + 3; k++) {
    let [x, y, z, total] = [0, 0, 0, 0];
    for (let i = Math.max(0, k - 3); i <= Math.min(k, order - 1); i++) {
      const weight = factors[i] * ((k - i) % 3 ? 3 : 1) * values[4 * i + 3];
      x += weight * (values[4 * i] - cubic[4 * (k - i)]);
      y += weight * (values[4 * i + 1] - cubic[4 * (k - i) + 1]);
      z += weight * (values[4 * i + 2] - cubic[4 * (k - i) + 2]);
      total += weight;
    }
    gap = Math.max(gap, norm(x, y, z) / total);
  }
  return gap;
}
