import { Rect, Transform } from '@grafport/geometry-2d';
import { matrixOf } from '@grafport/geometry-2d/internal';
import { Extent, type Sides } from '../../hit/extent.js';

/** Undefined for a transform that flattens the plane. What lies in front of the horizon comes back in front of it. */
export function inverseOf(transform: Transform): Transform | undefined {
  const [a, b, c, d, e, f, g, h, i] = Array.from(matrixOf(transform));
  const adjugate = [e * i - f * h, c * h - b * i, b * f - c * e, f * g - d * i, a * i - c * g, c * d - a * f];
  adjugate.push(d * h - e * g, b * g - a * h, a * e - b * d);
  const determinant = a * adjugate[0] + b * adjugate[3] + c * adjugate[6];
  const inverse = adjugate.map((entry) => entry / determinant);
  return inverse.every(Number.isFinite) ? new Transform(inverse) : undefined;
}

/** The bounds of a rectangle under a transform. They are endless if it reaches the horizon. */
export function extentUnder(transform: Transform, { left, top, right, bottom }: Sides): Extent {
  const m = matrixOf(transform);
  const extent = new Extent();
  for (const x of [left, right]) {
    for (const y of [top, bottom]) {
      const w = m[6] * x + m[7] * y + m[8];
      if (!((w > 0 || transform.isAffine()) && Number.isFinite(x + y))) return new Extent().add(Rect.INFINITE);
      extent.addPoint((m[0] * x + m[1] * y + m[2]) / w, (m[3] * x + m[4] * y + m[5]) / w);
    }
  }
  return extent;
}
