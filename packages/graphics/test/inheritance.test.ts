import { Line } from '@grafport/geometry-2d';
import { Bundle, Drawing, Group, Shape } from '@grafport/graphics';
import { errorOf } from '@grafport/testing';
import { expect, test } from 'vitest';

const shape = (bundle) => new Shape(new Line([0, 0], [1, 0]), bundle);

function stylesOf(graphic, bundle) {
  const styles = [];
  graphic.draw({ bundle, drawShape: (_, style) => styles.push(style) });
  return styles;
}
const penColours = (graphic) => stylesOf(graphic).map(({ pen }) => pen.paint.toCss());

test('a bare shape gets a black hairline, a filled one no pen, and null means none', () => {
  const [bare, filled, none] = stylesOf(new Group([shape(), shape({ fill: 'red' }), shape({ pen: null })]));
  expect([bare.fill, bare.pen.width, bare.pen.paint.toCss()]).toEqual([null, 'hairline', '#000000']);
  expect([filled.fill.toCss(), filled.pen]).toEqual(['#ff0000', null]);
  expect([none.fill, none.pen]).toEqual([null, null]);
});

test('each field of a pen comes from the shape, its groups, then the port', () => {
  const group = new Group([shape({ pen: { width: 3 }, opacity: 0.5 })], {
    bundle: { pen: { width: 9, cap: 'round' }, opacity: 0.5 },
  });
  const [{ pen, opacity }] = stylesOf(group, { pen: { cap: 'square', dash: [1, 2, 3] } });
  expect(pen).toMatchObject({ width: 3, cap: 'round', dash: [1, 2, 3, 1, 2, 3], join: 'miter' });
  expect(opacity).toBe(0.25);
});

const layers = [
  { name: 'red', bundle: { pen: { paint: 'red' } } },
  { name: 'blue', bundle: { pen: { paint: 'blue' } } },
  { name: 'off', visible: false },
  { name: 'frozen', frozen: true },
];
const byLayer = { pen: { paint: 'layer' } };

test('one block takes its colours from each insert and from each layer', () => {
  const block = new Group([shape(byLayer), shape(), new Group([shape(byLayer), shape()], { layer: 'blue' })]);
  const inserts = [byLayer, { pen: { paint: 'lime' } }].map((bundle) => new Group([block], { layer: 'red', bundle }));
  const [red, blue, lime] = ['#ff0000', '#0000ff', '#00ff00'];
  expect(penColours(new Drawing({ root: new Group(inserts), layers }))).toEqual([
    red,
    red,
    blue,
    red,
    red,
    lime,
    blue,
    lime,
  ]);
});

test('a layer supplies what is unset, and a fill by layer takes its pen’s paint', () => {
  const root = new Group([shape(), shape({ fill: 'layer' })], { layer: 'blue' });
  const [plain, filled] = stylesOf(new Drawing({ root, layers }));
  expect([plain.pen.paint.toCss(), filled.fill.toCss()]).toEqual(['#0000ff', '#0000ff']);
});

test('a layer that is off hides its own shapes, and a frozen one its groups whole', () => {
  const content = [shape(), new Group([shape()], { layer: 'blue' })];
  const on = (layer) => new Drawing({ root: new Group(content, { layer }), layers });
  expect(penColours(on('off'))).toEqual(['#0000ff']);
  expect([...on('off').curves()].map(({ layer }) => layer)).toEqual(['blue']);
  expect(penColours(on('frozen'))).toEqual([]);
});

test.each([
  { stroke: 'red' },
  { pen: { color: 'red' } },
  { pen: { width: -1 } },
  { pen: { dash: [1, NaN] } },
  { fill: 'reddish' },
])('the bundle %j is refused', (bundle) => expect(errorOf(() => new Bundle(bundle)).code).toBe('invalid-argument'));
