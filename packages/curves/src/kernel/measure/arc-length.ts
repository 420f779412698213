// The length of a spline, span by span. Lines and circular arcs have closed forms. Any other Bézier's length is the
// integral of its speed, which hodograph.ts finds numerically. A Bézier with very uneven weights is halved first.
import { distanceBetween } from '../numeric/distance.js';
import { Bezier } from '../spline/bezier.js';
import { findSpan } from '../spline/knots.js';
import { isCircular } from '../spline/simplest-form.js';
import type { Spline } from '../spline/spline.js';
import { Hodograph } from './hodograph.js';

/** Weights further apart than this crowd the motion into so few parameters that a numerical method could step over it. */
export const MAX_WEIGHT_SPREAD = 100;

const piece = /* @__PURE__ */ new Bezier();
const hodograph = /* @__PURE__ */ new Hodograph();

/** The length from `from` up to `to`, to about 1e-11 of it. The gap at a break adds nothing. */
export function arcLength(spline: Spline, from: number, to: number): number {
  const { knots, count } = spline;
  if (from === to) return 0;
  let length = 0;
  for (let span = findSpan(spline, from); span < count && knots[span] < to; span = spline.spanAfter(span)) {
    length += bezierLength(piece.loadShape(spline, span, Math.max(from, knots[span]), Math.min(to, knots[span + 1])));
  }
  return length;
}

/** The length of a Bézier, which it uses up. Lines and circular arcs are in closed form. */
function bezierLength(bezier: Bezier): number {
  const chord = distanceBetween(bezier.values, 0, bezier.last);
  if (bezier.order === 2) return chord;
  bezier.normalizeWeights();
  if (bezier.order === 3 && isCircular(bezier)) {
    const cosine = bezier.values[7];
    return cosine === 1 ? chord : (chord * Math.acos(cosine)) / Math.sqrt((1 - cosine) * (1 + cosine));
  }
  const spread = bezier.weightSpread();
  if (spread > MAX_WEIGHT_SPREAD && spread < Infinity) return bezierLength(bezier.splitOff(0.5)) + bezierLength(bezier);
  return hodograph.load(bezier).length(0, 1);
}
