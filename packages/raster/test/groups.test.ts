import { Ellipse, Polygon, Rect, Transform } from '@grafport/geometry-2d';
import { Group, Shape, TRANSFER_MODES, type Geometry, type Graphic, type TransferMode } from '@grafport/graphics';
import { Bitmap, Color } from '@grafport/imaging';
import { ImagePort } from '@grafport/raster';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { coverageAt, difference, filled, inkOf, picture, pixelAt } from './pictures.js';

const SIZE = 37;
const ALL = new Rect(0, 0, SIZE, SIZE);

// The blend functions, as W3C's Compositing and Blending gives them.
const screen = (b: number, s: number) => b + s - b * s;
const hardLight = (b: number, s: number) => (s <= 0.5 ? b * 2 * s : screen(b, 2 * s - 1));
const lifted = (b: number) => (b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b));
const BLENDS: Partial<Record<TransferMode, (b: number, s: number) => number>> = {
  normal: (_, s) => s,
  multiply: (b, s) => b * s,
  screen,
  overlay: (b, s) => hardLight(s, b),
  darken: Math.min,
  lighten: Math.max,
  'color-dodge': (b, s) => (b === 0 ? 0 : s === 1 ? 1 : Math.min(1, b / (1 - s))),
  'color-burn': (b, s) => (b === 1 ? 1 : s === 0 ? 0 : 1 - Math.min(1, (1 - b) / s)),
  'hard-light': hardLight,
  'soft-light': (b, s) => (s <= 0.5 ? b - (1 - 2 * s) * b * (1 - b) : b + (2 * s - 1) * (lifted(b) - b)),
  difference: (b, s) => Math.abs(b - s),
  exclusion: (b, s) => b + s - 2 * b * s,
};

/** Straight red, green, blue and alpha. */
type Rgba = readonly number[];

const lum = ([r, g, b]: Rgba) => 0.3 * r + 0.59 * g + 0.11 * b;
const sat = (c: Rgba) => Math.max(...c) - Math.min(...c);
const setSat = (c: Rgba, s: number) => c.map((v) => (sat(c) > 0 ? ((v - Math.min(...c)) * s) / sat(c) : 0));
function setLum(color: Rgba, l: number): Rgba {
  let c = color.map((v) => v + l - lum(color));
  const [n, x] = [Math.min(...c), Math.max(...c)];
  if (n < -1e-9) c = c.map((v) => l + ((v - l) * l) / (l - n));
  if (x > 1 + 1e-9) c = c.map((v) => l + ((v - l) * (1 - l)) / (x - l));
  return c;
}
const COLOR_BLENDS: Partial<Record<TransferMode, (b: Rgba, s: Rgba) => Rgba>> = {
  hue: (b, s) => setLum(setSat(s, sat(b)), lum(b)),
  saturation: (b, s) => setLum(setSat(b, sat(s)), lum(b)),
  color: (b, s) => setLum(s, lum(b)),
  luminosity: (b, s) => setLum(b, lum(s)),
};

function composite(below: Rgba, above: Rgba, share: number, mode: TransferMode): Rgba {
  const [b, s] = [below[3], above[3] * share];
  const alpha = b + s - b * s;
  const mixed =
    COLOR_BLENDS[mode]?.(below.slice(0, 3), above.slice(0, 3)) ??
    below.map((value, i) => BLENDS[mode]?.(value, above[i]) ?? NaN);
  const channel = (i: number) => s * (1 - b) * above[i] + s * b * mixed[i] + (1 - s) * b * below[i];
  return alpha === 0 ? below : [channel(0) / alpha, channel(1) / alpha, channel(2) / alpha, alpha];
}

type Scene =
  | { geometry: Geometry; color: Rgba; mode: TransferMode }
  | { children: Scene[]; opacity: number; clip: Geometry | undefined; mode: TransferMode };

function graphicOf(scene: Scene): Graphic {
  const transferMode = scene.mode;
  if ('children' in scene) {
    const { children, opacity, clip } = scene;
    return new Group(children.map(graphicOf), { clip, bundle: { opacity, transferMode } });
  }
  const [r, g, b, a] = scene.color;
  return new Shape(scene.geometry, { fill: new Color(r, g, b, a), transferMode });
}

/** Composites whole pictures in doubles, taking only each geometry's coverage from the rasterizer. */
function paintSlowly(scene: Scene, backdrop: Rgba[]): Rgba[] {
  const mask = picture(filled(('children' in scene ? scene.clip : scene.geometry) ?? ALL), SIZE);
  const share = (i: number) => mask.data[4 * i + 3] / 255;
  if (!('children' in scene)) return backdrop.map((below, i) => composite(below, scene.color, share(i), scene.mode));
  const clear = backdrop.map((): Rgba => [0, 0, 0, 0]);
  const layer = scene.children.reduce((below, child) => paintSlowly(child, below), clear);
  return backdrop.map((below, i) => composite(below, layer[i], share(i) * scene.opacity, scene.mode));
}

describe('transfer modes', () => {
  const level = fc.constantFrom(0, 0.2, 0.4, 0.8, 1);
  const colors = fc.tuple(level, level, level, fc.constantFrom(0.4, 1));

  test.each(TRANSFER_MODES)('%s mixes with the bitmap, and with what is drawn', (mode) => {
    fc.assert(
      fc.property(colors, colors, fc.boolean(), fc.boolean(), (below, above, together, simd) => {
        const shapes = [filled(ALL, new Color(...below)), graphicOf({ geometry: ALL, color: above, mode })];
        const port = new ImagePort(new Bitmap({ width: 3, height: 1 }), { simd });
        for (const graphic of together ? [new Group(shapes)] : shapes) graphic.draw(port);
        const expected = composite(below, above, 1, mode);
        pixelAt(port.bitmap, 2, 0).forEach((byte, i) => expect(Math.abs(byte - 255 * expected[i])).toBeLessThan(0.6));
      }),
      { numRuns: 30 },
    );
  });

  test.each(['rgb8', 'rgba16'] as const)('see the pixels of a bitmap in %s', (format) => {
    const bitmap = new Bitmap({ width: 3, height: 3, format });
    bitmap.fill(new Color(1, 0.4, 0));
    new Shape(ALL, { fill: 'white', transferMode: 'difference' }).draw(new ImagePort(bitmap));
    expect(pixelAt(bitmap.convert('rgba8'), 2, 2)).toEqual([0, 153, 255, 255]);
  });
});

describe('groups', () => {
  const coordinate = fc.integer({ min: -8, max: 4 * SIZE + 8 }).map((n) => n / 4);
  const geometries = fc.oneof(
    fc
      .tuple(coordinate, coordinate, coordinate, coordinate)
      .map(([a, b, c, d]) => new Rect(Math.min(a, c), Math.min(b, d), Math.max(a, c), Math.max(b, d))),
    fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 5 }).map((points) => new Polygon(points)),
  );
  const level = fc.constantFrom(0, 0.3, 1);
  const mode = fc.constantFrom<TransferMode>('normal', 'normal', 'normal', 'multiply', 'difference');
  const shapes = fc.record({
    geometry: fc.oneof(geometries, fc.constant(ALL)),
    color: fc.tuple(level, level, level, fc.constantFrom(0.5, 1)),
    mode,
  });
  const scenesOf = (depth: number): fc.Arbitrary<Scene> =>
    fc
      .record({
        children: fc.array(depth > 0 ? fc.oneof(shapes, scenesOf(depth - 1)) : shapes, { minLength: 1, maxLength: 3 }),
        opacity: fc.constantFrom(1, 1, 0.6),
        clip: fc.option(geometries, { nil: undefined }),
        mode,
      })
      .map((group) => (group.opacity === 1 && group.mode === 'normal' ? { ...group, clip: group.clip ?? ALL } : group));

  test('nested in any way match a slow compositor, in both kernels', () => {
    fc.assert(
      fc.property(shapes, scenesOf(2), (ground, scene) => {
        const graphic = new Group([graphicOf(ground), graphicOf(scene)]);
        const bitmap = picture(graphic, SIZE);
        expect(difference(bitmap, picture(graphic, SIZE, { simd: false }), [0, 1, 2, 3])).toBe(0);
        const clear = Array.from({ length: SIZE * SIZE }, () => [0, 0, 0, 0]);
        let worst = 0;
        paintSlowly(scene, paintSlowly(ground, clear)).forEach((expected, i) => {
          const alpha = bitmap.data[4 * i + 3];
          worst = Math.max(worst, Math.abs(alpha - 255 * expected[3]));
          for (let c = 0; c < 3; c++) {
            worst = Math.max(worst, Math.abs((bitmap.data[4 * i + c] * alpha) / 255 - 255 * expected[c] * expected[3]));
          }
        });
        expect(worst).toBeLessThan(2.5);
      }),
      { numRuns: 80 },
    );
  });

  test('a rectangle cuts stacked shapes once', () => {
    const clip = new Rect(2.5, 3.25, 30.75, 35.5);
    const bitmap = picture(new Group([filled(ALL, 'red'), filled(ALL, 'blue')], { clip }), SIZE);
    expect(pixelAt(bitmap, 30, 20)).toEqual([0, 0, 255, 191]);
    expect(coverageAt(bitmap, 2, 3)).toBeCloseTo(0.5 * 0.75, 2);
    expect(inkOf(bitmap)).toBeCloseTo(28.25 * 32.25, 0);
  });

  test('a clip unites its shapes, each within its own clips', () => {
    const half = new Group([filled(new Ellipse([10, 10], 8, 8))], { clip: new Rect(0, 0, 10, 20) });
    const moved = new Group([filled(new Rect(0, 0, 5, 5))], { transform: Transform.fromAffine([2, 0, 0, 1, 20, 25]) });
    const clipped = (clip: Graphic) => inkOf(picture(new Group([filled(ALL)], { clip }), SIZE));
    expect(clipped(half)).toBeCloseTo(32 * Math.PI, 0);
    expect(clipped(new Group([half, moved, moved]))).toBeCloseTo(32 * Math.PI + 50, 0);
    expect(clipped(new Group([]))).toBe(0);
  });

  test.each([true, false])('keep what they hold across flushes (simd: %s)', (simd) => {
    const specks = Array.from({ length: 300 }, (_, i) =>
      filled(new Ellipse([4 + (i % 29), 4 + (i % 17)], 3, 2), 'red'),
    );
    const paint = (batches: Graphic[]) => {
      const port = new ImagePort(new Bitmap({ width: SIZE, height: SIZE }), { simd });
      const clip = [{ geometry: new Rect(2.5, 0, 30, 18.5), transform: Transform.IDENTITY, within: [] }];
      port.beginGroup({ opacity: 0.5, transferMode: 'normal', clip: undefined });
      filled(new Rect(0, 0, 20, 30), 'blue').draw(port);
      port.beginGroup({ opacity: 1, transferMode: 'normal', clip });
      for (const batch of batches) batch.draw(port);
      port.endGroup();
      port.endGroup();
      port.flush();
      return port.bitmap;
    };
    const bitmap = paint(specks);
    expect(pixelAt(bitmap, 10, 10)).toEqual([255, 0, 0, 128]);
    expect(pixelAt(bitmap, 10, 25)).toEqual([0, 0, 255, 128]);
    const whole = new Group(
      [filled(new Rect(0, 0, 20, 30), 'blue'), new Group(specks, { clip: new Rect(2.5, 0, 30, 18.5) })],
      {
        bundle: { opacity: 0.5 },
      },
    );
    expect(difference(bitmap, picture(whole, SIZE), [0, 1, 2, 3])).toBeLessThanOrEqual(1);
  });

  test('that would take too much memory are refused, and the port draws on', () => {
    const port = new ImagePort(new Bitmap({ width: 30_000, height: 16 }));
    let graphic: Graphic = filled(new Rect(0, 0, 30_000, 16));
    for (let depth = 0; depth < 100; depth++) graphic = new Group([graphic], { bundle: { opacity: 0.999 } });
    expect(errorOf(() => graphic.draw(port)).code).toBe('limit');
    filled(new Rect(0, 0, 3, 3)).draw(port);
    expect(inkOf(port.bitmap)).toBe(9);
  });

  test('cannot end before they begin', () => {
    expect(errorOf(() => new ImagePort(new Bitmap({ width: 1, height: 1 })).endGroup()).code).toBe('invalid-argument');
  });
});
