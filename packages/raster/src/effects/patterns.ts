// A pattern is painted at the resolution at which it is seen, in one of three ways.
//
// - A small tile is painted once, with two texels to a pixel, and each texel is then made the mean of two. Blending
//   between those gives each pixel the mean of what it covers, at any offset. A tile below a pixel ends as its mean colour.
// - Of a large tile, each copy that shows is painted straight on the device's pixels. The copies are added, not laid over
//   each other, so a pixel that two of them share is whole.
// - In perspective, many copies are read from a MIP map that is as fine as the nearest needs.
import { Rect, Transform } from '@grafport/geometry-2d';
import { Group, type Graphic, type Pattern } from '@grafport/graphics';
import { extentUnder } from '@grafport/graphics/internal';
import { concatenate, invert, isAffine, norm, type Matrix } from '../outline/matrix.js';
import { intersectBoxes, isEmptyBox, roundOut, type Box } from '../pixels/box.js';
import { FULL } from '../pixels/kernel.js';
import type { VaryingInk } from '../rasterizer.js';
import type { MipSource } from '../shaders/mip-source.js';
import { mipShader } from '../shaders/texture-shader.js';
import { areaOf, Offscreen, type Pixels } from './offscreen.js';
import { CopyShader } from './pixels-ink.js';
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
/** The most pixels on which copies are added, and how many times over they may be painted. */
const MOST_ADDED = 2 ** 26;
const MOST_OVERLAP = 12;
const MOST_KEPT_BYTES = 128 * 2 ** 20;

/** The inks of patterns, and what has been painted for them. */
export class Patterns {
  #kept = new WeakMap<Pattern, Map<string, MipSource | Pixels | 'seen'>>();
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
    const isLarge = texels > SMALL_TILE && (texels > Math.min(MOST_TEXELS, areaOf(box) / 2) || !isFlat);
    const copies = isLarge || 2 * Math.max(...sides) > LONGEST_SIDE ? this.#copies(use, deviceToUv) : undefined;
    if (copies) {
      return { a: opacity, isPassing: true, shaderFor: (_, { left, top }) => new CopyShader(copies, left, top) };
    }

    const shrinking = Math.min(1, Math.sqrt(MOST_TEXELS / texels));
    const [width, height] = sides.map((side) => Math.min(2 * side * shrinking, LONGEST_SIDE));
    const source = isFlat ? this.#tile(pattern, width, height) : this.#mipMap(pattern, width, height);
    // The mean of two texels lies half a texel on from the first.
    const [u, v] = isFlat ? [0.5 / source.levels[0].width, 0.5 / source.levels[0].height] : [0, 0];
    const toGeometry = concatenate([1, 0, u, 0, 1, v, 0, 0, 1], uvToGeometry);
    return {
      a: opacity,
      shaderFor: (toPixels) => {
        const pixelsToUv = invert(concatenate(toGeometry, toPixels));
        return pixelsToUv && mipShader(source, pixelsToUv, isFlat ? 'bilinear' : 'anisotropic', this.simd);
      },
    };
  }

  #tile(pattern: Pattern, width: number, height: number): MipSource {
    const [columns, rows] = [width, height].map((side) => Math.max(1, Math.round(side)));
    return this.#keep(pattern, `tile ${columns} ${rows}`, () => {
      const [across, down] = [columns, rows].map(averagingOf);
      const fineness = 2 * Math.sqrt(across.step * down.step);
      return textureOf(this.#paintTile(pattern, columns * across.step, rows * down.step, fineness), 'repeat', across, down);
    });
  }

  #mipMap(pattern: Pattern, width: number, height: number): MipSource {
    const [columns, rows] = [width, height].map((side) => 2 ** Math.round(Math.log2(Math.max(SHORTEST_SIDE, side))));
    return this.#keep(pattern, `levels ${columns} ${rows}`, () => mipMapOf(this.#paintTile(pattern, columns, rows, 2)));
  }

  #paintTile({ graphic, tile }: Pattern, width: number, height: number, fineness: number): Pixels {
    const [across, down] = [width / tile.width, height / tile.height];
    const toPixels = [across, 0, -tile.left * across, 0, down, -tile.top * down, 0, 0, 1];
    return this.paintApart(graphic, toPixels, { left: 0, top: 0, right: width, bottom: height }, fineness);
  }

  /** A pattern that a second shape uses in the same place is painted on the whole device, for all that follow. */
  #copies(use: PatternUse, deviceToUv: Matrix): Pixels | undefined {
    const { pattern, device, uvToDevice } = use;
    const key = `copies ${uvToDevice.map((entry) => entry.toPrecision(12)).join()} ${Object.values(device).join()}`;
    const known = this.#keptOf(pattern).get(key);
    if (typeof known === 'object') return known as Pixels;
    const places = known && 8 * areaOf(device) <= MOST_KEPT_BYTES && placesOf(uvToDevice, deviceToUv, device);
    if (places) {
      this.#keptOf(pattern).delete(key);
      return this.#keep(pattern, key, () => this.#addCopies(pattern, places, device));
    }
    this.#keptOf(pattern).set(key, 'seen');
    const own = placesOf(uvToDevice, deviceToUv, use.box);
    return own && this.#addCopies(pattern, own, use.box);
  }

  #addCopies({ graphic, tile }: Pattern, places: readonly CopyPlace[], box: Box): Pixels {
    const clipped = new Group([graphic], { clip: tile });
    const toUv = [1 / tile.width, 0, -tile.left / tile.width, 0, 1 / tile.height, -tile.top / tile.height, 0, 0, 1];
    const sum = new Offscreen(box);
    for (const place of places) {
      const copy = this.paintApart(clipped, concatenate(toUv, place.uvToDevice), place.box, 1);
      if (places.length === 1) return copy;
      addTo(sum, copy);
    }
    return sum;
  }

  #keep<Made extends MipSource | Pixels>(pattern: Pattern, key: string, make: () => Made): Made {
    const known = this.#keptOf(pattern).get(key);
    if (known) return known as Made;
    const made = make();
    const bytes = 'data' in made ? made.data.byteLength : made.byteLength;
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

interface CopyPlace {
  readonly uvToDevice: Matrix;
  readonly box: Box;
}

const UNIT_SQUARE = /* @__PURE__ */ new Rect(0, 0, 1, 1);

/** The copies of the tile that show in a box; undefined if they are too many. */
function placesOf(uvToDevice: Matrix, deviceToUv: Matrix, box: Box): CopyPlace[] | undefined {
  const range = roundOut(extentUnder(new Transform(deviceToUv), box));
  const isCountable = Object.values(range).every(Number.isSafeInteger);
  if (!isCountable || areaOf(range) > MOST_COPIES || areaOf(box) > MOST_ADDED) return undefined;
  const places: CopyPlace[] = [];
  for (let v = range.top; v < range.bottom; v++) {
    for (let u = range.left; u < range.right; u++) {
      const moved = concatenate([1, 0, u, 0, 1, v, 0, 0, 1], uvToDevice);
      const shown = intersectBoxes(box, roundOut(extentUnder(new Transform(moved), UNIT_SQUARE)));
      if (!isEmptyBox(shown)) places.push({ uvToDevice: moved, box: shown });
    }
  }
  return places.reduce((sum, place) => sum + areaOf(place.box), 0) > MOST_OVERLAP * areaOf(box) ? undefined : places;
}

function addTo({ box, data }: Pixels, { box: from, data: part }: Pixels): void {
  const length = 4 * (from.right - from.left);
  for (let y = from.top, at = 0; y < from.bottom; y++) {
    let to = 4 * ((y - box.top) * (box.right - box.left) + from.left - box.left);
    for (const end = at + length; at < end; at++, to++) data[to] = Math.min(FULL, data[to] + part[at]);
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
