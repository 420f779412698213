import { deflateSync } from 'node:zlib';
import { GrafportError } from '@grafport/core';
import { pngPlugin } from '@grafport/format-png';
import { read } from '@grafport/formats';
import { iccPlugin } from '@grafport/icc';
import { createRegistry } from '@grafport/registry';
import { hasCorpus, readCorpusFile, readCorpusJson, rejectionOf, seededRandom } from '@grafport/testing';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { grayProfile } from '../../icc/test/profiles.js';
import { chunk, fileOf, fromPng, header, noise, pixels, uint32 } from './files.js';

async function differenceFromSharp(file, image): Promise<number> {
  const expected = await sharp(file, { ignoreIcc: true }).toColourspace('srgb').ensureAlpha().raw().toBuffer();
  const actual = image.toRgba8();
  expect(actual.length).toBe(expected.length);
  return actual.reduce((worst, byte, i) => Math.max(worst, Math.abs(byte - expected[i])), 0);
}

/** Random rows under every filter. Adam7's passes are found from the pattern that the standard draws. */
function randomRows(width, height, bits, interlace): number[] {
  const pattern = ['16462646', '77777777', '56565656', '77777777', '36463646', '77777777', '56565656', '77777777'];
  const filtered: number[] = [];
  for (const pass of interlace ? '1234567' : '0') {
    for (let y = 0; y < height; y++) {
      const columns = [...Array(width).keys()].filter((x) => !interlace || pattern[y & 7][x & 7] === pass).length;
      if (columns > 0) filtered.push(filtered.length % 5, ...noise(Math.ceil((columns * bits) / 8), y));
    }
  }
  return filtered;
}

test.each([
  [0, 1, 'gray1'],
  [0, 2, 'gray4'],
  [0, 4, 'gray4'],
  [0, 8, 'gray8'],
  [0, 16, 'gray16'],
  [2, 8, 'rgb8'],
  [2, 16, 'rgba16'],
  [3, 1, 'indexed8'],
  [3, 2, 'indexed8'],
  [3, 4, 'indexed8'],
  [3, 8, 'indexed8'],
  [4, 8, 'alpha-gray8'],
  [4, 16, 'rgba16'],
  [6, 8, 'rgba8'],
  [6, 16, 'rgba16'],
])('colour type %i at depth %i is read as %s, with the pixels that sharp finds', async (type, depth, format) => {
  const bits = [1, 0, 3, 1, 2, 0, 4][type] * depth;
  const palette = type === 3 ? [chunk('PLTE', noise(3 << depth)), chunk('tRNS', noise(2))] : [];
  for (const [width, height, interlace] of [
    [13, 11, 0],
    [13, 11, 1],
    [1, 1, 1],
    [3, 2, 1],
  ]) {
    const rows = pixels(randomRows(width, height, bits, interlace));
    const file = fileOf(header(width, height, depth, type, interlace), ...palette, rows);
    const { value, warnings } = await fromPng(file);
    expect([value.format.id, value.resolutionKnown, warnings]).toEqual([format, false, []]);
    expect(await differenceFromSharp(file, value)).toBeLessThanOrEqual(depth === 16 ? 1 : 0);
  }
});

test.each([
  ['alpha-gray8', 2, 0, [0, 1], [0b0110_0000], [0, 85, 255, 170]],
  ['rgba8', 8, 2, [0, 1, 0, 2, 0, 3], [1, 2, 3, 1, 2, 4], [1, 2, 3, 0, 1, 2, 4, 255]],
  ['rgba16', 16, 0, [1, 2], [1, 2, 1, 3], [2, 1, 2, 1, 2, 1, 0, 0, 3, 1, 3, 1, 3, 1, 255, 255]],
])('a transparent colour gives %s', async (format, depth, type, key, row, data) => {
  const { value } = await fromPng(fileOf(header(2, 1, depth, type), chunk('tRNS', key), pixels([0, ...row])));
  expect([value.format.id, [...value.data]]).toEqual([format, data]);
});

const dot = (...chunks) => fileOf(header(1, 1), ...chunks, pixels([0, 7]));
const flipped = (bytes, at) => bytes.map((byte, i) => (i === (at + bytes.length) % bytes.length ? byte ^ 1 : byte));

test('pHYs and eXIf give resolution and orientation', async () => {
  const exif = chunk('eXIf', Buffer.from('4d4d002a00000008000101120003000000010006000000000000', 'hex'));
  const { value } = await fromPng(dot(chunk('pHYs', [...uint32(10_000), ...uint32(5000), 1]), exif));
  expect([value.resolution.x, value.resolution.y, value.orientation]).toEqual([254, 127, 'rotate-90']);
});

test('a grey profile is applied where the pixels must become RGBA', async () => {
  const linear = chunk('iCCP', [65, 0, 0, ...deflateSync(grayProfile(1))]);
  const file = fileOf(header(1, 1, 16, 4), linear, pixels([0, 128, 0, 64, 64]));
  const { value, warnings } = await read(file, { registry: createRegistry(pngPlugin, iccPlugin) });
  expect([[...value.toRgba8()], value.colorProfile, warnings]).toEqual([[188, 188, 188, 64], undefined, []]);
});

test('split image data and bytes after the end are harmless', async () => {
  const parts = [...deflateSync(Uint8Array.of(0, 7))].map((byte) => chunk('IDAT', [byte]));
  const { value, warnings } = await fromPng(Buffer.concat([fileOf(header(1, 1), chunk('IDAT'), ...parts), noise(9)]));
  expect([[...value.data], warnings]).toEqual([[7], []]);
});

test.each([
  ['checksum', flipped(chunk('pHYs', noise(9)), -1)],
  ['resolution', chunk('pHYs', [1, 2, 3])],
  ['resolution', chunk('pHYs', [...uint32(0), ...uint32(0), 1])],
  ['profile', chunk('iCCP', noise(50))],
  ['profile', chunk('iCCP', [65, 0, 0, ...deflateSync(noise(200))])],
  ['exif', chunk('eXIf', noise(20))],
  ['tRNS', chunk('tRNS', [1])],
  ['gamma', chunk('gAMA', uint32(0))],
  ['cICP', chunk('cICP', [2, 2, 0, 1])],
  ['XMP', chunk('iTXt', Buffer.from('XML:com.adobe.xmp\0\x01\0\0\0junk'))],
  ['frames', chunk('acTL', [...uint32(3), ...uint32(0)])],
])('what cannot be used beside good pixels is a warning: %s', async (word, extra) => {
  const { value, warnings } = await fromPng(dot(extra));
  expect([...value.data]).toEqual([7]);
  expect(warnings).toEqual([{ message: expect.stringMatching(new RegExp(word, 'i')), count: 1 }]);
});

test.each([
  ['signature', flipped(dot(), 0)],
  ['signature', flipped(dot(), 6)],
  ['IHDR chunk fails its checksum', flipped(dot(), 18)],
  ['IDAT chunk fails its checksum', flipped(dot(), -13)],
  ['no colour type 1', fileOf(header(1, 1, 8, 1))],
  ['no bit depth 3', fileOf(header(1, 1, 3, 2))],
  ['size of 0 × 1', fileOf(header(0, 1))],
  ['no image data', fileOf(header(1, 1))],
  ['filter type 5', fileOf(header(1, 1), pixels([5, 0]))],
  ['2 of 4 bytes', fileOf(header(1, 2), pixels([0, 0]))],
  ['palette', fileOf(header(1, 1, 8, 3), pixels([0, 0]))],
  ['inflates past', fileOf(header(1, 1), pixels(new Uint8Array(1e6)))],
  ['cannot fill', fileOf(header(16_000, 16_000), pixels([0, 0]))],
])('a damaged file is refused with its cause: %s', async (cause, file) => {
  expect(await rejectionOf(fromPng(file))).toMatchObject({ code: 'corrupt', message: expect.stringContaining(cause) });
});

test('a header of 100,000² pixels is refused, even without limits', async () => {
  const file = fileOf(header(1e5, 1e5), pixels([0, 0]));
  expect((await rejectionOf(fromPng(file))).code).toBe('limit');
  expect((await rejectionOf(fromPng(file, { maxPixels: Infinity, maxBytes: Infinity }))).code).toBe('corrupt');
});

test('a file cut anywhere is truncated: an error within its pixels, and a warning after them', async () => {
  const file = dot();
  const pixelsEnd = file.length - chunk('IEND').length;
  for (let end = 4; end < pixelsEnd; end++) {
    expect((await rejectionOf(fromPng(file.subarray(0, end)))).message).toContain('truncated');
  }
  for (let end = pixelsEnd; end < file.length; end++) {
    const { value, warnings } = await fromPng(file.subarray(0, end));
    expect([[...value.data], warnings]).toEqual([[7], [{ message: expect.stringContaining('truncated'), count: 1 }]]);
  }
  const stream = deflateSync(Uint8Array.of(0, 7));
  const half = fileOf(header(1, 1), chunk('IDAT', stream.subarray(0, 4)), chunk('IDAT', stream.subarray(4)));
  expect((await rejectionOf(fromPng(half.subarray(0, -20)))).message).toContain('truncated');
});

test('mutations under sound checksums give only GrafportErrors', async () => {
  const random = seededRandom(5);
  const below = (count) => Math.floor(random() * count);
  const codes = new Set();
  for (let round = 0; round < 1500; round++) {
    const [type, depth, bits] = [
      [3, 2, 2],
      [0, 16, 16],
      [2, 8, 24],
      [0, 1, 1],
    ][round % 4];
    const parts = Object.entries({
      IHDR: [...header(5, 4, depth, type, round & 4 ? 1 : 0).subarray(8, 21)],
      PLTE: [...noise(12)],
      tRNS: [0, 1],
      pHYs: [...uint32(300), ...uint32(300), 1],
      iCCP: [65, 0, 0, ...deflateSync(noise(9))],
      IDAT: randomRows(5, 4, bits, round & 4),
    });
    const [, target] = parts[below(parts.length)];
    if (random() < 0.3) target.length = below(target.length);
    else target[below(target.length)] = below(random() < 0.5 ? 9 : 256);
    const file = fileOf(...parts.map(([name, data]) => (name === 'IDAT' ? pixels(data) : chunk(name, data))));
    codes.add(
      await fromPng(file).then(
        () => 'read',
        (error) => (error instanceof GrafportError ? error.code : error),
      ),
    );
  }
  expect([...codes].sort()).toEqual(['corrupt', 'limit', 'read']);
});

test.skipIf(!hasCorpus)('the corpus is read as expected', async () => {
  const entries = Object.entries(readCorpusJson('images', 'expected.json')).filter(([name]) => name.endsWith('.png'));
  expect(entries.length).toBeGreaterThan(90);
  for (const [name, { width, height, dpi, icc }] of entries) {
    const file = readCorpusFile('images', name);
    const { value } = await fromPng(file);
    const gammaAt = Buffer.from(file).indexOf('gAMA');
    const gamma = gammaAt < 0 ? 2.2 : 1e5 / Buffer.from(file).readUint32BE(gammaAt + 4);
    const statesSpace = Math.abs(gamma - 2.2) > 0.05 && !Buffer.from(file).includes('sRGB');
    const resolution = value.resolutionKnown ? [value.resolution.x, value.resolution.y] : null;
    expect([value.width, value.height, value.orientation, !!value.colorProfile], name).toEqual([
      width,
      height,
      'identity',
      icc || statesSpace,
    ]);
    expect(resolution, name).toEqual(dpi && dpi.map((figure) => expect.closeTo(figure, 2)));
    expect(await differenceFromSharp(file, value), name).toBeLessThanOrEqual(1);
  }
});
