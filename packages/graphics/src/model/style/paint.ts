import type { Transform } from '@grafport/geometry-2d';
import { Color, RasterImage, type ColorLike } from '@grafport/imaging';
import type { TextureMap } from '@grafport/texture';
import { invalidArgument } from '@grafport/core/internal';
import { Gradient, type LinearGradient, type RadialGradient } from './gradient.js';
import { isTextureMap, TexturePaint } from './texture-paint.js';

/** What fills a shape or a pen's stroke. `'foreground'` is black or white, whichever stands out from the background. */
export type Paint = Color | 'foreground' | LinearGradient | RadialGradient | TexturePaint;

/** A paint, or in its place a CSS colour, a texture map, or a texture map with its transform. */
export type PaintLike =
  Paint | ColorLike | TextureMap | { readonly texture: TextureMap; readonly transform?: Transform | undefined };

export function toPaint(paint: PaintLike): Paint {
  if (paint === 'foreground' || paint instanceof Color || paint instanceof TexturePaint) return paint;
  if (paint instanceof Gradient) return paint;
  if (typeof paint !== 'object' || paint === null) return Color.from(paint);
  if (isTextureMap(paint)) return new TexturePaint(paint);
  if ('texture' in paint) return new TexturePaint(paint.texture, paint.transform);
  if (paint instanceof RasterImage) throw invalidArgument('An image as a paint', 'put in an ImageTextureMap', paint);
  return Color.from(paint);
}

/** What `'foreground'` is on a background: white on a dark one, black on a light. A translucent one lies on white. */
export function contrastWith(background: ColorLike): Color {
  const { r, g, b, a } = Color.from(background);
  const luma = 0.299 * r + 0.587 * g + 0.114 * b;
  return luma * a + (1 - a) < 0.5 ? Color.WHITE : Color.BLACK;
}
