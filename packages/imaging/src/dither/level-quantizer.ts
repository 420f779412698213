import { layOverWhite } from '../pixel-formats/row-converter.js';
import { byteLights, lightOf, lightTable, luminance } from './light.js';
import type { InnerDiffuser, Quantizer } from './quantizer.js';
import { twoLevelDiffuser } from './two-levels.js';

/** The values that one channel of a format can take. */
export interface Levels {
  /** As `readRow` gives them, ascending. */
  readonly samples: readonly number[];
  /** For each, what to give `writeRow` to get it. */
  readonly codes: readonly number[];
}

/** Writes a row of straight-alpha sRGB floats in some format. */
export type RowWriter = (rgba: Float32Array, row: Uint8Array, count: number) => void;

const BUCKETS = 4096;

/** For a format whose channels are rounded each on its own: grey or red, green and blue, then alpha if it has that. */
export class LevelQuantizer implements Quantizer {
  readonly channels: number;
  readonly diffuseInner: InnerDiffuser | undefined;
  readonly #isGray: boolean;
  readonly #hasAlpha: boolean;
  readonly #write: RowWriter;
  /** The levels of all channels as light, each channel's followed by its last again, and their codes. */
  readonly #lights: Float32Array;
  readonly #codes: Float32Array;
  /** Where each channel's first and last levels are. */
  readonly #firsts: Int32Array;
  readonly #lasts: Int32Array;
  /** For each channel and each bucket of light, the last level that is not above the bucket's start. */
  readonly #below: Int32Array;
  #rgba = new Float32Array(0);

  constructor(levels: readonly Levels[], write: RowWriter) {
    this.channels = levels.length;
    this.#isGray = levels.length < 3;
    this.#hasAlpha = levels.length % 2 === 0;
    this.#write = write;
    this.#firsts = new Int32Array(levels.length);
    this.#lasts = new Int32Array(levels.length);
    this.#below = new Int32Array(levels.length * (BUCKETS + 1));
    const lights: number[] = [];
    const codes: number[] = [];
    levels.forEach((channel, c) => {
      const isAlpha = this.#hasAlpha && c === levels.length - 1;
      let level = (this.#firsts[c] = lights.length);
      lights.push(...channel.samples.map((sample) => Math.fround(isAlpha ? sample : lightOf(lightTable(), sample))));
      codes.push(...channel.codes);
      const last = (this.#lasts[c] = lights.length - 1);
      lights.push(lights[last]);
      codes.push(codes[last]);
      for (let bucket = 0; bucket <= BUCKETS; bucket++) {
        while (level < last && lights[level + 1] <= bucket / BUCKETS) level++;
        this.#below[c * (BUCKETS + 1) + bucket] = level;
      }
    });
    this.#lights = Float32Array.from(lights);
    this.#codes = Float32Array.from(codes);
    const isBlackAndWhite = lights.length === 3 && lights[0] === 0 && lights[1] === 1;
    this.diffuseInner = isBlackAndWhite ? twoLevelDiffuser(this.#codes[0], this.#codes[1]) : undefined;
  }

  load(rgba: Float32Array, values: Float32Array, count: number): void {
    const table = lightTable();
    const { channels } = this;
    if (!this.#hasAlpha) layOverWhite(rgba);
    for (let from = 0, to = 0; from < 4 * count; from += 4, to += channels) {
      const red = lightOf(table, rgba[from]);
      const green = lightOf(table, rgba[from + 1]);
      const blue = lightOf(table, rgba[from + 2]);
      if (this.#isGray) {
        values[to] = luminance(red, green, blue);
      } else {
        values[to] = red;
        values[to + 1] = green;
        values[to + 2] = blue;
      }
      if (this.#hasAlpha) values[to + channels - 1] = rgba[from + 3];
    }
  }

  loadBytes(rgba: Uint8Array, values: Float32Array, count: number): void {
    const lights = byteLights();
    const { channels } = this;
    const isGray = this.#isGray;
    if (this.#hasAlpha) values.fill(1, 0, count * channels);
    for (let from = 0, to = 0; from < 4 * count; from += 4, to += channels) {
      const red = lights[rgba[from]];
      const green = lights[rgba[from + 1]];
      const blue = lights[rgba[from + 2]];
      if (isGray) {
        values[to] = luminance(red, green, blue);
      } else {
        values[to] = red;
        values[to + 1] = green;
        values[to + 2] = blue;
      }
    }
  }

  settle(values: Float32Array, at: number, errors: Float32Array, errorAt: number, lean = 0): void {
    const lights = this.#lights;
    for (let c = 0; c < this.channels; c++) {
      const value = values[at + c];
      const first = this.#firsts[c];
      const last = this.#lasts[c];
      // A value at either end takes no dots, and hands its error on.
      if (value <= lights[first]) values[at + c] = this.#codes[first];
      else if (value >= lights[last]) values[at + c] = this.#codes[last];
      else {
        const wanted = value + errors[errorAt + c];
        const below = last - first === 1 ? first : this.#levelBelow(c, wanted);
        const own = Math.min(Math.max(value, lights[below]), lights[below + 1]);
        const middle = (lights[below] + lights[below + 1]) / 2;
        const level = below + Number(wanted > middle + lean * (own - middle));
        values[at + c] = this.#codes[level];
        errors[errorAt + c] = wanted - lights[level];
      }
    }
  }

  pick(values: Float32Array, at: number, threshold: number): void {
    const lights = this.#lights;
    for (let c = 0; c < this.channels; c++) {
      const value = values[at + c];
      const below = this.#levelBelow(c, value);
      const isAbove = value - lights[below] > threshold * (lights[below + 1] - lights[below]);
      values[at + c] = this.#codes[below + Number(isAbove)];
    }
  }

  store(values: Float32Array, row: Uint8Array, count: number): void {
    if (this.#rgba.length !== 4 * count) this.#rgba = new Float32Array(4 * count);
    const rgba = this.#rgba;
    const { channels } = this;
    const step = this.#isGray ? 0 : 1;
    for (let from = 0, to = 0; to < rgba.length; from += channels, to += 4) {
      rgba[to] = values[from];
      rgba[to + 1] = values[from + step];
      rgba[to + 2] = values[from + 2 * step];
      rgba[to + 3] = this.#hasAlpha ? values[from + channels - 1] : 1;
    }
    this.#write(rgba, row, count);
  }

  #levelBelow(channel: number, light: number): number {
    const bucket = light <= 0 ? 0 : light >= 1 ? BUCKETS : (light * BUCKETS) | 0;
    const last = this.#lasts[channel];
    let level = this.#below[channel * (BUCKETS + 1) + bucket];
    while (level < last && this.#lights[level + 1] <= light) level++;
    return level;
  }
}
