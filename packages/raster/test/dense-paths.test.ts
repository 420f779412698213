import { Polygon, Polyline } from '@grafport/geometry-2d';
import { seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EdgeList } from '../src/boundary/edge-list.js';
import { Sampler } from '../src/boundary/sampler.js';
import { IDENTITY } from '../src/outline/matrix.js';
import { Outline } from '../src/outline/outline.js';
import { PointBuffer } from '../src/outline/point-buffer.js';
import { Station } from '../src/path/track.js';
import { View } from '../src/path/view.js';
import { ONE, type Kernel } from '../src/pixels/kernel.js';
import { plainKernel } from '../src/pixels/plain-kernel.js';
import { simdKernel } from '../src/pixels/simd-kernel.js';
import { DashPattern } from '../src/stroke/dash-pattern.js';
import { Dasher } from '../src/stroke/dasher.js';
import { Stroker } from '../src/stroke/stroker.js';
import { difference, errorAgainst, isNear, picture, stroked, windingAt, type Xy } from './pictures.js';

describe('the sampler', () => {
  const [WIDTH, HEIGHT] = [4, 24];

  /** Each pixel's coverage, row by row. */
  function sample(polygon: Xy[], rule: 'nonzero' | 'even-odd', kernel: Kernel): number[] {
    const outline = new Outline();
    const contour = new PointBuffer();
    for (const [x, y] of polygon) contour.add(x, y);
    outline.reset(IDENTITY, { left: 0, top: 0, right: WIDTH, bottom: HEIGHT });
    outline.takeContour(contour);
    const coverage = new Array<number>(WIDTH * HEIGHT).fill(0);
    const edges = new EdgeList();
    new Sampler(outline, kernel.counter).run(rule, edges, () => {
      for (let i = 0; i < edges.length; i += 4) {
        const [left, from, , to] = edges.words.subarray(i, i + 4);
        const row = Math.min(from, to) / ONE;
        for (let x = left / ONE; x < WIDTH; x++) coverage[row * WIDTH + x] += (to - from) / ONE;
      }
    });
    return coverage;
  }

  function shareInside(polygon: Xy[], rule: string, pixel: number): number {
    let count = 0;
    for (let i = 0; i < 233; i++) {
      const x = (pixel % WIDTH) + (i + 0.5) / 233;
      const winding = windingAt(polygon, x, Math.floor(pixel / WIDTH) + (((i * 144) % 233) + 0.5) / 233);
      if (rule === 'nonzero' ? winding !== 0 : winding % 2 !== 0) count++;
    }
    return count / 233;
  }

  test('matches point sampling for upright, leaning and slanted edges, and its twins agree', () => {
    const step = fc.tuple(fc.constantFrom(0, 0.002, -0.01, 0.04, -0.7, 1.3, -3, 5), fc.nat(HEIGHT * 37));
    const steps = fc.array(step, { minLength: 3, maxLength: 8 });
    fc.assert(
      fc.property(steps, fc.constantFrom('nonzero', 'even-odd'), (moves, rule) => {
        let x = 1.37;
        const polygon = moves.map(([dx, y]): Xy => [(x = Math.min(Math.max(x + dx, 0), WIDTH)), y / 37]);
        const coverage = sample(polygon, rule, simdKernel() ?? expect.unreachable());
        expect(sample(polygon, rule, plainKernel())).toEqual(coverage);
        const errors = coverage.map((share, pixel) => Math.abs(share - shareInside(polygon, rule, pixel)));
        expect(Math.max(...errors)).toBeLessThan(0.1);
      }),
      { numRuns: 100 },
    );
  });

  test('places an upright edge to half of 1/128 pixel', () => {
    for (let left = 0; left < 1; left += 0.0173) {
      const tall: Xy[] = [
        [left, 0],
        [3, 0],
        [3, HEIGHT],
        [left, HEIGHT],
      ];
      const coverage = sample(tall, 'nonzero', plainKernel());
      expect(Math.abs(coverage[WIDTH * (HEIGHT - 1)] - (1 - left))).toBeLessThanOrEqual(1 / 256);
    }
  });
});

describe('a long path', () => {
  test('that plots a dense signal covers its envelope, with either kernel', () => {
    const random = seededRandom(1);
    const signal = Array.from({ length: 20_001 }, (_, i): Xy => [
      4.25 + i / 2000,
      i % 4 < 2 ? 3.5 + 25 * (i % 4) : 3.5 + 25 * random(),
    ]);
    const plot = stroked(new Polyline(signal), { width: 1, join: 'bevel' });
    const bitmap = picture(plot, 32);
    expect(errorAgainst(bitmap, (x, y) => x > 3.75 && x < 14.75 && y > 3.5 && y < 28.5)).toBeLessThan(0.05);
    expect(difference(bitmap, picture(plot, 32, { simd: false }))).toBe(0);
  });

  test('has no seams, and caps at its ends only', () => {
    const corners: Xy[] = [
      [4.3, 5.1],
      [40, 9.7],
      [20.2, 27.4],
      [6, 18],
    ];
    const points = corners.slice(1).flatMap(([x, y], leg) => {
      const [fromX, fromY] = corners[leg];
      return Array.from({ length: 3001 }, (_, i): Xy => [
        fromX + ((x - fromX) * i) / 3000,
        fromY + ((y - fromY) * i) / 3000,
      ]);
    });
    const round = picture(stroked(new Polyline(points), { width: 3, cap: 'round', join: 'round' }), 32);
    expect(errorAgainst(round, (x, y) => isNear(corners, 1.5, x, y))).toBeLessThan(0.05);
  });

  test('that is closed is joined all round', () => {
    const ring = (radius: number) =>
      new Polygon(
        Array.from({ length: 5000 }, (_, i): Xy => [
          16 + radius * Math.cos((i * Math.PI) / 2500),
          16 + radius * Math.sin((i * Math.PI) / 2500),
        ]),
      );
    const band = picture(stroked(ring(10), { width: 8, cap: 'square' }), 32);
    expect(errorAgainst(band, (x, y) => Math.abs(Math.hypot(x - 16, y - 16) - 10) < 4)).toBeLessThan(0.05);
  });
});

test('dashes that are clipped away count against the limit', () => {
  const outline = new Outline();
  outline.reset(IDENTITY, { left: 0, top: 0, right: 12, bottom: 12 });
  const stroker = new Stroker(outline);
  const pen = { paint: 'foreground', width: 20, cap: 'round', join: 'round', miterLimit: 4, scales: true } as const;
  const view = new View(IDENTITY, { left: 0, top: 0, right: 12, bottom: 12 });
  stroker.setPen({ ...pen, dash: [1, 1], dashOffset: 0 }, 10, view);
  const dasher = new Dasher(stroker, outline, new DashPattern([1, 1]), 0, 12 * 12);
  dasher.turn(new Station().set(0, 999, 1, 0), false);
  dasher.advance(new Station().set(9000, 999, 1, 0).after(9000));
  expect([outline.points.length, dasher.overwhelmed]).toEqual([0, true]);
});
