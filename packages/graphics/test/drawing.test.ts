import { Curve, Curve3 } from '@grafport/curves';
import { Ellipse, Line, Polygon, Rect, Transform } from '@grafport/geometry-2d';
import { Line3 } from '@grafport/geometry-3d';
import { Drawing, graphicsPlugin, Group, Shape, Shape3, unitsPerInch } from '@grafport/graphics';
import { collectibleTypes, createRegistry } from '@grafport/registry';
import { errorOf } from '@grafport/testing';
import { expect, test } from 'vitest';

const circle = new Shape(new Ellipse([0, 0], 10));
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 9));
const sides = ({ left, top, right, bottom }) => [left, top, right, bottom];

test('bounds stay tight under rotation', () => {
  const turned = new Group([circle]).rotateBy(45).translateBy([100, 0]);
  expect(sides(turned.geometricBounds())).toEqual(near([90, -10, 110, 10]));
});

test('loose bounds hold the pen, which scales unless it says not to', () => {
  const scaled = (scales) =>
    new Group([circle], { bundle: { pen: { width: 2, join: 'round', scales } } }).scaleBy([3, 1]);
  expect(sides(scaled(true).looseFitBounds())).toEqual(near([-33, -11, 33, 11]));
  expect(sides(scaled(false).looseFitBounds())).toEqual(near([-31, -11, 31, 11]));
});

test('a shape transforms its geometry', () => {
  const square = new Shape(new Rect(0, 0, 2, 2));
  expect(sides(square.scaleBy(2, [1, 1]).geometry)).toEqual([-1, -1, 3, 3]);
  expect(square.rotateBy(45).geometry).toBeInstanceOf(Polygon);
  expect(errorOf(() => square.rotateBy(30, 'x')).code).toBe('invalid-argument');
  const raised = new Shape3(new Line3([0, 0, 0], [0, 1, 0])).rotateBy(90, 'x').geometry.end;
  expect([raised.x, raised.y, raised.z]).toEqual(near([0, 0, 1]));
});

test('curves() gives line work in drawing coordinates, in space where it leaves the plane', () => {
  const block = new Group([circle]);
  const root = new Group([block.scaleBy(2), block.rotateBy(90, 'x'), new Group([circle], { role: 'text' })], {
    layer: 'cut',
  });
  const [flat, upright, ...others] = new Drawing({ root }).curves();
  expect([flat.curve instanceof Curve, upright.curve instanceof Curve3, flat.layer, others]).toEqual([
    true,
    true,
    'cut',
    [],
  ]);
  expect([flat.curve.arcLength(), upright.curve.arcLength(), upright.curve.bounds().max.z]).toEqual(
    near([40 * Math.PI, 20 * Math.PI, 10]),
  );
});

test('a block that doubles 60 times is counted, compared and hashed without being expanded', () => {
  const doubled = () => Array.from({ length: 60 }).reduce((inner) => new Group([inner, inner]), circle);
  const [first, second] = [doubled(), doubled()];
  expect([first.itemCount, first.depth, first.equals(second), first.hash()]).toEqual([
    2 ** 60,
    60,
    true,
    second.hash(),
  ]);
});

test('the deepest nesting that is allowed can be drawn, and more is refused', () => {
  const nested = (depth) => Array.from({ length: depth }).reduce((inner) => new Group([inner]), circle);
  const drawing = new Drawing({ root: nested(2000) });
  expect([drawing.geometricBounds().width, [...drawing.curves()].length]).toEqual([20, 1]);
  expect([drawing.root.equals(nested(2000)), drawing.root.hash()]).toEqual([true, nested(2000).hash()]);
  expect(errorOf(() => nested(2001)).code).toBe('limit');
});

test('every graphic comes back from its state', () => {
  const registry = createRegistry(graphicsPlugin);
  const shape = new Shape(new Line([0, 0], [1, 2]), { fill: null, pen: { paint: 'foreground', dash: [1, 2] } });
  const root = new Group([shape], { transform: Transform.rotation(30), layer: 'a', role: 'hatch' });
  const drawing = new Drawing({
    root,
    unit: 'in',
    yAxis: 'up',
    layers: [{ name: 'a', frozen: true }],
    background: 'navy',
  });
  for (const value of [shape.bundle, shape, new Shape3(new Line3([0, 0, 0], [1, 2, 3])), root, drawing]) {
    const copy = registry.get(collectibleTypes, value.typeId).fromState(value.toState(), { version: 1, registry });
    expect([copy.equals(value), copy.hash()]).toEqual([true, value.hash()]);
  }
  expect(drawing.equals(drawing.with({ unit: 'mm' }))).toBe(false);
});

test('units have their defined sizes', () => {
  const millimetres = (unit) => 25.4 / unitsPerInch(unit);
  expect(['m', 'ft', 'pt', 'mil', 'us-ft'].map(millimetres)).toEqual(
    near([1000, 304.8, 25.4 / 72, 0.0254, 1_200_000 / 3937]),
  );
  expect(errorOf(() => unitsPerInch('furlong')).code).toBe('invalid-argument');
});
