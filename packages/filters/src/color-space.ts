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
