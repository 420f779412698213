import { Rect } from '@grafport/geometry-2d';
import { Bitmap, type RasterImage } from '@grafport/imaging';
import { errorOf, seededRandom } from '@grafport/testing';
import { MipMap } from '@grafport/texture';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import * as halving from '../src/build/halving.js';
import { encoded, gray, light, noise, paint, texelsOf } from './images.js';

const BLENDS = ['box', 'triangle', 'mitchell', 'lanczos3'] as const;
const WRAPS = ['clamp', 'repeat', 'mirror'] as const;
const sizesOf = (map: MipMap) => map.levels.map(({ width, height }) => `${width}×${height}`).join(' ');
const lastOf = (map: MipMap) => map.levels[map.levels.length - 1];

it('halves sizes, rounding down, and fits maxSize', () => {
  expect(sizesOf(MipMap.fromImage(noise(11, 3)))).toBe('11×3 5×1 2×1 1×1');
  expect(sizesOf(MipMap.fromImage(noise(1, 1)))).toBe('1×1');
  expect(sizesOf(MipMap.fromImage(noise(30, 20), { maxSize: 6 }))).toBe('6×4 3×2 1×1');
  expect(sizesOf(MipMap.fromImage(noise(5000, 1), { maxSize: 2, filter: 'lanczos3', wrap: 'repeat' }))).toBe('2×1 1×1');
});

it.each(BLENDS)('makes a checkerboard grey 188 with %s', (filter) => {
  const board = paint(64, 32, (x, y) => gray((x + y) % 2 ? 255 : 0));
  for (const wrap of ['clamp', 'repeat'] as const) {
    const { levels } = MipMap.fromImage(board, { filter, wrap });
    expect(new Set(levels.slice(1).flatMap(texelsOf).map(String))).toEqual(new Set(['188,188,188,255']));
  }
});

it('ends in the mean of the light, for any size, filter and wrap', () => {
  const side = fc.integer({ min: 1, max: 40 });
  const options = fc.record({ filter: fc.constantFrom(...BLENDS), wrap: fc.constantFrom(...WRAPS), maxSize: side });
  fc.assert(
    fc.property(side, side, options, (width, height, settings) => {
      const image = noise(width, height, width + height);
      const texels = texelsOf(image);
      const alpha = texels.reduce((sum, texel) => sum + texel[3], 0);
      const mean = [0, 1, 2].map(
        (lane) => 255 * encoded(texels.reduce((sum, texel) => sum + light(texel[lane] / 255) * texel[3], 0) / alpha),
      );
      const [found] = texelsOf(lastOf(MipMap.fromImage(image, settings)));
      [...mean, alpha / texels.length].forEach((value, i) => expect(Math.abs(found[i] - value)).toBeLessThan(0.51));
    }),
  );
});

it.each([
  [2112, 64],
  [24, 40],
  [2, 2],
])('halves %i × %i alike with and without its own kernel', (width, height) => {
  const image = noise(width, height);
  image.data.fill(0, 0, 8 * width);
  expect(halving.sharedHalver()).toBeDefined();
  const quick = MipMap.fromImage(image);
  const spy = vi.spyOn(halving, 'sharedHalver').mockReturnValue(undefined);
  expect(MipMap.fromImage(image).equals(quick)).toBe(true);
  expect(spy).toHaveBeenCalled();
  spy.mockRestore();
});

it.each(['repeat', 'mirror'] as const)('builds with %s as if the image had such neighbours', (wrap) => {
  const tile = texelsOf(noise(12, 10));
  const fold = (i: number, n: number) => (wrap === 'mirror' && Math.floor(i / n) !== 1 ? n - 1 - (i % n) : i % n);
  const nine = paint(36, 30, (x, y) => tile[fold(y, 10) * 12 + fold(x, 12)]);
  const expected = MipMap.fromImage(nine, { filter: 'lanczos3' }).levels[1].crop(new Rect(6, 5, 12, 10));
  expect(texelsOf(MipMap.fromImage(noise(12, 10), { filter: 'lanczos3', wrap }).levels[1])).toEqual(texelsOf(expected));
});

it('only picks texels with nearest', () => {
  const ids = paint(4, 1, (x) => gray(10 * x));
  expect(texelsOf(MipMap.fromImage(ids, { filter: 'nearest' }).levels[1])).toEqual([gray(10), gray(30)]);
});

it('filters data raw, and normals to unit length', () => {
  const pair = (a: number[], b: number[]) => paint(2, 1, (x) => (x ? a : b));
  const mean = (image: RasterImage, content: 'data' | 'normal') =>
    texelsOf(lastOf(MipMap.fromImage(image, { content })))[0];
  expect(mean(pair([0, 10, 200, 0], [254, 30, 100, 100]), 'data')).toEqual([127, 20, 150, 50]);
  expect(mean(pair([255, 128, 128, 255], [128, 128, 255, 255]), 'normal')).toEqual([218, 128, 218, 255]);
  expect(mean(pair([255, 128, 128, 255], [0, 128, 128, 255]), 'normal')).toEqual([128, 128, 255, 255]);
});

it('keeps the depth of deep sources', () => {
  const deep = new Bitmap({ width: 2, height: 1, format: 'gray16', data: Uint16Array.of(1000, 1004) });
  expect(lastOf(MipMap.fromImage(deep, { content: 'data' })).pixel(0, 0).r * 65535).toBeCloseTo(1002, 2);
  expect(MipMap.fromImage(deep).sample([0.5, 0.5]).r * 65535).toBeCloseTo(1002, 1);
  const bright = new Bitmap({
    width: 2,
    height: 1,
    format: 'rgba-float',
    data: Float32Array.of(4, 0, 0, 1, 0, 0, 0, 1),
  });
  const bytes = lastOf(MipMap.fromImage(bright)).channel(0)?.data ?? new Uint8Array();
  expect(new Float32Array(bytes.buffer)[0]).toBeCloseTo(encoded(light(4) / 2), 4);
  for (const format of ['gray1', 'indexed8', 'cmyk8', 'rgb8']) {
    expect(MipMap.fromImage(noise(3, 2).convert(format)).levels.map((level) => level.format.id)).toEqual([
      'argb8',
      'argb8',
    ]);
  }
});

it('uses the upright active area, keeps its physical size, and is not changed with it', () => {
  const image = noise(6, 4).convert('argb8');
  const whole = MipMap.fromImage(image);
  image.setResolution([100, 200]);
  image.setOrientation('rotate-90');
  image.setRasterBounds(new Rect(0, 0, 4, 2));
  const map = MipMap.fromImage(image);
  expect(sizesOf(map)).toBe('2×4 1×2 1×1');
  for (const level of map.levels) expect(level.worldBounds()).toEqual(image.worldBounds());
  image.fill('red');
  expect(texelsOf(whole.levels[0])).toEqual(texelsOf(noise(6, 4)));
});

const random = seededRandom(3);
const spots = Array.from({ length: 60 }, () => [random() * 128, random() * 128, 1 + random() * 4]);
const cutOuts = {
  leaves: (x: number, y: number) => spots.some(([a, b, radius]) => Math.hypot(x - a, (y - b) / 2) < radius),
  fence: (x: number) => x % 4 === 0,
  net: (x: number, y: number) => x % 8 !== 0 && y % 8 !== 0,
};

it.each(Object.entries(cutOuts))('keeps the colour and coverage of %s', (_, covers) => {
  const image = paint(128, 128, (x, y) => (covers(x, y) ? [40, 200, 60, 255] : [255, 0, 255, 0]));
  for (const alphaCutoff of [0.1, 0.5, 0.8]) {
    const map = MipMap.fromImage(image, { alphaCutoff });
    const levels = map.levels.slice(0, 4).map(texelsOf);
    const shares = levels.map(
      (texels) => texels.filter((texel) => texel[3] / 255 >= alphaCutoff).length / texels.length,
    );
    for (const share of shares) expect(Math.abs(share / shares[0] - 1)).toBeLessThan(0.02);
    const visible = levels.flat().filter((texel) => texel[3] > 0);
    expect(new Set(visible.map((texel) => String(texel.slice(0, 3))))).toEqual(new Set(['40,200,60']));
  }
});

it('gives transparent texels the colour beside them, for GPUs', () => {
  const image = paint(8, 1, (x) => (x < 2 ? [40, 200, 60, 255] : [255, 0, 255, 0]));
  const greens = (wrap: 'clamp' | 'repeat') =>
    texelsOf(MipMap.fromImage(image, { wrap }).levels[1]).map((texel) => texel[1]);
  expect(greens('clamp')).toEqual([200, 200, 0, 0]);
  expect(greens('repeat')).toEqual([200, 200, 0, 200]);
});

it('takes levels as they are, and keeps options for another image', () => {
  const map = MipMap.fromImage(noise(5, 3), { wrap: 'repeat' });
  expect(MipMap.fromLevels(map.levels, { wrap: 'repeat' }).equals(map)).toBe(true);
  const short = MipMap.fromLevels(map.levels.slice(0, 1), { wrap: 'repeat' });
  expect(short.levels).toHaveLength(1);
  expect(short.sample([0.2, 0.2], 99)).toEqual(map.sample([0.2, 0.2], 99));
  const options = { maxSize: 4, filter: 'mitchell', alphaCutoff: 0.3 } as const;
  expect(
    MipMap.fromImage(noise(2, 2), options)
      .withImage(noise(9, 9))
      .equals(MipMap.fromImage(noise(9, 9), options)),
  ).toBe(true);
});

it.each<[() => unknown, string, RegExp]>([
  [() => MipMap.fromImage(new Bitmap({ width: 0, height: 3 })), 'empty', /0 × 3/],
  [() => MipMap.fromImage(null as never), 'invalid-argument', /RasterImage/],
  [() => MipMap.fromImage(noise(2, 2), { wrap: 'tile' as never }), 'invalid-argument', /wrap/],
  [() => MipMap.fromImage(noise(2, 2), { alphaCutoff: 128 }), 'out-of-range', /alphaCutoff/],
  [() => MipMap.fromImage(noise(2, 2), { maxSize: 0 }), 'out-of-range', /maxSize/],
  [() => MipMap.fromLevels([]), 'empty', /level/],
  [() => MipMap.fromLevels([noise(5, 3), noise(3, 2)]), 'invalid-argument', /Level 1 must be 2 × 1/],
  [() => MipMap.fromLevels([noise(1, 1), noise(1, 1)]), 'invalid-argument', /no level can follow/],
])('refuses bad input %#', (call, code, message) => {
  expect(errorOf(call)).toMatchObject({ code, message: expect.stringMatching(message) });
});
