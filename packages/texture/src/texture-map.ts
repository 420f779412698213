import type { Point, PointLike, PointList } from '@grafport/geometry-2d';
import type { Color } from '@grafport/imaging';
import { defineExtensionPoint, type ExtensionPoint } from '@grafport/registry';

/**
 * The area that a sample averages, in texels of the largest level: a width, separate widths in u and v, or a
 * quadrilateral's four corners as offsets from the place sampled.
 */
export type Footprint = number | PointLike | PointList;

/** Where `sampleMany` can write. */
export type SampleArray = Float32Array | Float64Array;

/** A colour for each place of a plane. u and v run from 0 to 1 over the texture, and v = 0 is its top. */
export interface TextureMap {
  /** In texels. Without it, footprints are in uv. */
  readonly size?: Point;
  /** The mean colour of the footprint at `uv`. */
  sample(uv: PointLike, footprint?: Footprint): Color;
  /**
   * Many samples at once. `uvs` has 2 numbers for each. `footprints` is one width for all, or has 1, 2 or 8 numbers for
   * each. The result has 4 for each, as a `Color` has them; it is `out`, if that is given.
   */
  sampleMany?(uvs: ArrayLike<number>, footprints: number | ArrayLike<number>, out?: SampleArray): SampleArray;
}

/** An entry of {@link textureMaps}. */
export interface TextureMapEntry {
  /** Its name among the texture maps. */
  readonly id: string;
  /** Makes a map. Each entry has options of its own. */
  create(options?: Readonly<Record<string, unknown>>): TextureMap;
}

/**
 * The texture maps that can be made by id.
 *
 * ```ts
 * registry.get(textureMaps, 'checker').create({ cells: 16 });
 * ```
 */
export const textureMaps: ExtensionPoint<TextureMapEntry> = /* @__PURE__ */ defineExtensionPoint('textureMaps');
