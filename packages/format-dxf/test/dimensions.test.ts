import { readFileSync } from 'node:fs';
import { dxfPlugin } from '@grafport/format-dxf';
import { createRegistry } from '@grafport/registry';
import { hasCorpus, readCorpusFile, rejectionOf } from '@grafport/testing';
import { textPlugin } from '@grafport/text';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { block, blocks, entities, file, header, line, open, points, tables, type Tags } from './build-dxf.js';
import { boxOf, drawnOf } from './drawn.js';

const registry = createRegistry(dxfPlugin, textPlugin);
const style = (...tags: Tags) => tables([0, 'DIMSTYLE', 2, 'S', 70, 0, ...tags], [0, 'BLOCK_RECORD', 5, 'A', 2, 'Own']);
const at = (places: Record<number, number[]>): Tags =>
  Object.entries(places).flatMap(([code, point]) => points(Number(code), point));
const dimension = (kind: number, ...tags: Tags): Tags => [0, 'DIMENSION', 3, 'S', 70, kind, ...tags];
const linear = (length: number, ...tags: Tags) =>
  dimension(0, ...at({ 10: [0, 10], 13: [0, 0], 14: [length, 0] }), ...tags);

async function textsOf(...sections: Tags[]): Promise<string[]> {
  const { drawing, curves, warnings } = await open(file(...sections), { registry });
  expect([curves, warnings]).toEqual([[], []]);
  return Array.from(drawing.texts(), ({ text }) => text);
}

/** The boxes of what a dimension without a text draws. */
async function boxesOf(variables: Tags, record: Tags, ...sections: Tags[]): Promise<number[][]> {
  const table = style(...variables, 41, 3, 42, 1, 44, 2);
  const { drawing, warnings } = await open(file(table, ...sections, entities([...record, 1, ' '])));
  expect(warnings).toEqual([]);
  return drawnOf(drawing).map(boxOf);
}

describe('the text of a dimension without a block', () => {
  it.each<[number, Tags, string]>([
    [12.5, [], '12.5000'],
    [1.005, [271, 2], '1.01'],
    [100, [271, 2, 78, 8], '100'],
    [0.5, [271, 2, 78, 12, 278, 44], ',5'],
    [12.4, [45, 0.25, 271, 2], '12.50'],
    [10, [144, 2.5, 271, 0, 3, 'L=<> mm'], 'L=25 mm'],
    [10, [271, 0, 3, ' mm'], '10 mm'],
    [1550, [277, 1, 271, 2], '1.55E+03'],
    [15.5, [277, 3, 271, 2], `1'-3.50"`],
    [15.5, [277, 4], `1'-3 1/2"`],
    [23.99, [277, 4, 271, 2], `2'`],
    [24, [277, 4, 78, 1], `2'-0"`],
    [6, [277, 4, 78, 2], `0'-6"`],
    [12.25, [277, 4, 276, 2], `1'-0 1/4"`],
    [0.375, [277, 5], '3/8'],
    [10, [271, 0, 71, 1, 47, 0.1, 48, 0.1, 272, 1], '10±0.1'],
    [10, [271, 0, 71, 1, 47, 0.1, 48, 0.2, 272, 1], '10+0.1/-0.2'],
    [10, [72, 1, 47, 0.1, 48, 0.2, 272, 1], '10.1/9.8'],
    [2, [271, 0, 170, 1, 171, 1, 4, 'mm'], '2 [50.8mm]'],
  ])('writes %d with %j as %s', async (length, variables, text) => {
    expect(await textsOf(style(...variables), entities(linear(length)))).toEqual([text]);
  });

  const corner = at({ 13: [5, 0], 14: [5, 5], 15: [0, 0] });
  const cross = at({ 13: [0, 0], 14: [5, 0], 15: [1, 1], 10: [5, 5] });
  it.each<[string, Tags]>([
    ['4', dimension(0, ...at({ 10: [9, 0], 13: [0, 0], 14: [3, 4] }), 50, 90)],
    ['5', dimension(1, ...at({ 10: [0, 9], 13: [0, 0], 14: [3, 4] }))],
    ['45°', dimension(2, ...cross, ...at({ 16: [8, 1] }))],
    ['135°', dimension(2, ...cross, ...at({ 16: [0, 8] }))],
    ['⌀5', dimension(3, ...at({ 10: [0, 0], 15: [3, 4] }))],
    ['8XR5', dimension(4, ...at({ 10: [0, 0], 15: [3, 4] }), 1, '8XR<>')],
    ['⌀R5', dimension(4, ...at({ 10: [0, 0], 15: [3, 4] }), 1, '%%c<>')],
    ['R5', dimension(4, ...at({ 10: [0, 0], 15: [3, 4] }))],
    ['45°', dimension(5, ...corner, ...at({ 10: [8, 1] }))],
    ['315°', dimension(5, ...corner, ...at({ 10: [-8, 1] }))],
    ['2', dimension(70, ...at({ 10: [1, 1], 13: [3, 8], 14: [3, 20] }))],
    ['7', dimension(6, ...at({ 10: [1, 1], 13: [3, 8], 14: [20, 8] }))],
    ['⌒3.93', [0, 'ARC_DIMENSION', 3, 'S', ...corner, ...at({ 10: [8, 1] })]],
    ['Ж 7 max', linear(7, 1, 'Ж <> max')],
    ['7.0', linear(7, 1001, 'ACAD', 1000, 'DSTYLE', 1002, '{', 1070, 271, 1070, 1, 1070, 78, 1070, 0, 1002, '}')],
  ])('measures %s', async (text, record) => {
    expect(await textsOf(style(271, 2, 78, 8), entities(record))).toEqual([text]);
  });

  it('writes minutes and seconds', async () => {
    const angle = dimension(5, ...at({ 10: [8, 1], 13: [4, 0], 14: [4, 3], 15: [0, 0] }));
    expect(await textsOf(style(275, 1, 179, 4), entities(angle))).toEqual([`36°52'12"`]);
  });

  it('follows the header where the style is missing', async () => {
    expect(await textsOf(header(9, '$DIMDEC', 70, 1, 9, '$DIMPOST', 1, 'm'), entities(linear(7)))).toEqual(['7.0m']);
  });

  it('reads back in feet and inches to within half of the smallest fraction', async () => {
    const lengths = fc.double({ min: 0.6, max: 5000, noNaN: true });
    const property = fc.asyncProperty(lengths, fc.nat(6), async (length, precision) => {
      const [text] = await textsOf(style(277, 4, 78, 1, 271, precision), entities(linear(length)));
      const [, feet, inches, upper = 0, lower = 1] = /^(\d+)'-(\d|1[01])(?: (\d+)\/(\d+))?"$/.exec(text) ?? [];
      const read = 12 * Number(feet) + Number(inches) + Number(upper) / Number(lower);
      expect(Math.abs(read - length)).toBeLessThan(0.50001 / 2 ** precision);
    });
    await fc.assert(property, { seed: 17, numRuns: 40 });
  });

  it('is left out without a font, and its lines stay', async () => {
    const { drawing, warnings } = await open(file(entities(linear(7))));
    expect([drawnOf(drawing).length, warnings]).toEqual([
      5,
      [{ message: expect.stringContaining('no font'), count: 1 }],
    ]);
  });

  it('counts against the limits', async () => {
    const source = file(entities(linear(7, 1, 'x'.repeat(200))));
    expect(await rejectionOf(open(source, { registry, limits: { maxItems: 100 } }))).toMatchObject({ code: 'limit' });
  });
});

describe('the lines of a dimension without a block', () => {
  const extensions = [
    [0, 1, 0, 12],
    [20, 1, 20, 12],
  ];

  it('run between the arrows', async () => {
    const arrows = [
      [0, 9.5, 3, 10.5],
      [17, 9.5, 20, 10.5],
    ];
    expect(await boxesOf([], linear(20))).toEqual([...extensions, [3, 10, 17, 10], ...arrows]);
  });

  it('lie outside where the arrows do not fit', async () => {
    expect(await boxesOf([75, 1, 76, 1], linear(4))).toEqual([
      [-6, 10, -3, 10],
      [-3, 9.5, 0, 10.5],
      [7, 10, 10, 10],
      [4, 9.5, 7, 10.5],
    ]);
  });

  it.each<[Tags]>([[[142, 1.5]], [[5, '_OBLIQUE']]])('run past ticks: %j', async (ticks) => {
    const marks = [
      [-1.5, 8.5, 1.5, 11.5],
      [18.5, 8.5, 21.5, 11.5],
    ];
    expect(await boxesOf([...ticks, 46, 1], linear(20))).toEqual([...extensions, [-1, 10, 21, 10], ...marks]);
  });

  it('end in the file’s own block, at the style’s scale', async () => {
    const boxes = await boxesOf([342, 'A', 40, 2], linear(20), blocks(block('Own', line(1))));
    expect([boxes[0], boxes.at(-1)]).toEqual([
      [0, 2, 0, 14],
      [20, 10, 26, 10],
    ]);
  });

  it('lie in the dimension’s plane', async () => {
    const upright = dimension(0, ...at({ 10: [0, 7, 10], 13: [0, 7, 0], 14: [20, 7, 0], 210: [0, -1, 0] }));
    expect((await boxesOf([], upright))[2]).toEqual([3, 7, 17, 7]);
  });

  it('are those of the shared case, with its figure above', async () => {
    const bytes = readFileSync(new URL('cases/dimension-no-block.dxf', import.meta.url));
    const { drawing, warnings, length } = await open(bytes, { registry });
    const [{ text, bounds }] = drawing.texts();
    expect([text, warnings, length]).toEqual(['60', [], expect.closeTo(320, 9)]);
    expect([(bounds.left + bounds.right) / 2, (bounds.top + bounds.bottom) / 2].map(Math.round)).toEqual([50, 43]);
    expect(drawnOf(drawing).slice(1, 6).map(boxOf)).toEqual([
      [20, 20.625, 20, 41.25],
      [80, 20.625, 80, 41.25],
      [23, 40, 77, 40],
      [20, 39.5, 23, 40.5],
      [77, 39.5, 80, 40.5],
    ]);
  });
});

describe.skipIf(!hasCorpus)('real dimensions, stripped of their blocks', () => {
  it.each([
    ['cad', 'kit-floorplan.dxf'],
    ['dxf', 'sky-entities.dxf'],
  ])('say what their blocks said in %s/%s', async (folder, name) => {
    const whole = Buffer.from(readCorpusFile(folder, name));
    const renamed = whole
      .toString('latin1')
      .replace(/(\nBLOCK\r?\n(?:.*\r?\n.*\r?\n){0,9}? *2\r?\n\*)([DT])/g, '$1gone$2');
    expect(renamed.length).toBeGreaterThan(whole.length + 40 * 'gone'.length);
    const [before, after] = await Promise.all(
      [whole, Buffer.from(renamed, 'latin1')].map(async (bytes) => {
        const { drawing } = await open(bytes, { registry });
        return Array.from(drawing.texts(), ({ text }) => text).sort();
      }),
    );
    // Some programs show a sign twice where the user typed it too. Grafport shows it once.
    expect(after).toEqual(before.map((text) => text.replace('⌀⌀', '⌀')).sort());
  });
});
