import { CollectibleValue, GrafportError, hashState, isCollectible, type State } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import { Transform } from '@grafport/geometry-2d';
import type { TextureMap } from '@grafport/texture';
import { boundsOf, checkGeometry, isEmptyGeometry, type Geometry } from '../geometry.js';
import { setFields } from '../set-fields.js';

/** How a texture's texels become a pixel, from the quickest way to the truest. */
export type Sampling = 'nearest' | 'bilinear' | 'trilinear' | 'anisotropic';

export const SAMPLINGS: readonly Sampling[] = ['nearest', 'bilinear', 'trilinear', 'anisotropic'];

export function isTextureMap(value: unknown): value is TextureMap {
  return typeof (value as Partial<TextureMap> | undefined)?.sample === 'function';
}

/**
 * A texture map as the paint of a fill or a pen.
 *
 * ```ts
 * const tiles = new TexturePaint(MipMap.fromImage(tile, { wrap: 'repeat' }), Transform.scaling(20));
 * new Shape(new Rect(0, 0, 200, 100), { fill: tiles }); // 10 by 5 tiles
 * ```
 */
export class TexturePaint extends CollectibleValue {
  /** What gives the colours. */
  readonly texture: TextureMap;
  /** From uv to the shape's coordinates. Without one, the unit square lies on the shape's bounds. */
  readonly transform: Transform | undefined;

  constructor(texture: TextureMap, transform?: Transform) {
    super();
    if (!isTextureMap(texture)) throw invalidArgument('texture', 'a texture map, such as an ImageTextureMap', texture);
    if (transform !== undefined && !(transform instanceof Transform)) {
      throw invalidArgument('A texture’s transform', 'a Transform', transform);
    }
    this.texture = texture;
    this.transform = transform;
    Object.freeze(this);
  }

  get typeId(): string {
    return 'grafport.TexturePaint';
  }

  /** From uv to the coordinates of a geometry that is painted. Bounds with no width or no height count as a square. */
  transformOn(geometry: Geometry): Transform {
    if (this.transform) return this.transform;
    checkGeometry(geometry);
    if (isEmptyGeometry(geometry)) return Transform.IDENTITY;
    const { width, height, left, top } = boundsOf(geometry);
    const across = width || height || 1;
    const down = height || across;
    return new Transform([across, 0, left - (across - width) / 2, 0, down, top - (down - height) / 2, 0, 0, 1]);
  }

  /** A texture map that is no Collectible equals only itself. */
  override equals(other: unknown): boolean {
    if (!(other instanceof TexturePaint)) return false;
    const { texture, transform } = this;
    if (!(transform ? transform.equals(other.transform) : other.transform === undefined)) return false;
    return texture === other.texture || (isCollectible(texture) && texture.equals(other.texture));
  }

  override hash(): number {
    return hashState([isCollectible(this.texture) ? this.texture : null, this.transform ?? null]);
  }

  /** @throws `unsupported` if the texture map is no Collectible. */
  toState(): State {
    const { texture, transform } = this;
    if (!isCollectible(texture)) {
      throw new GrafportError('unsupported', 'A paint cannot be streamed unless its texture map is a Collectible');
    }
    return setFields({ texture, transform });
  }
}
