// Tuned loops for black and white. Each sum is rounded where diffuse-rows.ts rounds it, so the dots are the same.
import { LEAN, type InnerDiffuser } from './quantizer.js';

/** For one channel whose levels are the lights 0 and 1. */
export function twoLevelDiffuser(black: number, white: number): InnerDiffuser {
  const rise = white - black;
  return (values, direction, errors, nextErrors) => {
    let at = direction > 0 ? 1 : values.length - 2;
    let error = errors[at + 1];
    for (let left = values.length - 2; left > 0; left--, at += direction) {
      const value = values[at];
      // As a number, since a branch on it could not be predicted.
      let level = +(value >= 1);
      if (value > 0 && value < 1) {
        const wanted = value + error;
        level = +(wanted > 0.5 + LEAN * (value - 0.5));
        error = Math.fround(wanted - level);
      }
      values[at] = black + level * rise;
      const here = at + 1;
      nextErrors[here - direction] += error * (3 / 16);
      nextErrors[here] += error * (5 / 16);
      nextErrors[here + direction] += error * (1 / 16);
      error = Math.fround(errors[here + direction] + error * (7 / 16));
    }
    errors[at + 1] = error;
  };
}

/** Writes codes as a row of `gray1`. */
export function packBits(codes: Float32Array, row: Uint8Array): void {
  let byte = 0;
  for (let x = 0; x < codes.length; x++) {
    byte = ((byte << 1) | +(codes[x] >= 0.5)) & 255;
    if ((x & 7) === 7) row[x >> 3] = byte;
  }
  if (codes.length & 7) row[codes.length >> 3] = byte << (-codes.length & 7);
}
