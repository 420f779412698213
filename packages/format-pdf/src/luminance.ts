// A soft mask weighs red, green and blue as 30, 59 and 11, and SVG's mask as 21, 72 and 7. Grey is the same to both,
// so what a mask holds is written in greys.
import { Bitmap, Color, type RasterImage } from '@grafport/imaging';

const luminanceOf = (r: number, g: number, b: number): number => 0.2125 * r + 0.7154 * g + 0.0721 * b;

/** The grey of the same luminance and alpha. */
export function grayOf({ r, g, b, a }: Color): Color {
  const level = Math.min(luminanceOf(r, g, b), 1);
  return new Color(level, level, level, a);
}

/** The image in greys of the same luminance and alpha. */
export function grayImageOf(image: RasterImage): Bitmap {
  const data = Uint8Array.from(image.toRgba8());
  for (let at = 0; at < data.length; at += 4) {
    data[at] = data[at + 1] = data[at + 2] = Math.round(luminanceOf(data[at], data[at + 1], data[at + 2]));
  }
  return new Bitmap({ width: image.width, height: image.height, data });
}
