import { read } from '@grafport/formats';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { ascii, block, blocks, entities, file, insert, line, open, registry, type Tags } from './build-dxf.js';

const times = (count: number, make: (at: number) => Tags): Tags =>
  Array.from({ length: count }, (_, at) => make(at)).flat();
const zigzag = (at: number): Tags => [10, at, 20, 0];
const COUNT = 30_000;

/** Each draws a length of `COUNT`. */
const LARGE: Record<string, Tags> = {
  'many entities': file(entities(times(COUNT, () => line(1)))),
  'one block': file(
    blocks(
      block(
        'B',
        times(COUNT, () => line(1)),
      ),
    ),
    entities(insert('B')),
  ),
  'one LWPOLYLINE': file(entities([0, 'LWPOLYLINE'], times(COUNT + 1, zigzag))),
  'one POLYLINE': file(
    entities(
      [0, 'POLYLINE'],
      times(COUNT + 1, (at) => [0, 'VERTEX', ...zigzag(at)]),
    ),
  ),
};

// With a clock that races, every chance to pause is taken.
beforeEach(() => {
  let now = Date.now();
  vi.spyOn(Date, 'now').mockImplementation(() => (now += 1000));
});
afterEach(() => void vi.restoreAllMocks());

describe('reading in turns', () => {
  it.each(Object.keys(LARGE))('reports progress through both passes over %s', async (name) => {
    const shares: number[] = [];
    const { length } = await open(LARGE[name], { onProgress: (share) => shares.push(share) });
    expect(length).toBeCloseTo(COUNT);
    expect(shares.filter((share) => share > 0 && share < 0.15).length).toBeGreaterThan(2);
    expect(shares.filter((share) => share > 0.15 && share < 0.99).length).toBeGreaterThan(1);
  });

  it.each(Object.keys(LARGE))('stops in the middle of %s', async (name) => {
    const controller = new AbortController();
    let reached = 0;
    const onProgress = (share: number) => void ((reached = share) > 0.3 && controller.abort());
    await expect(read(ascii(LARGE[name]), { registry, signal: controller.signal, onProgress })).rejects.toThrow(
      /abort/,
    );
    expect(reached).toBeLessThan(0.9);
  });

  it('lets the event loop turn within one hatch, and keeps all of its record', async () => {
    const corners = [...times(COUNT, (at) => [10, at + 0.5, 20, 0]), 10, 0, 20, 20_000];
    const pattern = [75, 0, 53, 0, 43, 0, 44, 0.5, 45, 0, 46, 1];
    const hatch = [0, 'HATCH', 2, 'X', 70, 0, 91, 1, 92, 2, ...corners, ...pattern];
    let turns = 0;
    const count = () => void (turns++, (next = setImmediate(count)));
    let next = setImmediate(count);
    const { drawing } = await open(file(entities(hatch)), { onProgress: (share) => share <= 0.15 && (turns = 0) });
    clearImmediate(next);
    expect(turns).toBeGreaterThan(20);
    expect(JSON.stringify(drawing.root.children[0].toState(), (_, part) => part?.source ?? part)).toContain(
      corners.join('\\n'),
    );
  });

  it('pauses while it measures the drawing for a construction line', async () => {
    const shares: number[] = [];
    const tags = file(
      entities(
        times(2000, () => line(7)),
        [0, 'XLINE', 10, 3, 20, 0, 11, 1, 21, 0],
      ),
    );
    const { drawing } = await open(tags, { onProgress: (share) => shares.push(share) });
    expect(drawing.root.children.at(-1)?.geometricBounds()).toMatchObject({ left: 0, right: 7 });
    expect(shares.filter((share) => share > 0.76 && share < 0.99).length).toBeGreaterThan(5);
  });

  it('reads two files at once', async () => {
    const spline = (x: number) => [0, 'SPLINE', 71, 1, 10, 0, 20, 0, 10, x, 20, 0];
    const files = [2, 3].map((x) => file(entities(times(2000, () => [...line(x), ...spline(x)]))));
    const lengths = (await Promise.all(files.map((tags) => open(tags)))).map(({ length }) => Math.round(length));
    expect(lengths).toEqual([8000, 12_000]);
  });
});
