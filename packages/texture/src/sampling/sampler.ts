import { GrafportError } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import { Point, type PointLike } from '@grafport/geometry-2d';
import { isList } from '@grafport/geometry-2d/internal';
import { Color } from '@grafport/imaging';
import type { TextureContent } from '../options.js';
import type { Footprint, SampleArray } from '../texture-map.js';
import { FINISHERS } from './finish.js';
import { Taps } from './taps.js';

/** What a {@link Sampler} reads. */
export interface TapSource {
  readonly size: Point;
  /** The least width of a tap, in texels. */
  readonly finest: number;
  readonly content: TextureContent;
  /** Writes the taps' mean red, green, blue and alpha. Colours are in linear light, times alpha. */
  average(taps: Taps, mean: Float64Array): void;
}

/** One width, two, or the eight numbers of four corners. */
export function flattenFootprint(footprint: Footprint): ArrayLike<number> {
  if (typeof footprint === 'number') return [footprint];
  if (typeof footprint === 'object' && footprint !== null) {
    if ('x' in footprint) return [footprint.x, footprint.y];
    const items: unknown[] = Symbol.iterator in footprint ? [...footprint] : [];
    const holdsNumbers = typeof items[0] === 'number';
    if (holdsNumbers && (items.length === 2 || items.length === 8)) return items as number[];
    if (!holdsNumbers && items.length === 4) {
      return items.map((corner) => Point.from(corner as PointLike)).flatMap(({ x, y }) => [x, y]);
    }
  }
  throw invalidArgument('A footprint', 'a number, a point or four corners', footprint);
}

function checkUvs(uvs: ArrayLike<number>): void {
  if (!isList(uvs) || uvs.length % 2 !== 0) throw invalidArgument('uvs', 'a flat array of 2 numbers a sample', uvs);
  for (let i = 0; i < uvs.length; i++) {
    if (Number.isFinite(uvs[i])) continue;
    throw invalidArgument(`The coordinate ${i % 2 ? 'v' : 'u'} of sample ${i >> 1}`, 'a finite number', uvs[i]);
  }
}

/** A width may be infinite, as it is at a horizon. */
function checkFootprints(numbers: ArrayLike<number>, stride: number): void {
  const least = stride === 8 ? -Infinity : 0;
  for (let i = 0; i < numbers.length; i++) {
    if (typeof numbers[i] === 'number' && numbers[i] >= least) continue;
    const needed = stride === 8 ? 'made of numbers' : 'a width of 0 or more';
    throw invalidArgument(`The footprint of sample ${Math.floor(i / (stride || 1))}`, needed, numbers[i]);
  }
}

/** How many of `footprints` belong to each of `count` samples. */
function strideOf(footprints: ArrayLike<number>, count: number): number {
  if (!isList(footprints)) throw invalidArgument('footprints', 'a number or a flat array', footprints);
  const { length } = footprints;
  if (length === count) return 1;
  if (length === 2 * count) return 2;
  if (length === 8 * count) return 8;
  const message = `footprints must have 1, 2 or 8 numbers for each of ${count} samples, but has ${length}`;
  throw new GrafportError('invalid-argument', message);
}

function checkOut(out: SampleArray, count: number): SampleArray {
  if ((out instanceof Float32Array || out instanceof Float64Array) && out.length >= 4 * count) return out;
  throw invalidArgument('out', `a Float32Array or Float64Array of at least ${4 * count} numbers`, out);
}

/** Checks places and footprints, covers them with taps, and turns the taps' means into colours. */
export class Sampler {
  readonly #source: TapSource;
  readonly #taps: Taps;
  readonly #mean = new Float64Array(4);
  readonly #sharedWidth = new Float64Array(1);
  readonly #single = new Float64Array(4);

  constructor(source: TapSource) {
    this.#source = source;
    this.#taps = new Taps(source.size, source.finest);
  }

  sample(uv: PointLike, footprint: Footprint): Color {
    const { x, y } = Point.from(uv);
    const rgba = this.sampleMany([x, y], flattenFootprint(footprint), this.#single);
    return new Color(rgba[0], rgba[1], rgba[2], rgba[3]);
  }

  sampleMany(uvs: ArrayLike<number>, footprints: number | ArrayLike<number>, out?: SampleArray): SampleArray {
    checkUvs(uvs);
    const count = uvs.length / 2;
    const isShared = typeof footprints === 'number';
    const numbers = isShared ? this.#sharedWidth.fill(footprints) : footprints;
    const stride = isShared ? 0 : strideOf(numbers, count);
    checkFootprints(numbers, stride);
    const result = out === undefined ? new Float32Array(4 * count) : checkOut(out, count);
    const taps = this.#taps;
    const mean = this.#mean;
    const finish = FINISHERS[this.#source.content];
    for (let i = 0; i < count; i++) {
      taps.u = uvs[2 * i];
      taps.v = uvs[2 * i + 1];
      if (stride === 8) taps.coverQuadrilateral(numbers, 8 * i);
      else if (stride === 2) taps.coverRectangle(numbers, 2 * i);
      else taps.coverSquare(numbers, stride * i);
      this.#source.average(taps, mean);
      finish(mean);
      for (let lane = 0; lane < 4; lane++) result[4 * i + lane] = mean[lane] > 0 ? Math.min(1, mean[lane]) : 0;
    }
    return result;
  }
}
