import { readFileSync } from 'node:fs';
import { gifPlugin } from '@grafport/format-gif';
import { read } from '@grafport/formats';
import type { Bitmap } from '@grafport/imaging';
import { createRegistry } from '@grafport/registry';
import { rejectionOf, seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, it } from 'vitest';

async function open(bytes: Uint8Array) {
  const { value, warnings } = await read(bytes, { registry: createRegistry(gifPlugin) });
  const image = value as Bitmap;
  return { image, rgba: [...image.toRgba8()], warnings: warnings.map(({ message }) => message).join('\n') };
}

const shorts = (...values: number[]) => values.flatMap((value) => [value & 255, value >> 8]);
const paletteFlags = (palette: number[]) => (palette.length > 0 ? 0x7f + Math.log2(palette.length / 3) : 0);
const [RED, GREEN, BLACK, CLEAR] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 0, 255],
  [0, 0, 0, 0],
];
const RED_GREEN = [255, 0, 0, 0, 255, 0];

function inParts(bytes: number[]): number[] {
  return bytes.length === 0 ? [0] : [Math.min(bytes.length, 255), ...bytes.slice(0, 255), ...inParts(bytes.slice(255))];
}

/** With 7 bits to an index, each code is a byte. */
const frame = (box: number[], indices: number[], palette: number[] = []) => [
  0x2c,
  ...shorts(...box),
  paletteFlags(palette),
  ...palette,
  7,
  ...inParts([128, ...indices, 129]),
];
const gif = (size: number[], palette: number[], ...blocks: number[][]) =>
  Uint8Array.from([
    ...Buffer.from('GIF89a'),
    ...shorts(...size),
    paletteFlags(palette),
    0,
    0,
    ...palette,
    ...blocks.flat(),
    0x3b,
  ]);
const transparent = (index: number) => [0x21, 0xf9, 4, 1, 0, 0, index, 0];

it('gives the colour that a flat file was made from', async () => {
  const { rgba, warnings } = await open(readFileSync(new URL('flat.gif', import.meta.url)));
  expect([rgba.slice(0, 4), warnings]).toEqual([[10, 120, 230, 255], '']);
});

it("gives sharp's pixels for any size, palette and interlacing", async () => {
  const side = fc.integer({ min: 1, max: 120 });
  const colours = fc.constantFrom(2, 4, 16, 256);
  await fc.assert(
    fc.asyncProperty(side, side, colours, fc.boolean(), async (width, height, colours, progressive) => {
      const random = seededRandom(width);
      const data = Uint8Array.from({ length: 4 * width * height }, () => 300 * random() - 50).map((v) => v | 15);
      const source = sharp(data, { raw: { width, height, channels: 4 } });
      const file = await source.gif({ colours, progressive, effort: 1 }).toBuffer();
      const { rgba, warnings } = await open(file);
      expect([Buffer.from(rgba).equals(await sharp(file).ensureAlpha().raw().toBuffer()), warnings]).toEqual([
        true,
        '',
      ]);
    }),
    { numRuns: 25 },
  );
});

it.each<[string, Uint8Array, number[][], RegExp]>([
  ['a local palette', gif([2, 1], [1, 2, 3, 4, 5, 6], frame([0, 0, 2, 1], [1, 0], RED_GREEN)), [GREEN, RED], /^$/],
  ['transparency', gif([2, 1], RED_GREEN, transparent(0), frame([0, 0, 2, 1], [1, 0])), [GREEN, CLEAR], /^$/],
  [
    'transparency past the palette',
    gif([2, 1], RED_GREEN, transparent(9), frame([0, 0, 2, 1], [1, 9])),
    [GREEN, CLEAR],
    /^$/,
  ],
  ['a small frame', gif([2, 2], RED_GREEN, frame([1, 1, 1, 1], [0])), [CLEAR, CLEAR, CLEAR, RED], /^$/],
  ['a frame past the screen', gif([0, 0], RED_GREEN, frame([1, 0, 1, 1], [1])), [CLEAR, GREEN], /^$/],
  ['stray bytes and spare pixels', gif([1, 1], RED_GREEN, [0, 0], frame([0, 0, 1, 1], [1, 0, 0])), [GREEN], /^$/],
  ['an animation', gif([1, 1], RED_GREEN, frame([0, 0, 1, 1], [0]), frame([0, 0, 1, 1], [1])), [RED], /first frame/],
  ['missing pixels', gif([2, 1], RED_GREEN, frame([0, 0, 2, 1], [1])), [GREEN, CLEAR], /truncated/],
  ['a code that is not in the table', gif([2, 1], RED_GREEN, frame([0, 0, 2, 1], [1, 200])), [GREEN, CLEAR], /damaged/],
  ['an index past the palette', gif([2, 1], RED_GREEN, frame([0, 0, 2, 1], [0, 5])), [RED, BLACK], /past/],
  ['no palette', gif([1, 1], [], frame([0, 0, 1, 1], [0])), [BLACK], /no palette/],
  ['an empty frame', gif([1, 1], RED_GREEN, frame([0, 0, 0, 1], [])), [CLEAR], /no pixels/],
])('reads %s', async (_, file, pixels, warning) => {
  const { rgba, warnings } = await open(file);
  expect([rgba, warnings]).toEqual([pixels.flat(), expect.stringMatching(warning)]);
});

it('leaves the canvas transparent around a frame that uses the last of 256 colours', async () => {
  const palette = Array.from({ length: 768 }, (_, i) => i >> 2);
  // Codes of 9 bits: clear, then 255.
  const pixel = [0x2c, ...shorts(1, 0, 1, 1), 0, 8, ...inParts([0x00, 0xff, 0x01])];
  expect((await open(gif([2, 1], palette, pixel))).rgba).toEqual([...CLEAR, 191, 191, 191, 255]);
});

it('keeps an embedded profile', async () => {
  const create = { width: 1, height: 1, channels: 3, background: 'red' } as const;
  const { icc = [] } = await sharp(await sharp({ create }).withIccProfile('p3').png().toBuffer()).metadata();
  const extension = [0x21, 0xff, 11, ...Buffer.from('ICCRGBG1012'), ...inParts([...icc])];
  const { image } = await open(gif([1, 1], RED_GREEN, extension, frame([0, 0, 1, 1], [0])));
  expect(image.colorProfile).toEqual(Uint8Array.from(icc));
});

it.each([
  [gif([65_535, 65_535], RED_GREEN, frame([0, 0, 1, 1], [0])), 'limit', /65535 × 65535/],
  [gif([1, 1], RED_GREEN, frame([0, 0, 9000, 9000], [0])), 'corrupt', /holds 1 of its/],
  [gif([1, 1], RED_GREEN), 'corrupt', /without a picture/],
])('refuses bad file %#', async (file, code, message) => {
  expect(await rejectionOf(open(file))).toMatchObject({ code, message: expect.stringMatching(message) });
});
