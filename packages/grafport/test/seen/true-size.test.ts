import { unitsPerInch, write, type Drawing } from 'grafport';
import { expect, it } from 'vitest';
import { caseFile, cut, open, PEN, svg } from './cut.js';

const ILLUSTRATOR = '<!-- Generator: Adobe Illustrator 24.0.0, SVG Export Plug-In . SVG Version: 6.00 Build 0)  -->';
const LINE = `<path d="M0 0H360" ${PEN}/>`;

const pageInMillimetres = ({ page, unit }: Drawing) =>
  [page?.width ?? 0, page?.height ?? 0].map((side) => Number(((side * 25.4) / unitsPerInch(unit ?? 'mm')).toFixed(2)));

it.each([
  ['scale-illustrator', 400, '1/72'],
  ['scale-old-inkscape', 200, '1/90'],
])('gives %s its true size on A4, with a note', async (name, length, pixel) => {
  const { drawing, notes, warnings } = await open(caseFile(name));
  expect([pageInMillimetres(drawing), warnings]).toEqual([[210, 297], []]);
  expect(notes[0].lines[0]).toContain(pixel);
  expect(await cut(drawing)).toMatchObject({ paths: [[length, true]], warnings: [] });
});

it('keeps the numbers of a file from Illustrator', async () => {
  const { drawing } = await open(caseFile('scale-illustrator'));
  expect([drawing.unit, drawing.geometricBounds().left]).toEqual(['pt', 28.346]);
});

it('warns a machine of a guess, also after .graf and other steps, until the size is given', async () => {
  const file = caseFile('scale-unknown');
  const { drawing } = await open(file);
  expect((await cut(drawing)).warnings).toEqual([expect.stringContaining('--svg-dpi')]);
  expect((await write(drawing, 'pdf')).warnings).toEqual([]);
  const stored = await write(drawing, 'graf', { options: { toUnit: 'mm', colors: 'red' } });
  expect((await cut((await open(stored.bytes)).drawing)).warnings).toEqual([expect.stringContaining('--svg-dpi')]);
  expect(await cut((await open(file, { svgDpi: 300 })).drawing)).toMatchObject({ paths: [[400, true]], warnings: [] });
  expect((await cut((await open(file, { unit: 'mm' })).drawing)).warnings).toEqual([]);
  expect((await cut(drawing.with({ unit: 'px' }))).warnings).toEqual([]);
});

it.each([
  ['', 'width="400" height="400" inkscape:version="0.91 r13725"', 90, false],
  ['', 'width="400px" height="400px" inkscape:version="0.48+devel r12777"', 90, false],
  ['', 'width="210mm" height="297mm" inkscape:version="0.47pre4"', 90, false],
  ['', 'width="4in" height="4in" viewBox="0 0 400 400" inkscape:version="0.91"', 100, false],
  ['', 'width="400" height="400" inkscape:version="0.91+devel"', 90, true],
  ['', 'width="400" height="400" inkscape:version="0.92.4 (5da689c313, 2019-01-14)"', 96, false],
  ['', 'viewBox="0 0 400 400" inkscape:version="1.1-dev"', 96, false],
  [ILLUSTRATOR, 'width="400px" height="400px" viewBox="0 0 400 400"', 72, false],
  [ILLUSTRATOR, 'width="100%" height="100%" viewBox="0 0 400 400"', 72, false],
  [ILLUSTRATOR, 'width="4in" viewBox="0 0 400 400"', 100, false],
  [ILLUSTRATOR, 'viewBox="0 0 400 400" inkscape:version="1.2"', 96, true],
  ['', 'id="Ebene_1" data-name="Ebene 1" viewBox="0 0 400 400"', 72, false],
  ['<!-- Generator: Sketch 52 -->', 'viewBox="0 0 400 400"', 96, true],
  ['', 'width="200mm" height="200mm"', 96, false],
])('reads %s %s at %d to the inch', async (comment, root, dpi, isGuess) => {
  const { drawing } = await open(comment + svg(LINE, root));
  expect(drawing.geometricBounds().width / unitsPerInch(drawing.unit ?? 'mm')).toBeCloseTo(360 / dpi, 9);
  expect(drawing.unitGuessed).toBe(isGuess);
});

it('keeps the page that old Inkscape states', async () => {
  const { drawing } = await open(svg(LINE, 'width="210mm" height="297mm" inkscape:version="0.48"'));
  expect(pageInMillimetres(drawing)).toEqual([210, 297]);
});

it('neither ignores svgDpi nor takes a bad one', async () => {
  const { drawing, warnings } = await open(svg(LINE), { svgDpi: 72 });
  expect([drawing.unit, warnings[0].message]).toEqual(['mm', expect.stringContaining('--svg-dpi')]);
  await expect(open(caseFile('scale-unknown'), { svgDpi: 0 })).rejects.toThrow('svgDpi');
});

it('takes Illustrator’s top-level groups for layers', async () => {
  const file = caseFile('illustrator-layers');
  expect((await cut(file, { join: 0.01, layers: 'Cut' })).paths).toEqual([[260, true]]);
  expect((await cut(file, { join: 0.01, layers: 'Score' })).paths).toEqual([[70, false]]);
  expect((await open(file.replace(/<!--.*-->/, ''))).drawing.layers).toEqual([]);
});

it('decodes the names of Illustrator’s layers, and keeps hidden ones', async () => {
  const layersOf = async (...groups: string[]) => {
    const body = groups.map((group) => `<g ${group}><g id="inner">${LINE}</g></g>`).join('');
    const { drawing } = await open(ILLUSTRATOR + svg(`<style>.off{display:none}</style>${body}`));
    return drawing.layers.map(({ name, visible }) => (visible ? name : `(${name})`));
  };
  expect(
    await layersOf('id="_x31__x20_mm"', 'id="Layer_2_1_"', 'id="a_x5F_b" class="off"', 'id="XMLID_7_"', ''),
  ).toEqual(['1 mm', 'Layer 2', '(a_b)']);
  expect(await layersOf('id="Cut-2" data-name="Cut"', 'id="deep_score"')).toEqual(['Cut', 'deep_score']);
});
