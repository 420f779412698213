// A quick way for 16-bit RGB, which Little CMS does either coarsely or with six powers a pixel. Under a profile of curves
// and a matrix, as nearly all RGB ones are, each channel adds its own share of linear light, so three ramps tell all.
import { toEncoded, toLinear } from '@grafport/imaging/internal';
import type { Engine, Samples } from './engine.js';

/** Straight lines between this many steps follow the usual curves to well within one level of 65,535. */
const STEPS = 8192;
/** The points of a ramp. The one to spare lets the last be interpolated like the others. */
const POINTS = STEPS + 2;
const TOP_LEVEL = 65535;
const TAG_COUNT = 128;

let levelOfLight: Float32Array | undefined;

/** Whether an RGB profile has no table that takes the place of its matrix. */
export function isMatrixProfile(profile: Uint8Array): boolean {
  const count = new DataView(profile.buffer, profile.byteOffset).getUint32(TAG_COUNT);
  for (let at = TAG_COUNT + 4, end = Math.min(profile.length, at + 12 * count); at < end; at += 12) {
    if (['A2B', 'D2B'].includes(String.fromCharCode(...profile.subarray(at, at + 3)))) return false;
  }
  return true;
}

/** For each channel in turn, the linear sRGB that each point of its ramp adds. */
export function sharesOf(engine: Engine, profile: Uint8Array): Float32Array {
  const ramps = new Float32Array(3 * POINTS * 3);
  for (let channel = 0; channel < 3; channel++) {
    for (let i = 0; i < POINTS; i++) ramps[3 * (channel * POINTS + i) + channel] = Math.min(1, i / STEPS);
  }
  engine.run({ profile, channels: 3, sampleBytes: 4 }, ramps, ramps, 3 * POINTS);
  const light = ramps.map(toLinear);
  // Each ramp holds the light of black, which must count only once.
  return light.map((value, i) => (i < 3 * POINTS ? value : value - light[i % 3]));
}

function levelOf(levels: Float32Array, light: number): number {
  const place = (light > 0 ? (light < 1 ? light : 1) : 0) * (4 * STEPS);
  const step = place | 0;
  return (levels[step] + (place - step) * (levels[step + 1] - levels[step]) + 0.5) | 0;
}

export function matchByShares(shares: Float32Array, source: Samples, rgb: Samples, count: number): void {
  const levels = (levelOfLight ??= new Float32Array(4 * STEPS + 2).map(
    (_, i) => TOP_LEVEL * toEncoded(i / (4 * STEPS)),
  ));
  for (let at = 0; at < 3 * count; at += 3) {
    let red = 0;
    let green = 0;
    let blue = 0;
    for (let channel = 0; channel < 3; channel++) {
      const place = source[at + channel] * (STEPS / TOP_LEVEL);
      const part = place - (place | 0);
      const i = 3 * (channel * POINTS + (place | 0));
      red += shares[i] + part * (shares[i + 3] - shares[i]);
      green += shares[i + 1] + part * (shares[i + 4] - shares[i + 1]);
      blue += shares[i + 2] + part * (shares[i + 5] - shares[i + 2]);
    }
    rgb[at] = levelOf(levels, red);
    rgb[at + 1] = levelOf(levels, green);
    rgb[at + 2] = levelOf(levels, blue);
  }
}
