import { unitScale } from './scalars.js';
import { turn } from './turn.js';

/** Whether three of a quadrilateral's four corners are in line. */
export function isDegenerateQuad(quad: readonly number[]): boolean {
  return [0, 2, 4, 6].some((a) => {
    const b = (a + 2) % 8;
    const c = (a + 4) % 8;
    return turn(quad[a], quad[a + 1], quad[b], quad[b + 1], quad[c], quad[c + 1]) === 0;
  });
}

/**
 * The 3×3 matrix that takes (0, 0), (1, 0), (1, 1) and (0, 1) to the corners of `quad`, measured from its first corner
 * so that distance from the origin costs no digits. It is affine if `quad` is a parallelogram to within rounding.
 */
export function squareToQuad(quad: readonly number[]): number[] {
  const x = offsetsAlong(quad, 0);
  const y = offsetsAlong(quad, 1);
  const area = x.side1 * y.side3 - x.side3 * y.side1;
  const g = (x.skew * y.side3 - x.side3 * y.skew) / area;
  const h = (x.side1 * y.skew - x.skew * y.side1) / area;
  return [x.first * (1 + g), x.last * (1 + h), 0, y.first * (1 + g), y.last * (1 + h), 0, g, h, 1];
}

/** One axis of a quadrilateral. The sides that meet at corner 2, and the skew, enter only ratios and are scaled to 1. */
function offsetsAlong(quad: readonly number[], axis: number) {
  const [p0, p1, p2, p3] = [quad[axis], quad[axis + 2], quad[axis + 4], quad[axis + 6]];
  const scale = unitScale(Math.max(Math.abs(p1 - p2), Math.abs(p3 - p2)));
  const skew = p0 - p1 + (p2 - p3);
  const rounding = 2 * Number.EPSILON * Math.max(Math.abs(p0), Math.abs(p1), Math.abs(p2), Math.abs(p3));
  return {
    first: p1 - p0,
    last: p3 - p0,
    side1: (p1 - p2) * scale,
    side3: (p3 - p2) * scale,
    skew: Math.abs(skew) <= rounding ? 0 : skew * scale,
  };
}
