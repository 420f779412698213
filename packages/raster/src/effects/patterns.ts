// A pattern is painted at the resolution at which it is seen, in one of three ways.
//
// - A small tile is painted once, with two texels to a pixel, and each texel is then made the mean of two. Blending
//   between those gives each pixel the mean of what it covers, at any offset. A tile below a pixel ends as its mean colour.
// - Of a large tile, only the window that shows is painted, in the same way.
// - In perspective, many copies are read from a MIP map that is as fine as the nearest needs.
import { Transform } from '@grafport/geometry-2d';
import type { Graphic, Pattern } from '@grafport/graphics';
import { tileWindowOf, type TileWindow } from '@grafport/graphics/internal';
import { concatenate, IDENTITY, invert, isAffine, norm, type Matrix } from '../outline/matrix.js';
import type { Box } from '../pixels/box.js';
import type { VaryingInk } from '../rasterizer.js';
import { MAX_TEXTURE_SIDE, type MipSource } from '../shaders/mip-source.js';
import { mipShader } from '../shaders/texture-shader.js';
import { areaOf, Offscreen, type Pixels } from './offscreen.js';
import { mipMapOf, textureOf, type Averaging } from './texels.js';

/** Paints a graphic on new pixels. `fineness` of them are as wide as one of the device's. */
export type PaintApart = (graphic: Graphic, toPixels: Matrix, box: Box, fineness: number) => Pixels;

/** One shape's use of a pattern. */
export interface PatternUse {
  readonly pattern: Pattern;
  readonly opacity: number;
  readonly uvToGeometry: Matrix;
  readonly uvToDevice: Matrix;
  /** All of the device's pixels. */
  readonly device: Box;
  /** Those that the shape may touch. */
  readonly box: Box;
}

/** A tile of up to this many texels is always painted once. */
const SMALL_TILE = 2 ** 18;
const MOST_TEXELS = 2 ** 23;
const LONGEST_SIDE = 2 ** 15;
/** A tile is painted with at least this many texels across, so that the edges within it are few among them. */
const SHORTEST_SIDE = 32;
const MOST_COPIES = 1024;
const MOST_COPIES_IN_PERSPECTIVE = 9;
/** A window that would have more than `MOST_TEXELS` gets one texel to a pixel, and may then have this many. */
const LARGEST_WINDOW = 2 ** 25;
const MOST_KEPT_BYTES = 128 * 2 ** 20;

/** Painted texels, and the way from their own uv to the pattern's. */
interface Painted {
  readonly source: MipSource;
  readonly toUv: Matrix;
}

/** The inks of patterns, and what has been painted for them. */
export class Patterns {
  #kept = new WeakMap<Pattern, Map<string, Painted | 'seen'>>();
  #keptBytes = 0;

  constructor(
    private readonly paintApart: PaintApart,
    private readonly simd: boolean,
  ) {}

  /** Undefined if the pattern is flattened to a line. */
  inkOf(use: PatternUse): VaryingInk | undefined {
    const { pattern, box, opacity, uvToGeometry } = use;
    const deviceToUv = invert(use.uvToDevice);
    if (!deviceToUv) return undefined;
    const sides = sidesOf(deviceToUv, box);
    const texels = 4 * Math.max(1, sides[0]) * Math.max(1, sides[1]);
    const isFlat = isAffine(deviceToUv);
    const isLarge = texels > SMALL_TILE && (texels > Math.min(MOST_TEXELS, 4 * areaOf(box)) || !isFlat);
    const window = isLarge || 2 * Math.max(...sides) > LONGEST_SIDE ? this.#window(use, deviceToUv, sides) : undefined;

    const shrinking = Math.min(1, Math.sqrt(MOST_TEXELS / texels));
    const [width, height] = sides.map((side) => Math.min(2 * side * shrinking, LONGEST_SIDE));
    const { source, toUv } =
      window ?? (isFlat ? this.#tile(pattern, width, height) : this.#mipMap(pattern, width, height));
    const toGeometry = concatenate(toUv, uvToGeometry);
    return {
      a: opacity,
      ...(window && { isPassing: true }),
      shaderFor: (toPixels) => {
        const pixelsToUv = invert(concatenate(toGeometry, toPixels));
        const sampling = source.levels.length > 1 ? 'anisotropic' : 'bilinear';
        return pixelsToUv && mipShader(source, pixelsToUv, sampling, this.simd);
      },
    };
  }

  #tile(pattern: Pattern, width: number, height: number): Painted {
    const [columns, rows] = [width, height].map((side) => Math.max(1, Math.round(side)));
    return this.#keep(pattern, `tile ${columns} ${rows}`, () => {
      const [across, down] = [columns, rows].map(averagingOf);
      const fineness = 2 * Math.sqrt(across.step * down.step);
      const pixels = this.#paintTile(pattern, columns * across.step, rows * down.step, fineness);
      // The mean of two texels lies half a texel on from the first.
      const toUv = [1, 0, 0.5 / columns, 0, 1, 0.5 / rows, 0, 0, 1];
      return { source: textureOf(pixels, 'repeat', across, down), toUv };
    });
  }

  #mipMap(pattern: Pattern, width: number, height: number): Painted {
    const [columns, rows] = [width, height].map((side) => 2 ** Math.round(Math.log2(Math.max(SHORTEST_SIDE, side))));
    return this.#keep(pattern, `levels ${columns} ${rows}`, () => ({
      source: mipMapOf(this.#paintTile(pattern, columns, rows, 2)),
      toUv: IDENTITY,
    }));
  }

  #paintTile({ graphic, tile }: Pattern, width: number, height: number, fineness: number): Pixels {
    const [across, down] = [width / tile.width, height / tile.height];
    const toPixels = [across, 0, -tile.left * across, 0, down, -tile.top * down, 0, 0, 1];
    return this.paintApart(graphic, toPixels, { left: 0, top: 0, right: width, bottom: height }, fineness);
  }

  /** A pattern that a second shape uses in the same place is painted for the whole device, and kept. */
  #window({ pattern, device, box }: PatternUse, deviceToUv: Matrix, sides: number[]): Painted | undefined {
    const key = `window ${deviceToUv.map((entry) => entry.toPrecision(12)).join()} ${Object.values(device).join()}`;
    const known = this.#keptOf(pattern).get(key);
    if (typeof known === 'object') return known;
    const mostCopies = isAffine(deviceToUv) ? MOST_COPIES : MOST_COPIES_IN_PERSPECTIVE;
    function windowOn(area: Box, fineness: number, mostTexels: number): TileWindow | undefined {
      const texels = sides.map((side) => Math.max(1, Math.round(side * fineness)));
      const window = tileWindowOf(pattern, new Transform(deviceToUv), area, texels, mostCopies);
      const isShort = window && Math.max(window.width, window.height) <= MAX_TEXTURE_SIDE;
      return isShort && window.width * window.height <= mostTexels ? window : undefined;
    }
    const whole = known && isAffine(deviceToUv) && windowOn(device, 2, MOST_TEXELS);
    if (whole) return this.#keep(pattern, key, () => this.#paintWindow(pattern, whole, 2));
    this.#keptOf(pattern).set(key, 'seen');
    const fine = windowOn(box, 2, MOST_TEXELS);
    const window = fine ?? windowOn(box, 1, LARGEST_WINDOW);
    return window && this.#paintWindow(pattern, window, fine ? 2 : 1);
  }

  #paintWindow({ graphic }: Pattern, { width, height, copies, toUv }: TileWindow, fineness: number): Painted {
    let pixels: Pixels = new Offscreen({ left: 0, top: 0, right: width, bottom: height });
    for (const { box, toTexels } of copies) {
      const copy = this.paintApart(graphic, toTexels.toArray(), box, fineness);
      if (copies.length === 1) pixels = copy;
      else copyInto(pixels, copy);
    }
    const averaging = { step: 1, span: fineness };
    const shift = (fineness - 1) / 2;
    return {
      source: textureOf(pixels, 'clamp', averaging, averaging),
      toUv: concatenate([width, 0, shift, 0, height, shift, 0, 0, 1], toUv.toArray()),
    };
  }

  #keep(pattern: Pattern, key: string, make: () => Painted): Painted {
    const known = this.#keptOf(pattern).get(key);
    if (typeof known === 'object') return known;
    const made = make();
    const bytes = made.source.byteLength;
    if ((this.#keptBytes += bytes) > MOST_KEPT_BYTES) [this.#kept, this.#keptBytes] = [new WeakMap(), bytes];
    this.#keptOf(pattern).set(key, made);
    return made;
  }

  #keptOf(pattern: Pattern) {
    let kept = this.#kept.get(pattern);
    if (!kept) this.#kept.set(pattern, (kept = new Map()));
    return kept;
  }
}

function copyInto({ box, data }: Pixels, { box: from, data: part }: Pixels): void {
  const length = 4 * (from.right - from.left);
  for (let y = from.top, at = 0; y < from.bottom; y++, at += length) {
    data.set(part.subarray(at, at + length), 4 * (y * box.right + from.left));
  }
}

function averagingOf(texels: number): Averaging {
  const step = Math.ceil(SHORTEST_SIDE / texels);
  return { step, span: Math.min(2, texels) * step };
}

/** The most pixels that lie between one tile and the next, in u and in v, anywhere in a box. */
function sidesOf(m: Matrix, { left, top, right, bottom }: Box): number[] {
  const sides = [0, 0];
  for (let corner = isAffine(m) ? 3 : 0; corner < 4; corner++) {
    const [x, y] = [corner & 1 ? right : left, corner & 2 ? bottom : top];
    const w = m[6] * x + m[7] * y + m[8];
    for (let axis = 0; axis < 2 && w > 0; axis++) {
      const place = (m[3 * axis] * x + m[3 * axis + 1] * y + m[3 * axis + 2]) / w;
      const side = w / norm(m[3 * axis] - place * m[6], m[3 * axis + 1] - place * m[7]);
      if (side > sides[axis]) sides[axis] = Math.min(side, Number.MAX_SAFE_INTEGER);
    }
  }
  return sides;
}
