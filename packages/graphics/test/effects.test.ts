import { errorOf } from '@grafport/testing';
import * as g from 'grafport';
import { expect, it } from 'vitest';

const { Ellipse, Group, Line, Rect, Shape } = g;
const square = new Rect(0, 0, 10, 10);
const sidesOf = ({ left, top, right, bottom }: g.Rect) =>
  [left, top, right, bottom].map((side) => +side.toFixed(9) + 0);

function callsOf(graphic: g.Graphic, hasGroups: boolean): string[] {
  const calls: string[] = [];
  const port: g.Port = { drawShape: (_, { opacity, transferMode }) => calls.push(`${opacity} ${transferMode}`) };
  const groups: Partial<g.Port> = {
    beginGroup: ({ opacity, transferMode }) => calls.push(`begin ${opacity} ${transferMode}`),
    endGroup: () => calls.push('end'),
  };
  graphic.draw(hasGroups ? { ...port, ...groups } : port);
  return calls;
}

it('gives a group’s opacity and mode to the port, or else to each shape', () => {
  const both = new Shape(square, { fill: 'red', pen: {}, opacity: 0.5 });
  const group = new Group([new Group([new Shape(square)]), both], { bundle: { opacity: 0.4, transferMode: 'screen' } });
  expect(callsOf(group, true)).toEqual(['begin 0.4 screen', '1 normal', 'begin 0.5 normal', '1 normal', 'end', 'end']);
  expect(callsOf(group, false)).toEqual(['0.4 screen', '0.2 screen']);
});

it('bounds a pen by the miters and caps that it has', () => {
  const bounds = (geometry: g.Geometry, pen: g.PenLike = {}) =>
    sidesOf(new Shape(geometry, { pen: { width: 2, ...pen } }).looseFitBounds());
  expect(bounds(new Ellipse([0, 0], 5))).toEqual([-6, -6, 6, 6]);
  expect(bounds(square)).toEqual([-1, -1, 11, 11]);
  // The sine of half the angle is 3/5, so the miter is 5/3 long.
  const wedge = new g.Polyline([
    [0, -3],
    [4, 0],
    [0, 3],
  ]);
  expect(bounds(wedge)[2]).toBeCloseTo(4 + 5 / 3, 8);
  expect(bounds(wedge.reverseDirection())[2]).toBeCloseTo(4 + 5 / 3, 8);
  expect(bounds(wedge, { miterLimit: 1.6 })[2]).toBe(5);
  expect(bounds(new Line([0, 0], [3, 4]), { cap: 'square' })).toEqual([-1.4, -1.4, 4.4, 5.4]);
  const { min, max } = new g.Shape3(g.Curve3.arc(new Ellipse([0, 0], 5), 0, 360), {
    pen: { width: 2 },
  }).looseFitBounds();
  expect(min.distanceTo([-6, -6, -1]) + max.distanceTo([6, 6, 1])).toBeCloseTo(0, 9);
});

it('bounds a group by its clip', () => {
  const group = new Group([new Shape(square, { pen: { width: 2 } })], { clip: new Rect(5, -20, 30, 4) }).scaleBy(2);
  expect(sidesOf(group.geometricBounds())).toEqual([10, 0, 20, 8]);
  expect(sidesOf(group.looseFitBounds())).toEqual([10, -2, 22, 8]);
  expect(group.equals(new Group(group.children, { transform: group.transform }))).toBe(false);
});

it('moves a gradient with its shape, and refuses stops out of order', () => {
  const stops = [
    { offset: 0.2, color: 'red' },
    { offset: 1, color: 'blue' },
  ];
  const fill = new g.LinearGradient({ from: [0, 0], to: [10, 0], stops });
  const moved = new Shape(square, { fill }).translateBy([5, 7]).bundle.fill as g.LinearGradient;
  expect(moved.transform.transformPoint(moved.to).toArray()).toEqual([15, 7]);
  expect(errorOf(() => new g.LinearGradient({ ...fill, stops: stops.toReversed() })).message).toMatch(/offset/);
});

it.each([
  ['top', [1, 2]],
  ['front', [1, 3]],
  ['right', [2, 3]],
  ['iso', [3 / Math.SQRT2, 7 / Math.sqrt(6)]],
] as const)('sees the point 1, 2, 3 from the %s', (view, [x, y]) => {
  const root = new g.Shape3(new g.Line3([1, 2, 3], [1, 2, 3]));
  const bounds = new g.Drawing({ root, yAxis: 'up' }).geometricBounds({ camera: g.Camera.view(view) });
  expect(bounds.center.distanceTo([x, y])).toBeCloseTo(0, 12);
});

it('keeps up at the top where y points down', () => {
  const drawing = new g.Drawing({ root: new g.Shape3(new g.Line3([0, 0, 0], [1, 0, 5])) });
  expect(sidesOf(drawing.geometricBounds({ camera: g.Camera.view('front') }))).toEqual([0, -5, 1, 0]);
});

it('cuts away what is behind a camera, and strokes no cut edge', () => {
  // A point at depth d and height z is seen at (z − 1) × 10 / d.
  const init = { from: [0, 0, 1], to: [0, 10, 1], near: 2 } as const;
  const camera = g.Camera.perspective(init);
  const floor = new Group([new Shape(new Rect(-1, -30, 1, 20), { fill: 'red', pen: {} })]);
  const rail = new Group([new g.Shape3(new g.Line3([1, -30, 0], [1, 20, 0]))]);
  const rounded = (rect: g.Rect) => sidesOf(rect).map((side) => +side.toFixed(6));
  expect(rounded(floor.geometricBounds({ camera }))).toEqual([-5, -5, 5, -0.5]);
  expect(rounded(rail.geometricBounds({ camera }))).toEqual([0.5, -5, 5, -0.5]);
  expect(floor.translateBy([0, -30]).geometricBounds({ camera })).toEqual(Rect.ZERO);
  expect(floor.pickAll([2, -2], 0.1, { camera })).toHaveLength(1);
  const unfilled = new Group([new Shape(new Rect(-1, -30, 1, 20))]);
  expect([unfilled.hitTest([0, -5], 0.1, { camera }), unfilled.hitTest([0, -0.5], 0.1, { camera })]).toEqual([
    false,
    true,
  ]);
  const narrow = g.Camera.perspective({ ...init, fieldOfView: (360 / Math.PI) * Math.atan(0.3) });
  expect(rounded(floor.geometricBounds({ camera: narrow }))).toEqual([-3, -3, 3, -0.5]);
});

it('refuses a camera that has no direction', () => {
  expect(errorOf(() => g.Camera.parallel({ from: [0, 0, 0] })).message).toMatch(/must differ/);
  expect(errorOf(() => g.Camera.parallel({ from: [0, 0, 1], up: [0, 0, 2] })).message).toMatch(/line of sight/);
});

it('passes over empty curves', () => {
  const group = new Group([new Shape(g.Curve.EMPTY), new g.Shape3(g.Curve3.EMPTY), new Shape(square)]);
  expect(group.looseFitBounds()).toEqual(square);
  expect(group.pickAll([0, 0], 99, { camera: g.Camera.perspective({ from: [0, 0, 9] }) })).toHaveLength(1);
});
