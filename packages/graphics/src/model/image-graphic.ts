import type { State } from '@grafport/core';
import { checkObject, invalidArgument } from '@grafport/core/internal';
import { Point, Transform, type PointLike, type Rect } from '@grafport/geometry-2d';
import { RasterImage } from '@grafport/imaging';
import { ImageTextureMap, type TextureMap } from '@grafport/texture';
import { Bundle, type BundleLike } from './style/bundle.js';
import { drawFlat } from './tree/draw-shape.js';
import { DRAW_IN, Graphic, IS_TEXTURED, measureTree, PARTS } from './graphic.js';
import { stateOfMeaning, toMeaning, type GraphicOptions } from './meaning.js';
import type { Port, PortSettings } from './port.js';
import type { Scope } from './tree/scope.js';
import { TexturePaint } from './style/texture-paint.js';
import { checkTransform, compose, type AnyTransform } from './transforms.js';

/** Where an {@link ImageGraphic} lies, and how it looks. */
export interface ImageGraphicOptions extends GraphicOptions {
  /** The corner that is shown top left. By default 0, 0. */
  readonly origin?: PointLike | undefined;
  /** Only its `opacity`, `transferMode`, `sampling` and `enlargesInSrgb` count: an image takes no fill or pen. */
  readonly bundle?: BundleLike | undefined;
  /** Applied once the image is at its origin. */
  readonly transform?: AnyTransform | undefined;
}

/** The paint of each snapshot, so that all the graphics of one image share its MIP map. */
const paints = /* @__PURE__ */ new WeakMap<RasterImage, TexturePaint>();

/**
 * The active area of an image: upright, in matched colours, and as large as its resolution says. A unit is 1/72 inch.
 *
 * ```ts
 * new ImageGraphic(photo, { origin: [20, 20] }).rotateBy(15).draw(new ImagePort(page));
 * ```
 */
export class ImageGraphic extends Graphic {
  /** A snapshot: later changes to a bitmap do not show. */
  readonly image: RasterImage;
  /** The corner that is shown top left, before the transform. */
  readonly origin: Point;
  /** From the coordinates of the origin to those of the enclosing group. */
  readonly transform: AnyTransform;

  constructor(image: RasterImage, options: ImageGraphicOptions = {}) {
    const { origin = Point.ORIGIN, bundle, transform = Transform.IDENTITY } = checkObject('options', options);
    super(bundle, toMeaning(options));
    if (!(image instanceof RasterImage)) throw invalidArgument('image', 'a Bitmap or another RasterImage', image);
    this.image = image.snapshot();
    this.origin = Point.from(origin);
    if (!Number.isFinite(this.origin.x + this.origin.y)) throw invalidArgument('origin', 'a finite point', origin);
    this.transform = checkTransform(transform);
  }

  get typeId(): string {
    return 'grafport.ImageGraphic';
  }

  withBundle(bundle: BundleLike | undefined): this {
    return new ImageGraphic(this.image, {
      ...this.meaning,
      origin: this.origin,
      bundle,
      transform: this.transform,
    }) as this;
  }

  geometricBounds(): Rect {
    return measureTree({ root: this }, false);
  }

  looseFitBounds(port?: PortSettings): Rect {
    return measureTree({ root: this }, false, port);
  }

  /** Changes the graphic's transform. The pixels are shared, not resampled. */
  transformBy(transform: AnyTransform): this {
    const combined = compose(checkTransform(transform), this.transform);
    return new ImageGraphic(this.image, {
      ...this.meaning,
      origin: this.origin,
      bundle: this.bundle,
      transform: combined,
    }) as this;
  }

  toState(): State {
    const { image, origin, bundle, transform } = this;
    return { image, origin, bundle, transform, ...stateOfMeaning(this.meaning) };
  }

  /** @internal */
  [DRAW_IN](scope: Scope, port: Port): void {
    if (!scope.showsShapes || this.image.rasterBounds.isEmpty()) return;
    const style = { ...scope.styleOf(this.bundle), fill: this.#paint, pen: null };
    const { bounds } = this.image.worldToPixel(this.origin);
    const place = scope.enter({ transform: this.transform, bundle: Bundle.EMPTY, layer: undefined });
    if (place) drawFlat(port, bounds, style, place);
  }

  /** @internal */
  override get [IS_TEXTURED](): boolean {
    return !this.image.rasterBounds.isEmpty();
  }

  /** @internal */
  override [PARTS](): readonly TextureMap[] {
    return [this.#paint.texture];
  }

  get #paint(): TexturePaint {
    let paint = paints.get(this.image);
    if (!paint)
      paints.set(
        this.image,
        (paint = new TexturePaint(new ImageTextureMap(this.image, { maxSize: Number.MAX_SAFE_INTEGER }))),
      );
    return paint;
  }
}
