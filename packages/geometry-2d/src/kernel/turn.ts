// Not robust-predicates: it cannot be imported without its other predicates' buffers, and is inexact at extreme scales.

/** Far above all that underflow can take from a product. */
const SMALLEST_TRUSTED = 1e-250;
/** 2²⁷ + 1, which splits a double into two halves whose products are exact. */
const SPLITTER = 134217729;

/**
 * Which way the path a → b → c bends: 1 from +x towards +y, −1 the other way, and 0 if the points are in line.
 * Exact for all finite coordinates.
 */
export function turn(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const left = (bx - ax) * (cy - ay);
  const right = (by - ay) * (cx - ax);
  const doubt = 2 * Number.EPSILON * (Math.abs(left) + Math.abs(right)) + SMALLEST_TRUSTED;
  if (Math.abs(left - right) > doubt) return left > right ? 1 : -1;
  return closeTurn(ax, ay, bx, by, cx, cy);
}

/** Points that are nearly in line mostly have exact differences, which spares them the slow integers. */
function closeTurn(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  if ((cx === ax && cy === ay) || (cx === bx && cy === by)) return 0;
  if (!(isSafeStep(ax, bx) && isSafeStep(ay, by) && isSafeStep(ax, cx) && isSafeStep(ay, cy))) {
    return turnInIntegers([ax, ay, bx, by, cx, cy]);
  }
  const rounded = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
  return Math.sign(rounded || productError(bx - ax, cy - ay) - productError(by - ay, cx - ax)) + 0;
}

/** Whether `to − from` is exact, and of a size whose products neither overflow nor underflow. */
function isSafeStep(from: number, to: number): boolean {
  const step = to - from;
  return step === 0 || (from + step === to && to - step === from && Math.abs(step) > 1e-100 && Math.abs(step) < 1e100);
}

/** Exactly what rounding takes from `a × b` (Dekker). */
function productError(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aLow * bLow - (a * b - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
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
