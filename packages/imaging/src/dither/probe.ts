// A format says only how to read and write a row, so what it can hold is found by trying.
import type { Color } from '../color.js';
import { clampUnit } from '../pixel-formats/float-rows.js';
import { rowBytesOf } from '../pixel-formats/layout.js';
import type { PixelFormat } from '../pixel-formats/pixel-format.js';
import type { Levels } from './level-quantizer.js';

/** A pixel format, with the colours that its indices stand for. */
export interface Target {
  readonly format: PixelFormat;
  readonly colorTable?: readonly Color[] | undefined;
}

/** A multiple of 255, and fine enough to meet each level of 10 bits. */
const RAMP_STEPS = 4080;
const SAME = 1e-5;

/** What the pixels become when they are written and read again. */
function roundTrip({ format, colorTable }: Target, rgba: Float32Array): Float32Array {
  const count = rgba.length / 4;
  const row = new Uint8Array(rowBytesOf(format, count));
  const result = new Float32Array(rgba.length);
  format.writeRow(rgba.slice(), row, count, colorTable);
  format.readRow(row, result, count, colorTable);
  for (let i = 0; i < result.length; i++) result[i] = clampUnit(result[i]);
  return result;
}

/** Every combination of `steps` even steps of red, green and blue, at each of `alphas`. */
function lattice(steps: number, alphas: readonly number[]): Float32Array {
  const side = steps + 1;
  const rgba = new Float32Array(4 * side ** 3 * alphas.length);
  for (let i = 0; i < rgba.length / 4; i++) {
    for (let c = 0, rest = i; c < 3; c++, rest = (rest / side) | 0) rgba[4 * i + c] = (rest % side) / steps;
    rgba[4 * i + 3] = alphas[(i / side ** 3) | 0];
  }
  return rgba;
}

export function holdsAlpha(target: Target): boolean {
  return roundTrip(target, Float32Array.of(0.5, 0.5, 0.5, 0))[3] < 1;
}

/** Whether the format holds any colour to within about `step`. */
export function isFinerThan(target: Target, step: number): boolean {
  const colors = lattice(7, holdsAlpha(target) ? [1, 0.618] : [1]);
  const isGray = holdsOnlyGray(target);
  if (isGray) for (let at = 0; at < colors.length; at += 4) colors.fill(at / colors.length, at, at + 3);
  return roundTrip(target, colors).every((sample, i) => Math.abs(sample - colors[i]) < step);
}

function holdsOnlyGray(target: Target): boolean {
  const colors = roundTrip(target, lattice(4, [1]));
  return colors.every((sample, i) => i % 4 === 3 || Math.abs(sample - colors[i - (i % 4)]) < SAME);
}

/** The levels of each channel, if every combination of them can be stored. */
export function findLevels(target: Target): Levels[] | undefined {
  const channels = holdsOnlyGray(target) ? [[0, 1, 2]] : [[0], [1], [2]];
  if (holdsAlpha(target)) channels.push([3]);
  const levels = channels.map((components) => levelsOf(target, components));

  const codes = new Float32Array(4 * 512).fill(1);
  const samples = codes.slice();
  for (let at = 0, random = 1; at < codes.length; at += 4) {
    channels.forEach((components, c) => {
      random = (random * 48271) % 0x7fffffff;
      const level = random % levels[c].codes.length;
      for (const component of components) {
        codes[at + component] = levels[c].codes[level];
        samples[at + component] = levels[c].samples[level];
      }
    });
  }
  const stored = roundTrip(target, codes);
  // The colour of a transparent pixel need not be kept.
  const isKept = (sample: number, i: number) =>
    Math.abs(sample - stored[i]) < SAME || samples[i | 3] + stored[i | 3] === 0;
  return samples.every(isKept) ? levels : undefined;
}

function levelsOf(target: Target, components: readonly number[]): Levels {
  const ramp = new Float32Array(4 * (RAMP_STEPS + 1));
  for (let step = 0; step <= RAMP_STEPS; step++) {
    ramp[4 * step + 3] = 1;
    for (const component of components) ramp[4 * step + component] = step / RAMP_STEPS;
  }
  const stored = roundTrip(target, ramp);
  const runs = new Map<number, { first: number; last: number }>();
  for (let step = 0; step <= RAMP_STEPS; step++) {
    const sample = stored[4 * step + components[0]];
    runs.set(sample, { first: runs.get(sample)?.first ?? step, last: step });
  }
  const sorted = [...runs].sort(([a], [b]) => a - b);
  // A level's own value may round to the one below in a format that truncates; the middle of its run cannot.
  const codeOf = ({ first, last }: { first: number; last: number }) =>
    last === RAMP_STEPS ? 1 : first === 0 ? 0 : (first + last) / 2 / RAMP_STEPS;
  return { samples: sorted.map(([sample]) => sample), codes: sorted.map(([, run]) => codeOf(run)) };
}

/** The colours of a format that has at most 256, and what to write to get each. */
export function findColors(target: Target): { colors: Float32Array; codes: Float32Array } | undefined {
  const { format, colorTable } = target;
  const { bitsPerPixel } = format.layout;
  if (bitsPerPixel > 8 && !colorTable) return undefined;
  const tries: Float32Array[] = colorTable
    ? [Float32Array.from(colorTable.flatMap(({ r, g, b, a }) => [r, g, b, a]))]
    : [];
  if (!colorTable) {
    const anyPixels = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const held = new Float32Array(4 * Math.floor(2048 / bitsPerPixel));
    format.readRow(anyPixels, held, held.length / 4);
    tries.push(held.map(clampUnit), lattice(12, holdsAlpha(target) ? [1, 0.67, 0.33, 0] : [1]));
  }
  const found = new Map<string, { color: number[]; code: number[] }>();
  for (const codes of tries) {
    const colors = roundTrip(target, codes);
    for (let at = 0; at < colors.length; at += 4) {
      const color = [...colors.subarray(at, at + 4)];
      if (!found.has(color.join())) found.set(color.join(), { color, code: [...codes.subarray(at, at + 4)] });
    }
  }
  if (found.size > 256) return undefined;
  return {
    colors: Float32Array.from([...found.values()].flatMap(({ color }) => color)),
    codes: Float32Array.from([...found.values()].flatMap(({ code }) => code)),
  };
}
