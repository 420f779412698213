import { Point } from '@grafport/geometry-2d';
import { toLinear } from '@grafport/imaging/internal';
import type { TextureContent, TextureWrap } from '../options.js';
import { samplesOf, type Level, type Samples } from '../texels.js';
import { wrapIndex } from '../wrap.js';
import type { TapSource } from './sampler.js';
import type { Taps } from './taps.js';

interface SampledLevel extends Samples {
  readonly width: number;
  readonly height: number;
}

let tables: Map<number, Float64Array> | undefined;

/** The linear light of each whole sample up to `top`. */
function lightTable(top: number): Float64Array {
  let table = (tables ??= new Map()).get(top);
  if (!table) tables.set(top, (table = new Float64Array(top + 1).map((_, value) => toLinear(value / top))));
  return table;
}

/** Reads each tap from the two levels whose texels are nearest to its width, bilinearly in both. */
export class LevelSource implements TapSource {
  readonly size: Point;
  readonly finest = 1;
  readonly content: TextureContent;
  readonly #levels: readonly SampledLevel[];
  readonly #wrap: TextureWrap;
  /** For colours in whole samples. */
  readonly #light: Float64Array | undefined;
  /** The weight of the level being read, and those of a tap's four texels, with their places in the level. */
  #share = NaN;
  readonly #weights = new Float64Array(4);
  readonly #places = new Uint32Array(4);

  constructor(levels: readonly Level[], wrap: TextureWrap, content: TextureContent) {
    this.size = new Point(levels[0].width, levels[0].height);
    this.content = content;
    this.#levels = levels.map((level) => ({ ...samplesOf(level), width: level.width, height: level.height }));
    this.#wrap = wrap;
    const { top } = this.#levels[0];
    this.#light = content === 'color' && top > 1 ? lightTable(top) : undefined;
  }

  average(taps: Taps, mean: Float64Array): void {
    const depth = Math.min(this.#levels.length - 1, Math.log2(taps.width));
    const upper = depth | 0;
    const count = taps.along * taps.across;
    mean[0] = mean[1] = mean[2] = mean[3] = 0;
    this.#share = (1 - (depth - upper)) / count;
    this.#addLevel(this.#levels[upper], taps, mean);
    if (depth === upper) return;
    this.#share = (depth - upper) / count;
    this.#addLevel(this.#levels[upper + 1], taps, mean);
  }

  #addLevel(level: SampledLevel, taps: Taps, sum: Float64Array): void {
    const { width, height } = level;
    const wrap = this.#wrap;
    const weights = this.#weights;
    const places = this.#places;
    for (let row = 0; row < taps.across; row++) {
      for (let tap = 0; tap < taps.along; tap++) {
        const u = taps.u + tap * taps.alongU + row * taps.acrossU;
        const v = taps.v + tap * taps.alongV + row * taps.acrossV;
        // Both repeating wraps come round after 2, so any finite place fits whole numbers.
        const x = (wrap === 'clamp' ? Math.min(1, Math.max(0, u)) : u - 2 * Math.floor(u / 2)) * width - 0.5;
        const y = (wrap === 'clamp' ? Math.min(1, Math.max(0, v)) : v - 2 * Math.floor(v / 2)) * height - 0.5;
        const column = Math.floor(x) | 0;
        const line = Math.floor(y) | 0;
        const left = wrapIndex(column, width, wrap);
        const right = wrapIndex(column + 1, width, wrap);
        const above = wrapIndex(line, height, wrap) * width;
        const below = wrapIndex(line + 1, height, wrap) * width;
        const lower = (y - line) * this.#share;
        const higher = this.#share - lower;
        places[0] = 4 * (above + left);
        places[1] = 4 * (above + right);
        places[2] = 4 * (below + left);
        places[3] = 4 * (below + right);
        weights[0] = higher - (weights[1] = higher * (x - column));
        weights[2] = lower - (weights[3] = lower * (x - column));
        if (this.#light) this.#addTabled(level, this.#light, sum);
        else if (this.content === 'color') this.#addFloatColors(level, sum);
        else this.#addRaw(level, sum);
      }
    }
  }

  #addTabled({ values, top, red, alpha }: SampledLevel, light: Float64Array, sum: Float64Array): void {
    const unit = 1 / top;
    for (let texel = 0; texel < 4; texel++) {
      const at = this.#places[texel];
      const weight = this.#weights[texel] * values[at + alpha] * unit;
      sum[0] += weight * light[values[at + red]];
      sum[1] += weight * light[values[at + red + 1]];
      sum[2] += weight * light[values[at + red + 2]];
      sum[3] += weight;
    }
  }

  #addFloatColors({ values }: SampledLevel, sum: Float64Array): void {
    for (let texel = 0; texel < 4; texel++) {
      const at = this.#places[texel];
      const weight = this.#weights[texel] * Math.min(1, values[at + 3]);
      if (!(weight > 0)) continue;
      for (let lane = 0; lane < 3; lane++) sum[lane] += weight * toLinear(values[at + lane] || 0);
      sum[3] += weight;
    }
  }

  #addRaw({ values, top, red, alpha }: SampledLevel, sum: Float64Array): void {
    for (let texel = 0; texel < 4; texel++) {
      const at = this.#places[texel];
      const weight = this.#weights[texel] / top;
      if (weight === 0) continue;
      for (let lane = 0; lane < 3; lane++) sum[lane] += weight * (values[at + red + lane] || 0);
      sum[3] += weight * (values[at + alpha] || 0);
    }
  }
}
