import { checkPositive } from '@grafport/core/internal';
import { Curve } from '@grafport/curves';
import { traceGeometry } from '../model/geometry.js';
import type { Sheet } from './sheet.js';

/** Sends an outline to `sink`, in its place, and within `tolerance` there. */
export function traceOutline({ geometry, transform }: Sheet.Outline, tolerance: number, sink: Sheet.Sink): void {
  checkPositive('tolerance', tolerance);
  const [a, b, c, d, e, f] = transform.toAffine();
  const xOf = (x: number, y: number) => a * x + c * y + e;
  const yOf = (x: number, y: number) => b * x + d * y + f;
  let fromX = 0;
  let fromY = 0;
  const sendCubics = (points: ArrayLike<number>, weights: number[]): void => {
    const curve = new Curve({ order: weights.length, points: Float64Array.from(points), weights });
    const cubics = curve.toCubics(tolerance).points();
    for (let i = 1; i < cubics.length; i += 3) {
      const [first, second, end] = cubics.slice(i, i + 3);
      sink.cubicTo(first.x, first.y, second.x, second.y, (fromX = end.x), (fromY = end.y));
    }
  };
  traceGeometry(geometry, {
    moveTo: (x, y) => sink.moveTo((fromX = xOf(x, y)), (fromY = yOf(x, y))),
    lineTo: (x, y) => sink.lineTo((fromX = xOf(x, y)), (fromY = yOf(x, y))),
    cubicTo(x1, y1, x2, y2, x, y) {
      sink.cubicTo(xOf(x1, y1), yOf(x1, y1), xOf(x2, y2), yOf(x2, y2), (fromX = xOf(x, y)), (fromY = yOf(x, y)));
    },
    conicTo(x1, y1, x, y, weight) {
      const points = [fromX, fromY, xOf(x1, y1), yOf(x1, y1), (fromX = xOf(x, y)), (fromY = yOf(x, y))];
      if (!sink.takeConic?.(points, weight)) sendCubics(points, [1, weight, 1]);
    },
    bezierTo(controls, order) {
      const points: number[] = [];
      const weights: number[] = [];
      for (let at = 0; at < 3 * order; at += 3) {
        points.push(xOf(controls[at], controls[at + 1]), yOf(controls[at], controls[at + 1]));
        weights.push(controls[at + 2]);
      }
      sendCubics(points, weights);
    },
    closePath: () => sink.closePath(),
  });
}
