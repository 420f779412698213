import { createRegistry } from '@grafport/registry';
import { errorOf } from '@grafport/testing';
import {
  BumpTextureMap,
  CheckerTextureMap,
  ImageTextureMap,
  MipMap,
  textureMaps,
  texturePlugin,
} from '@grafport/texture';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Taps } from '../src/sampling/taps.js';
import { encoded, gray, light, noise, paint } from './images.js';

function rectangle(length: number, width: number, degrees: number): number[][] {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([a, b]) => [(a * length * cos - b * width * sin) / 2, (a * length * sin + b * width * cos) / 2]);
}

const ramp = paint(4, 1, (x) => gray(60 * x));

it('returns texels at their centres, and blends light between them', () => {
  const map = MipMap.fromImage(ramp);
  expect(map.sample([0.375, 0.5]).r).toBeCloseTo(60 / 255, 9);
  expect(map.sample([0.5, 0.5], 0).r).toBeCloseTo(encoded((light(60 / 255) + light(120 / 255)) / 2), 9);
  expect(map.sample([0.25, 0.5], 2).r).toBeCloseTo(map.levels[1].pixel(0, 0).r, 6);
  expect(MipMap.fromImage(ramp, { content: 'data' }).sample([0.5, 0.5]).r).toBeCloseTo(90 / 255, 9);
});

it.each([
  ['clamp', [0, 0, 180, 180]],
  ['repeat', [180, 90, 60, 90]],
  ['mirror', [0, 0, 120, 0]],
] as const)('samples with %s', (wrap, expected) => {
  const map = MipMap.fromImage(ramp, { wrap, content: 'data' });
  expect([-0.125, 0, 1.375, 1e300].map((u) => Math.round(255 * map.sample([u, -7]).r))).toEqual(expected);
});

it.each(['rgba8', 'rgba16', 'rgba-float'])('lets no hidden colour into a sample of %s', (format) => {
  const edge = paint(2, 1, (x) => (x ? [255, 0, 255, 0] : [40, 200, 60, 255])).convert(format);
  expect(MipMap.fromImage(edge).sample([0.625, 0.5]).toCss()).toBe('#28c83c40');
});

it.each([0, 30, 45, 120])('keeps stripes at %i° along a footprint, and greys them across it', (degrees) => {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const stripes = paint(128, 128, (x, y) =>
    gray(Math.cos((((y - 63.5) * cos - (x - 63.5) * sin) * Math.PI) / 4) > 0 ? 255 : 0),
  );
  const map = MipMap.fromImage(stripes);
  const [bright, dark] = [0, 4].map((offset) => [0.5 - (offset * sin) / 128, 0.5 + (offset * cos) / 128]);
  for (const width of [1, 2]) {
    const along = rectangle(16 * width, width, degrees);
    expect(map.sample(bright, along).r - map.sample(dark, along).r).toBeGreaterThan(0.8);
    for (const uv of [bright, dark])
      expect(light(map.sample(uv, rectangle(16 * width, width, degrees + 90)).r)).toBeCloseTo(0.5, 1);
  }
});

it('gives the same for a footprint however it is written', () => {
  const map = MipMap.fromImage(noise(37, 20), { wrap: 'repeat' });
  const number = (max: number) => fc.integer({ min: 0, max: 100 * max }).map((n) => n / 100);
  fc.assert(
    fc.property(number(2), number(2), number(40), number(40), (u, v, x, y) => {
      const corners = rectangle(x, y, 0);
      const pairs = [
        [map.sample([u, v], x).toState(), map.sample([u, v], { x, y: x }).toState()],
        [map.sample([u, v], [x, y]).toState(), map.sample([u, v], corners).toState()],
        [map.sample([u, v], [x, y]).toState(), map.sampleMany([0, 0, u, v], [1, 1, x, y]).subarray(4)],
        [
          map.sample([u + 3 / 37, v], corners).toState(),
          map.sampleMany(
            [u, v],
            corners.flatMap(([a, b]) => [a + 3, b]),
          ),
        ],
      ] as number[][][];
      for (const [a, b] of pairs) a.forEach((value, lane) => expect(b[lane]).toBeCloseTo(value, 4));
    }),
  );
});

it('bounds the taps of any footprint, and gives the mean for a huge one', () => {
  const map = MipMap.fromImage(noise(16, 16));
  const taps = new Taps(map.size, 1);
  fc.assert(
    fc.property(fc.array(fc.double({ noNaN: true }), { minLength: 8, maxLength: 8 }), (corners) => {
      taps.coverQuadrilateral(corners, 0);
      expect(taps.along * taps.across).toBeLessThanOrEqual(64);
      expect(map.sample([0.5, 0.5], corners).a).toBeGreaterThan(0);
    }),
  );
  for (const footprint of [1e300, Infinity, [1e9, 1], rectangle(1e200, 1, 30)]) {
    expect(map.sample([0.1, 0.1], footprint).toCss()).toBe(map.levels[4].pixel(0, 0).toCss());
  }
});

it('fills the array that it is given', () => {
  const out = new Float64Array(8);
  expect(MipMap.fromImage(ramp).sampleMany([0, 0, 1, 0], 1, out)).toBe(out);
  expect([...out].map((value) => Math.round(255 * value))).toEqual([...gray(0), ...gray(180)]);
});

it.each<[(map: MipMap) => unknown, RegExp]>([
  [(map) => map.sample([NaN, 0]), /NaN/],
  [(map) => map.sample([0, Infinity]), /Infinity/],
  [(map) => map.sample([0, 0], NaN), /footprint/],
  [(map) => map.sample([0, 0], { x: -1, y: 1 }), /0 or more/],
  [(map) => map.sample([0, 0], rectangle(1, 1, 0).slice(1)), /four corners/],
  [(map) => map.sampleMany([0, 0, 0, NaN], 1), /v of sample 1/],
  [(map) => map.sampleMany([0, 0, 0], 1), /uvs/],
  [(map) => map.sampleMany([0, 0], [1, 1, 1]), /1, 2 or 8/],
  [(map) => map.sampleMany([0, 0], 1, new Float32Array(3)), /out/],
])('refuses a bad sample %#', (call, message) => {
  expect(errorOf(() => call(MipMap.fromImage(ramp)))).toMatchObject({
    code: 'invalid-argument',
    message: expect.stringMatching(message),
  });
});

it('makes an image map of the image as it was', () => {
  const image = noise(9, 5);
  image.setOrientation('rotate-90');
  const expected = MipMap.fromImage(image, { maxSize: 6 });
  const map = new ImageTextureMap(image, { maxSize: 6 });
  image.fill('red');
  expect(map.size).toEqual(expected.size);
  expect(map.sample([0.3, 0.6], 2)).toEqual(expected.sample([0.3, 0.6], 2));
});

it('tilts normals away from rising ground, up to the edges', () => {
  const slope = new BumpTextureMap(
    paint(8, 8, (x, y) => gray(10 * x + 20 * y)),
    { strength: 25.5 },
  );
  for (const [uv, footprint] of [
    [[0.5, 0.5], 1],
    [[0, 1], 1],
    [[0.2, 0.7], 5],
  ] as const) {
    const { x, y, z } = slope.normalAt(uv, footprint);
    [-1, 2, 1].forEach((part, i) => expect([x, y, z][i]).toBeCloseTo(part / Math.sqrt(6), 4));
  }
});

it('filters a checkerboard by the area of its cells', () => {
  const board = new CheckerTextureMap({ colors: ['white', 'black'], cells: 4 });
  expect(
    [
      [0.249, 0.1],
      [0.251, 0.1],
      [-0.1, -0.1],
    ].map((uv) => board.sample(uv, 0).r),
  ).toEqual([1, 0, 1]);
  // Three quarters of each side lie in the first cell.
  expect(light(board.sample([7 / 32, 7 / 32], 32).r)).toBeCloseTo(10 / 16, 9);
  expect(light(board.sample([1 / 8, 1 / 8], [192, 8]).r)).toBeCloseTo(1 / 3, 1);
  expect(board.sample([0.1, 0.1], Infinity).toCss()).toBe('#bcbcbc');
});

it('offers the maps by id', () => {
  const registry = createRegistry(texturePlugin);
  const create = (id: string, options?: Record<string, unknown>) => registry.get(textureMaps, id).create(options);
  expect(new ImageTextureMap(ramp, { wrap: 'mirror' }).equals(create('image', { image: ramp, wrap: 'mirror' }))).toBe(
    true,
  );
  expect(new BumpTextureMap(ramp, { strength: 3 }).equals(create('bump', { image: ramp, strength: 3 }))).toBe(true);
  expect(new CheckerTextureMap().equals(create('checker'))).toBe(true);
  expect(errorOf(() => create('image')).message).toMatch(/image must be a RasterImage/);
});
