import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { rejectionOf } from '@grafport/testing';
import sharp, { type TiffOptions } from 'sharp';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  differences,
  fromBits,
  hasLibtiffTools,
  noise,
  open,
  pagesOf,
  sharpPixels,
  tiffOf,
  type Tags,
} from './files.js';

const [width, height] = [83, 70];

describe('files by libtiff', () => {
  const tiles = { tile: true, tileWidth: 32, tileHeight: 48 };
  it.each<[TiffOptions, 1 | 2 | 3 | 4]>([
    [{ compression: 'lzw', predictor: 'none' }, 3],
    [{ compression: 'lzw', ...tiles }, 4],
    [{ compression: 'deflate', tileHeight: 16 }, 2],
    [{ compression: 'packbits', bitdepth: 4, ...tiles }, 1],
    [{ compression: 'none', bitdepth: 2, miniswhite: true }, 1],
    [{ compression: 'none', bigtiff: true, tileHeight: 16 }, 3],
    [{ compression: 'ccittfax4', bitdepth: 1, ...tiles }, 1],
    [{ compression: 'jpeg', quality: 95, ...tiles }, 3],
    [{ compression: 'jpeg', tileHeight: 16 }, 1],
  ])('%j, %i channels', async (options, channels) => {
    const source = sharp(noise(width * height * channels), { raw: { width, height, channels } });
    const bytes = await source
      .toColourspace(channels < 3 ? 'b-w' : 'srgb')
      .tiff(options)
      .toBuffer();
    const { image, warnings } = await open(bytes);
    expect(warnings).toEqual([]);
    const { mean } = differences(image.toRgba8(), await sharpPixels(bytes));
    expect(mean).toBeLessThanOrEqual(options.compression === 'jpeg' ? 1 : 0);
  });

  const bilevel = { bits: 1, samples: 1, photometric: 0 };
  const rgb = { bits: 8, samples: 3, photometric: 2 };
  const deep = { bits: 16, samples: 4, photometric: 2, extraSamples: 2 };
  it.skipIf(!hasLibtiffTools).each([
    ['-c g3:1d', bilevel],
    ['-c g3:1d:fill -f lsb2msb', bilevel],
    ['-c g3:2d -r 9', bilevel],
    ['-c g3:2d:fill -B', bilevel],
    ['-c g4 -f lsb2msb -r 7', bilevel],
    ['-c lzw:2 -p separate -r 9', rgb],
    ['-c zip:2 -p separate -t -w 16 -l 32', rgb],
    ['-c packbits -f lsb2msb -t -w 128 -l 128', rgb],
    ['-c lzw:2 -B -t -w 48 -l 16', deep],
    ['-c none -B -8 -r 3', deep],
  ])('tiffcp %s keeps the samples', async (flags, tags) => {
    const folder = mkdtempSync(join(tmpdir(), 'tiff-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const data = noise((88 * height * tags.bits * tags.samples) / 8);
    writeFileSync(join(folder, 'in.tif'), tiffOf({ width: 88, height, ...tags }, data));
    execFileSync('tiffcp', [...flags.split(' '), 'in.tif', 'out.tif'], { cwd: folder });
    const { image } = await open(readFileSync(join(folder, 'out.tif')));
    expect(differences(image.data, tags === bilevel ? data.map((byte) => ~byte) : data).largest).toBe(0);
  });
});

describe('samples', () => {
  const bytesOf = ({ buffer }: Uint16Array | Float32Array | Float64Array) => [...new Uint8Array(buffer)];
  const words = (...values: number[]) => bytesOf(Uint16Array.from(values));
  const floats = (...values: number[]) => bytesOf(Float32Array.from(values));
  const rgb = { photometric: 2, samples: 3 };
  const rgba = { photometric: 2, samples: 4 };
  const palette = { photometric: 3, bits: 1, width: 2 };

  it.each<[string, Tags, number[], string, number[], string?]>([
    ['3 bits', { bits: 3, width: 3 }, fromBits('111 000 011'), 'gray8', [255, 0, 109]],
    ['12 bits', { bits: 12, width: 2 }, [0xff, 0xf5, 0x55], 'gray16', words(65535, 21845)],
    ['5-bit RGB', { ...rgb, bits: 5 }, fromBits('11111 00000 10000'), 'rgb8', [255, 0, 132]],
    ['white as zero', { photometric: 0, bits: 16 }, words(1), 'gray16', words(65534)],
    ['row padding', { photometric: 0, bits: 1, width: 3 }, [0b0100_0000], 'gray1', [0b1010_0000]],
    ['signed', { sampleFormat: 2, width: 3 }, [0x80, 0, 0x7f], 'gray8', [0, 128, 255]],
    ['32 bits', { bits: 32 }, [0x55, 0x55, 0x55, 0x55], 'gray16', words(21845), 'reduced to 16'],
    ['floats', { ...rgb, bits: 32, sampleFormat: 3 }, floats(2, NaN, 0.25), 'rgba-float', floats(2, 0, 0.25, 1)],
    ['half floats', { bits: 16, sampleFormat: 3 }, words(0x3800), 'rgba-float', floats(0.5, 0.5, 0.5, 1)],
    ['grey and alpha', { samples: 2, extraSamples: 2 }, [10, 200], 'alpha-gray8', [200, 10]],
    ['premultiplied', { ...rgba, extraSamples: 1 }, [51, 10, 60, 51], 'rgba8', [255, 50, 255, 51]],
    ['undeclared alpha', rgba, [1, 2, 3, 4], 'rgba8', [1, 2, 3, 4]],
    ['a spare channel', { ...rgba, samples: 5, extraSamples: [0, 2] }, [1, 2, 3, 4, 5], 'rgba8', [1, 2, 3, 5], 'Extra'],
    [
      '16-bit planes',
      { ...rgb, bits: 16, planar: 2, offsets: [4, 2, 0], byteCounts: [2, 2, 2] },
      words(3, 2, 1),
      'rgba16',
      words(1, 2, 3, 65535),
    ],
    ['CMYK', { photometric: 5, samples: 4 }, [1, 2, 3, 4], 'cmyk8', [1, 2, 3, 4]],
    [
      'CMYK and alpha',
      { photometric: 5, samples: 5, extraSamples: 2 },
      [255, 0, 0, 50, 51],
      'cmyk8',
      [51, 0, 0, 10],
      'over white',
    ],
    [
      'palette and alpha',
      { ...palette, samples: 2, colorMap: [0, 65535, 0, 0, 257, 0] },
      fromBits('11 00'),
      'rgba8',
      [255, 0, 0, 255, 0, 0, 1, 0],
    ],
    [
      'YCbCr',
      { photometric: 6, samples: 3, width: 2, subsampling: [2, 1] },
      [100, 200, 128, 178],
      'rgb8',
      [170, 64, 100, 255, 164, 200],
    ],
    ['no byte counts', { height: 2, rowsPerStrip: 1, offsets: [0, 1], byteCounts: undefined }, [7, 8], 'gray8', [7, 8]],
    ['a wrong byte count', { width: 2, byteCounts: 1 }, [7, 8], 'gray8', [7, 8]],
    ['rows past the height', { height: 2, rowsPerStrip: 2 ** 32 - 1 }, [7, 8], 'gray8', [7, 8]],
    ['a padded strip', { rowsPerStrip: 4, compression: 8 }, [...deflateSync(Uint8Array.of(7, 0, 0, 0))], 'gray8', [7]],
    ['PackBits with a no-op', { width: 4, compression: 32773 }, [128, 254, 7, 0, 8], 'gray8', [7, 7, 7, 8]],
    // The 9-bit codes 256, 7, 258 and 257, low bit first.
    ['old-style LZW', { width: 3, compression: 5 }, [0x00, 0x0f, 0x08, 0x0c, 0x08], 'gray8', [7, 7, 7]],
    [
      'CCITT runs',
      { bits: 1, width: 5, height: 2, photometric: 0, compression: 2 },
      fromBits('0111 10 00 1100'),
      'gray1',
      [0xc0, 0xf8],
    ],
    [
      'a fax row with no closing code',
      { bits: 1, width: 64, photometric: 0, compression: 3 },
      fromBits('00110101 0000001111 000000000001'),
      'gray1',
      [0, 0, 0, 0, 0, 0, 0, 0],
    ],
    [
      'a fax that admits a bad row',
      { bits: 1, width: 5, height: 3, photometric: 0, compression: 3, badFaxLines: 1 },
      fromBits('000000000001 0111 10 000000000001 1111 11 000000000001 1100'),
      'gray1',
      [0xc0, 0xc0, 0xf8],
      'spoiled',
    ],
  ])('%s', async (_, tags, stored, format, data, warning) => {
    const { image, warnings } = await open(tiffOf(tags, stored));
    expect([image.format.id, [...image.data]]).toEqual([format, data]);
    expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
  });

  it.each([0xffff, 0xff00, 0xff])('takes a palette whose white is %i', async (full) => {
    const { image } = await open(tiffOf({ ...palette, colorMap: [full, 0, 0, 0, 0, full] }, fromBits('10')));
    expect([image.format.id, ...image.toRgba8()]).toEqual(['indexed8', 0, 0, 255, 255, 255, 0, 0, 255]);
  });
});

describe('metadata', () => {
  it('falls back on the Photoshop block for the resolution', async () => {
    const photoshop = Buffer.from('3842494d03ed00000000001000cc0000000100010062000000010001', 'hex');
    const { resolution } = (await open(tiffOf({ photoshop }, [0]))).image;
    expect([resolution.x, resolution.y]).toEqual([204, 98]);
  });

  it('is only a warning where it is broken', async () => {
    const { image, warnings } = await open(tiffOf({ orientation: 9, profile: noise(200), photoshop: noise(20) }, [7]));
    expect([image.data[0], image.orientation, image.colorProfile]).toEqual([7, 'identity', undefined]);
    expect(warnings.join()).toMatch(/orientation.*Photoshop.*profile/);
  });
});

describe('pages', () => {
  it('reads the first and warns of the others, or the one asked for', async () => {
    const bytes = pagesOf([2, 2, 2]);
    const first = await open(bytes);
    expect([first.image.data[0], first.warnings]).toEqual([1, [expect.stringContaining('first of 3 pages')]]);
    for (const page of [1, 2, 3]) {
      const { image, warnings } = await open(bytes, { options: { page } });
      expect([image.data[0], warnings]).toEqual([page, []]);
    }
  });

  it('does not count thumbnails', async () => {
    const { image, warnings } = await open(pagesOf([1, 0, 1]));
    expect([image.data[0], warnings]).toEqual([2, []]);
  });

  it('says how many there are, even where they loop', async () => {
    const error = await rejectionOf(open(pagesOf([0, 0], 8), { options: { page: 3 } }));
    expect([error.code, error.message]).toEqual(['out-of-range', 'There is no page 3: the file has 2 pages']);
    expect((await rejectionOf(open(pagesOf([0]), { options: { page: 0 } }))).message).toMatch(/page must be 1 or more/);
  });

  it('keeps the pages before a broken link', async () => {
    const bytes = pagesOf([0], 9999);
    expect((await open(bytes)).warnings).toEqual([expect.stringContaining('after page 1 are lost')]);
    expect((await rejectionOf(open(bytes, { options: { page: 2 } }))).code).toBe('corrupt');
  });
});
