import { norm } from '@grafport/geometry-2d/internal';

/** The curvature that belongs to the output of `Evaluator.derivatives`; 0 where the tangent vanishes. */
export function curvatureOf(derivatives: Float64Array): number {
  if (derivatives[5] === 0 && derivatives[8] === 0) {
    return planeCurvature(derivatives[3], derivatives[4], derivatives[6], derivatives[7]);
  }
  const speed = norm(derivatives[3], derivatives[4], derivatives[5]);
  if (speed === 0) return 0;
  const x = derivatives[3] / speed;
  const y = derivatives[4] / speed;
  const z = derivatives[5] / speed;
  const across = norm(
    y * derivatives[8] - z * derivatives[7],
    z * derivatives[6] - x * derivatives[8],
    x * derivatives[7] - y * derivatives[6],
  );
  return across / speed / speed;
}

/** The same for a first and a second derivative in the plane. */
export function planeCurvature(x: number, y: number, bendX: number, bendY: number): number {
  const square = x * x + y * y;
  const across = Math.abs(x * bendY - y * bendX);
  // One division serves unless a product leaves the range of numbers.
  if (square > 1e-200 && square < 1e200 && across > 1e-280 && across < Infinity)
    return across / (square * Math.sqrt(square));
  const speed = norm(x, y);
  return speed === 0 ? 0 : Math.abs((x / speed) * bendY - (y / speed) * bendX) / speed / speed;
}
