import { deflateSync } from 'node:zlib';
import { GrafportError } from '@grafport/core';
import { tiffPlugin } from '@grafport/format-tiff';
import { createRegistry } from '@grafport/registry';
import { rejectionOf, seededRandom } from '@grafport/testing';
import sharp, { type TiffOptions } from 'sharp';
import { describe, expect, it } from 'vitest';
import { fromBits, noise, open, pagesOf, save, tiffOf, type Tags } from './files.js';

const zeros = (length: number) => new Uint8Array(length);
const fax = { bits: 1, photometric: 0, width: 5 };
const large = { width: 16_000, height: 16_000 };
const repeated = (value: number) => Array<number>(16_000).fill(value);

describe('bad input', () => {
  it.each<[Tags, ArrayLike<number>, string, RegExp]>([
    [{ width: 100_000, height: 100_000 }, [0], 'limit', /100000 × 100000/],
    [{ tileWidth: 2 ** 20, tileHeight: 2 ** 20 }, [0], 'limit', /A tile/],
    [{ ...large, samples: 60_000 }, [0], 'limit', /bytes/],
    [large, zeros(100), 'corrupt', /too few bytes/],
    [{ ...large, compression: 5 }, zeros(100), 'corrupt', /too few bytes/],
    [{ ...large, compression: 8 }, zeros(100), 'corrupt', /too few bytes/],
    [{ ...large, bits: 1, compression: 4 }, zeros(100), 'corrupt', /too few bytes/],
    [
      { ...large, rowsPerStrip: 1, offsets: repeated(0), byteCounts: repeated(16_000) },
      zeros(16_000),
      'corrupt',
      /share the same bytes/,
    ],
    [{ ...large, rowsPerStrip: 1 }, [0], 'corrupt', /1 of the 16000 strips/],
    [{ compression: 8 }, deflateSync(zeros(1e6)), 'corrupt', /inflates past/],
    [{ compression: 8, width: 9 }, deflateSync(zeros(8)), 'corrupt', /truncated/],
    [{ compression: 5, width: 9 }, fromBits('100000000 000000111 111111111'), 'corrupt', /not in the table/],
    [{ compression: 5, width: 9 }, fromBits('100000000 000000111'), 'corrupt', /LZW data is truncated/],
    [{ compression: 32773, width: 9 }, [8, 1, 2], 'corrupt', /PackBits data is truncated/],
    [{ ...fax, compression: 2 }, [0xff, 0xff, 0xff], 'corrupt', /row 1 do not add up/],
    [{ ...fax, compression: 4, height: 5 }, fromBits('111'), 'corrupt', /fax data is truncated/],
    [
      { ...fax, compression: 3, height: 40 },
      fromBits('000000000001 1100 000000000001 1111'.repeat(20)),
      'corrupt',
      /too many rows/,
    ],
    [
      { ...fax, compression: 3, height: 40, byteCounts: 80 },
      fromBits('000000000001 1100'.repeat(39)),
      'corrupt',
      /fax data is truncated/,
    ],
    [{ width: 0 }, [0], 'corrupt', /width is 0/],
    [{ photometric: 3 }, [0], 'corrupt', /palette is missing/],
    [{ compression: 6 }, [0], 'unsupported', /old-style JPEG/],
    [{ compression: 50_000 }, [0], 'unsupported', /Zstandard/],
    [{ photometric: 10, samples: 3 }, [0, 0, 0], 'unsupported', /ITU Lab/],
  ])('case %# is refused with its cause', async (tags, data, code, cause) => {
    const error = await rejectionOf(open(tiffOf(tags, data)));
    expect(error.message).toMatch(cause);
    expect(error.code).toBe(code);
  });

  it('names the plugin that JPEG compression needs', async () => {
    const error = await rejectionOf(open(tiffOf({ compression: 7 }, [0]), { registry: createRegistry(tiffPlugin) }));
    expect([error.code, error.message]).toEqual(['unsupported', expect.stringContaining('jpegPlugin')]);
  });

  it.each(['gray1', 'rgb8'] as const)('finds a %s file corrupt wherever it is cut', async (format) => {
    const { image } = await open(tiffOf({ width: 16, height: 8 }, noise(128)));
    const bytes = await save(image.convert(format));
    // The last four bytes of a fax may hold only its end mark.
    for (let length = 1; length < bytes.length - 4; length++) {
      expect((await rejectionOf(open(bytes.subarray(0, length)))).code).toBe('corrupt');
    }
  });

  it('throws only GrafportErrors for mutated files', async () => {
    const variants: TiffOptions[] = [
      { compression: 'lzw' },
      { compression: 'deflate', tile: true, tileWidth: 16, tileHeight: 16 },
      { compression: 'packbits', bigtiff: true },
      { compression: 'jpeg' },
    ];
    const source = sharp(noise(20 * 6 * 3), { raw: { width: 20, height: 6, channels: 3 } });
    const seeds = [
      ...(await Promise.all(variants.map((options) => source.clone().tiff(options).toBuffer()))),
      await save((await open(tiffOf({ width: 32, height: 16, bits: 1 }, noise(64)))).image),
      tiffOf({ ...fax, height: 2, compression: 3, badFaxLines: 1 }, fromBits('000000000001 0111 10 000000000001 1100')),
      tiffOf(
        { width: 4, photometric: 3, bits: 1, samples: 2, colorMap: [1, 2, 3, 4, 5, 6], sampleFormat: 1 },
        noise(32),
      ),
      tiffOf({ width: 3, photometric: 6, samples: 3, subsampling: [2, 2] }, noise(32)),
      pagesOf([0, 1, 0]),
    ];
    const random = seededRandom(5);
    const pick = (count: number) => Math.floor(random() * count);
    const outcomes = new Set<string>();
    for (let round = 0; round < 4500; round++) {
      const bytes = new Uint8Array(seeds[round % seeds.length]);
      for (let edits = 1 + pick(4); edits > 0; edits--) bytes[pick(bytes.length)] = pick(random() < 0.5 ? 18 : 256);
      try {
        await open(bytes, { limits: { maxPixels: 100_000 } });
        outcomes.add('read');
      } catch (error) {
        if (!(error instanceof GrafportError)) throw error;
        outcomes.add(error.code);
      }
    }
    expect([...outcomes].sort()).toEqual(['corrupt', 'limit', 'read', 'unsupported']);
  });
});
