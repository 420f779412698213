import { readFileSync } from 'node:fs';
import { bmpPlugin } from '@grafport/format-bmp';
import { read } from '@grafport/formats';
import type { Bitmap } from '@grafport/imaging';
import { createRegistry } from '@grafport/registry';
import { damagedCopies, rejectionOf } from '@grafport/testing';
import sharp from 'sharp';
import { expect, it } from 'vitest';

const registry = createRegistry(bmpPlugin);

async function open(bytes: Uint8Array) {
  const { value, warnings } = await read(bytes, { registry, format: 'bmp', limits: { maxPixels: 4e6 } });
  const image = value as Bitmap;
  return { image, rgba: [...image.toRgba8()], warnings: warnings.map(({ message }) => message).join('\n') };
}

const longs = (...values: number[]) => [...new Uint8Array(Uint32Array.from(values).buffer)];
const shorts = (...values: number[]) => [...new Uint8Array(Uint16Array.from(values).buffer)];
const [R, G, B, K] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 255],
];

interface Layout {
  length?: number;
  size?: number[];
  method?: number;
  perMetre?: number[];
  /** The numbers from byte 40 of the header on. */
  more?: number[];
  colors?: number[][];
}

/** By default two pixels in one row, with red, green and blue as the palette. */
function bmp(depth: number, data: number[], layout: Layout = {}): Uint8Array {
  const { length = 40, size = [2, 1], method = 0, perMetre = [0, 0], more = [] } = layout;
  const { colors = depth > 8 ? [] : [R, G, B].slice(0, 1 << depth) } = layout;
  const full = [
    ...longs(length, ...size),
    ...shorts(1, depth),
    ...longs(method, 0, ...perMetre, colors.length, 0, ...more),
  ];
  const header =
    length === 12
      ? [...longs(12), ...shorts(...size, 1, depth)]
      : Array.from({ length: length === 40 ? full.length : length }, (_, i) => full[i] ?? 0);
  const palette = colors.flatMap(([r, g, b]) => (length === 12 ? [b, g, r] : [b, g, r, 0]));
  return Uint8Array.from([66, 77, ...longs(0, 0, 14 + header.length + palette.length), ...header, ...palette, ...data]);
}

const square = { size: [2, 2] };
const ALPHA_LAST = [0xff000000, 0xff0000, 0xff00, 0xff];
const CASES: [name: string, file: Uint8Array, pixels: number[][], warning?: RegExp][] = [
  ...[12, 16, 40, 52, 56, 64, 108, 124].map((length): [string, Uint8Array, number[][]] => [
    `a header of ${length} bytes`,
    bmp(8, [2, 0, 0, 0, 1, 2, 0, 0], { length, ...square }),
    [G, B, B, R],
  ]),
  ['rows from the top', bmp(8, [2, 0, 0, 0, 1, 2], { size: [2, -2] }), [B, R, G, B]],
  ['1 bit', bmp(1, [0x80, 0, 0, 0]), [G, R]],
  ['2 bits', bmp(2, [0x90, 0, 0, 0]), [B, G]],
  ['4 bits', bmp(4, [0x12, 0, 0, 0]), [G, B]],
  ['16 bits', bmp(16, shorts(0xfc00, 0x0010)), [R, [0, 0, 132, 255]]],
  ['5, 6 and 5 bits', bmp(16, shorts(0x07e0, 0xf800), { method: 3, more: [0xf800, 0x7e0, 0x1f] }), [G, R]],
  ['24 bits', bmp(24, [1, 2, 3, 255, 0, 0, 0, 0]), [[3, 2, 1, 255], B]],
  ['32 bits, of which 8 are unused', bmp(32, longs(0xff0000, 0xff)), [R, B]],
  ['32 bits with undeclared alpha', bmp(32, longs(0x80ff0000, 0xff0000ff)), [[255, 0, 0, 128], B]],
  [
    'alpha in the header',
    bmp(32, longs(0x01020304, 0xff), { length: 108, method: 3, more: ALPHA_LAST }),
    [[1, 2, 3, 4], K],
  ],
  ['alpha after the header', bmp(32, longs(0x01020304, 0xff), { method: 6, more: ALPHA_LAST }), [[1, 2, 3, 4], K]],
  [
    '10 bits a channel',
    bmp(32, longs(0x3ff00000, 0x201), { method: 3, more: [0x3ff00000, 0xffc00, 0x3ff] }),
    [R, [0, 0, 128, 255]],
  ],
  ['64 bits in linear light', bmp(64, shorts(0, 0, 4096, 8192, 9000, -5, 0, 8192)), [[188, 0, 0, 255], B]],
  [
    'runs of 8 bits',
    bmp(8, [0, 3, 1, 2, 1, 0, 1, 2, 0, 0, 4, 1, 0, 1], { method: 1, size: [4, 2] }),
    [G, G, G, G, G, B, G, B],
  ],
  [
    'runs of 4 bits',
    bmp(4, [3, 0x12, 0, 5, 0x20, 0x12, 0x10, 0, 1, 0x20, 0, 1], { method: 2, size: [9, 1] }),
    [G, B, G, B, R, G, B, G, B],
  ],
  [
    'runs of 24 bits',
    bmp(24, [1, 255, 0, 0, 0, 3, 0, 255, 0, 0, 0, 255, 255, 0, 0, 0, 0, 1], { length: 64, method: 4, size: [4, 1] }),
    [B, G, R, B],
  ],
  ['a move between runs', bmp(8, [0, 2, 1, 1, 1, 2, 0, 1], { method: 1, ...square }), [R, B, R, R]],
  ['a run past its row', bmp(8, [9, 1, 0, 0, 0, 1], { method: 1, ...square }), [R, R, G, G], /cut off/],
  ['truncated runs', bmp(8, [2, 1, 0], { method: 1, ...square }), [R, R, G, G], /truncated/],
  ['truncated rows', bmp(24, [255, 0, 0, 0], square), [K, K, B, K], /truncated/],
  ['an index past the palette', bmp(8, [1, 77, 0, 0]), [G, K], /past/],
  ['bit fields that are missing', bmp(16, shorts(0x7c00, 0x1f), { method: 3 }), [R, B], /bit fields/],
  ['no palette', bmp(8, [0, 77, 0, 0], { colors: [] }), [K, [77, 77, 77, 255]], /grey/],
  ['an absurd resolution', bmp(8, [0, 1], { perMetre: [3e7, 3] }), [R, G], /resolution/],
  ['a linked profile', bmp(8, [0, 1], { length: 124, more: [0, 0, 0, 0, 0x4c494e4b] }), [R, G], /never opened/],
  ['other primaries', bmp(8, [0, 1], { length: 108, more: [0, 0, 0, 0, 0, 1, 9, 1] }), [R, G], /primaries/],
];

it.each(CASES)('reads %s', async (_, file, pixels, warning = /^$/) => {
  const { rgba, warnings } = await open(file);
  expect([rgba, warnings]).toEqual([pixels.flat(), expect.stringMatching(warning)]);
});

it('gives the colour that a flat file was made from', async () => {
  const { rgba, warnings } = await open(readFileSync(new URL('flat.bmp', import.meta.url)));
  expect([rgba.slice(0, 4), warnings]).toEqual([[10, 120, 230, 255], '']);
});

it('keeps the resolution and an embedded profile', async () => {
  const create = { width: 1, height: 1, channels: 3, background: 'red' } as const;
  const { icc = [] } = await sharp(await sharp({ create }).withIccProfile('p3').png().toBuffer()).metadata();
  const more = [0, 0, 0, 0, 0x4d424544, ...Array<number>(13).fill(0), 124 + 8, icc.length];
  const { image } = await open(bmp(24, [...longs(0, 0), ...icc], { length: 124, more, perMetre: [10_000, 5000] }));
  expect([image.resolution.x, image.resolution.y, image.colorProfile]).toEqual([254, 127, Uint8Array.from(icc)]);
  expect((await open(bmp(8, [0, 1]))).image.resolutionKnown).toBe(false);
});

it.each([
  [bmp(24, [0], { size: [2e9, -2e9] }), 'limit', /2000000000 × 2000000000/],
  [bmp(24, [0, 0, 0], { size: [2000, 2000] }), 'corrupt', /holds 1 of its/],
  [bmp(24, [0], { size: [-2, 1] }), 'corrupt', /size is -2/],
  [bmp(30, [0]), 'corrupt', /30 bits/],
  [bmp(1, [0], { length: 64, method: 3 }), 'unsupported', /Huffman/],
  [bmp(0, [0], { method: 5 }), 'unsupported', /pngPlugin/],
])('refuses bad file %#', async (file, code, message) => {
  expect(await rejectionOf(open(file))).toMatchObject({ code, message: expect.stringMatching(message) });
});

it('gives a picture or a clear error for damaged files of every kind', async () => {
  for (const [seed, [, file]] of CASES.entries()) {
    for (const copy of damagedCopies(file, 60, seed)) {
      await read(copy, { registry, format: 'bmp', limits: { maxPixels: 1e5 } }).catch((error: unknown) => {
        expect(error).toMatchObject({ code: expect.stringMatching(/^(corrupt|limit|unsupported)$/) });
      });
    }
  }
});
