// The signed area of a plane spline, by Green's theorem. Each Bézier adds the triangle from the run's start to its
// chord, and the bulge between the chord and itself. The bulge is integrated by Gauss–Legendre quadrature, which is
// exact for a polynomial. A rational Bézier is first halved until its weights are nearly even, and gets more nodes.
import { gaussLegendre } from '../numeric/gauss-legendre.js';
import type { Bezier } from '../spline/bezier.js';
import { walkOutline } from '../spline/outline.js';
import { MAX_ORDER, Spline } from '../spline/spline.js';

/** Weights this even keep the denominator's roots so far off that the quadrature is accurate to rounding. */
const MAX_WEIGHT_SPREAD = 1.25;

const homogeneous = /* @__PURE__ */ new Float64Array(3 * MAX_ORDER);

/** The signed area of a plane spline, each of whose runs is closed by a straight line. */
export function signedArea({ order, coordinates, weights, knots, closed }: Spline): number {
  // Near the origin, cutting it into spans loses no digits.
  const moved = coordinates.map((value, i) => value - coordinates[i % 2]);
  let doubled = 0;
  let x = 0;
  let y = 0;
  walkOutline(new Spline(2, order, moved, weights, knots, closed), (piece, startsRun) => {
    if (startsRun) [x, y] = piece.values;
    doubled += doubledSector(piece, x, y);
  });
  return doubled / 2;
}

/** Twice the area that a ray from (x, y) sweeps as it follows a Bézier, which is used up. */
function doubledSector(piece: Bezier, x: number, y: number): number {
  const { values, last, order } = piece;
  const triangle = (values[0] - x) * (values[last + 1] - values[1]) - (values[1] - y) * (values[last] - values[0]);
  if (order === 2) return triangle;
  const spread = piece.normalizeWeights().weightSpread();
  if (spread > MAX_WEIGHT_SPREAD && spread < Infinity) {
    return doubledSector(piece.splitOff(0.5), x, y) + doubledSector(piece, x, y);
  }
  const { nodes, weights } = gaussLegendre(spread === 1 ? order - 1 : 2 * order + 8);
  let bulge = 0;
  for (let i = 0; i < nodes.length; i++) bulge += weights[i] * sweepRate(piece, nodes[i]);
  return triangle + bulge;
}

/** The cross product of position and velocity at `t`, with positions measured from the Bézier's start. */
function sweepRate({ values, order }: Bezier, t: number): number {
  const h = homogeneous;
  for (let i = 0; i < order; i++) {
    const weight = values[4 * i + 3];
    h[3 * i] = (values[4 * i] - values[0]) * weight;
    h[3 * i + 1] = (values[4 * i + 1] - values[1]) * weight;
    h[3 * i + 2] = weight;
  }
  // De Casteljau's steps but the last, which leaves two points on the tangent.
  for (let count = order - 1; count >= 2; count--) {
    for (let i = 0; i < 3 * count; i++) h[i] += t * (h[i + 3] - h[i]);
  }
  const weight = h[2] + t * (h[5] - h[2]);
  return ((order - 1) * (h[0] * h[4] - h[1] * h[3])) / (weight * weight);
}
