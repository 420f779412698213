import { applySteps, Drawing, Group, Line, Line3, Rect, render, Shape, Shape3, walkGraphics } from 'grafport';
import { expect, it } from 'vitest';

const line = new Line([0, 0], [10, 0]);
const scaled = async (drawing, scale) => (await applySteps(drawing, [{ scale }])).value;

/** The width and the dashes of each stroke, in the drawing's unit, as a port sees them. */
function strokesOf(drawing) {
  const strokes = [];
  drawing.draw({
    drawShape(_, { pen }, transform) {
      const factor = pen.scales ? transform.toAffine()[0] : 1;
      strokes.push([pen.width * factor, ...pen.dash.map((length) => length * factor)]);
    },
  });
  return strokes;
}

it.each([
  [2, 20],
  ['1:50', 0.2],
  ['5/2', 25],
  ['150%', 15],
  [' .5x', 5],
])('a scale of %j makes a line of 10 one of %d, and scales the page', async (scale, length) => {
  const result = await scaled(new Drawing({ root: new Shape(line), page: new Rect(0, -5, 10, 5) }), scale);
  expect([...result.curves()][0].curve.arcLength()).toBeCloseTo(length, 12);
  expect([result.page.top, result.page.right]).toEqual([expect.closeTo(-length / 2), expect.closeTo(length)]);
});

it('scales dashes, and keeps the width of lineweights only', async () => {
  const layers = [{ name: 'a', bundle: { pen: { width: 0.5, dash: [2, 1], scales: false } } }];
  const shapes = [
    new Shape(line),
    new Shape(line, { pen: { width: 0.25, dash: [4, 4] } }),
    new Shape(line, { pen: { width: 2, scales: true } }),
    new Shape(line, { pen: { dash: 'layer', scales: true } }),
    new Shape3(new Line3([0, 0, 0], [1, 1, 1]), { pen: { width: 1, scales: true } }),
  ];
  const drawing = new Drawing({ root: new Group(shapes, { layer: 'a' }), layers });
  expect(strokesOf(await scaled(drawing, 3))).toEqual([
    [0.5, 6, 3],
    [0.25, 12, 12],
    [6, 6, 3],
    [1.5, 6, 3],
    [3, 6, 3],
  ]);
});

it('scales heights too', async () => {
  const result = await scaled(new Drawing({ root: new Shape3(new Line3([0, 0, 0], [2, 3, 6])) }), 2);
  expect([...result.curves()][0].curve.arcLength()).toBeCloseTo(14, 12);
});

it('keeps blocks shared, with their names and sources', async () => {
  const source = { type: 'insert' };
  const block = new Group([new Shape(line, { pen: { dash: [1, 1], scales: false } })], { name: 'bolt', source });
  const root = new Group(['a', 'b'].map((layer) => new Group([block], { layer })));
  const { children } = (await scaled(new Drawing({ root }), 2)).root;
  expect(children[0].children[0]).toBe(children[1].children[0]);
  expect(children[0].children[0]).toMatchObject({ name: 'bolt', source });
});

it('gives the same picture at half the resolution', async () => {
  const drawing = new Drawing({
    root: new Shape(new Rect(1, 1, 9, 7), { pen: { width: 0.5, dash: [2, 1] } }),
    unit: 'mm',
  });
  const twice = await scaled(drawing, 2);
  expect(render(twice, { dpi: 127 }).peekData()).toEqual(render(drawing, { dpi: 254 }).peekData());
  expect([...walkGraphics(twice)].at(-1)[0]).toBe(drawing.root.children[0]);
});
