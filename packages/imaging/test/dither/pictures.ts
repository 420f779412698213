import { Bitmap, type PixelFormat, type RasterImage } from '@grafport/imaging';

export const lightOf = (byte: number) => (byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4);

/** An image whose pixels are `colorAt(x, y)`: r, g, b and perhaps a, as bytes. */
export function paint(width: number, height: number, colorAt: (x: number, y: number) => number[]): Bitmap {
  const data = new Uint8Array(4 * width * height).fill(255);
  for (let i = 0; i < width * height; i++) data.set(colorAt(i % width, Math.floor(i / width)), 4 * i);
  return new Bitmap({ width, height, data });
}

/** The mean red, green and blue in linear light, and the mean alpha. */
export function meanLight(image: RasterImage): number[] {
  const bytes = image.toRgba8();
  const sums = [0, 0, 0, 0];
  for (let i = 0; i < bytes.length; i++) sums[i & 3] += (i & 3) === 3 ? bytes[i] / 255 : lightOf(bytes[i]);
  return sums.map((sum) => (4 * sum) / bytes.length);
}

/** A third party's format of one or two bytes a pixel. */
export function formatOf(
  bytes: 1 | 2,
  encode: (r: number, g: number, b: number, a: number) => number,
  decode: (code: number) => number[],
): PixelFormat {
  return {
    id: 'acme.format',
    layout: { bitsPerPixel: 8 * bytes, channels: [{ name: 'code', bits: 8 * bytes }] },
    readRow(row, rgba, width) {
      for (let x = 0; x < width; x++) rgba.set(decode(bytes === 1 ? row[x] : row[2 * x] + 256 * row[2 * x + 1]), 4 * x);
    },
    writeRow(rgba, row, width) {
      for (let x = 0; x < width; x++) {
        const code = encode(rgba[4 * x], rgba[4 * x + 1], rgba[4 * x + 2], rgba[4 * x + 3]);
        for (let i = 0; i < bytes; i++) row[bytes * x + i] = code >> (8 * i);
      }
    },
  };
}
