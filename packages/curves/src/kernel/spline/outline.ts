import { Bezier } from './bezier.js';
import type { Spline } from './spline.js';

const piece = /* @__PURE__ */ new Bezier();

/**
 * Visits the spans of a plane spline as Béziers, which `visit` may use up. Each starts exactly where the one before it
 * ended, so that no ray slips between them, unless it starts a run: at the spline's start, or after a gap.
 */
export function walkOutline(spline: Spline, visit: (piece: Bezier, startsRun: boolean) => void): void {
  const { values } = piece;
  let x = 0;
  let y = 0;
  let previous = -1;
  for (let span = spline.firstSpan; span < spline.count; previous = span, span = spline.spanAfter(span)) {
    piece.load(spline, span);
    const gap = Math.abs(values[0] - x) + Math.abs(values[1] - y);
    const startsRun = previous < 0 || (span - previous >= spline.order && gap > piece.roundingError());
    if (!startsRun) {
      values[0] = x;
      values[1] = y;
    }
    x = values[piece.last];
    y = values[piece.last + 1];
    visit(piece, startsRun);
  }
}
