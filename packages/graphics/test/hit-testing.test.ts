import { errorOf, seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import * as g from 'grafport';
import { expect, it } from 'vitest';

const { Ellipse, Group, Line, Rect, Shape, Transform } = g;
const filled = { fill: 'red' };
const between = (min: number, max: number) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);

it('follows the fill rule, and leaves an unfilled shape hollow', () => {
  const star = new g.Polygon([0, 144, 288, 72, 216].map((angle) => g.Point.fromPolar(angle, 10)));
  expect(new Shape(star, filled).hitTest([0, 0])).toBe(false);
  expect(new Shape(star.withFillRule('nonzero'), filled).hitTest([0, 0])).toBe(true);
  expect(new Shape(star, filled).hitTest([7, 0])).toBe(true);
  expect(new Shape(star).hitTest([7, 0])).toBe(false);
  expect(new Shape(star, { fill: null, pen: null }).hitTest([10, 0], 1)).toBe(false);
});

it('hits a circle’s stroke where the distance says so, at any place and scale', () => {
  const cases = fc.tuple(
    between(0, 360),
    between(0, 20),
    between(0.1, 4),
    between(0, 2),
    between(0.1, 9),
    fc.boolean(),
  );
  fc.assert(
    fc.property(cases, fc.constantFrom(0, 5e6), ([angle, distance, width, tolerance, scale, scales], far) => {
      const ring = new Group([new Shape(new Ellipse([0, 0], 10))], { bundle: { pen: { width, scales } } });
      const gap = Math.abs(distance - 10) * scale - (width / 2) * (scales ? scale : 1) - tolerance;
      fc.pre(Math.abs(gap) > 0.01);
      const point = g.Point.fromPolar(angle, distance * scale).add([far, far]);
      expect(ring.scaleBy(scale).translateBy([far, far]).hitTest(point, tolerance)).toBe(gap < 0);
    }),
  );
});

it('hits a hairline at its own points without a tolerance', () => {
  const curve = g.Curve.bezier([0, 0], [10, 40], [50, -30], [60, 10], [90, 0]);
  for (let u = 0; u <= 1; u += 1 / 7) {
    expect(new Shape(curve).hitTest(curve.evaluate(u))).toBe(true);
    expect(new Shape(curve).hitTest(curve.evaluate(u).add([0, 1e-4]))).toBe(false);
  }
});

it('knows caps and joins', () => {
  const corner = new g.Polyline([
    [0, 0],
    [10, 0],
    [10, 10],
  ]);
  const hits = (pen: g.PenLike, point: g.PointLike) => new Shape(corner, { pen: { width: 2, ...pen } }).hitTest(point);
  const caps = ['butt', 'round', 'square'] as const;
  const joins = ['bevel', 'round', 'miter'] as const;
  expect(caps.map((cap) => hits({ cap }, [-0.6, 0.6]))).toEqual([false, true, true]);
  expect(caps.map((cap) => hits({ cap }, [-0.9, 0.9]))).toEqual([false, false, true]);
  expect(joins.map((join) => hits({ join }, [10.6, -0.6]))).toEqual([false, true, true]);
  expect(joins.map((join) => hits({ join }, [10.9, -0.9]))).toEqual([false, false, true]);
});

it('stretches a pen with its group, and measures the tolerance outside it', () => {
  const bar = new Group([new Shape(new Line([0, 0], [0, 10]), { pen: { width: 2 } })]).scaleBy([10, 1]);
  expect([bar.hitTest([9.9, 5]), bar.hitTest([11, 5], 0.9), bar.hitTest([11, 5], 1.1)]).toEqual([true, false, true]);
});

it('honours clips and hidden layers', () => {
  const square = new Shape(new Rect(0, 0, 10, 10), filled);
  const half = new Group([new Shape(new Rect(0, 0, 10, 10))], { clip: new Rect(0, 0, 5, 10) });
  const clipped = new Group([square], { clip: half, layer: 'a' }).translateBy([100, 0]);
  expect([clipped.hitTest([104, 5]), clipped.hitTest([106, 5])]).toEqual([true, false]);
  expect(new g.Drawing({ root: clipped, layers: [{ name: 'a', visible: false }] }).hitTest([104, 5])).toBe(false);
  expect(new Group([square], { clip: new Group([]) }).hitTest([5, 5])).toBe(false);
});

it('sees under perspective only what is in front of the horizon', () => {
  const transform = new Transform([1, 0, 0, 0, 1, 0, 0, 1, 1]);
  const floor = new Group([new Shape(new Rect(-1, -5, 1, 3), filled)], { transform });
  // y = 3 goes to 0.75, and y = −3, behind the horizon, would go to 1.5.
  expect([0.7, 0.8, 1.5, -50].map((y) => floor.hitTest([0, y]))).toEqual([true, false, false, true]);
});

it('tells which shape was hit, and where it is', () => {
  const hole = new Shape(new Ellipse([0, 0], 1));
  const block = new Group([hole], { layer: 'holes' }).scaleBy(3).translateBy([10, 10]);
  const plate = new Shape(new Rect(0, 0, 20, 20), filled);
  const drawing = new g.Drawing({ root: new Group([plate, block], { role: 'annotation' }) });
  const hit = drawing.pick([13.05, 10], 0.1);
  expect(hit).toMatchObject({ layer: 'holes', role: 'annotation', groups: [drawing.root, block] });
  expect(hit?.transform.equals(block.transform)).toBe(true);
  expect(hit?.curves()[0].arcLength()).toBeCloseTo(6 * Math.PI, 9);
  expect(drawing.pickAll([13, 10]).map(({ graphic }) => [hole, plate].indexOf(graphic as never))).toEqual([0, 1]);
  expect(drawing.pick([30, 30])).toBeUndefined();
  expect(errorOf(() => drawing.hitTest([0, 0], -1)).code).toBe('invalid-argument');
});

it('finds through its index the discs that hold a point', () => {
  const random = seededRandom(3);
  const discs = Array.from({ length: 777 }, () => new Ellipse([100 * random(), 100 * random()], 0.1 + 5 * random()));
  const group = new Group(discs.map((disc) => new Shape(disc, filled)));
  for (let i = 0; i < 100; i++) {
    const point = new g.Point(100 * random(), 100 * random());
    const found = group.pickAll(point).map(({ graphic }) => (graphic as g.Shape).geometry);
    expect(found).toEqual(discs.filter(({ center, radiusX }) => center.distanceTo(point) < radiusX).reverse());
  }
});

it('hits images, and curves in space through a camera or in space', () => {
  const image = new g.ImageGraphic(new g.Bitmap({ width: 4, height: 2 }), { origin: [1, 1] });
  expect([image.hitTest([4.5, 2.5]), image.hitTest([4.5, 3.5])]).toEqual([true, false]);
  const post = new g.Shape3(new g.Line3([5, 2, 0], [5, 2, 9]), { pen: { width: 1 } });
  const group = new Group([post]);
  expect([group.hitTest([5, 8]), group.hitTest([5, 8], 0, { camera: g.Camera.view('front') })]).toEqual([false, true]);
  expect([post.hitTest([5.4, 2, 4]), post.hitTest([5, 2, 10])]).toEqual([true, false]);
});
