import type { State } from '@grafport/core';
import { PREPARE } from '@grafport/core/internal';
import { Point } from '@grafport/geometry-2d';
import type { RasterImage } from '@grafport/imaging';
import { RECORD } from '@grafport/imaging/internal';
import type { Registry } from '@grafport/registry';
import { checkImage, fitted, uprightSize } from './level.js';
import { MipMap } from './mip-map.js';
import { toSettings, type MipMapOptions, type Settings, type TextureWrap } from './options.js';
import { SampledMap, SAMPLER } from './sampled-map.js';
import type { Sampler } from './sampling/sampler.js';

/**
 * An image as a texture. Unlike a {@link MipMap}, it streams as the image alone, and makes its levels on first use.
 *
 * ```ts
 * const bricks = new ImageTextureMap(image, { wrap: 'repeat' });
 * ```
 */
export class ImageTextureMap extends SampledMap {
  /** A snapshot of the image that was given. */
  readonly image: RasterImage;
  /** The width and height of the largest level. */
  readonly size: Point;
  readonly #settings: Settings;
  #mipMap: MipMap | undefined;
  /** The colour transform that the image had when `#mipMap` was made. Preparing the image changes it. */
  #matchedBy: unknown;
  readonly #profile: { readonly transform?: unknown } | undefined;

  /** @throws `empty` for an image without pixels. */
  constructor(image: RasterImage, options: MipMapOptions = {}) {
    super();
    this.image = checkImage('the image', image).snapshot();
    this.#settings = toSettings(options);
    this.#profile = this.image[RECORD]().profile;
    const { x, y } = uprightSize(image);
    const { width, height } = fitted({ width: x, height: y }, this.#settings.maxSize);
    this.size = new Point(width, height);
  }

  get typeId(): string {
    return 'grafport.ImageTextureMap';
  }

  /** What lies beyond the edges. */
  get wrap(): TextureWrap {
    return this.#settings.wrap;
  }

  /** The levels that are sampled. */
  get mipMap(): MipMap {
    if (this.#matchedBy !== this.#profile?.transform) this.#mipMap = undefined;
    this.#matchedBy = this.#profile?.transform;
    return (this.#mipMap ??= MipMap.fromImage(this.image, this.#settings));
  }

  toState(): State {
    return { ...this.#settings, image: this.image };
  }

  /** @internal */
  async [PREPARE](registry: Registry, warn: (message: string) => void): Promise<void> {
    if (this.#settings.content === 'color') await this.image[PREPARE](registry, warn);
  }

  /** @internal */
  [SAMPLER](): Sampler {
    return this.mipMap[SAMPLER]();
  }
}
