import type { Color, RasterImage } from '@grafport/imaging';
import { bitmapLike, hasAlpha, pixelsOf, rowBytesOf } from '@grafport/imaging/internal';

/** The image in front of a colour, blended as sRGB values. */
export function layOver(given: RasterImage, background: Color): RasterImage {
  if (background.a === 0 || !hasAlpha(given)) return given;
  const matched = given.colorProfile ? given.matchColors() : given;
  // Any format that can hold the background's colour, and is deep enough.
  const image = matched.convert(matched.pixelLayout.bitsPerPixel > 32 ? 'rgba16' : 'rgba8');
  const { width, height, format } = image;
  const data = pixelsOf(image);
  const rowBytes = rowBytesOf(format, width);
  const rgba = new Float32Array(4 * width);
  const behind = [background.r, background.g, background.b];
  for (let y = 0; y < height; y++) {
    const row = data.subarray(y * rowBytes, (y + 1) * rowBytes);
    format.readRow(row, rgba, width);
    for (let at = 0; at < rgba.length; at += 4) {
      const front = rgba[at + 3];
      const back = background.a * (1 - front);
      for (let c = 0; c < 3; c++) rgba[at + c] = (rgba[at + c] * front + behind[c] * back) / (front + back);
      rgba[at + 3] = front + back;
    }
    format.writeRow(rgba, row, width);
  }
  return bitmapLike(image, { width, height, data });
}
