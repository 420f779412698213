import { layOverWhite } from '../pixel-formats/row-converter.js';
import type { RowWriter } from './level-quantizer.js';
import { byteLights, lightOf, lightTable, luminance } from './light.js';
import { NearestByCells } from './nearest-by-cells.js';
import { NearestPoint, squaredDistance } from './nearest-point.js';
import { PaletteMixer } from './palette-mixer.js';
import type { InnerDiffuser, Quantizer } from './quantizer.js';

/** Hue counts for less than tone, so a colour that the palette cannot mix keeps its tone. */
const RED_WEIGHT = 0.6;
const BLUE_WEIGHT = 0.4;
/** A colour is expected to mix with about this many of its nearest. */
const NEIGHBOURS = 12;

/** For a format of up to 256 colours. A pixel is luminance, two colour differences, all times alpha, and alpha. */
export class PaletteQuantizer implements Quantizer {
  readonly channels = 4;
  readonly diffuseInner: InnerDiffuser | undefined;
  #cells: NearestByCells | undefined;
  readonly #codes: Float32Array;
  readonly #write: RowWriter;
  readonly #points: Float64Array;
  readonly #hasAlpha: boolean;
  /** Opaque pixels choose only among the opaque colours, so that they get no holes. */
  readonly #forOpaque: Choice;
  readonly #forTranslucent: Choice;
  /** The colours that are pure black, white and transparent, or −1. */
  readonly #black: number;
  readonly #white: number;
  readonly #clear: number;
  /** These bound the error in hue that is handed on. More comes only from colours that no mixture gives, and smears. */
  readonly #widestGap: number;
  readonly #neighbourhoods: Float64Array;
  /** Each colour's byte, if a pixel is one byte. */
  readonly #bytes: Uint8Array | undefined;
  #rgba = new Float32Array(0);

  /** `colors` holds r, g, b and a for each colour, and `codes` what `write` needs to store it. */
  constructor(colors: Float32Array, codes: Float32Array, write: RowWriter, bitsPerPixel: number) {
    this.#codes = codes;
    this.#write = write;
    const places = new Float32Array(colors.length);
    toLight(colors, places, colors.length / 4);
    const points = (this.#points = Float64Array.from(places));
    const all = Array.from({ length: colors.length / 4 }, (_, i) => i);
    const opaque = all.filter((i) => points[4 * i + 3] === 1);
    this.#hasAlpha = opaque.length < all.length;
    this.#forTranslucent = choiceAmong(points, all);
    this.#forOpaque = this.#hasAlpha && opaque.length > 0 ? choiceAmong(points, opaque) : this.#forTranslucent;
    this.#black = opaque.find((i) => points[4 * i] === 0) ?? -1;
    this.#white = opaque.find((i) => points[4 * i] === 1) ?? -1;
    this.#clear = all.find((i) => points[4 * i + 3] === 0) ?? -1;
    this.#widestGap = widestGap(points);
    this.#neighbourhoods = Float64Array.from(all, (i) => neighbourhoodOf(points, i));
    if (bitsPerPixel === 8) write(codes.slice(), (this.#bytes = new Uint8Array(all.length)), all.length);
    this.diffuseInner = this.#hasAlpha ? undefined : (...row) => this.#diffuseOpaque(...row);
  }

  load(rgba: Float32Array, values: Float32Array, count: number): void {
    if (!this.#hasAlpha) layOverWhite(rgba);
    toLight(rgba, values, count);
  }

  loadBytes(rgba: Uint8Array, values: Float32Array, count: number): void {
    const lights = byteLights();
    for (let at = 0; at < 4 * count; at += 4) {
      const red = lights[rgba[at]];
      const blue = lights[rgba[at + 2]];
      const tone = luminance(red, lights[rgba[at + 1]], blue);
      values[at] = tone;
      values[at + 1] = (red - tone) * RED_WEIGHT;
      values[at + 2] = (blue - tone) * BLUE_WEIGHT;
      values[at + 3] = 1;
    }
  }

  settle(values: Float32Array, at: number, errors: Float32Array, errorAt: number): void {
    const pure = this.#pureColor(values, at);
    if (pure >= 0) {
      values[at] = pure;
      return;
    }
    const { nearest, indices, low, high } = values[at + 3] === 1 ? this.#forOpaque : this.#forTranslucent;
    const tone = clamp(values[at], low[0], high[0]) + errors[errorAt];
    const red = clamp(values[at + 1], low[1], high[1]) + errors[errorAt + 1];
    const blue = clamp(values[at + 2], low[2], high[2]) + errors[errorAt + 2];
    const alpha = clamp(values[at + 3], low[3], high[3]) + errors[errorAt + 3];
    // Where there is no choice of alpha, its error would only slow the search.
    const index = indices[nearest.find(tone, red, blue, low[3] === high[3] ? low[3] : alpha)];
    const points = this.#points;
    const ownMiss = Math.abs(values[at + 1] - points[4 * index + 1]) + Math.abs(values[at + 2] - points[4 * index + 2]);
    const widest = this.#widestGap;
    const most = Math.min(widest, Math.max(4 * ownMiss, this.#neighbourhoods[index]));
    values[at] = index;
    errors[errorAt] = tone - points[4 * index];
    errors[errorAt + 1] = clamp(red - points[4 * index + 1], -most, most);
    errors[errorAt + 2] = clamp(blue - points[4 * index + 2], -most, most);
    errors[errorAt + 3] = clamp(alpha - points[4 * index + 3], -2 * widest, 2 * widest);
  }

  pick(values: Float32Array, at: number, threshold: number): void {
    const pure = this.#pureColor(values, at);
    const choice = values[at + 3] === 1 ? this.#forOpaque : this.#forTranslucent;
    choice.mixer ??= new PaletteMixer(choice.points, choice.nearest);
    values[at] = pure >= 0 ? pure : choice.indices[choice.mixer.pick(values, at, threshold)];
  }

  store(values: Float32Array, row: Uint8Array, count: number): void {
    const bytes = this.#bytes;
    if (bytes) {
      for (let x = 0; x < count; x++) row[x] = bytes[values[4 * x] | 0];
      return;
    }
    if (this.#rgba.length !== 4 * count) this.#rgba = new Float32Array(4 * count);
    const rgba = this.#rgba;
    for (let at = 0; at < rgba.length; at += 4) {
      const from = 4 * (values[at] | 0);
      for (let c = 0; c < 4; c++) rgba[at + c] = this.#codes[from + c];
    }
    this.#write(rgba, row, count);
  }

  /** `settle` and the sharing of its errors in one loop, for a palette without alpha. */
  #diffuseOpaque(values: Float32Array, direction: number, errors: Float32Array, nextErrors: Float32Array): void {
    const points = this.#points;
    const neighbourhoods = this.#neighbourhoods;
    const widest = this.#widestGap;
    const { nearest, low, high } = this.#forOpaque;
    const cells = (this.#cells ??= new NearestByCells(points, nearest));
    const place = new Float64Array(3);
    const step = 4 * direction;
    let at = direction > 0 ? 4 : values.length - 8;
    for (let left = values.length / 4 - 2; left > 0; left--, at += step) {
      const here = at + 4;
      let toneError = errors[here];
      let redError = errors[here + 1];
      let blueError = errors[here + 2];
      let index = values[at] === 0 ? this.#black : values[at] === 1 ? this.#white : -1;
      if (index < 0) {
        const tone = clamp(values[at], low[0], high[0]) + toneError;
        const red = clamp(values[at + 1], low[1], high[1]) + redError;
        const blue = clamp(values[at + 2], low[2], high[2]) + blueError;
        place[0] = tone;
        place[1] = red;
        place[2] = blue;
        index = cells.find(place);
        const ownMiss =
          Math.abs(values[at + 1] - points[4 * index + 1]) + Math.abs(values[at + 2] - points[4 * index + 2]);
        const most = Math.min(widest, Math.max(4 * ownMiss, neighbourhoods[index]));
        toneError = Math.fround(tone - points[4 * index]);
        redError = Math.fround(clamp(red - points[4 * index + 1], -most, most));
        blueError = Math.fround(clamp(blue - points[4 * index + 2], -most, most));
      }
      values[at] = index;
      shareOut(toneError, here, step, errors, nextErrors);
      shareOut(redError, here + 1, step, errors, nextErrors);
      shareOut(blueError, here + 2, step, errors, nextErrors);
    }
  }

  #pureColor(values: Float32Array, at: number): number {
    if (values[at + 3] === 1) return values[at] === 0 ? this.#black : values[at] === 1 ? this.#white : -1;
    return values[at + 3] === 0 ? this.#clear : -1;
  }
}

/** Some of the palette's colours: their indices, their points, and the box around those. */
interface Choice {
  readonly indices: Uint8Array;
  readonly points: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
  readonly nearest: NearestPoint;
  mixer?: PaletteMixer;
}

function choiceAmong(all: Float64Array, indices: readonly number[]): Choice {
  const points = Float64Array.from(indices.flatMap((i) => [...all.subarray(4 * i, 4 * i + 4)]));
  const axes = [0, 1, 2, 3].map((axis) => indices.map((i) => all[4 * i + axis]));
  return {
    indices: Uint8Array.from(indices),
    points,
    low: Float64Array.from(axes, (places) => Math.min(...places)),
    high: Float64Array.from(axes, (places) => Math.max(...places)),
    nearest: new NearestPoint(points),
    mixer: undefined,
  };
}

function shareOut(error: number, at: number, step: number, errors: Float32Array, nextErrors: Float32Array): void {
  errors[at + step] += error * (7 / 16);
  nextErrors[at - step] += error * (3 / 16);
  nextErrors[at] += error * (5 / 16);
  nextErrors[at + step] += error * (1 / 16);
}

function toLight(rgba: Float32Array, values: Float32Array, count: number): void {
  const table = lightTable();
  for (let at = 0; at < 4 * count; at += 4) {
    const alpha = rgba[at + 3];
    const red = lightOf(table, rgba[at]);
    const blue = lightOf(table, rgba[at + 2]);
    const tone = luminance(red, lightOf(table, rgba[at + 1]), blue);
    values[at] = tone * alpha;
    values[at + 1] = (red - tone) * RED_WEIGHT * alpha;
    values[at + 2] = (blue - tone) * BLUE_WEIGHT * alpha;
    values[at + 3] = alpha;
  }
}

/** How far a point's neighbours reach. */
function neighbourhoodOf(points: Float64Array, index: number): number {
  const [p, q, r, s] = points.subarray(4 * index, 4 * index + 4);
  const distances = new Float64Array(points.length / 4).map((_, i) => squaredDistance(points, i, p, q, r, s)).sort();
  return Math.sqrt(distances[Math.min(NEIGHBOURS, distances.length - 1)]);
}

/** The longest step that is needed to get from any point to any other, by Prim's spanning tree. */
function widestGap(points: Float64Array): number {
  const gaps = new Float64Array(points.length / 4).fill(Infinity);
  const outside = new Set(gaps.keys());
  let widest = 0;
  for (let joined = 0; outside.delete(joined) && outside.size > 0;) {
    const [p, q, r, s] = points.subarray(4 * joined, 4 * joined + 4);
    joined = -1;
    for (const i of outside) {
      gaps[i] = Math.min(gaps[i], squaredDistance(points, i, p, q, r, s));
      if (joined < 0 || gaps[i] < gaps[joined]) joined = i;
    }
    widest = Math.max(widest, gaps[joined]);
  }
  return Math.sqrt(widest);
}

function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}
