import { checkPositive } from '@grafport/core/internal';
import { checkType } from './curve-init.js';
import type { Intersection } from './curve-tools.js';
import type { Curve } from './curve.js';
import type { Curve3 } from './curve3.js';
import { selfIntersect } from './kernel/intersect/self-intersect.js';

/**
 * The places where a curve crosses or touches itself, sorted by `u`. Each pair of passes is given once, with `u` on the
 * earlier and `v` on the later. Corners, cusps and ends that meet are none of them. A stretch that the curve covers
 * twice is a result with `overlap`. `tolerance` is as for `intersect`.
 *
 * ```ts
 * const [{ point }] = selfIntersections(Curve.bezier([0, 0], [30, 20], [-10, 20], [20, 0])); // (10, 8.571)
 * ```
 *
 * @throws `limit` if the tolerance is finer than the coordinates' digits, or the curve meets itself millions of times.
 */
export function selfIntersections<C extends Curve | Curve3>(
  curve: C,
  tolerance?: number,
): Intersection<ReturnType<C['evaluate']>>[] {
  checkType('curve', curve, 'Curve', 'Curve3');
  if (tolerance !== undefined) checkPositive('tolerance', tolerance);
  return selfIntersect(curve['spline'], tolerance).map((meeting) => ({
    ...meeting,
    point: curve.evaluate(meeting.u) as ReturnType<C['evaluate']>,
  }));
}
