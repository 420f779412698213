import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { applySteps, deserialize, read, Rect, serialize, walkGraphics, write } from 'grafport';
import { describe, expect, it } from 'vitest';
import { ascii, block, blocks, entities, file, header, layer, line, section, tables } from './build-dxf.js';

const open = (tags) => read(ascii(tags));
const hasPoppler = spawnSync('pdfinfo', ['-v']).status === 0;
const sample = (name) => read(readFileSync(new URL(`cases/${name}.dxf`, import.meta.url)));
const rounded = ({ left, top, right, bottom }) =>
  [left, top, right, bottom].map((value) => Number(value.toFixed(6)) + 0);

/** A window of 100 × 80 about (150, 100), which shows 800 units of height about (0, 0). */
const viewport = (...tags) => [
  0,
  'VIEWPORT',
  ...tags,
  69,
  2,
  68,
  2,
  10,
  150,
  20,
  100,
  40,
  100,
  41,
  80,
  12,
  0,
  22,
  0,
  45,
  800,
];
const setup = (name, handle, ...tags) => [
  0,
  'LAYOUT',
  330,
  'D',
  100,
  'AcDbPlotSettings',
  1,
  'setup',
  ...tags,
  44,
  297,
  45,
  210,
  100,
  'AcDbLayout',
  1,
  name,
  330,
  handle,
];
const records = [
  [0, 'BLOCK_RECORD', 5, 'A1', 2, '*Paper_Space'],
  [0, 'BLOCK_RECORD', 5, 'A2', 2, '*Paper_Space0'],
];

async function sheetOf(content, { model = [line(300)], settings = [], plot = [], entries = [] } = {}) {
  const { value, warnings } = await open(
    file(
      header(9, '$INSUNITS', 70, 4, ...settings),
      tables(...records, ...entries),
      blocks(block('*Paper_Space0', ...content)),
      entities(...model),
      section('OBJECTS', setup('Plan', 'A2', ...plot)),
    ),
  );
  const { value: sheet } = await applySteps(value, [{ layout: 'plan' }]);
  const shown = [...sheet.curves({ clip: true })];
  return { drawing: value, sheet, warnings, shown, bounds: shown.map(({ curve }) => rounded(curve.bounds())) };
}

describe('a layout', () => {
  it('has its paper, and shows the model at its viewport’s scale', async () => {
    const { value: drawing, warnings } = await sample('layout');
    expect(drawing.layouts.map(({ name, page, unit }) => [name, rounded(page), unit])).toEqual([
      ['Sheet', [0, 0, 297, 210], 'mm'],
    ]);
    const { value: sheet } = await applySteps(drawing, [{ layout: 'Sheet' }]);
    const colored = [...sheet.curves({ clip: true })].filter(({ style }) => style.pen.paint !== 'foreground');
    expect(colored.map(({ curve, style }) => [rounded(curve.bounds()), style.pen.paint.r])).toEqual([
      [[98.5, 55, 198.5, 155], 1],
    ]);
    expect(warnings).toEqual([]);
  });

  it('shares the model, also through a .graf file', async () => {
    const { drawing } = await sheetOf([viewport(), viewport()]);
    const [copy] = deserialize(serialize([drawing]));
    expect([...walkGraphics(copy.layouts[0].root)].filter(([graphic]) => graphic === copy.root)).toHaveLength(2);
  });

  it.each([
    ['from above', [], [150, 100, 180, 100]],
    ['twisted', [51, 90], [150, 100, 150, 130]],
    ['about a target', [17, 100, 27, 50, 37, 0], [140, 95, 170, 95]],
    ['from below', [16, 0, 26, 0, 36, -1], [120, 100, 150, 100]],
    ['from behind', [16, 0, 26, 5, 36, 0], [120, 100, 150, 100]],
    ['from the south-west', [16, -1, 26, -1, 36, 1], [150, 100, 150 + 30 / Math.SQRT2, 100 + 30 / Math.sqrt(6)]],
    ['cut by its window', [45, 80], [150, 100, 200, 100]],
  ])('shows the model %s', async (_, tags, [left, top, right, bottom]) => {
    const { sheet } = await sheetOf([viewport(...tags)]);
    const [{ curve }] = sheet.curves({ clip: true });
    expect(rounded((curve.toCurve?.() ?? curve).bounds())).toEqual(rounded({ left, top, right, bottom }));
  });

  it('cuts the model to a viewport’s outline', async () => {
    const { bounds } = await sheetOf([
      viewport(90, 0x10000, 340, 'c1'),
      [0, 'CIRCLE', 5, 'C1', 10, 150, 20, 100, 40, 12],
    ]);
    expect(bounds).toEqual([
      [150, 100, 162, 100],
      [138, 88, 162, 112],
    ]);
  });

  it('leaves out a viewport’s frozen layers there only, and shows one whose own layer is off', async () => {
    const entries = [layer('walls', 5, 'F1'), layer('frames', 62, -7)];
    const { shown, sheet } = await sheetOf([viewport(331, 'f1'), viewport(8, 'frames')], {
      entries,
      model: [line(300, 8, 'walls'), line(100)],
    });
    expect(shown.map(({ layer: name }) => name)).toEqual(['0', 'walls', '0']);
    expect(
      [...walkGraphics(sheet)].filter(([graphic, { role }]) => role === 'annotation' && graphic.geometry),
    ).toHaveLength(1);
  });

  it('shows nothing through the sheet’s own viewport, or one that is off', async () => {
    expect((await sheetOf([viewport(69, 1), viewport(90, 0x20000), viewport(68, 0)])).shown).toEqual([]);
  });

  it('reads the view of R12', async () => {
    const view = [
      1001,
      'ACAD',
      1000,
      'MVIEW',
      1010,
      0,
      1020,
      0,
      1030,
      0,
      1010,
      0,
      1020,
      0,
      1030,
      1,
      1040,
      0,
      1040,
      400,
      1040,
      100,
      1040,
      0,
    ];
    const { bounds } = await sheetOf([[0, 'VIEWPORT', 69, 2, 68, 1, 10, 150, 20, 100, 40, 100, 41, 80, ...view]]);
    expect(bounds).toEqual([[130, 100, 190, 100]]);
  });

  it('keeps lineweights and dashes at their size on paper, whatever the units', async () => {
    const entries = [[0, 'LTYPE', 2, 'dashed', 49, 6, 49, -3], layer('walls', 370, 50, 6, 'dashed')];
    const inMetres = { entries, model: [line(300, 8, 'walls')], settings: [9, '$INSUNITS', 70, 6] };
    const { pen } = (await sheetOf([viewport()], inMetres)).shown[0].style;
    expect([pen.width, pen.dash, pen.scales]).toEqual([expect.closeTo(0.5, 9), [6, 3], false]);
    const zoomed = await sheetOf([viewport()], { ...inMetres, settings: [9, '$PSLTSCALE', 70, 0] });
    expect(zoomed.shown[0].style.pen.dash).toEqual([expect.closeTo(0.6, 9), expect.closeTo(0.3, 9)]);
  });

  it.each([
    ['margins', [40, 5, 41, 10, 42, 15, 43, 20], 'mm', [-5, -10, 292, 200], 100],
    ['paper that is turned', [73, 1, 40, 5, 41, 10, 42, 15, 43, 20], 'mm', [-20, -5, 190, 292], 100],
    ['inches', [72, 0, 44, 2794, 45, 2159], 'in', [0, 0, 110, 85], 100],
    ['a scale', [142, 1, 143, 2], 'mm', [0, 0, 297, 210], 50],
    ['extents that are scaled to fit', [74, 1, 70, 16, 75, 0], 'mm', [0, -105, 297, 105], 297],
  ])('heeds a page setup with %s', async (_, plot, unit, page, width) => {
    const { sheet, bounds } = await sheetOf([line(100)], { plot });
    expect([sheet.unit, rounded(sheet.page), bounds[0][2]]).toEqual([unit, page, width]);
  });

  it('has no paper where that would be lost in rounding', async () => {
    const { drawing } = await sheetOf([[0, 'LINE', 10, 1e30, 20, 0, 11, 1e30, 21, 5]]);
    expect(drawing.layouts[0].page).toBeUndefined();
  });

  it('is passed over if it was never used, or is too large', async () => {
    expect(
      (await open(file(blocks(block('*Paper_Space0', viewport(69, 1))), entities(line(1))))).value.layouts,
    ).toEqual([]);
    const huge = [0, 'INSERT', 2, 'b', 70, 30000, 71, 30000, 44, 1, 45, 1];
    const { value, warnings } = await open(
      file(blocks(block('b', line(1)), block('*Paper_Space0', huge)), entities(line(1))),
    );
    expect([value.itemCount, warnings[0].message]).toEqual([
      1,
      expect.stringMatching(/^The layout "Layout2" was left out: /),
    ]);
  });
});

describe('the option layout', () => {
  const twoSheets = async () =>
    (
      await open(
        file(
          header(9, '$INSUNITS', 70, 4),
          tables(...records, layer('guides', 290, 0)),
          blocks(block('*Paper_Space0', viewport(), line(9, 8, 'guides'))),
          entities(line(300), line(5, 67, 1)),
          section('OBJECTS', setup('Second', 'A1', 72, 0, 44, 279.4, 45, 215.9, 71, 2), setup('First', 'A2', 71, 1)),
        ),
      )
    ).value;
  const sizesOf = (bytes) =>
    [
      ...String(execFileSync('pdfinfo', ['-l', '99', '-'], { input: bytes })).matchAll(
        /size: +([\d.]+) x ([\d.]+) pts/g,
      ),
    ].map(([, ...sides]) => sides.map(Math.round));

  it('is named in a note when the model is drawn', async () => {
    const { notes, warnings } = await write(await twoSheets(), 'png');
    expect(notes.flatMap(({ lines }) => lines)).toEqual([
      'Sheets that are not drawn: "First", "Second"; --layout takes one by its name, or "all"',
    ]);
    expect(warnings).toEqual([]);
    expect((await write(await twoSheets(), 'png', { options: { layout: 'Model' } })).notes).toEqual([]);
  });

  it.runIf(hasPoppler)('gives a page for each, on its own paper or on another', async () => {
    const { bytes, notes } = await write(await twoSheets(), 'pdf', { options: { layout: 'all' } });
    expect(sizesOf(bytes)).toEqual([
      [842, 595],
      [792, 612],
    ]);
    expect(notes.map(({ topic }) => topic)).toEqual(['plot']);
    const onA5 = await write(await twoSheets(), 'pdf', { options: { layout: 'ALL', paper: 'A5', monochrome: true } });
    expect([sizesOf(onA5.bytes), onA5.warnings]).toEqual([
      [
        [595, 420],
        [595, 420],
      ],
      [],
    ]);
  });

  it('refuses a name that is not there, and all of them for one page', async () => {
    await expect(write(await twoSheets(), 'pdf', { options: { layout: 'Third' } })).rejects.toThrow(
      'the layouts are "First", "Second"',
    );
    await expect(write(await twoSheets(), 'png', { options: { layout: 'all' } })).rejects.toThrow('has only one page');
  });
});

describe('the unit', () => {
  it('of a sewing pattern is in its text', async () => {
    const { value } = await sample('garment');
    expect([value.unit, new Rect(0, 0, 10, 6).contains(value.curves().next().value.curve.bounds())]).toEqual([
      'in',
      true,
    ]);
  });

  it('of another drawing is not overruled by such a remark', async () => {
    const text = (words) => [0, 'TEXT', 8, '1', 10, 0, 20, 0, 40, 1, 1, words];
    const unitOf = async (...texts) =>
      (await open(file(header(9, '$INSUNITS', 70, 6), entities(...texts.map(text))))).value.unit;
    expect([await unitOf('UNITS: METRIC'), await unitOf('units:metric', 'Style Name: Coat')]).toEqual(['m', 'mm']);
  });

  it('is suggested by imperial settings', async () => {
    const { value } = await open(file(header(9, '$MEASUREMENT', 70, 0), entities(line(12))));
    const { warnings } = await write(deserialize(serialize([value]))[0], 'pdf');
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/suggest inches, so try --unit in$/),
    ]);
  });
});
