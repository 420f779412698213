import { runAtOnce, type State } from '@grafport/core';
import { checkChoice, checkObject, checkRange } from '@grafport/core/internal';
import type { Point, PointLike } from '@grafport/geometry-2d';
import { Bitmap, type RasterImage } from '@grafport/imaging';
import { checkImage, levelFormatFor, toLevel, uprightSize } from './level.js';
import { MipMap } from './mip-map.js';
import { WRAPS, type TextureWrap } from './options.js';
import { SampledMap, SAMPLER } from './sampled-map.js';
import type { Sampler } from './sampling/sampler.js';
import { samplesOf, type Level } from './texels.js';
import type { Footprint } from './texture-map.js';
import { wrapIndex } from './wrap.js';

/** How heights become normals. */
export interface BumpOptions {
  /** How far white stands above black, in texel widths. 1 by default; a negative one turns bumps into dents. */
  readonly strength?: number | undefined;
  /** `clamp` by default. */
  readonly wrap?: TextureWrap | undefined;
}

const MOST_STRENGTH = 1e12;

/** The mean of each texel's stored red, green and blue. */
function heightsOf(level: Level): Float32Array {
  const { values, top, red } = samplesOf(level);
  const heights = new Float32Array(level.width * level.height);
  for (let i = 0, at = red; i < heights.length; i++, at += 4) {
    const height = (values[at] + values[at + 1] + values[at + 2]) / (3 * top);
    heights[i] = Number.isFinite(height) ? height : 0;
  }
  return heights;
}

/** Slopes are central differences, and one-sided at a clamped edge, so that a ramp is as steep there as elsewhere. */
function normalsOf(level: Level, strength: number, wrap: TextureWrap): Bitmap {
  const { width, height } = level;
  const heights = heightsOf(level);
  const data = new Uint16Array(4 * width * height);
  const run = (from: number, to: number): number => (wrap === 'clamp' ? Math.max(1, to - from) : 2);
  for (let y = 0, at = 0; y < height; y++) {
    const above = wrapIndex(y - 1, height, wrap);
    const below = wrapIndex(y + 1, height, wrap);
    for (let x = 0; x < width; x++) {
      const left = wrapIndex(x - 1, width, wrap);
      const right = wrapIndex(x + 1, width, wrap);
      const rightward = (strength * (heights[y * width + left] - heights[y * width + right])) / run(left, right);
      const upward = (strength * (heights[below * width + x] - heights[above * width + x])) / run(above, below);
      const scale = 32767.5 / Math.sqrt(rightward * rightward + upward * upward + 1);
      data[at++] = 32768 + rightward * scale;
      data[at++] = 32768 + upward * scale;
      data[at++] = 32768 + scale;
      data[at++] = 65535;
    }
  }
  return new Bitmap({ width, height, format: 'rgba16', data });
}

/**
 * The normals of a surface whose heights an image gives. x points right, y up and z out of the surface, as in glTF.
 * `sample` gives them as a normal map's colours, with 0 to 1 standing for -1 to 1.
 *
 * ```ts
 * const { x, y, z } = new BumpTextureMap(heights, { strength: 4 }).normalAt({ x: 0.5, y: 0.5 });
 * ```
 */
export class BumpTextureMap extends SampledMap {
  /** A snapshot of the heights. */
  readonly image: RasterImage;
  /** The image's upright width and height. */
  readonly size: Point;
  /** How far white stands above black, in texel widths. */
  readonly strength: number;
  /** What lies beyond the edges. */
  readonly wrap: TextureWrap;
  #mipMap: MipMap | undefined;

  /** @throws `empty` for an image without pixels. */
  constructor(image: RasterImage, options: BumpOptions = {}) {
    super();
    const { strength, wrap } = checkObject('options', options);
    this.image = checkImage('the image', image).snapshot();
    this.size = uprightSize(image);
    this.strength = checkRange('strength', strength ?? 1, -MOST_STRENGTH, MOST_STRENGTH);
    this.wrap = checkChoice('wrap', wrap ?? 'clamp', WRAPS);
  }

  get typeId(): string {
    return 'grafport.BumpTextureMap';
  }

  /** The normal map, made on first use. */
  get mipMap(): MipMap {
    const { image, strength, wrap, size } = this;
    return (this.#mipMap ??= MipMap.fromImage(
      normalsOf(runAtOnce(toLevel(image, levelFormatFor([image]), 'data')), strength, wrap),
      { wrap, content: 'normal', maxSize: Math.max(size.x, size.y) },
    ));
  }

  /** The unit normal that the footprint at `uv` has on average. */
  normalAt(uv: PointLike, footprint: Footprint = 1): { x: number; y: number; z: number } {
    const { r, g, b } = this.sample(uv, footprint);
    return { x: 2 * r - 1, y: 2 * g - 1, z: 2 * b - 1 };
  }

  toState(): State {
    return { image: this.image, strength: this.strength, wrap: this.wrap };
  }

  /** @internal */
  [SAMPLER](): Sampler {
    return this.mipMap[SAMPLER]();
  }
}
