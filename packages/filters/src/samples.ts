/** A sample at its brightest. With 15 bits, dark tones survive linear light. */
export const FULL = 255 * 128;
/** An alpha from here up hides what is below it. Rounding leaves opaque paint a little short of {@link FULL}. */
export const OPAQUE = FULL - 2;

/** The nearest sample to a value, which may lie outside their range or be NaN. */
export function toSample(value: number): number {
  return value > 0 ? (value < FULL ? (value + 0.5) | 0 : FULL) : 0;
}

export function clampUnit(value: number): number {
  return value > 0 ? (value < 1 ? value : 1) : 0;
}

/** Stores a straight colour, whose parts are clamped to 0…1, as a premultiplied pixel. */
export function storeColor(data: Int16Array, at: number, r: number, g: number, b: number, a: number): void {
  const alpha = toSample(a * FULL);
  data[at] = clampUnit(r) * alpha + 0.5;
  data[at + 1] = clampUnit(g) * alpha + 0.5;
  data[at + 2] = clampUnit(b) * alpha + 0.5;
  data[at + 3] = alpha;
}
