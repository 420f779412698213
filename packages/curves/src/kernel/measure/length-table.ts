// Going between lengths and parameters with a cached table of the length up to each knot. A length takes its whole
// spans from the table, and integrates only the two ends. A parameter is found by a binary search of the table, and
// then by Newton's method within the span.
import { checkRange } from '@grafport/core/internal';
import { norm } from '@grafport/geometry-2d/internal';
import { findRoot } from '../numeric/find-root.js';
import type { Evaluator } from '../spline/evaluate.js';
import { findSpan, searchKnots } from '../spline/knots.js';
import type { Spline } from '../spline/spline.js';
import { arcLength } from './arc-length.js';

/** So few spans are measured afresh, which spares the many small curves of a drawing a table each. */
const FEW_SPANS = 8;
/** A difference of two entries that is a smaller share of them than this has lost too many digits. */
const LEAST_SHARE = 1e-4;

const tables = /* @__PURE__ */ new WeakMap<Spline, number[]>();
const derivatives = /* @__PURE__ */ new Float64Array(9);

/** The length of the curve up to each knot, as far as the one that ends its range. */
function tableOf(spline: Spline): readonly number[] {
  let table = tables.get(spline);
  if (!table) {
    const { knots, degree, count } = spline;
    tables.set(spline, (table = new Array<number>(count + 1).fill(0)));
    for (let span = degree; span < count; span++) {
      table[span + 1] = table[span] + arcLength(spline, knots[span], knots[span + 1]);
    }
  }
  return table;
}

/** As {@link arcLength}, but long stretches come from a cached table. */
export function lengthBetween(spline: Spline, from: number, to: number): number {
  const first = findSpan(spline, from) + 1;
  const last = findSpan(spline, to);
  // In a chain of conics, every other span is empty.
  if (last - first >= FEW_SPANS * Math.min(spline.degree, 2)) {
    const table = tableOf(spline);
    const inner = table[last] - table[first];
    if (inner > LEAST_SHARE * table[last]) {
      return arcLength(spline, from, spline.knots[first]) + inner + arcLength(spline, spline.knots[last], to);
    }
  }
  return arcLength(spline, from, to);
}

/** The parameter at `length` from the start. Throws if that lies beyond an end by more than `tolerance`. */
export function parameterAtLength(spline: Spline, evaluator: Evaluator, length: number, tolerance: number): number {
  const table = tableOf(spline);
  const total = table[spline.count];
  const slack = Math.max(tolerance, 1e-9 * total);
  if (length < -slack || length > total + slack) checkRange('length', length, 0, total);
  if (length <= 0) return spline.minParameter;
  if (length >= total) return spline.maxParameter;

  const span = searchKnots(table, length, spline.degree, spline.count - 1);
  const start = spline.knots[span];
  const end = spline.knots[span + 1];
  const spanLength = table[span + 1] - table[span];
  // A tolerance that suits a drawing may exceed the whole of a tiny curve.
  const allowed = Math.min(tolerance / 2, 1e-10 * spanLength);
  let reached = start;
  let excess = table[span] - length;
  return findRoot(start, end, Math.min(end, start - (excess / spanLength) * (end - start)), (u) => {
    excess += u < reached ? -arcLength(spline, u, reached) : arcLength(spline, reached, u);
    reached = u;
    if (Math.abs(excess) <= allowed) return 0;
    evaluator.derivatives(u, derivatives);
    return excess / norm(derivatives[3], derivatives[4], derivatives[5]);
  });
}
