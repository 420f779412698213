import fc from 'fast-check';
import { deserialize, Rect, serialize, Shape, write } from 'grafport';
import { describe, expect, it } from 'vitest';
import { circle, drawingOf, dxfJob, job, line, pathsIn } from './jobs.js';

const plate = drawingOf([new Shape(new Rect(0, 0, 100, 50)), circle(20, 20, 10), circle(20, 20, 5)]);

describe('tabs', () => {
  it('go on outlines and islands, evenly, and not on holes', async () => {
    const { paths, warnings } = await job(plate, { tabs: 4, tabWidth: 2 });
    expect(paths.map(({ tabs, closed }) => [tabs.length, closed])).toEqual([
      [4, true],
      [0, true],
      [4, true],
    ]);
    for (const cut of paths[0].cuts) expect(cut.arcLength()).toBeCloseTo(73, 6);
    for (const tab of paths[2].tabs) expect(tab.arcLength()).toBeCloseTo(2, 6);
    expect(warnings).toEqual([]);
  });

  it('keep clear of corners, also after a kerf has rounded them', () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 20, max: 200 }),
        fc.integer({ min: 20, max: 200 }),
        fc.integer({ min: 1, max: 9 }),
        fc.constantFrom(0, 0.4),
        async (width, height, count, kerf) => {
          const { paths } = await job(drawingOf([new Shape(new Rect(0, 0, width, height))]), {
            tabs: count,
            tabWidth: 2,
            kerf,
          });
          expect(paths[0].tabs).toHaveLength(count);
          expect(paths[0].length).toBeCloseTo(2 * (width + height) + Math.PI * kerf - 2 * count, 6);
          for (const tab of paths[0].tabs) {
            const { x, y } = tab.bounds().center;
            expect(Math.hypot(Math.min(x, width - x), Math.min(y, height - y))).toBeGreaterThan(1.8);
          }
        },
      ),
      { numRuns: 60 },
    ));

  it('are gaps in a DXF and in an SVG', async () => {
    const { paths, length, warnings } = await dxfJob(drawingOf([new Shape(new Rect(0, 0, 100, 50))]), {
      tabs: 3,
      tabWidth: 2,
      sort: true,
    });
    expect([paths.length, warnings]).toEqual([3, []]);
    expect(length).toBeCloseTo(294, 6);
    const { bytes } = await write(drawingOf([circle(0, 0, 10)]), 'svg', { options: { tabs: 3 } });
    expect(new TextDecoder().decode(bytes).match(/<path/g)).toHaveLength(3);
  });

  it('survive fitting, sorting and streaming, and the outline is still cut last', async () => {
    const { value } = await job(plate, { tabs: 2 }, { scale: 2, join: 0.01, arcs: 0.01, sort: true });
    const paths = pathsIn(deserialize(serialize([value]))[0]);
    expect(paths.map(({ tabs, bounds, closed }) => [tabs.length, Math.round(bounds.width), closed])).toEqual([
      [2, 20, true],
      [0, 40, true],
      [2, 200, true],
    ]);
  });

  it('are by default 1 mm wider than the kerf, and warn if they hold nothing', async () => {
    const disc = drawingOf([circle(0, 0, 50)]);
    expect((await job(disc, { tabs: 1, kerf: '0.3cm' })).paths[0].tabs[0].arcLength()).toBeCloseTo(4, 6);
    expect((await job(disc, { tabs: 1, kerf: 3, tabWidth: 2 })).warnings).toEqual([
      expect.stringContaining('hold nothing'),
    ]);
  });

  it('warn of a part that is too small, and of no part', async () => {
    const { paths, warnings } = await job(drawingOf([circle(3, 4, 1)]), { tabs: 1e9, tabWidth: 1 });
    expect(paths[0].tabs).toHaveLength(3);
    expect(warnings).toEqual(['A part is too small for so many tabs, and gets fewer, at (3, 4) mm']);
    expect((await job(drawingOf([line([0, 0], [9, 9])]), { tabs: 2 })).warnings).toEqual([
      expect.stringContaining('no path is closed'),
    ]);
  });
});
