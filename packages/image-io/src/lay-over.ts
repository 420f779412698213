import { stageOf, type Work } from '@grafport/core';
import type { Color, RasterImage } from '@grafport/imaging';
import { bitmapLike, converting, hasAlpha, matchingColors, pixelsOf, rowBytesOf } from '@grafport/imaging/internal';

/** The image in front of a colour, blended as sRGB values. */
export function* layOver(given: RasterImage, background: Color): Work<RasterImage> {
  if (background.a === 0 || !hasAlpha(given)) return given;
  const matched = given.colorProfile ? yield* stageOf(matchingColors(given), 0, 0.3) : given;
  // Any format that can hold the background's colour, and is deep enough.
  const image = yield* stageOf(
    converting(matched, matched.pixelLayout.bitsPerPixel > 32 ? 'rgba16' : 'rgba8'),
    0.3,
    0.4,
  );
  const { width, height, format } = image;
  const data = pixelsOf(image);
  const rowBytes = rowBytesOf(format, width);
  const rgba = new Float32Array(4 * width);
  for (let y = 0; y < height; y++) {
    const row = data.subarray(y * rowBytes, (y + 1) * rowBytes);
    format.readRow(row, rgba, width);
    blendRow(rgba, background);
    format.writeRow(rgba, row, width);
    yield 0.4 + (0.6 * y) / height;
  }
  return bitmapLike(image, { width, height, data });
}

function blendRow(rgba: Float32Array, background: Color): void {
  const behind = [background.r, background.g, background.b];
  for (let at = 0; at < rgba.length; at += 4) {
    const front = rgba[at + 3];
    const back = background.a * (1 - front);
    for (let c = 0; c < 3; c++) rgba[at + c] = (rgba[at + c] * front + behind[c] * back) / (front + back);
    rgba[at + 3] = front + back;
  }
}
