import type { State } from '@grafport/core';
import { checkArray, checkInteger, checkObject, invalidArgument } from '@grafport/core/internal';
import { Point, type PointLike } from '@grafport/geometry-2d';
import { Color, type ColorLike } from '@grafport/imaging';
import { toLinear } from '@grafport/imaging/internal';
import { SampledMap, SAMPLER } from './sampled-map.js';
import { Sampler, type TapSource } from './sampling/sampler.js';
import type { Taps } from './sampling/taps.js';

/** What a {@link CheckerTextureMap} looks like. */
export interface CheckerOptions {
  /** That of the top left cell, and the other. Black and white by default. */
  readonly colors?: readonly [ColorLike, ColorLike] | undefined;
  /** How many cells lie between 0 and 1, along both axes or along each. 8 by default. */
  readonly cells?: number | PointLike | undefined;
}

/** A checkerboard has no texels, but footprints need a unit. */
const TEXELS_PER_CELL = 64;
const MOST_CELLS = 2 ** 20;

const lightOf = ({ r, g, b, a }: Color): Float64Array =>
  Float64Array.of(toLinear(r) * a, toLinear(g) * a, toLinear(b) * a, a);

/** The board is the product of two square waves, and a square wave's integral is a triangle wave, so each tap is exact. */
class CheckerSource implements TapSource {
  readonly size: Point;
  readonly finest = 1e-4;
  readonly content = 'color';
  readonly #cells: Point;
  readonly #first: Float64Array;
  readonly #second: Float64Array;

  constructor({ size, cells, colors }: CheckerTextureMap) {
    this.size = size;
    this.#cells = cells;
    this.#first = lightOf(colors[0]);
    this.#second = lightOf(colors[1]);
  }

  average(taps: Taps, mean: Float64Array): void {
    const width = taps.width / TEXELS_PER_CELL;
    let sum = 0;
    for (let row = 0; row < taps.across; row++) {
      for (let tap = 0; tap < taps.along; tap++) {
        let product = 1;
        for (let axis = 0; axis < 2; axis++) {
          const place = axis
            ? taps.v + tap * taps.alongV + row * taps.acrossV
            : taps.u + tap * taps.alongU + row * taps.acrossU;
          const start = (place - 2 * Math.floor(place / 2)) * (axis ? this.#cells.y : this.#cells.x) - width / 2;
          const from = start - 2 * Math.floor(start / 2);
          const to = from + width - 2 * Math.floor((from + width) / 2);
          const isInOneCell = Math.floor(from) + 1 >= from + width;
          product *= isInOneCell ? (from < 1 ? 1 : -1) : (Math.abs(from - 1) - Math.abs(to - 1)) / width;
        }
        sum += product;
      }
    }
    const share = (1 + sum / (taps.along * taps.across)) / 2;
    for (let lane = 0; lane < 4; lane++) mean[lane] = share * this.#first[lane] + (1 - share) * this.#second[lane];
  }
}

/**
 * An endless checkerboard that is sharp however near it is, and fades to its mean in the distance.
 *
 * ```ts
 * const floor = new CheckerTextureMap({ colors: ['ivory', 'maroon'], cells: 16 });
 * ```
 */
export class CheckerTextureMap extends SampledMap {
  /** That of the top left cell, and the other. */
  readonly colors: readonly [Color, Color];
  /** How many cells lie between 0 and 1 along each axis. */
  readonly cells: Point;
  /** For footprints, a cell counts as 64 texels each way. */
  readonly size: Point;
  #sampler: Sampler | undefined;

  constructor(options: CheckerOptions = {}) {
    super();
    const { colors = [Color.BLACK, Color.WHITE], cells = 8 } = checkObject('options', options);
    if (checkArray('colors', colors).length !== 2) throw invalidArgument('colors', 'two colours', colors);
    this.colors = Object.freeze([Color.from(colors[0]), Color.from(colors[1])] as const);
    const { x, y } = typeof cells === 'object' ? Point.from(cells) : { x: cells, y: cells };
    this.cells = new Point(checkInteger('cells', x, 1, MOST_CELLS), checkInteger('cells', y, 1, MOST_CELLS));
    this.size = this.cells.multiply(TEXELS_PER_CELL);
  }

  get typeId(): string {
    return 'grafport.CheckerTextureMap';
  }

  toState(): State {
    return { colors: [...this.colors], cells: this.cells };
  }

  /** @internal */
  [SAMPLER](): Sampler {
    return (this.#sampler ??= new Sampler(new CheckerSource(this)));
  }
}
