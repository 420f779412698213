import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seededRandom } from '@grafport/testing';
import { Bitmap, Drawing, Line, read, Rect, render, Shape, write, type Unit } from 'grafport';
import { afterAll, describe, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'grafport-viewers-'));
afterAll(() => rmSync(folder, { recursive: true }));
const lacks = (program: string): boolean => spawnSync(program, ['--help']).error !== undefined;
const drawingOf = async (bytes: Uint8Array) => (await read(bytes)).value as Drawing;

/** What a program shows of a file. The arguments make it write a PNG to its output. */
async function shownBy(program: string, flags: (path: string) => string[], value: Drawing | Bitmap, format: string) {
  const path = join(folder, `shown.${format}`);
  writeFileSync(path, (await write(value, format)).bytes);
  const { stdout, stderr, status } = spawnSync(program, flags(path), { maxBuffer: 1e8 });
  expect(status, String(stderr)).toBe(0);
  return (await read(stdout)).value as Bitmap;
}

/** The lengths of the dark runs in the middle row, in pixels. */
function runsIn(image: Bitmap): number[] {
  const row = Array.from({ length: image.width }, (_, x) => (image.pixel(x, image.height >> 1).g < 0.6 ? '#' : ' '));
  return (row.join('').match(/#+/g) ?? []).map((run) => run.length);
}

describe.each([
  ['pdftoppm', (path: string) => ['-r', '508', '-png', path]],
  ['mutool', (path: string) => ['draw', '-r', '508', '-F', 'png', '-o', '-', path]],
])('a dot in %s, at 20 pixels to the millimetre', (program, flags) => {
  it.skipIf(lacks(program)).each([
    [{ width: 2, cap: 'square' }, 0, [40]],
    [{ width: 2, cap: 'round' }, 0, [40]],
    [{ width: 2, cap: 'butt' }, 0, []],
    [{ width: 'hairline', cap: 'round' }, 0, [5]],
    [{ width: 1, cap: 'square', dash: [0, 4] }, 10, [20, 20, 20]],
    [{ width: 'hairline', cap: 'round', dash: [0, 4], dashOffset: 1 }, 10, [5, 5]],
  ] as const)('shows with the pen %j', async (pen, length, widths) => {
    const root = new Shape(new Line([3, 3], [3 + length, 3]), { pen });
    const drawing = new Drawing({ root, unit: 'mm', page: new Rect(0, 0, 16, 6) });
    const runs = runsIn(await shownBy(program, flags, drawing, 'pdf'));
    expect(runs).toHaveLength(widths.length);
    for (const [i, run] of runs.entries()) expect(Math.abs(run - widths[i])).toBeLessThanOrEqual(2);
  });
});

describe.skipIf(lacks('rsvg-convert'))('librsvg', () => {
  const inRsvg = (value: Drawing | Bitmap, width: number) =>
    shownBy('rsvg-convert', (path) => ['-b', 'white', '-w', `${width}`, path], value, 'svg');

  it.each<[Unit, number]>([
    ['mm', 1],
    ['m', 1e3],
    ['km', 1e6],
    ['ft', 304.8],
    ['mi', 1_609_344],
  ])('shows the dashes of a drawing in %s', async (unit, mm) => {
    const pen = { width: 0.5 / mm, cap: 'butt', dash: [3 / mm, 1.5 / mm] } as const;
    const drawing = new Drawing({ root: new Shape(new Line([0, 0], [90 / mm, 0]), { pen }), unit });
    expect(runsIn(await inRsvg(drawing, 900))).toHaveLength(20);
    const back = await drawingOf((await write(drawing, 'svg')).bytes);
    expect([back.unit, back.geometricBounds().width * mm]).toEqual([unit, expect.closeTo(90, 4)]);
    expect(runsIn(render(back, { width: 900, background: 'white' }))).toHaveLength(20);
  });

  it('opens a large image, and shows no seams', { timeout: 120_000 }, async () => {
    const random = seededRandom(1);
    const data = new Uint8Array(3 * 2400 * 1800).map(() => 64 * random());
    const noise = new Bitmap({ width: 2400, height: 1800, format: 'rgb8', data });
    const shown = (await inRsvg(noise, 701)).toRgba8();
    // White through a seam would be lighter than any pixel of the image.
    expect(shown.subarray(0, 4 * 701 * 500).filter((value, at) => at % 4 < 3 && value > 63)).toHaveLength(0);
    const back = render(await drawingOf((await write(noise, 'svg')).bytes), { width: 2400 });
    expect(Buffer.compare(back.toRgba8(), noise.toRgba8())).toBe(0);
  });
});
