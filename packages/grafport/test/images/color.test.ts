import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { Bitmap, Color, resize } from 'grafport';
import { expect, test } from 'vitest';
import { chunk, fileOf, header, pixels, uint32 } from '../../../format-png/test/files.js';
import { tiffOf } from '../../../format-tiff/test/files.js';
import { grayProfile, sharpProfile } from '../../../icc/test/profiles.js';
import { convert, distance, middleOf, open, shown } from './files.js';

const gamma = (power) => chunk('gAMA', uint32(Math.round(1e5 / power)));
const dot = (color, ...chunks) => fileOf(header(1, 1, 8, color.length === 3 ? 2 : 0), ...chunks, pixels([0, ...color]));
const srgbOf = (light) => Math.round(255 * Color.linearToSrgb(light));

// As Chromium shows the inputs.
test.each([
  ['wide-primaries.png', {}, [0, 181, 83]],
  ['gamma-1.png', {}, [128, 128, 128]],
  ['cicp-p3.png', {}, [217, 42, 23]],
  ['linear-profile.png', { width: 32 }, [188, 188, 188]],
])('%s shows its colour in every format', async (name, options, color) => {
  for (const format of ['png', 'tiff', 'jpeg']) {
    const { bytes, messages } = await convert(name, format, options);
    expect(messages.filter((message) => !message.startsWith('JPEG holds 8 bits'))).toEqual([]);
    expect(distance(await shown(bytes), color), format).toBeLessThanOrEqual(format === 'jpeg' ? 3 : 1);
  }
});

test('cICP comes before iCCP, that before sRGB, and that before gAMA', async () => {
  const profile = chunk('iCCP', [65, 0, 0, ...deflateSync(grayProfile(2))]);
  const chunks = [chunk('cICP', [1, 4, 0, 1]), profile, chunk('sRGB', [0]), gamma(1)];
  const expected = [srgbOf(0.2 ** 2.2), srgbOf(0.2 ** 2), 51, srgbOf(0.2), 51];
  for (const [first, gray] of expected.entries()) {
    const image = await open(dot([51], ...chunks.slice(first).reverse()));
    expect(middleOf(image.matchColors())[0]).toBe(gray);
  }
});

test('cICP counts beside an RGB profile, also where it says sRGB', async () => {
  const profile = chunk('iCCP', [65, 0, 0, ...deflateSync((await open('linear-profile.png')).colorProfile)]);
  const showing = async (primaries) =>
    shown((await convert(dot([200, 60, 40], profile, chunk('cICP', [primaries, 13, 0, 1])), 'png')).bytes);
  expect(distance(await showing(12), [217, 42, 23])).toBeLessThanOrEqual(1);
  expect(await showing(1)).toEqual([200, 60, 40]);
});

test('the usual gAMA and cHRM of sRGB make no profile', async () => {
  const primaries = chunk('cHRM', [31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000].flatMap(uint32));
  expect((await open(dot([1, 2, 3], gamma(2.2), primaries))).colorProfile).toBeUndefined();
});

test.each([
  ['a narrow range', [1, 13, 0, 0], 235, 255, 0],
  ['a narrow range', [1, 13, 0, 0], 16, 0, 0],
  // 0.508 is 100 cd/m², and paper is 203.
  ['PQ', [9, 16, 0, 1], 130, srgbOf(101.7 / 203), 1],
  ['HLG', [9, 18, 0, 1], 192, 255, 1],
])('cICP with %s', async (_, codes, stored, gray, warnings) => {
  const { bytes, messages } = await convert(dot([stored, stored, stored], chunk('cICP', codes)), 'png');
  expect(distance(await shown(bytes), [gray, gray, gray])).toBeLessThanOrEqual(1);
  expect(messages).toHaveLength(warnings);
});

test('primaries on one line are a warning', async () => {
  const { messages } = await convert(dot([1, 2, 3], chunk('cHRM', Array(8).fill(30000).flatMap(uint32))), 'png');
  expect(messages).toEqual([expect.stringContaining('cHRM')]);
});

const profileFor = async (format, power) =>
  (await open(dot(format.includes('gray') ? [0] : [0, 0, 0], gamma(power)))).colorProfile;

function halved(format, colorProfile, colors) {
  const image = new Bitmap({ width: 2, height: 1, format, colorProfile });
  colors.forEach((color, x) => image.setPixel(x, 0, color));
  return resize(image, { width: 1 });
}

const FORMATS = ['gray8', 'gray16', 'alpha-gray8', 'rgb8', 'argb8', 'rgba16', 'rgba-float'];

test.each(FORMATS)('%s is resized by its profile’s gamma, and a flat area stays', async (format) => {
  for (const power of [1, 1.8, 2.6]) {
    const profile = await profileFor(format, power);
    expect(halved(format, profile, ['black', 'white']).pixel(0, 0).g).toBeCloseTo(0.5 ** (1 / power), 2.35);
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 255 }), (byte) => {
        const gray = new Color(byte / 255, byte / 255, byte / 255);
        const top = format.endsWith('8') ? 255 : 65535;
        expect(middleOf(halved(format, profile, [gray, gray]), top)[1]).toBe((byte * top) / 255);
      }),
      { numRuns: 8, examples: [[0], [1], [255]] },
    );
  }
});

test('a curve that is a table is followed, and transparent pixels lend no colour', async () => {
  const table = (await open(dot([0, 0, 0], chunk('cICP', [1, 8, 0, 0])))).colorProfile;
  expect(middleOf(halved('rgb8', table, ['#242424', '#d0d0d0']))[0]).toBe((0x24 + 0xd0) / 2);
  expect(middleOf(halved('rgba8', table, ['#ff000000', '#404040']))).toEqual([64, 64, 64, 128]);
  expect(middleOf(halved('gray8', grayProfile(2), ['black', 'white']))[0]).toBe(Math.round(255 * Math.SQRT1_2));
});

test('Display P3 is resized exactly as sRGB is', async () => {
  const data = Uint8Array.from({ length: 900 }, (_, i) => (i * i) % 251);
  const shrunk = (colorProfile) =>
    resize(new Bitmap({ width: 30, height: 10, format: 'rgb8', data, colorProfile }), { width: 11 }).data;
  expect(shrunk(await sharpProfile('p3'))).toEqual(shrunk(undefined));
});

// CSS's lab() is under D50 too.
test.each([
  ['CIE', { photometric: 8 }, [153, 30, 256 - 40]],
  ['ICC', { photometric: 9 }, [153, 128 + 30, 128 - 40]],
  ['16-bit CIE', { photometric: 8, bits: 16 }, [0x99, 0x99, 0, 30, 0, 256 - 40]],
])('%s Lab in a TIFF gives its colour', async (_, tags, samples) => {
  const { r, g, b } = Color.from('lab(60 30 -40)');
  const image = await open(tiffOf({ samples: 3, ...tags }, samples));
  expect(distance(middleOf(image), [255 * r, 255 * g, 255 * b])).toBeLessThan(0.6);
});

test('Lab beyond sRGB is a warning', async () => {
  const { messages } = await convert(tiffOf({ photometric: 8, samples: 3 }, [128, 128, 100]), 'png');
  expect(messages).toEqual([expect.stringContaining('clipped')]);
});
