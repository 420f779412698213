import { TiffDirectory, type TiffField } from '@grafport/image-io';
import sharp from 'sharp';
import { expect, it, vi } from 'vitest';

it('follows a field to another directory, in what libexif writes', async () => {
  const image = sharp({ create: { width: 5, height: 3, channels: 3, background: 'red' } });
  const jpeg = await image
    .withExif({ IFD2: { ExposureTime: '1/250' } })
    .jpeg()
    .toBuffer();
  const first = TiffDirectory.read(new Uint8Array((await sharp(jpeg).metadata()).exif ?? []).subarray(6));
  expect(first.directoryAt(Number(first.number(34665))).number(33434)).toBe(1 / 250);
  for (const offset of [0, NaN, 8.5, 1e6]) {
    expect(() => first.directoryAt(offset)).toThrow(expect.objectContaining({ code: 'corrupt' }));
  }
});

it('writes fields in the order of their tags, with long values after them', () => {
  const bytes = TiffDirectory.write([
    { tag: 2, type: 'rational', values: [0, 1.5] },
    { tag: 1, type: 'short', values: [7] },
  ]);
  const hex = '49492a0008000000 0200 010003000100000007000000 020005000200000026000000 00000000';
  expect(Buffer.from(bytes).toString('hex')).toBe(`${hex} 0000000001000000 0300000002000000`.replaceAll(' ', ''));
  const directory = TiffDirectory.read(bytes);
  expect(directory).toMatchObject({ offset: 8, nextOffset: 0, byteLength: 24, littleEndian: true });
  expect(directory.numbers(2)).toEqual(Float64Array.of(0, 1.5));
});

it.each([
  [{ tag: 65_536, type: 'short', values: [1] }, 'A TIFF tag must be from 0 to 65535'],
  [{ tag: 1, type: 'ascii', values: [1] }, 'The type of TIFF tag 1 must be one of'],
  [{ tag: 1, type: 'short', values: 1 }, 'must be a list of numbers'],
  [{ tag: 1, type: 'bytes', values: [256] }, 'from 0 to 255'],
  [{ tag: 1, type: 'short', values: [65_536] }, 'from 0 to 65535'],
  [{ tag: 1, type: 'long', values: [1.5] }, 'a whole number'],
  [{ tag: 1, type: 'rational', values: [-1] }, '0 or more'],
])('refuses to write %j', (field, message) => {
  expect(() => TiffDirectory.write([field as TiffField])).toThrow(message);
});

it('throws or warns of a broken field, as asked', () => {
  const cut = TiffDirectory.write([{ tag: 1, type: 'bytes', values: new Uint8Array(8) }]).subarray(0, -1);
  const warn = vi.fn();
  expect(() => TiffDirectory.read(cut).bytes(1)).toThrow('TIFF tag 1 runs past the end');
  expect(TiffDirectory.read(cut).bytesOrWarn(1, 'note', warn)).toBeUndefined();
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Ignored the broken note: TIFF tag 1'));
});
