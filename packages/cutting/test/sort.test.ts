import { seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { Curve, Ellipse, Group, Loop, Point, Rect, Shape, write } from 'grafport';
import { describe, expect, it } from 'vitest';
import { circle, drawingOf, job, line, pathsIn, sum } from './jobs.js';

const travelOf = (paths) => sum(paths.map(({ start }, at) => start.distanceTo(paths[at - 1]?.end ?? new Point(0, 0))));

describe('sort', () => {
  it.each([1, 2, 3])(
    'keeps the travel among 2,000 random holes within a tenth of the best, for seed %i',
    async (seed) => {
      const random = seededRandom(seed);
      const holes = Array.from({ length: 2000 }, () => circle(1 + 998 * random(), 1 + 498 * random(), 0.01));
      const drawing = drawingOf([new Shape(new Rect(0, 0, 1000, 500)), ...holes]);
      const { paths, notes } = await job(drawing, { sort: true });
      expect(paths).toHaveLength(2001);
      expect(paths.at(-1).length).toBeCloseTo(3000, 9);
      expect(travelOf(paths)).toBeLessThan(1.1 * 0.73 * Math.sqrt(2000 * 1000 * 500));
      expect(notes[0].data.before).toBeCloseTo(travelOf(pathsIn(drawing)), 6);
      expect(notes[0].data.after).toBeCloseTo(travelOf(paths), 6);
    },
  );

  it('cuts what lies inside first, and loses nothing', () => {
    const place = fc.integer({ min: 0, max: 40 });
    return fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(place, place, fc.integer({ min: 1, max: 30 })), { maxLength: 20 }),
        fc.array(fc.tuple(place, place, place, place), { maxLength: 20 }),
        async (discs, lines) => {
          const drawing = drawingOf([
            ...discs.map((disc) => circle(...disc)),
            ...lines.map(([a, b, c, d]) => line([a, b], [c, d])),
          ]);
          const { paths } = await job(drawing, { sort: true });
          const keysOf = (all) =>
            all
              .map(
                ({ bounds: { left, top }, length, closed }) =>
                  `${[left, top, length].map((n) => Math.round(n * 1e6) + 0)} ${closed}`,
              )
              .sort();
          expect(keysOf(paths)).toEqual(keysOf(pathsIn(drawing)));
          paths.forEach(({ closed, bounds: { center, width } }, at) => {
            const reachOf = (later) =>
              later.closed
                ? center.distanceTo(later.bounds.center) + later.bounds.width / 2
                : Math.max(center.distanceTo(later.start), center.distanceTo(later.end));
            if (closed) expect(paths.slice(at + 1).filter((later) => reachOf(later) < width / 2 - 1e-3)).toEqual([]);
          });
        },
      ),
      { numRuns: 150 },
    );
  });

  it('reverses open paths', async () => {
    const rows = [3, 0, 4, 1, 2].map((y) => line([0, y], [100, y]));
    expect(travelOf((await job(drawingOf(rows), { sort: true })).paths)).toBe(4);
  });

  it('starts a closed path where the tool is, in the same direction', async () => {
    const { paths } = await job(drawingOf([circle(60, 80, 50)]), { sort: true });
    expect(travelOf(paths)).toBeCloseTo(50, 6);
    expect(new Loop(paths[0].cuts).signedArea()).toBeCloseTo(2500 * Math.PI, 6);
    expect(paths[0].cuts[0].closed).toBe(true);
  });

  it('keeps the order of the layers, unless they are named in another', async () => {
    const on = (layer, shape) => new Group([shape], { layer });
    const drawing = drawingOf(
      [on('cut', circle(0, 0, 90)), on('mark', circle(0, 0, 1)), on('cut', circle(200, 0, 1))],
      { layers: [{ name: 'cut' }, { name: 'mark' }] },
    );
    const kept = await job(drawing, { sort: true });
    expect(kept.paths.map(({ layer }) => layer)).toEqual(['cut', 'cut', 'mark']);
    expect(kept.notes.at(-1).lines[0]).toBe(
      'An outline on layer "cut" is cut before what it holds on layer "mark"; --layers sets their order',
    );
    const named = await job(drawing, { sort: true, layers: 'MARK,cut' });
    expect(named.paths.map(({ layer }) => layer)).toEqual(['mark', 'cut', 'cut']);
    expect(named.notes.map(({ topic }) => topic)).toEqual(['sort']);
  });

  it('keeps the picture of fills and pens', async () => {
    const ring = new Loop(
      [10, 5].map((radius) => Curve.arc(new Ellipse([0, 0], radius), 0, 360)),
      'even-odd',
    );
    const { value, paths } = await job(
      drawingOf([new Group([new Shape(ring)], { bundle: { fill: 'red', pen: { width: 1 } } }).scaleBy(2)]),
      { sort: true },
    );
    expect([8.9, 9.1, 15, 20.9, 21.1].map((x) => value.hitTest([x, 0]))).toEqual([false, true, true, true, false]);
    expect(paths.map(({ bounds }) => Math.round(bounds.width))).toEqual([20, 40]);
  });

  it('copes with many paths in one place', async () => {
    const { paths } = await job(drawingOf(Array.from({ length: 5000 }, () => line([1, 1], [2, 2]))), { sort: true });
    expect(travelOf(paths)).toBeCloseTo(Math.SQRT2, 9);
  });
});

it('tells of a layer that is cut although it does not plot', async () => {
  const drawing = drawingOf([new Group([circle(5, 5, 1)], { layer: 'guides' })], {
    layers: [{ name: 'guides', plot: false }],
  });
  const { notes } = await write(drawing, 'gcode', { options: { feed: 600, power: 100 } });
  expect(notes.flatMap(({ lines }) => lines)).toContainEqual(
    expect.stringMatching(/do not plot are cut too: "guides"/),
  );
});
