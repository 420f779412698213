import fc from 'fast-check';
import { applySteps, Camera, cutEndlessLines, read, Rect } from 'grafport';
import { describe, expect, it } from 'vitest';
import { block, blocks, entities, file, header, insert, line, open, points, repeated } from './build-dxf.js';
import { boxOf, drawnOf } from './drawn.js';
import { boundsOf, colorAt, textIn } from './pictures.js';

const inMillimetres = (...sections) => open(file(header(9, '$INSUNITS', 70, 4), ...sections));
const FRAME = [0, 'LWPOLYLINE', 70, 1, ...points(10, [0, 0], [100, 0], [100, 60], [0, 60])];
const endless = (type, point, direction, ...tags) => [0, type, ...points(10, point), ...points(11, direction), ...tags];
const RED_LEVEL = endless('XLINE', [-500, 30], [1, 0], 62, 1, 370, 100);
const linesOf = (drawing) =>
  drawnOf(drawing)
    .slice(1)
    .filter(({ length }) => length > 0)
    .map(boxOf);

describe('XLINE and RAY', () => {
  it('are cut to the rest of the drawing, and are no line work', async () => {
    const lines = [RED_LEVEL, endless('RAY', [50, 30], [-1, -1]), endless('RAY', [200, 30], [1, 0])];
    const { drawing, length, warnings } = await inMillimetres(entities(FRAME, ...lines));
    expect(linesOf(drawing)).toEqual([[0, 30, 100, 30], [20, 0, 50, 30]]); // prettier-ignore
    expect([length, warnings]).toEqual([320, []]);
  });

  it('are cut for each use of their block', async () => {
    const uses = [insert('B', 10, 0, 20, 10, 41, 1e-3), insert('B', 10, 20, 20, 0, 50, 90)];
    const { drawing } = await inMillimetres(
      blocks(block('B', endless('XLINE', [0, 0], [1, 0]))),
      entities(FRAME, ...uses),
    );
    expect(linesOf(drawing)).toEqual([[0, 10, 100, 10], [20, 0, 20, 60]]); // prettier-ignore
  });

  it('never enlarge the drawing', async () => {
    const pair = fc.tuple(fc.integer({ min: -200, max: 200 }), fc.integer({ min: -200, max: 200 }));
    const property = fc.asyncProperty(fc.constantFrom('XLINE', 'RAY'), pair, pair, async (...given) => {
      expect(boundsOf((await inMillimetres(entities(FRAME, endless(...given)))).drawing)).toEqual([0, 0, 100, 60]);
    });
    await fc.assert(property, { seed: 1 });
  });

  it('do not enlarge the page by their pens, or once layers are left out', async () => {
    const pageOf = async (records, options) =>
      (await textIn((await inMillimetres(entities(...records))).drawing, 'svg', options)).text.match(
        /viewBox="[^"]*"/,
      )[0];
    expect(await pageOf([FRAME, RED_LEVEL, line(900, 8, 'far')], { layers: '0' })).toBe(await pageOf([FRAME]));
  });

  it('reach across a region, a margin and the paper', async () => {
    const { drawing } = await inMillimetres(entities(FRAME, RED_LEVEL));
    expect(await colorAt(drawing, 5000, 30)).toBe('#ff0000');
    for (const [options, width] of [
      [{ margin: 10 }, 120],
      [{ paper: 'a4' }, 297],
    ]) {
      // prettier-ignore
      const { value } = await read((await textIn(drawing, 'svg', options)).bytes);
      expect(value.geometricBounds().width / value.page.width).toBeCloseTo(1, 5);
      const { value: image } = await read((await textIn(drawing, 'png', { ...options, width: 4 * width })).bytes);
      expect(image.pixel(0, image.height >> 1).toCss()).toBe('#ff0000');
    }
  });

  it('reach across a viewport, and no further', async () => {
    const viewport = [0, 'VIEWPORT', 67, 1, 69, 2, 10, 150, 20, 100, 40, 100, 41, 80, 12, 0, 22, 30, 45, 800];
    const { drawing } = await inMillimetres(entities(FRAME, RED_LEVEL, viewport));
    const { value: sheet } = await applySteps(drawing, [{ layout: 'Layout1' }]);
    expect([await colorAt(sheet, 102, 100), await colorAt(sheet, 98, 100)]).toEqual(['#ff0000', '#ffffff']);
  });

  it('show around their points if there is nothing else', async () => {
    const { drawing } = await inMillimetres(entities(endless('XLINE', [5, 5], [1, 1])));
    expect(boundsOf(drawing)).toEqual([4, 4, 6, 6]);
    expect(boundsOf(cutEndlessLines(drawing, new Rect(0, 0, 9, 20)))).toEqual([0, 0, 9, 9]);
  });
});

it('a HELIX is its spline, whatever its own measures say', async () => {
  const spline = [71, 1, ...repeated(40, 0, 0, 1, 1), ...points(10, [0, 0, 0], [3, 0, 4])];
  const measures = [100, 'AcDbHelix', 90, 29, 91, 63, ...points(10, [9, 9, 9]), 40, 1, 41, 3, 42, 1];
  const { length, warnings } = await open(file(entities([0, 'HELIX', ...spline, ...measures], line(2))));
  expect([length, warnings]).toEqual([expect.closeTo(7, 12), []]);
});

describe('thickness', () => {
  const parts = (...tags) =>
    entities([...FRAME, ...tags], [0, 'CIRCLE', 10, 50, 20, 30, 40, 5, ...tags], line(7, ...tags));

  it('changes nothing from above', async () => {
    const [flat, thick] = [await inMillimetres(parts()), await inMillimetres(parts(39, 25))];
    expect([thick.curves, thick.warnings]).toEqual([flat.curves, []]);
    async function outputsOf({ drawing }) {
      const [png, gcode] = [await textIn(drawing, 'png'), await textIn(drawing, 'gcode', { feed: 600, power: 50 })];
      const [svg, pdf] = [await textIn(drawing, 'svg'), await textIn(drawing, 'pdf')];
      const paths = drawnOf((await read(svg.bytes)).value).map(boxOf);
      return [png.text, gcode.text, gcode.notes, paths, [png, gcode, svg, pdf].flatMap(({ warnings }) => warnings)];
    }
    expect(await outputsOf(thick)).toEqual(await outputsOf(flat));
  });

  it('is not cut from a DXF', async () => {
    const { bytes } = await textIn((await inMillimetres(parts(39, 25))).drawing, 'dxf', { dxfVersion: 'r12' });
    expect(drawnOf((await read(bytes)).value)).toHaveLength(3);
  });

  it.each([
    [25, 1, 0, 25],
    [-25, 1, -25, 0],
    [25, -1, -25, 0],
  ])('of %i along %i z shows from the front', async (thickness, z, low, high) => {
    // prettier-ignore
    const { drawing } = await inMillimetres(entities(line(7, 39, thickness, 210, 0, 220, 0, 230, z)));
    const { top, bottom } = drawing.geometricBounds({ camera: Camera.view('front') });
    expect([top, bottom]).toEqual([expect.closeTo(low, 9), expect.closeTo(high, 9)]);
  });

  it('shows from above if it runs sideways', async () => {
    const { drawing } = await inMillimetres(entities(line(7, 39, 2, 210, 0, 220, 1, 230, 0)));
    expect(drawnOf(drawing).map(({ length }) => length)).toEqual([7, 7, 4]);
  });
});
