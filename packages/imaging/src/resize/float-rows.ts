// Straight-alpha sRGB floats to and from linear rows, in place: the way for formats that the kernel does not read.
import { dataViewOf } from '@grafport/core';
import { clampUnit } from '../pixel-formats/float-rows.js';
import { toEncoded, toLinear } from '../srgb.js';

/** The encoded values to which colours are held. */
export interface Range {
  readonly least: number;
  readonly most: number;
}

export const UNIT_RANGE: Range = { least: 0, most: 1 };

/** Beyond this, sums of linear light could overflow 32-bit floats. */
const MOST_ENCODED = 1e12;
/** Less alpha than this is the rounding error of the sums, and has no colour. */
const LEAST_ALPHA = 1e-6;
const TOP_LEVEL = 65535;

let lightOfLevel: Float32Array | undefined;

function levelTable(): Float32Array {
  return (lightOfLevel ??= new Float32Array(TOP_LEVEL + 1).map((_, level) => toLinear(level / TOP_LEVEL)));
}

/** `rgba16` pixels straight to a linear row. */
export function decodeRgba16(pixels: Uint8Array, linear: Float32Array): void {
  const table = levelTable();
  const view = dataViewOf(pixels);
  for (let at = 0; at < linear.length; at += 4) {
    const alpha = view.getUint16(2 * at + 6, true) / TOP_LEVEL;
    linear[at] = alpha * table[view.getUint16(2 * at, true)];
    linear[at + 1] = alpha * table[view.getUint16(2 * at + 2, true)];
    linear[at + 2] = alpha * table[view.getUint16(2 * at + 4, true)];
    linear[at + 3] = alpha;
  }
}

/** `gray16` pixels straight to a linear row. */
export function decodeGray16(pixels: Uint8Array, linear: Float32Array): void {
  const table = levelTable();
  const view = dataViewOf(pixels);
  for (let at = 0; at < linear.length; at += 4) {
    linear[at] = linear[at + 1] = linear[at + 2] = table[view.getUint16(at >> 1, true)];
    linear[at + 3] = 1;
  }
}

/** The range of the finite colours in `rgba-float` pixels, widened to hold 0 to 1. */
export function rangeOf(pixels: Uint8Array): Range {
  const view = dataViewOf(pixels);
  let { least, most } = UNIT_RANGE;
  for (let at = 0; at < pixels.length; at += 4) {
    const value = view.getFloat32(at, true);
    if (at % 16 === 12 || Math.abs(value) > MOST_ENCODED) continue;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return { least, most };
}

/** Copies `rgba-float` pixels, whatever their values, and returns `rgba`. */
export function readFloats(pixels: Uint8Array, rgba: Float32Array): Float32Array {
  new Uint8Array(rgba.buffer, rgba.byteOffset).set(pixels);
  return rgba;
}

export function toLinearRow(rgba: Float32Array, { least, most }: Range): void {
  const table = levelTable();
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = (rgba[at + 3] = clampUnit(rgba[at + 3]));
    for (let i = at; i < at + 3; i++) {
      const value = rgba[i];
      // Samples of 8 and 16 bits are all in the table, which spares them a power.
      const level = (value * TOP_LEVEL + 0.5) & TOP_LEVEL;
      const tabled = Math.fround(level / TOP_LEVEL) === value;
      rgba[i] = alpha * (tabled ? table[level] : toLinear(Math.min(most, Math.max(least, value || 0))));
    }
  }
}

/** The least alpha that does not round to 0. */
export function leastAlphaAt(bits: number): number {
  return Math.max(LEAST_ALPHA, 0.5 / (2 ** bits - 1));
}

/** A pixel whose alpha rounds to 0 at `alphaBits` is all zeros. */
export function fromLinearRow(rgba: Float32Array, { least, most }: Range, alphaBits: number): void {
  const leastAlpha = leastAlphaAt(alphaBits);
  // Gray and flat areas repeat their values, and a power is dear.
  let light = 0;
  let encoded = 0;
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = rgba[at + 3];
    const scale = alpha < leastAlpha ? 0 : 1 / alpha;
    for (let i = at; i < at + 3; i++) {
      if (rgba[i] * scale !== light) encoded = Math.min(most, Math.max(least, toEncoded((light = rgba[i] * scale))));
      rgba[i] = encoded;
    }
    rgba[at + 3] = scale && Math.min(1, alpha);
  }
}
