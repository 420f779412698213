import { GrafportError } from '@grafport/core';
import { Rect, Transform } from '@grafport/geometry-2d';
import { Color, type RasterImage } from '@grafport/imaging';
import { ImageTextureMap } from '@grafport/texture';
import { Pattern } from '../model/effects/pattern.js';
import type { Geometry } from '../model/geometry.js';
import { LinearGradient, type RadialGradient } from '../model/style/gradient.js';
import type { Paint } from '../model/style/paint.js';
import type { Style } from '../model/port.js';
import { TexturePaint } from '../model/style/texture-paint.js';
import { gradientShader, textureShader, type RowShader } from './shading.js';
import { createContext, type CanvasContext, type CanvasMaker } from './surfaces.js';
import type { Tiles, Tiling } from './tiles.js';

/** What a canvas fills or strokes with. */
export type Ink = string | CanvasGradient | CanvasPattern;

/** Where an ink is needed. */
export interface InkSite {
  readonly context: CanvasContext;
  readonly geometry: Geometry;
  readonly style: Style;
  /** From the geometry to pixels. */
  readonly toPixels: Transform;
  /** The transform that the context will have. */
  readonly userToPixels: Transform;
  readonly pixels: readonly [x: number, y: number, width: number, height: number];
}

/** Up to here, in pixels, single precision is exact enough. */
const FARTHEST = 1e5;

/** Turns paints into what a canvas can paint with. */
export class Inks {
  readonly #pictures = new WeakMap<RasterImage, CanvasImageSource>();

  constructor(
    private readonly foreground: Color,
    private readonly make: CanvasMaker | undefined,
    private readonly tiles: Tiles,
  ) {}

  /** Undefined for a paint that is flattened to a line. */
  inkOf(paint: Paint, site: InkSite): Ink | undefined {
    if (paint === 'foreground' || paint instanceof Color)
      return cssOf(paint === 'foreground' ? this.foreground : paint);
    const isTexture = paint instanceof TexturePaint;
    const toPixels = site.toPixels.multiply(isTexture ? paint.transformOn(site.geometry) : paint.transform);
    const fromPixels = inverseOrNothing(toPixels);
    if (!fromPixels) return undefined;
    if (isTexture && paint.texture instanceof Pattern && toPixels.isAffine()) {
      const [a, b, c, d] = toPixels.toAffine();
      if (Math.max(Math.hypot(a, b), Math.hypot(c, d)) <= 1) return cssOf(paint.texture.sample([0, 0], 1));
      return inkOfTiling(this.tiles.tilingOf(paint.texture, toPixels, site.pixels), site);
    }
    if (isTexture) return this.#pattern(textureShader(paint.texture, fromPixels, site.style.sampling), site);
    const native = site.userToPixels.isIdentity() && nativeGradient(paint, toPixels, site.context);
    return native || this.#pattern(gradientShader(paint, fromPixels), site);
  }

  /** Draws a plain image with the canvas's own filter, which is far quicker. Returns false for anything else. */
  drawImage({ context, geometry, style: { fill, sampling }, toPixels }: InkSite): boolean {
    if (!(fill instanceof TexturePaint && fill.texture instanceof ImageTextureMap && geometry instanceof Rect))
      return false;
    if (fill.transform || fill.texture.wrap !== 'clamp' || !toPixels.isAffine() || geometry.isEmpty()) return false;
    const matrix = toPixels.multiply(fill.transformOn(geometry)).toAffine();
    if (matrix.some((entry) => Math.abs(entry) > FARTHEST)) return false;
    const [across, down] = [Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[2], matrix[3])];
    const { levels } = fill.texture.mipMap;
    const isFiltered = sampling === 'trilinear' || sampling === 'anisotropic';
    const level =
      (isFiltered && levels.findLast(({ width, height }) => width >= across && height >= down)) || levels[0];
    // The canvas's filter would skip texels along the axis that is squeezed.
    if (isFiltered && (level.width > 3 * across || level.height > 3 * down)) return false;
    context.setTransform(...matrix);
    context.imageSmoothingEnabled = sampling !== 'nearest';
    context.drawImage(this.#pictureOf(level), 0, 0, 1, 1);
    context.imageSmoothingEnabled = true;
    return true;
  }

  #pictureOf(image: RasterImage): CanvasImageSource {
    let picture = this.#pictures.get(image);
    if (!picture) {
      picture = this.#canvasOf(image.width, image.height, (data) => data.set(image.toRgba8()));
      this.#pictures.set(image, picture);
    }
    return picture;
  }

  #pattern(shader: RowShader, site: InkSite): Ink | undefined {
    const [x, y, width, height] = site.pixels;
    const canvas = this.#canvasOf(width, height, (data) => {
      for (let row = 0; row < height; row++) {
        const colors = shader(x + 0.5, y + row + 0.5, width);
        for (let i = 0; i < 4 * width; i++) data[4 * width * row + i] = colors[i] * 255;
      }
    });
    return inkOfTiling({ canvas, toPixels: Transform.translation(x, y), repetition: 'no-repeat' }, site);
  }

  #canvasOf(width: number, height: number, paint: (data: Uint8ClampedArray) => void): CanvasImageSource {
    const context = createContext(width, height, this.make);
    const pixels = context.createImageData(width, height);
    paint(pixels.data);
    context.putImageData(pixels, 0, 0);
    return context.canvas;
  }
}

function inkOfTiling({ canvas, toPixels, repetition }: Tiling, { context, userToPixels }: InkSite): Ink | undefined {
  const pattern = context.createPattern(canvas, repetition);
  const [a, b, c, d, e, f] = userToPixels.invert().multiply(toPixels).toAffine();
  pattern?.setTransform({ a, b, c, d, e, f });
  return pattern ?? undefined;
}

function cssOf({ r, g, b, a }: Color): string {
  return `rgba(${Math.round(r * 255)},${Math.round(g * 255)},${Math.round(b * 255)},${a})`;
}

function inverseOrNothing(transform: Transform): Transform | undefined {
  try {
    return transform.invert();
  } catch (error) {
    if (error instanceof GrafportError) return undefined;
    throw error;
  }
}

/** A canvas has gradients that pad, and that are at most turned and scaled evenly. */
function nativeGradient(
  paint: LinearGradient | RadialGradient,
  toPixels: Transform,
  context: CanvasContext,
): CanvasGradient | undefined {
  if (paint.spread !== 'pad' || !toPixels.isAffine()) return undefined;
  const [a, b, c, d] = toPixels.toAffine();
  const scale = Math.hypot(a, b);
  if (Math.abs(Math.hypot(c, d) - scale) + Math.abs(a * c + b * d) / scale > 1e-9 * scale) return undefined;
  const isLinear = paint instanceof LinearGradient;
  const start = toPixels.transformPoint(isLinear ? paint.from : paint.focus);
  const end = toPixels.transformPoint(isLinear ? paint.to : paint.center);
  const [startRadius, endRadius] = isLinear ? [0, 0] : [paint.focusRadius * scale, paint.radius * scale];
  const isDegenerate = isLinear ? start.distanceTo(end) < 1e-3 : endRadius < 1e-3;
  if (isDegenerate || Math.max(start.length(), end.length(), startRadius, endRadius) > FARTHEST) return undefined;
  const gradient = isLinear
    ? context.createLinearGradient(start.x, start.y, end.x, end.y)
    : context.createRadialGradient(start.x, start.y, startRadius, end.x, end.y, endRadius);
  for (const { offset, color } of paint.stops) gradient.addColorStop(offset, cssOf(color));
  return gradient;
}
