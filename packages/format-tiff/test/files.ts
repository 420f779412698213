import { spawnSync } from 'node:child_process';
import { jpegPlugin } from '@grafport/format-jpeg';
import { tiffPlugin } from '@grafport/format-tiff';
import { read, write, type FormatSettings } from '@grafport/formats';
import { iccPlugin } from '@grafport/icc';
import { TiffDirectory, type TiffField } from '@grafport/image-io';
import type { Bitmap } from '@grafport/imaging';
import { createRegistry } from '@grafport/registry';
import { seededRandom } from '@grafport/testing';
import sharp from 'sharp';

const registry = createRegistry(tiffPlugin, jpegPlugin, iccPlugin);

export const hasLibtiffTools = spawnSync('tiffcp', ['-h']).error === undefined;

export async function open(bytes: Uint8Array, settings: Partial<FormatSettings> = {}) {
  const { value, warnings } = await read(bytes, { registry, format: 'tiff', ...settings });
  return { image: value as Bitmap, warnings: warnings.map(({ message }) => message) };
}

export const save = async (image: Bitmap): Promise<Uint8Array> => (await write(image, 'tiff', { registry })).bytes;

/** The stored pixels as RGBA bytes, by libvips and libtiff. */
export function sharpPixels(bytes: Uint8Array, page = 0): Promise<Uint8Array> {
  return sharp(bytes, { ignoreIcc: true, page }).toColourspace('srgb').ensureAlpha().raw().toBuffer();
}

export function differences(a: ArrayLike<number>, b: ArrayLike<number>): { largest: number; mean: number } {
  if (a.length !== b.length) return { largest: Infinity, mean: Infinity };
  let [largest, sum] = [0, 0];
  for (let at = 0; at < a.length; at++) {
    const difference = Math.abs(a[at] - b[at]);
    largest = Math.max(largest, difference);
    sum += difference;
  }
  return { largest, mean: sum / a.length };
}

/** Random bytes in runs, so that every compression has something to do. */
export function noise(length: number, seed = 1): Uint8Array {
  const random = seededRandom(seed);
  let value = 0;
  return Uint8Array.from({ length }, () => (random() < 0.6 ? (value = Math.floor(random() * 256)) : value));
}

const TAGS = {
  subfileType: 254,
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  photometric: 262,
  offsets: 273,
  orientation: 274,
  samples: 277,
  rowsPerStrip: 278,
  byteCounts: 279,
  planar: 284,
  colorMap: 320,
  tileWidth: 322,
  tileHeight: 323,
  badFaxLines: 326,
  extraSamples: 338,
  sampleFormat: 339,
  subsampling: 530,
  photoshop: 34377,
  profile: 34675,
};

export type Tags = Partial<Record<keyof typeof TAGS, number | number[] | Uint8Array>>;

/** A file made by hand: one 8-bit grey pixel unless `tags` differ. `offsets` count from the start of `data`. */
export function tiffOf(tags: Tags, data: ArrayLike<number>): Uint8Array {
  const all = { width: 1, height: 1, bits: 8, photometric: 1, offsets: 0, byteCounts: data.length, ...tags };
  const directoryFor = (start: number) =>
    TiffDirectory.write(
      Object.entries(all).flatMap(([name, value]): TiffField[] => {
        const tag = TAGS[name as keyof Tags];
        if (value === undefined) return [];
        if (value instanceof Uint8Array) return [{ tag, type: 'bytes', values: value }];
        return [{ tag, type: 'long', values: [value].flat().map((item) => item + (name === 'offsets' ? start : 0)) }];
      }),
    );
  return Buffer.concat([directoryFor(directoryFor(0).length), Uint8Array.from(data)]);
}

/** Pages of one grey pixel each: 1, 2, 3 and so on. The last one's link to the next is `lastLink`. */
export function pagesOf(subfileTypes: number[], lastLink = 0): Uint8Array {
  const size = tiffOf({ subfileType: 0 }, [0, 0]).length;
  return Buffer.concat(
    subfileTypes.map((subfileType, index) => {
      const page = Buffer.from(tiffOf({ subfileType, offsets: index * size }, [index + 1, 0]));
      page.writeUInt32LE(index + 1 < subfileTypes.length ? (index + 1) * size + 8 : lastLink, size - 6);
      return page;
    }),
  );
}

/** Bytes from a text of zeros and ones. */
export function fromBits(text: string): number[] {
  return Array.from(text.replaceAll(' ', '').matchAll(/.{1,8}/g), ([byte]) => parseInt(byte.padEnd(8, '0'), 2));
}
