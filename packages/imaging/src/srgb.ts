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

/** The encoded grey that has the luminance of an encoded colour. A grey is returned exactly. */
export function grayOf(r: number, g: number, b: number): number {
  if (r === g && g === b) return g;
  return toEncoded(RED_SHARE * toLinear(r) + GREEN_SHARE * toLinear(g) + BLUE_SHARE * toLinear(b));
}
