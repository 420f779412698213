import { orient2d } from 'robust-predicates';

/** Far above all that underflow can take from a determinant. */
const SMALLEST_TRUSTED = 1e-250;

/**
 * Which way the path a → b → c bends: 1 from +x towards +y, −1 the other way, and 0 if the points are in line.
 * Exact for all finite coordinates.
 */
export function turn(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const determinant = orient2d(ax, ay, bx, by, cx, cy);
  const magnitude = Math.abs(determinant);
  if (magnitude > SMALLEST_TRUSTED && magnitude < Infinity) return determinant < 0 ? 1 : -1;
  const coordinates = [ax, ay, bx, by, cx, cy];
  return determinant === 0 && coordinates.every(hasSafeProducts) ? 0 : turnInIntegers(coordinates);
}

/** `orient2d` is exact only while none of its products overflows or underflows. */
function hasSafeProducts(value: number): boolean {
  return value === 0 || (Math.abs(value) > 1e-100 && Math.abs(value) < 1e100);
}

function turnInIntegers(coordinates: number[]): number {
  const [ax, ay, bx, by, cx, cy] = coordinates.map(toSmallestUnits);
  return Math.sign(Number((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)));
}

/** Every finite double is a whole multiple of 2⁻¹⁰⁷⁴. */
function toSmallestUnits(value: number): bigint {
  let shift = 1074;
  for (; shift > 0 && !Number.isInteger(value); shift--) value *= 2;
  return BigInt(value) << BigInt(shift);
}
