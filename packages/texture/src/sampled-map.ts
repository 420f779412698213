import { CollectibleValue } from '@grafport/core';
import type { Point, PointLike } from '@grafport/geometry-2d';
import type { Color } from '@grafport/imaging';
import type { Sampler } from './sampling/sampler.js';
import type { Footprint, SampleArray, TextureMap } from './texture-map.js';

/** The key of the method that gives a built-in map's sampler. */
export const SAMPLER: unique symbol = /* @__PURE__ */ Symbol('sampler');

/** What the built-in texture maps share. */
export abstract class SampledMap extends CollectibleValue implements TextureMap {
  /** In the texels that footprints are measured in. */
  abstract readonly size: Point;

  /**
   * The mean colour of the footprint at `uv`. The cost is bounded, however large the footprint is.
   *
   * @throws `invalid-argument` for a coordinate that is not finite, or a width that is negative or NaN.
   */
  sample(uv: PointLike, footprint: Footprint = 1): Color {
    return this[SAMPLER]().sample(uv, footprint);
  }

  /**
   * Many samples at once. `uvs` has 2 numbers for each. `footprints` is one width for all, or has 1, 2 or 8 numbers for
   * each. The result has 4 for each, as a `Color` has them. Given `out`, nothing is allocated.
   */
  sampleMany(uvs: ArrayLike<number>, footprints?: number | ArrayLike<number>): Float32Array;
  sampleMany<Out extends SampleArray>(uvs: ArrayLike<number>, footprints: number | ArrayLike<number>, out?: Out): Out;
  sampleMany(uvs: ArrayLike<number>, footprints: number | ArrayLike<number> = 1, out?: SampleArray): SampleArray {
    return this[SAMPLER]().sampleMany(uvs, footprints, out);
  }

  /** @internal */
  abstract [SAMPLER](): Sampler;
}
