/** The length of a vector. Unlike the plain formula it neither overflows nor underflows; `Math.hypot` alone is slow. */
export function norm(x: number, y: number, z = 0): number {
  const squared = x * x + y * y + z * z;
  return squared > 1e-290 && squared < Infinity ? Math.sqrt(squared) : Math.hypot(x, y, z);
}

/** The number `u` of the way from `from` to `to`: exactly those at 0 and 1, and constant if they are equal. */
export function mix(from: number, to: number, u: number): number {
  return u < 0.5 ? from + (to - from) * u : to - (to - from) * (1 - u);
}

/** A power of two that brings `magnitude` near 1. Multiplying by it rounds nothing, and keeps products in range. */
export function unitScale(magnitude: number): number {
  return magnitude === 0 ? 1 : 2 ** -Math.min(Math.max(Math.round(Math.log2(magnitude)), -1022), 1022);
}

/** A power of two that gives a vector of this `length`, which may have overflowed, one that keeps all its digits. */
export function rescaleForLength(length: number): number {
  return length === Infinity ? 0.5 : length < 1e-300 ? 1024 ** 6 : 1;
}

/** The nearest number to `value` from `min` to `max`, or their middle if they are out of order. */
export function pinBetween(value: number, min: number, max: number): number {
  return min > max ? mix(min, max, 0.5) : Math.min(Math.max(value, min), max);
}

/** The nearest whole number, with halves going up, and never −0. */
export function roundHalfUp(value: number): number {
  return Math.round(value) + 0;
}
