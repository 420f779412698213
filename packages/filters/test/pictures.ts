import { Bitmap, type ColorLike } from '@grafport/imaging';
import { FULL } from '../src/samples.js';

/** Premultiplied pixels at random, of which some are transparent and some opaque. */
export function noisePixels(count: number, seed: number): Int16Array {
  let state = (seed % 2147483646) + 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const data = new Int16Array(4 * count);
  for (let at = 0; at < data.length; at += 4) {
    const alpha = Math.round(FULL * Math.max(0, Math.min(1, 1.6 * random() - 0.3)));
    data.set([alpha * random(), alpha * random(), alpha * random(), alpha], at);
  }
  return data;
}

export function greatestDifference(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let most = a.length === b.length ? 0 : Infinity;
  for (let at = 0; at < a.length; at++) most = Math.max(most, Math.abs(a[at] - b[at]));
  return most;
}

export function bitmapOf(
  width: number,
  height: number,
  colorAt: (x: number, y: number) => ColorLike,
  format: 'rgba8' | 'rgba16' = 'rgba8',
): Bitmap {
  const bitmap = new Bitmap({ width, height, format });
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) bitmap.setPixel(x, y, colorAt(x, y));
  return bitmap;
}
