import { binomials } from '../numeric/binomials.js';
import type { Bezier } from '../spline/bezier.js';
import { MAX_ORDER } from '../spline/spline.js';

const profile = /* @__PURE__ */ new Float64Array(2 * MAX_ORDER);
const weights = /* @__PURE__ */ new Float64Array(MAX_ORDER);

/**
 * The squared distance from the origin to a Bézier, in units of `unit`, is a rational Bézier function of twice its
 * degree. Returns its control values, which are valid until the next call.
 *
 * The function never falls below the least of them, and turns no more often than they do. They are all equal on an
 * arc about the origin, which no box could tell from one that comes nearer.
 */
export function distanceProfile({ values, order }: Bezier, unit: number): Float64Array {
  const degree = order - 1;
  const factors = binomials(degree);
  for (let i = 0; i < order; i++) weights[i] = factors[i] * (values[4 * i + 3] / values[3]);
  for (let k = 0; k <= 2 * degree; k++) {
    let sum = 0;
    let total = 0;
    for (let i = Math.max(0, k - degree), j = k - i; i <= j; i++, j--) {
      const weight = (i < j ? 2 : 1) * weights[i] * weights[j];
      total += weight;
      for (let axis = 0; axis < 3; axis++)
        sum += weight * (values[4 * i + axis] / unit) * (values[4 * j + axis] / unit);
    }
    profile[k] = sum / total;
  }
  return profile;
}

/**
 * Whether `profile` only falls up to `lowest`, and only rises from there to `last`. Both rims must be steep: where a
 * curve all but rests, rounding hides which way it leads.
 */
export function isValley(profile: Float64Array, lowest: number, last: number): boolean {
  for (let k = 0; k < last; k++) {
    if (k < lowest ? profile[k] < profile[k + 1] : profile[k] > profile[k + 1]) return false;
  }
  const isSteep = (rim: number, next: number): boolean =>
    100 * (profile[rim] - profile[next]) > profile[rim] - profile[lowest];
  return isSteep(0, 1) && isSteep(last, last - 1);
}
