import { toEncoded, toLinear } from '@grafport/imaging/internal';
import { FULL } from './samples.js';

export type Space = 'linear' | 'srgb';

/** Red, green and blue from 0 to 1, not premultiplied. */
export type Rgb = readonly number[];

const tables: Partial<Record<Space, Int16Array>> = {};

/** For each straight sample of the other space, the sample in `space`. */
export function tableInto(space: Space): Int16Array {
  return (tables[space] ??= tabulate(space === 'linear' ? toLinear : toEncoded));
}

/** The curves are straight to within a sample over this many, and powers are slow. */
const STEP = 8;

function tabulate(curve: (unit: number) => number): Int16Array {
  const table = new Int16Array(FULL + 1);
  for (let at = 0, low = 0; at < FULL; at += STEP) {
    const high = FULL * curve((at + STEP) / FULL);
    for (let step = 1; step <= STEP; step++) table[at + step] = low + ((high - low) * step) / STEP + 0.5;
    low = high;
  }
  return table;
}

export function convertColor(color: Rgb, from: Space, to: Space): Rgb {
  return from === to ? color : color.map(to === 'linear' ? toLinear : toEncoded);
}

/** Premultiplied pixels of the other space, in `space`. */
export function convertPixels(from: Int16Array, space: Space): Int16Array {
  const table = tableInto(space);
  const to = new Int16Array(from.length);
  for (let at = 0; at < from.length; at += 4) {
    const alpha = from[at + 3];
    if (alpha === 0) continue;
    const up = FULL / alpha;
    const down = alpha / FULL;
    to[at] = table[Math.min(FULL, (from[at] * up + 0.5) | 0)] * down + 0.5;
    to[at + 1] = table[Math.min(FULL, (from[at + 1] * up + 0.5) | 0)] * down + 0.5;
    to[at + 2] = table[Math.min(FULL, (from[at + 2] * up + 0.5) | 0)] * down + 0.5;
    to[at + 3] = alpha;
  }
  return to;
}
