import fc from 'fast-check';
import { Bitmap, createDefaultRegistry, Group, ImageGraphic, Line, Rect, scanOrders, Shape } from 'grafport';
import { expect, it } from 'vitest';
import { drawingOf, job, MILL } from './jobs.js';
import { hasRs274, lengthOf, pointOn, rs274, totalLength, type Move } from './moves.js';

/** So the power is 255 less the grey. */
const LASER = { feed: 3000, power: 255 };

/** With pixels of 1 mm, by default. */
const grays = (rows: number[][], resolution: number | [number, number] = 25.4) =>
  new Bitmap({
    width: rows[0].length,
    height: rows.length,
    format: 'gray8',
    data: Uint8Array.from(rows.flat()),
    resolution,
  });

/** One of its pixels is one unit of the drawing. */
const placed = (rows: number[][]) => new ImageGraphic(grays(rows, 72));

/** The grey that the moves leave in each square millimetre, from the top row down. */
function burnt(moves: Move[], width: number, height: number): number[][] {
  const rows = Array.from({ length: height }, () => Array<number>(width).fill(255));
  for (const move of moves.filter(({ power }) => power > 0)) {
    expect(move.isRapid).toBe(false);
    for (let along = 0.5; along < lengthOf(move); along++) {
      const [x, y] = pointOn(move, along / lengthOf(move));
      rows[height - 1 - Math.floor(y)][Math.floor(x)] -= move.power;
    }
  }
  return rows;
}

const ROWS = [
  [0, 0, 255, 255, 100],
  [255, 255, 255, 255, 255],
  [255, 30, 200, 255, 255],
  [255, 0, 0, 0, 255],
];

it('burns each pixel once, by its tone, along every scan order', async () => {
  const orders = createDefaultRegistry()
    .list(scanOrders)
    .map(({ id }) => id);
  const tone = fc.oneof(fc.constantFrom(0, 255), fc.nat(255));
  const images = fc
    .integer({ min: 1, max: 9 })
    .chain((width) => fc.array(fc.array(tone, { minLength: width, maxLength: width }), { minLength: 1 }));
  const property = fc.asyncProperty(images, fc.constantFrom(...orders), async (rows, scanOrder) => {
    const { moves, warnings } = await job(grays(rows), { ...LASER, scanOrder });
    expect([burnt(moves, rows[0].length, rows.length), warnings]).toEqual([rows, []]);
    expect(moves.filter(({ isRapid, power }) => isRapid && power !== undefined)).toEqual([]);
  });
  await fc.assert(property);
});

it('goes back and forth, and skips what is blank', async () => {
  const { moves } = await job(grays(ROWS), LASER);
  const feeds = moves.filter(({ isRapid }) => !isRapid).map(({ from, to }) => `${from.x}>${to.x} at ${to.y}`);
  expect(feeds).toEqual(['0>2 at 3.5', '4>5 at 3.5', '1>2 at 1.5', '2>3 at 1.5', '4>1 at 0.5']);
});

it('crosses a short blank at no power, with pixels that are not square', async () => {
  const { text } = await job(grays([[0, 255, 128]], [254, 127]), { feed: 3000, power: 1 });
  expect(text).toContain('G0 X0 Y0.1\nM4 S0\nG1 X0.1 Y0.1 S1 F3000\nG1 X0.2 Y0.1 S0\nG1 X0.3 Y0.1 S0.498\nM5\n');
});

it.skipIf(!hasRs274)('is the same picture to LinuxCNC', async () => {
  expect(burnt(rs274((await job(grays(ROWS), LASER)).bytes), 5, 4)).toEqual(ROWS);
});

it('lays transparent pixels over white', async () => {
  const image = new Bitmap({ width: 2, height: 1, resolution: 25.4, data: Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 51) });
  expect(burnt((await job(image, LASER)).moves, 2, 1)).toEqual([[255, 204]]);
});

it('warns where the size is a guess', async () => {
  const image = new Bitmap({ width: 2, height: 2, format: 'gray8' });
  expect((await job(image, LASER)).warnings).toEqual([expect.stringContaining('72 dpi')]);
  expect((await job(image, { ...LASER, scale: 2 })).warnings).toEqual([expect.stringContaining('72 dpi')]);
  const { warnings, cuts } = await job(image, { ...LASER, width: '10mm', dpi: 254 });
  expect([warnings, cuts.length, totalLength(cuts)]).toEqual([[], 100, 1000]);
});

it('resamples and dithers an image, alone or in a drawing', async () => {
  const rows = Array.from({ length: 10 }, () => Array<number>(10).fill(128));
  for (const value of [grays(rows), drawingOf([placed(rows)])]) {
    const { cuts, warnings } = await job(value, {
      ...LASER,
      dpi: 127,
      pixelFormat: 'gray1',
      dither: 'floyd-steinberg',
    });
    expect([warnings, new Set(cuts.map(({ power }) => power))]).toEqual([[], new Set([255])]);
    expect(new Set(cuts.map(({ to }) => to.y)).size).toBe(50);
    expect(totalLength(cuts)).toBeGreaterThan(100);
    expect(totalLength(cuts)).toBeLessThan(450);
  }
});

it('engraves a placed image as it is seen, before any cut', async () => {
  const sheet = { yAxis: 'down', page: new Rect(0, 0, 3, 3) } as const;
  const turned = placed([
    [0, 50, 100],
    [150, 200, 250],
  ])
    .rotateBy(90)
    .translateBy([2, 0]);
  const graphics = [
    new Shape(new Line([0, 0], [3, 0])),
    new Group([turned], { clip: new Rect(0, 0, 3, 2), layer: 'photo' }),
  ];
  const { cuts } = await job(drawingOf(graphics, sheet), { feed: 'photo=3000,600', power: 255 });
  expect(cuts.pop().feed).toBe(600);
  expect(burnt(cuts, 3, 3)).toEqual([
    [150, 0, 255],
    [200, 50, 255],
    [255, 255, 255],
  ]);
});

it('keeps the area of an image that lies askew', async () => {
  const black = placed(Array.from({ length: 40 }, () => Array<number>(60).fill(0)));
  const { cuts, notes } = await job(drawingOf([black.rotateBy(30)]), LASER);
  const spacing = notes.find(({ topic }) => topic === 'engraving').data.spacing as number;
  expect(cuts.reduce((sum, cut) => sum + (lengthOf(cut) * spacing * cut.power) / 255, 0)).toBeCloseTo(2400, -1);
});

it('is only for a laser', async () => {
  const { cuts, warnings } = await job(grays(ROWS), MILL);
  expect(cuts).toEqual([]);
  expect(warnings).toContainEqual(expect.stringContaining('Images are left out of G-code for a mill'));
});
