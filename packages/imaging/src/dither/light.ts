import { BLUE_SHARE, RED_SHARE, toLinear } from '../srgb.js';

/** A multiple of 255, so that 8-bit samples fall on entries. */
const STEPS = 4080;
let table: Float32Array | undefined;

/** The table that {@link lightOf} reads. */
export function lightTable(): Float32Array {
  return (table ??= Float32Array.from({ length: STEPS + 2 }, (_, i) => toLinear(Math.min(1, i / STEPS))));
}

/** The linear light of an sRGB sample from 0 to 1, within 2e-7. */
export function lightOf(lights: Float32Array, sample: number): number {
  const place = sample * STEPS;
  const below = place | 0;
  return lights[below] + (lights[below + 1] - lights[below]) * (place - below);
}

let ofBytes: Float64Array | undefined;

/** What {@link lightOf} gives for each byte, as `readRow` has it. */
export function byteLights(): Float64Array {
  return (ofBytes ??= Float64Array.from({ length: 256 }, (_, byte) => lightOf(lightTable(), Math.fround(byte / 255))));
}

/** The luminance of linear sRGB, written so that a grey gives itself exactly. */
export function luminance(red: number, green: number, blue: number): number {
  return green + RED_SHARE * (red - green) + BLUE_SHARE * (blue - green);
}
