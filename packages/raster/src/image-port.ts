import { resolveLimits, type Limits } from '@grafport/core';
import { checkBoolean, checkNonNegative, checkObject, invalidArgument } from '@grafport/core/internal';
import { FilterPlan } from '@grafport/filters/internal';
import type { Transform } from '@grafport/geometry-2d';
import {
  Bundle,
  contrastWith,
  Camera,
  type BundleLike,
  type Geometry,
  type GroupEffects,
  type Port,
  type Style,
} from '@grafport/graphics';
import { provideFilterCode } from '@grafport/graphics/internal';
import { Bitmap, Color, type ColorLike } from '@grafport/imaging';
import { Painter } from './painter.js';

/** How an {@link ImagePort} draws. */
export interface ImagePortOptions {
  /**
   * From world coordinates to stored pixels. By default the bitmap's `sourceOrigin` is added and its `worldToPixel` is
   * applied: a unit is 1/72 inch, y is down, and the origin is the corner of the active area that is shown top left.
   */
  readonly transform?: Transform | undefined;
  /** What the paint `'foreground'` stands out from; white by default. It is not painted. */
  readonly background?: ColorLike | undefined;
  /** Supplies what no graphic, group or layer sets. */
  readonly bundle?: BundleLike | undefined;
  /** How space is seen; by default from above. */
  readonly camera?: Camera | undefined;
  /** The least width, in pixels, of a pen that does not scale; 0 by default. */
  readonly minLineWeight?: number | undefined;
  /** Overrides some of the default limits, which bound the work of filters and of effects within effects. */
  readonly limits?: Partial<Limits> | undefined;
  /** @internal `false` uses the plain twins of the kernels, as happens where WebAssembly cannot run. The pixels are the same. */
  readonly simd?: boolean | undefined;
  /** @internal `false` keeps to the general outliner, as happens there too. The pixels are as exact, but not the same. */
  readonly quick?: boolean | undefined;
}

/**
 * The port that paints the active area of a bitmap, in any pixel format. Each pixel gets the share of its area that a
 * shape covers, and colours are blended as sRGB values, as in a browser.
 *
 * ```ts
 * const bitmap = new Bitmap({ width: 100, height: 100 });
 * new Shape(new Rect(10, 10, 90, 90), { fill: 'teal' }).draw(new ImagePort(bitmap));
 * ```
 */
export class ImagePort implements Port {
  /** The bitmap that is painted. */
  readonly bitmap: Bitmap;
  /** Supplies what no graphic, group or layer sets. */
  readonly bundle: Bundle;
  /** How space is seen, if not from above. */
  readonly camera: Camera | undefined;
  readonly #painter: Painter;

  constructor(bitmap: Bitmap, options: ImagePortOptions = {}) {
    if (!(bitmap instanceof Bitmap)) throw invalidArgument('An ImagePort’s target', 'a Bitmap', bitmap);
    const { transform, background, bundle, camera, minLineWeight = 0, simd = true } = checkObject('options', options);
    if (camera !== undefined && !(camera instanceof Camera)) throw invalidArgument('camera', 'a Camera', camera);
    this.bitmap = bitmap;
    this.camera = camera;
    this.bundle = Bundle.from(bundle);
    this.#painter = Painter.on(bitmap, {
      foreground: contrastWith(Color.from(background ?? Color.WHITE)),
      transform: transform === undefined ? bitmap.worldToPixel(bitmap.sourceOrigin.negate()).transform : transform,
      minLineWeight: checkNonNegative('minLineWeight', minLineWeight),
      simd: checkBoolean('simd', simd),
      quick: options.quick,
      limits: resolveLimits(options.limits),
    });
    provideFilterCode(FilterPlan);
  }

  /** Fills the geometry and then strokes it. The pixels may not change until {@link flush}, which `draw` calls. */
  drawShape(geometry: Geometry, style: Style, transform: Transform): void {
    this.#painter.drawShape(geometry, style, transform);
  }

  /** Has what is drawn until {@link endGroup} composited as one. It costs in proportion to the pixels that it touches. */
  beginGroup(effects: GroupEffects): void {
    this.#painter.beginGroup(effects);
  }

  /** Ends the group that was begun last. */
  endGroup(): void {
    this.#painter.endGroup();
  }

  /** Puts all that has been drawn into the bitmap, apart from groups that have not ended. */
  flush(): void {
    this.#painter.flush();
  }
}
