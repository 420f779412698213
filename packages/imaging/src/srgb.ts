/** The share of each sRGB primary in luminance. */
export const RED_SHARE = 0.2126;
export const GREEN_SHARE = 0.7152;
export const BLUE_SHARE = 0.0722;

/** From an sRGB-encoded value to linear light. */
export function toLinear(encoded: number): number {
  return encoded <= 0.04045 ? encoded / 12.92 : ((encoded + 0.055) / 1.055) ** 2.4;
}

/** From linear light to an sRGB-encoded value. */
export function toEncoded(linear: number): number {
  return linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055;
}

let linearOfByte: Float32Array | undefined;

/** Linear light for each of the 256 encoded bytes. The table is shared: only read it. */
export function linearTable(): Float32Array {
  return (linearOfByte ??= Float32Array.from({ length: 256 }, (_, byte) => toLinear(byte / 255)));
}

// Four powers for each pixel are slow, so `grayOf` interpolates the curved part of both functions in tables, to within
// 1e-7. The way back is tabled over the square root of the light, where it is nearly straight.
const STEPS = 4096;
let curves: { readonly linear: Float64Array; readonly encoded: Float64Array } | undefined;

function tabulate(curve: (unit: number) => number): Float64Array {
  return Float64Array.from({ length: STEPS + 2 }, (_, step) => curve(step / STEPS));
}

function interpolate(table: Float64Array, unit: number): number {
  const place = Math.min(unit, 1) * STEPS;
  const step = place | 0;
  return table[step] + (place - step) * (table[step + 1] - table[step]);
}

function lightOf(table: Float64Array, encoded: number): number {
  return encoded > 0.04045 ? interpolate(table, encoded) : encoded / 12.92;
}

/** The encoded grey that has the luminance of an encoded colour. A grey is returned exactly. */
export function grayOf(r: number, g: number, b: number): number {
  if (r === g && g === b) return g;
  const { linear, encoded } = (curves ??= {
    linear: tabulate((value) => ((value + 0.055) / 1.055) ** 2.4),
    encoded: tabulate((root) => 1.055 * root ** (2 / 2.4) - 0.055),
  });
  const light = RED_SHARE * lightOf(linear, r) + GREEN_SHARE * lightOf(linear, g) + BLUE_SHARE * lightOf(linear, b);
  return light > 0.0031308 ? interpolate(encoded, Math.sqrt(light)) : light * 12.92;
}
