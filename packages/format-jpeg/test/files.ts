import { jpegPlugin } from '@grafport/format-jpeg';
import { read, write } from '@grafport/formats';
import { createRegistry } from '@grafport/registry';
import { seededRandom } from '@grafport/testing';
import sharp from 'sharp';

const registry = createRegistry(jpegPlugin);
export const fromJpeg = (bytes, limits?) => read(bytes, { registry, limits });
export const toJpeg = (image, options?) => write(image, 'jpeg', { registry, options });

/** Waves that differ by channel, with some grain. */
export function picture(width: number, height: number, channels: number): Uint8Array {
  const random = seededRandom(width);
  return Uint8Array.from({ length: width * height * channels }, (_, i) => {
    const [channel, pixel] = [i % channels, Math.floor(i / channels)];
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    return 120 + 110 * Math.sin(x / 9 + channel) * Math.cos(y / 7 - 2 * channel) + 8 * random();
  });
}

export const sharpPicture = (width = 45, height = 37) =>
  sharp(picture(width, height, 3), { raw: { width, height, channels: 3 } });

/** The stored samples as sharp reads them. */
export function samplesBySharp(file: Uint8Array, format: string): Promise<Buffer> {
  const space = { gray8: 'b-w', rgb8: 'srgb', cmyk8: 'cmyk' }[format];
  return sharp(file, { ignoreIcc: true }).pipelineColourspace(space).toColourspace(space).raw().toBuffer();
}

export function difference(a: Uint8Array, b: Uint8Array): { mean: number; worst: number } {
  if (a.length !== b.length) throw new Error(`${a.length} samples against ${b.length}`);
  const gaps = a.map((byte, i) => Math.abs(byte - b[i]));
  return { mean: gaps.reduce((sum, gap) => sum + gap, 0) / a.length, worst: gaps.reduce((x, y) => Math.max(x, y)) };
}
