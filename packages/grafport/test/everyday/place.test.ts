import { corpusFiles, hasCorpus, readCorpusFile } from '@grafport/testing';
import fc from 'fast-check';
import { applySteps, BlockIndex, Group, Line, Polygon, read, Rect, Shape, write } from 'grafport';
import { expect, it } from 'vitest';
import { drawingOf, lengthOf, messagesOf, open, stylesOf } from './cases.js';

const stepped = async (drawing, options) => (await applySteps(drawing, [options])).value;
const throughDxf = async (drawing, options) => (await read((await write(drawing, 'dxf', { options })).bytes)).value;
const cornersOf = (drawing) => [...drawing.curves()][0].curve.points().map(({ x, y }) => [x + 0, y + 0]);
const closeTo = (numbers) => numbers.map((value) => expect.closeTo(value, 9));
const wedge = new Shape(new Polygon([[1, 1], [5, 1], [1, 3]])); // prettier-ignore

it('converts inches to millimetres, in any usual spelling', async () => {
  const plate = await throughDxf(await open('inch-plate.dxf'), { toUnit: 'Millimeters' });
  expect([plate.unit, plate.geometricBounds().width, plate.geometricBounds().height]).toEqual(['mm', 101.6, 50.8]);
  expect(lengthOf(plate)).toBeCloseTo(25.4 * (13 + Math.PI / 2), 9);
  expect((await stepped(drawingOf([wedge], { unit: 'ft' }), { toUnit: 'in' })).geometricBounds().toArray()).toEqual([
    12, 12, 60, 36,
  ]);
});

it('keeps the real width of lineweights and dashes in another unit', async () => {
  const line = new Shape(new Line([0, 0], [9, 0]), { pen: { width: 0.02, dash: [1, 0.5], scales: false } });
  const [{ pen }] = stylesOf(await stepped(drawingOf([line], { unit: 'in' }), { toUnit: 'mm' }));
  expect([pen.width, ...pen.dash]).toEqual(closeTo([0.508, 25.4, 12.7]));
});

it('warns where there is no unit to convert from', async () => {
  const result = await applySteps(drawingOf([wedge], { unit: undefined }), [{ toUnit: 'cm' }]);
  expect(messagesOf(result)).toEqual([expect.stringContaining('millimetres are assumed')]);
});

it.each([
  ['up', { rotate: 90 }, [-1, 5]],
  ['down', { rotate: 90 }, [1, -5]],
  ['up', { mirror: 'horizontal' }, [-5, 1]],
  ['up', { mirror: 'vertical' }, [5, -1]],
  ['up', { origin: 'bottom-left' }, [4, 0]],
  ['down', { origin: 'bottom-left' }, [4, -2]],
  ['up', { origin: 'top-left' }, [4, -2]],
  ['up', { origin: 'centre' }, [2, -1]],
  ['up', { origin: 'bottom-left', mirror: 'horizontal', rotate: 90, scale: 2, toUnit: 'cm' }, [0, 0.8]],
])('with y %s, %j takes the point 5, 1 to %j', async (yAxis, options, expected) => {
  expect(cornersOf(await stepped(drawingOf([wedge], { yAxis }), options))[1]).toEqual(closeTo(expected));
});

it('puts the origin where it is asked for in a DXF, whose y runs the other way', async () => {
  const svg = await open('red-and-blue.svg');
  const boundsWith = async (origin) => (await throughDxf(svg, { origin })).geometricBounds().toArray();
  expect(await boundsWith('bottom-left')).toEqual(closeTo([0, 0, 90, 40]));
  expect(await boundsWith('top-left')).toEqual(closeTo([0, -40, 90, 0]));
});

it('turns the page too, and hides what lay off it', async () => {
  const drawing = drawingOf([new Shape(new Rect(-50, -50, 50, 50))], { page: new Rect(0, 0, 10, 10) });
  const turned = await stepped(drawing, { rotate: 45 });
  expect(turned.page.toArray()).toEqual(closeTo([-5 * Math.SQRT2, 0, 5 * Math.SQRT2, 10 * Math.SQRT2]));
  expect(turned.geometricBounds().toArray()).toEqual(closeTo(turned.page.toArray()));
});

it('is exact and keeps blocks shared through a DXF, at any turn and scale', async () => {
  const bolt = new Group([wedge, new Shape(new Line([0, 0], [0, 7]))], { name: 'BOLT' });
  const drawing = drawingOf([0, 10, 20].map((x) => new Group([bolt]).translateBy([x, 0])));
  const options = fc.record({
    rotate: fc.integer({ min: -720, max: 720 }),
    scale: fc.integer({ min: 1, max: 400 }).map((percent) => percent / 100),
    mirror: fc.constantFrom('horizontal', 'vertical', undefined),
  });
  const holds = async (chosen) => {
    const result = await throughDxf(drawing, chosen);
    expect(lengthOf(result) / chosen.scale).toBeCloseTo(3 * (13 + Math.sqrt(20)), 9);
    expect(new BlockIndex(result.root).groups.filter(({ name }) => name).map(({ name }) => name)).toEqual(['BOLT']);
  };
  await fc.assert(fc.asyncProperty(options, holds), { numRuns: 25 });
});

it.skipIf(!hasCorpus)('scales the length of each small drawing of the corpus exactly', async () => {
  for (const name of corpusFiles('dxf', '.dxf')) {
    const bytes = readCorpusFile('dxf', name);
    if (bytes.length > 100_000) continue;
    const drawing = (await read(bytes)).value.with({ unit: 'in' });
    const result = await throughDxf(drawing, {
      toUnit: 'mm',
      scale: '1:2',
      rotate: 30,
      mirror: 'vertical',
      origin: 'center',
    });
    expect(Math.abs(lengthOf(result) - 12.7 * lengthOf(drawing)), name).toBeLessThanOrEqual(1e-7 * lengthOf(result));
  }
});
