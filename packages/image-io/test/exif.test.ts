import { Point } from '@grafport/geometry-2d';
import { readExif, TiffDirectory, writeExif } from '@grafport/image-io';
import { Bitmap } from '@grafport/imaging';
import { seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';

function parse(bytes: Uint8Array) {
  const warnings: string[] = [];
  return { ...readExif(bytes, (message) => warnings.push(message)), warnings };
}

const withResolution = (x: number, y: number, unit: number) =>
  TiffDirectory.write([
    { tag: 282, type: 'long', values: [x] },
    { tag: 283, type: 'long', values: [y] },
    { tag: 296, type: 'short', values: [unit] },
  ]);

describe('EXIF', () => {
  it('reads what libexif writes', async () => {
    const image = sharp({ create: { width: 1, height: 1, channels: 3, background: 'red' } });
    const jpeg = await image.withMetadata({ orientation: 6, density: 300 }).jpeg().toBuffer();
    const { resolution, orientation, warnings } = parse(
      new Uint8Array((await sharp(jpeg).metadata()).exif ?? []).subarray(6),
    );
    expect([orientation, warnings]).toEqual(['rotate-90', []]);
    expect(resolution?.x).toBeCloseTo(300, 2);
  });

  it('reads big-endian data', () => {
    const hex = '4d4d002a00000008 0002 011200030000000100080000 011a00050000000100000026 00000000 0000025800000002';
    expect(parse(Buffer.from(hex.replaceAll(' ', ''), 'hex'))).toEqual({
      orientation: 'rotate-270',
      resolution: new Point(300, 300),
      warnings: [],
    });
  });

  it('knows the units', () => {
    expect(parse(withResolution(200, 100, 3)).resolution).toEqual(new Point(508, 254));
    expect(parse(withResolution(72, 72, 1))).toEqual({ warnings: [] });
    expect(parse(withResolution(0, 0, 2))).toEqual({ warnings: [] });
    expect(parse(withResolution(2, 1, 1))).toEqual({ warnings: [expect.stringContaining('not square')] });
    expect(parse(withResolution(72, 72, 9))).toEqual({ warnings: [expect.stringContaining('unit is 9')] });
  });

  it('keeps any resolution through a rational', () => {
    const figure = fc.double({ min: 0.01, max: 1e6, noNaN: true });
    fc.assert(
      fc.property(figure, (x) => {
        const { resolution } = parse(writeExif({ resolution: new Point(x, 203.2) }));
        expect(Math.abs(Number(resolution?.x) / x - 1)).toBeLessThan(1e-9);
        expect(resolution?.y).toBe(203.2);
      }),
    );
  });

  it('keeps a sound field beside a broken one', () => {
    const bytes = writeExif({ resolution: new Point(204, 98), orientation: 'transpose' });
    expect(parse(bytes.subarray(0, -4))).toEqual({
      orientation: 'transpose',
      warnings: [expect.stringContaining('broken resolution')],
    });
  });

  it('skips the prefix of a JPEG segment', () => {
    const bytes = Buffer.concat([Buffer.from('Exif\0\0'), writeExif({ orientation: 'transverse' })]);
    expect(parse(bytes)).toEqual({ orientation: 'transverse', warnings: [] });
  });

  it('writes the resolution of an image only if it is known', () => {
    const image = new Bitmap({ width: 1, height: 1, orientation: 'rotate-90' });
    expect(parse(writeExif(image))).toEqual({ orientation: 'rotate-90', warnings: [] });
    image.setResolution([204, 98]);
    expect(parse(writeExif(image)).resolution).toEqual(new Point(204, 98));
  });

  it('writes further fields, but no tag twice', () => {
    const bytes = writeExif({}, [{ tag: 531, type: 'short', values: [2] }]);
    expect(TiffDirectory.read(bytes).number(531)).toBe(2);
    expect(() => writeExif({}, [{ tag: 274, type: 'short', values: [2] }])).toThrow('TIFF tag 274 is given twice');
  });

  it('refuses bad arguments', () => {
    expect(() => writeExif({ orientation: 'left' as never })).toThrow('orientation must be one of');
    expect(() => writeExif({ resolution: new Point(0, 1) })).toThrow('resolution must be greater than 0');
    expect(() => parse('II*' as never)).toThrow('exif must be bytes or a TiffDirectory');
  });

  it('only warns of damage', () => {
    const bytes = writeExif({ resolution: new Point(204, 98) });
    for (let length = 0; length < bytes.length; length++)
      expect(parse(bytes.subarray(0, length)).warnings).toHaveLength(1);
    const random = seededRandom(5);
    for (let round = 0; round < 2000; round++) {
      const damaged = bytes.map((byte) => (random() < 0.03 ? random() * 256 : byte));
      expect(parse(damaged).resolution?.x ?? 1).toBeGreaterThan(0);
    }
  });
});
