import type { GraphicSource } from '../model/source.js';
import { compose, inSpace, type AnyTransform } from '../model/transforms.js';

/** The tangent of an angle of view that is only rounding. */
const NO_SLANT = 1e-9;

/** Whether a shape shows the thickness of another, and is seen along it, so that it would only double the other's lines. */
export function isThicknessSeenEndOn(
  shape: { readonly source: GraphicSource | undefined; readonly sourceTransform: AnyTransform },
  projection: AnyTransform,
): boolean {
  const offset: unknown = shape.source?.type === 'thickness' && shape.source.offset;
  if (!Array.isArray(offset)) return false;
  const transform = inSpace(compose(projection, shape.sourceTransform));
  if (!transform.isAffine()) return false;
  const m = transform.toArray();
  const along = offset as number[];
  const [x, y, z] = [0, 4, 8].map((row) => m[row] * along[0] + m[row + 1] * along[1] + m[row + 2] * along[2]);
  return Math.hypot(x, y) <= NO_SLANT * Math.abs(z);
}
