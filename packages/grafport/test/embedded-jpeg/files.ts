import { seededRandom } from '@grafport/testing';
import { read, write, type Bitmap, type Drawing } from 'grafport';
import sharp from 'sharp';

export const [WIDTH, HEIGHT] = [192, 128];

/** Smooth colours that no turn or flip leaves alike, with as much grain as is asked for. */
export function picture(width = WIDTH, height = HEIGHT, grain = 0) {
  const random = seededRandom(3);
  const data = new Uint8ClampedArray(3 * width * height);
  for (let i = 0; i < width * height; i++) {
    const [u, v] = [(i % width) / width, i / width / height];
    data[3 * i] = 240 * u + grain * (random() - 0.5);
    data[3 * i + 1] = 20 + 200 * v + grain * (random() - 0.5);
    data[3 * i + 2] = 128 + 100 * Math.sin(7 * u * v) + grain * (random() - 0.5);
  }
  return sharp(data, { raw: { width, height, channels: 3 } });
}

export const textOf = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');
export const imageOf = async (file: Uint8Array) => (await read(file)).value as Bitmap;
export const bytesOf = async (value: Bitmap | Drawing, format: string, options = {}) =>
  (await write(value, format, { options })).bytes;

export function svgWith(jpeg: Uint8Array, width: number, height: number, more = ''): Uint8Array {
  const url = `data:image/jpeg;base64,${Buffer.from(jpeg).toString('base64')}`;
  const size = `width="${width}" height="${height}"`;
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" ${size}><image id="a" ${size} href="${url}"/>${more}</svg>`,
  );
}

/** The JPEG files within a PDF or an SVG file. */
export function jpegsIn(file: Uint8Array): Buffer[] {
  const text = textOf(file);
  return [
    ...Array.from(text.matchAll(/data:image\/jpeg;base64,([^"]*)/g), ([, data]) => Buffer.from(data, 'base64')),
    ...Array.from(text.matchAll(/DCTDecode\/Length (\d+)>>\nstream\n/g), ({ 0: head, 1: length, index }) =>
      Buffer.from(file.subarray(index + head.length, index + head.length + Number(length))),
    ),
  ];
}

/** From the last scan's header to the end. */
export const lastScanOf = (jpeg: Buffer): string => textOf(jpeg.subarray(jpeg.lastIndexOf(Buffer.of(0xff, 0xda))));
