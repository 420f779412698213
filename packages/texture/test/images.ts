import { Bitmap, type RasterImage } from '@grafport/imaging';
import { seededRandom } from '@grafport/testing';

export const light = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
export const encoded = (value: number): number =>
  value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055;

/** An `rgba8` image of what `texel` returns. */
export function paint(width: number, height: number, texel: (x: number, y: number) => readonly number[]): Bitmap {
  const data = new Uint8Array(4 * width * height);
  for (let i = 0; i < width * height; i++) data.set(texel(i % width, Math.floor(i / width)), 4 * i);
  return new Bitmap({ width, height, data });
}

export const gray = (value: number): number[] => [value, value, value, 255];

export function noise(width: number, height: number, seed = 1): Bitmap {
  const random = seededRandom(seed);
  return paint(width, height, () => [0, 0, 0, 0].map(() => Math.floor(256 * random())));
}

export function texelsOf(image: RasterImage): number[][] {
  const bytes = image.toRgba8();
  return Array.from({ length: bytes.length / 4 }, (_, i) => [...bytes.subarray(4 * i, 4 * i + 4)]);
}
