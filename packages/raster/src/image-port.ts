import {
  checkBoolean,
  checkChoice,
  checkNonNegative,
  checkObject,
  checkRange,
  invalidArgument,
} from '@grafport/core/internal';
import { Curve, Loop } from '@grafport/curves';
import { Line, Polygon, Polyline, Rect, Transform } from '@grafport/geometry-2d';
import {
  Bundle,
  contrastWith,
  Camera,
  Gradient,
  TexturePaint,
  type BundleLike,
  type ClipArea,
  type Geometry,
  type GroupEffects,
  type LinearGradient,
  type Paint,
  type Port,
  type RadialGradient,
  type Style,
} from '@grafport/graphics';
import { Bitmap, Color, type ColorLike } from '@grafport/imaging';
import type { Clip } from './clipping.js';
import { concatenate, IDENTITY, normalize, type Matrix } from './outline/matrix.js';
import { Hull } from './path/hull.js';
import type { Ink } from './pixels/band-queue.js';
import { TRANSFER_MODES } from './pixels/transfer.js';
import { windowOn } from './pixels/window.js';
import { Rasterizer, type Pattern } from './rasterizer.js';
import { gradientShader, isCollapsed } from './shaders/gradient-shader.js';
import { textureShader } from './shaders/texture-shader.js';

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
  /** @internal `false` keeps to plain JavaScript, as happens anyway where WebAssembly cannot run. The pixels are the same. */
  readonly simd?: boolean | undefined;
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
  readonly #foreground: Color;
  readonly #rasterizer: Rasterizer;
  readonly #simd: boolean;
  /** What users' texture maps have thrown, held back so that no band is left half painted. */
  readonly #failures: unknown[] = [];
  #transform: Transform | undefined;

  constructor(bitmap: Bitmap, options: ImagePortOptions = {}) {
    if (!(bitmap instanceof Bitmap)) throw invalidArgument('An ImagePort’s target', 'a Bitmap', bitmap);
    const { transform, background, bundle, camera, minLineWeight = 0, simd = true } = checkObject('options', options);
    if (camera !== undefined && !(camera instanceof Camera)) throw invalidArgument('camera', 'a Camera', camera);
    this.bitmap = bitmap;
    this.camera = camera;
    this.bundle = Bundle.from(bundle);
    this.#foreground = contrastWith(Color.from(background ?? Color.WHITE));
    const projection = {
      worldToBitmap: matrixOf(transform === undefined ? pointsToPixels(bitmap) : transform),
      minLineWeight: checkNonNegative('minLineWeight', minLineWeight),
    };
    this.#simd = checkBoolean('simd', simd);
    this.#rasterizer = new Rasterizer(bitmap, projection, simd);
  }

  /** Fills the geometry and then strokes it. The pixels may not change until {@link flush}, which `draw` calls. */
  drawShape(geometry: Geometry, style: Style, transform: Transform): void {
    const { transferMode = 'normal' } = style;
    if (transferMode === 'normal') return this.#paint(geometry, style, transform);
    this.beginGroup({ opacity: 1, transferMode, clip: undefined });
    try {
      this.#paint(geometry, style, transform);
    } finally {
      this.endGroup();
    }
  }

  /** Has what is drawn until {@link endGroup} composited as one. It costs in proportion to the pixels that it touches. */
  beginGroup(effects: GroupEffects): void {
    const { opacity, transferMode, clip } = checkObject('effects', effects);
    this.#transform = undefined;
    this.#rasterizer.beginGroup({
      opacity: checkRange('opacity', opacity, 0, 1),
      mode: checkChoice('transferMode', transferMode, TRANSFER_MODES),
      clips: clip ? [clipOf(clip, new Map())] : [],
    });
  }

  /** Ends the group that was begun last. */
  endGroup(): void {
    this.#transform = undefined;
    this.#rasterizer.endGroup();
  }

  /** Puts all that has been drawn into the bitmap, apart from groups that have not ended. */
  flush(): void {
    this.#rasterizer.flush();
    specimens ??= objectsAtWork();
    if (this.#failures.length > 0) throw this.#failures.splice(0)[0];
  }

  #paint(geometry: Geometry, style: Style, transform: Transform): void {
    const { fill, pen } = style;
    if (transform !== this.#transform) {
      this.#rasterizer.place(matrixOf(transform));
      this.#transform = transform;
    }
    if (fill) this.#rasterizer.fill(geometry, this.#inkOf(fill, geometry, style));
    if (pen) this.#rasterizer.stroke(geometry, pen, this.#inkOf(pen.paint, geometry, style));
  }

  #inkOf(paint: Paint, geometry: Geometry, style: Style): Ink | Pattern {
    if (paint instanceof TexturePaint) return this.#patternOf(paint, geometry, style);
    if (paint instanceof Gradient) return this.#blendOf(paint, geometry, style);
    const { r, g, b, a } = paint === 'foreground' ? this.#foreground : paint;
    return { r, g, b, a: a * style.opacity };
  }

  #blendOf(gradient: LinearGradient | RadialGradient, geometry: Geometry, style: Style): Ink | Pattern {
    const { stops } = gradient;
    if (stops.length === 1 || isCollapsed(gradient)) return this.#inkOf(stops[stops.length - 1].color, geometry, style);
    const toGeometry = matrixOf(gradient.transform);
    return {
      a: style.opacity,
      shaderFor: (toPixels) => gradientShader(gradient, concatenate(toGeometry, toPixels), this.#simd),
    };
  }

  #patternOf(paint: TexturePaint, geometry: Geometry, { opacity, sampling }: Style): Pattern {
    const uvToGeometry = matrixOf(paint.transformOn(geometry));
    const settings = { sampling: sampling === 'smooth' ? 'anisotropic' : sampling, simd: this.#simd, failures: this.#failures };
    return {
      a: opacity,
      shaderFor: (toPixels) => textureShader(paint.texture, concatenate(uvToGeometry, toPixels), settings),
    };
  }
}

/**
 * When the last object of a class is collected, V8 discards the code that it optimised for that class, and the next
 * picture pays to compile it again: about a fifth of its time. These keep one object of each class alive.
 */
let specimens: readonly object[] | undefined;

function objectsAtWork(): object[] {
  const port = new ImagePort(new Bitmap({ width: 1, height: 1 }));
  const style: Style = { fill: Color.BLACK, pen: null, opacity: 1, transferMode: 'normal', sampling: 'anisotropic' };
  const geometry = new Rect(0, 0, 1, 1);
  const clip = [{ geometry, transform: Transform.IDENTITY, within: [] }];
  port.beginGroup({ opacity: 1, transferMode: 'normal', clip });
  port.drawShape(geometry, style, Transform.IDENTITY);
  const polygon = Polygon.fromRect(geometry);
  const paths = [
    polygon,
    new Polyline([geometry.center]),
    new Loop([Curve.fromPolyline(polygon)]),
    new Line([0, 0], [1, 1]),
  ];
  return [port, windowOn(port.bitmap, geometry), new Hull(IDENTITY), paths];
}

function pointsToPixels(bitmap: Bitmap): Transform {
  return bitmap.worldToPixel(bitmap.sourceOrigin.negate()).transform;
}

/** Many parts may lie within the same area, which `known` lets them share. */
function clipOf(area: ClipArea, known: Map<ClipArea, Clip>): Clip {
  const clip =
    known.get(area) ??
    area.map(({ geometry, transform, within }) => ({
      geometry,
      toWorld: matrixOf(transform),
      within: within.map((outer) => clipOf(outer, known)),
    }));
  known.set(area, clip);
  return clip;
}

function matrixOf(transform: Transform): Matrix {
  if (!(transform instanceof Transform)) throw invalidArgument('transform', 'a Transform', transform);
  return normalize(transform.toArray());
}
