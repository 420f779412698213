import { linearTable, toLinear } from '../srgb.js';

/** Equal steps of linear light. They are finer than sRGB's finest, so none holds two thresholds. */
export const BINS = 4096;

/** Takes bytes to linear light and back, with exact rounding and no powers. */
export interface ByteTables {
  readonly light: Float32Array;
  /** For each byte, the least light that rounds to the next one. */
  readonly thresholds: Float32Array;
  /** The byte for the least light in each bin. */
  readonly bytes: Uint8Array;
}

let tables: ByteTables | undefined;

export function byteTables(): ByteTables {
  if (tables) return tables;
  const thresholds = new Float32Array(256).map((_, byte) => (byte < 255 ? toLinear((byte + 0.5) / 255) : Infinity));
  const bytes = new Uint8Array(BINS + 1);
  for (let bin = 0, byte = 0; bin <= BINS; bin++) {
    if (bin / BINS >= thresholds[byte]) byte++;
    bytes[bin] = byte;
  }
  return (tables = { light: linearTable(), thresholds, bytes });
}

/** The sRGB byte nearest to `light`, which is clamped to 0 to 1. */
export function byteOf({ bytes, thresholds }: ByteTables, light: number): number {
  const byte = bytes[(Math.min(1, Math.max(0, light)) * BINS) | 0];
  return light >= thresholds[byte] ? byte + 1 : byte;
}
