import { Ellipse, Line, Point, Rect, Transform } from '@grafport/geometry-2d';
import { Group, ImageGraphic, Shape, TexturePaint, type Graphic, type Sampling } from '@grafport/graphics';
import { Bitmap, Color } from '@grafport/imaging';
import { ORIENTATIONS, toEncoded } from '@grafport/imaging/internal';
import { ImagePort } from '@grafport/raster';
import { CheckerTextureMap, ImageTextureMap, MipMap, type TextureMap } from '@grafport/texture';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { coverageAt, difference, filled, picture } from './pictures.js';

const SAMPLINGS: Sampling[] = ['nearest', 'bilinear', 'trilinear', 'anisotropic'];
const RGBA = [0, 1, 2, 3];
const ALL = new Rect(0, 0, 64, 64);

/** Below an alpha of 2, the layer's premultiplied channels cannot tell all 256 values apart. */
function noise(width: number, height: number, leastAlpha = 2): Bitmap {
  let state = width * 31 + height;
  const data = Uint8Array.from({ length: 4 * width * height }, (_, i) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.max(state >>> 24, i % 4 === 3 ? leastAlpha : 0);
  });
  return new Bitmap({ width, height, data });
}

/** Hides all but `sample` and `size`, as a third party's map would. */
const foreign = (map: TextureMap): TextureMap => ({ size: map.size, sample: (uv, area) => map.sample(uv, area) });

/** The floor's u is (x - 32) / (y - 16) and its v is 24 / (y - 16), so its horizon is at y = 16. */
const FLOOR = new Transform([1, 0, -32, 0, 0, 24, 0, 1, -16]).invert();

describe('an image on the pixel grid', () => {
  test.each(SAMPLINGS)('keeps its pixels with %s sampling', (sampling) => {
    const image = noise(61, 37);
    for (const simd of [true, false]) {
      const drawn = picture(new ImageGraphic(image, { origin: [3, 5], bundle: { sampling } }), 64, { simd });
      expect(difference(drawn.crop(new Rect(3, 5, 64, 42)), image, RGBA)).toBe(0);
      expect(coverageAt(drawn, 2, 5) + coverageAt(drawn, 3, 42)).toBe(0);
    }
  });

  test.each(ORIENTATIONS)('shows its active area upright, at its resolution: %s', (orientation) => {
    const image = noise(20, 12);
    image.setRasterBounds(new Rect(3, 1, 18, 10));
    image.setOrientation(orientation);
    image.setResolution(300);
    const { width, height, data } = image.toImageData();
    const page = new Bitmap({ width, height, resolution: 300 });
    new ImageGraphic(image).draw(new ImagePort(page));
    expect([...page.data]).toEqual([...data]);
  });

  test('keeps the pixels of a 16-bit image, and of a very wide one', () => {
    const deep = noise(64, 64, 255);
    expect(difference(picture(new ImageGraphic(deep.convert('rgba16'))), deep, RGBA)).toBe(0);
    const wide = noise(20000, 2, 255);
    const page = new Bitmap({ width: 20000, height: 2 });
    new ImageGraphic(wide).draw(new ImagePort(page));
    expect(difference(page, wide, RGBA)).toBe(0);
  });
});

describe('a texture paint', () => {
  const entry = fc.integer({ min: -1000, max: 1000 }).map((n) => n / 997);
  const scenes = fc.record({
    m: fc.array(entry, { minLength: 8, maxLength: 8 }),
    scale: fc.constantFrom(3, 20, 150),
    perspective: fc.constantFrom(0, 0.03),
    wrap: fc.constantFrom('clamp' as const, 'repeat' as const, 'mirror' as const),
    sampling: fc.constantFrom(...SAMPLINGS),
  });

  test('gives the same pixels with and without SIMD, and those of MipMap.sample', () => {
    const image = noise(37, 22, 60);
    const property = fc.property(scenes, ({ m, scale, perspective, wrap, sampling }) => {
      fc.pre(Math.abs(m[0] * m[4] - m[1] * m[3]) > 0.01);
      const toUv = [
        ...m.slice(0, 6).map((n, i) => (i % 3 === 2 ? n + 0.0123 : n / scale)),
        m[6] * perspective,
        m[7] * perspective,
        0.3,
      ];
      const transform = new Transform(toUv).invert();
      const mipMap = MipMap.fromImage(image, { wrap });
      const shape = (texture: TextureMap) =>
        new Shape(new Ellipse([11, 12], 12, 9, 20), { fill: { texture, transform }, sampling, opacity: 0.9 });
      const scene = (texture: TextureMap) => new Group([filled(ALL, 'teal'), shape(texture)]);
      const drawn = picture(scene(mipMap), 23);
      expect(difference(drawn, picture(scene(mipMap), 23, { simd: false }), RGBA)).toBe(0);
      expect(difference(drawn, picture(scene(foreign(mipMap)), 23), RGBA)).toBeLessThanOrEqual(1);
    });
    fc.assert(property, { numRuns: 60 });
  });

  test('of one colour paints as that colour does, in order among other shapes', () => {
    const dot = new Bitmap({ width: 1, height: 1, data: Uint8Array.of(200, 100, 0, 153) });
    const scene = (paint: Color | TextureMap): Graphic =>
      new Group(
        Array.from({ length: 300 }, (_, i) => {
          const ring = new Ellipse([(i * 7.3) % 64, (i * 3.1) % 64], 9);
          return i % 3
            ? new Shape(ring, { pen: { paint, width: 1.5, dash: [3, 1] }, opacity: 0.7 })
            : filled(ring, '#06c8');
        }),
      );
    expect(
      difference(picture(scene(new ImageTextureMap(dot))), picture(scene(dot.pixel(0, 0))), RGBA),
    ).toBeLessThanOrEqual(1);
  });

  test('shrinks black and white to grey 188, also from a chain that stops early, and takes no colour from clear texels', () => {
    const stripes = (other: number[]) =>
      new Bitmap({
        width: 64,
        height: 64,
        data: Uint8Array.from({ length: 64 * 256 }, (_, i) => (i & 4 ? 255 : other[i & 3])),
      });
    const shrunk = (map: TextureMap) => [...picture(filled(new Rect(0, 0, 4, 4), map), 4).data.subarray(20, 24)];
    expect(shrunk(new ImageTextureMap(stripes([0, 0, 0, 255])))).toEqual([188, 188, 188, 255]);
    expect(shrunk(MipMap.fromLevels([stripes([0, 0, 0, 255])]))).toEqual([188, 188, 188, 255]);
    expect(shrunk(new ImageTextureMap(stripes([255, 0, 0, 0])))).toEqual([255, 255, 255, 128]);
  });

  test('lies along a level line, whose bounds have no height', () => {
    const paint = new CheckerTextureMap({ colors: ['red', 'blue'], cells: [2, 1] });
    const drawn = picture(new Shape(new Line([0, 8], [64, 8]), { pen: { paint, width: 4 } }));
    expect([drawn.pixel(10, 8), drawn.pixel(50, 8)]).toEqual([Color.from('red'), Color.from('blue')]);
  });

  test.each([true, false])('leaves the sky clear (simd: %s)', (simd) => {
    const tiles = MipMap.fromImage(noise(8, 8, 255), { wrap: 'repeat' });
    for (const texture of [tiles, foreign(tiles)]) {
      const drawn = picture(filled(ALL, new TexturePaint(texture, FLOOR)), 64, { simd });
      for (let y = 0; y < 64; y++) expect(coverageAt(drawn, 40, y)).toBe(y < 16 ? 0 : 1);
    }
  });

  test('under a huge or degenerate transform gives its one colour, or nothing', () => {
    const orange = new Bitmap({ width: 5, height: 3 });
    orange.fill('#f80');
    const number = fc.constantFrom(0, 0, 1, -1, 0.3, 1e-200, -1e-30, 1e-9, 1e9, -1e30, 1e200);
    const matrix = fc.array(number, { minLength: 9, maxLength: 9 });
    const property = fc.property(matrix, scenes, fc.boolean(), fc.boolean(), (m, { wrap, sampling }, simd, isOwn) => {
      const mipMap = MipMap.fromImage(orange, { wrap });
      const fill = new TexturePaint(isOwn ? mipMap : foreign(mipMap), new Transform(m));
      const { data } = picture(new Shape(ALL, { fill, sampling }), 3, { simd });
      for (let at = 0; at < data.length; at += 4) {
        expect(['255,136,0,255', '0,0,0,0']).toContain(data.subarray(at, at + 4).join());
      }
    });
    fc.assert(property, { numRuns: 300 });
  });

  test('that is flattened to a line paints nothing', () => {
    const paint = new TexturePaint(new CheckerTextureMap(), new Transform([1, 1, 0, 1, 1, 0, 0, 0, 1]));
    expect(coverageAt(picture(filled(ALL, paint)), 9, 9)).toBe(0);
  });
});

describe('a third party’s texture map', () => {
  test('gets each pixel’s centre and footprint, in uv if it has no size', () => {
    const sample = vi.fn<TextureMap['sample']>(() => Color.WHITE);
    picture(filled(new Rect(0, 0, 2, 4), { sample }), 1);
    const corners = [
      new Point(-0.25, -0.125),
      new Point(0.25, -0.125),
      new Point(0.25, 0.125),
      new Point(-0.25, 0.125),
    ];
    expect(sample.mock.calls).toEqual([[new Point(0.25, 0.125), corners]]);
  });

  test('may draw while it is sampled, and may throw without spoiling later pictures', () => {
    const drawing = { sample: () => picture(filled(ALL, 'lime'), 2).pixel(1, 1) };
    const disc = new Ellipse([4, 4], 3);
    const expected = picture(filled(disc, 'lime'), 8);
    expect(difference(picture(filled(disc, drawing), 8), expected)).toBeLessThanOrEqual(1);
    const broken = {
      sample: (): Color => {
        throw new Error('No colour');
      },
    };
    expect(() => picture(new Group([filled(ALL, 'red'), filled(ALL, broken)]))).toThrow('No colour');
    expect(difference(picture(filled(disc, 'lime'), 8), expected, RGBA)).toBe(0);
  });
});

test('many images take turns in bounded WebAssembly memory', () => {
  const grow = vi.spyOn(WebAssembly.Memory.prototype, 'grow');
  for (let i = 0; i < 30; i++) {
    const level = new Bitmap({ width: 1024, height: 1024, format: 'argb8' });
    level.fill(new Color(i / 255, 0, 0));
    expect(picture(new ImageGraphic(level), 2).data[0]).toBe(i);
  }
  const sizes = grow.mock.contexts.map((memory) => (memory as WebAssembly.Memory).buffer.byteLength);
  grow.mockRestore();
  // The levels come to 160 MB.
  expect(sizes.length).toBeGreaterThan(0);
  expect(Math.max(...sizes)).toBeLessThan(64 * 2 ** 20);
});

test('a checkerboard floor has at most 60% of trilinear’s error', () => {
  const isWhite = (u: number, v: number) => (Math.floor(4 * u) + Math.floor(4 * v)) & 1;
  const data = Uint8Array.from({ length: 256 * 256 }, (_, i) => 255 * isWhite((i % 256) / 256, (i >> 8) / 256));
  const board = MipMap.fromImage(new Bitmap({ width: 256, height: 256, format: 'gray8', data }), { wrap: 'repeat' });
  const reference = Array.from({ length: 64 * 48 }, (_, pixel) => {
    let light = 0;
    for (let i = 0; i < 256; i++) {
      const depth = (pixel >> 6) + (i + 0.5) / 256;
      light += isWhite(((pixel % 64) + (((i * 99) % 256) + 0.5) / 256 - 32) / depth, 24 / depth);
    }
    return 255 * toEncoded(light / 256);
  });
  const errorOf = (sampling: Sampling) => {
    const { data } = picture(new Shape(ALL, { fill: new TexturePaint(board, FLOOR), sampling }));
    return Math.hypot(...reference.map((grey, pixel) => data[4 * (64 * 16 + pixel)] - grey));
  };
  expect(errorOf('anisotropic') / errorOf('trilinear')).toBeLessThanOrEqual(0.6);
});
