import { Curve, Curve3, Loop } from '@grafport/curves';
import { Ellipse, Line, Polygon, Rect, Transform } from '@grafport/geometry-2d';
import { Line3, Polyline3, Transform3 } from '@grafport/geometry-3d';
import { Drawing, Group, Shape, Shape3 } from '@grafport/graphics';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const shown = (root) => Array.from(new Drawing({ root }).curves({ clip: true }), ({ curve }) => curve);
const lengthsOf = (root) => shown(root).map((curve) => Number(curve.arcLength().toFixed(7)));
const axis = new Shape(new Line([-100, 0], [100, 0]));
const disc = (x, radius) => new Ellipse([x, 0], radius);
const through = (clip, child = axis, more = {}) => new Group([child], { clip, ...more });

test('only the option cuts, and a clip ends with its group', () => {
  const drawing = new Drawing({ root: new Group([through(disc(0, 5)), axis], { layer: 'cut' }) });
  const found = (options) => Array.from(drawing.curves(options), ({ curve, layer }) => [layer, curve.arcLength()]);
  expect(found(undefined).flat()).toEqual(['cut', 200, 'cut', 200]);
  expect(found({ clip: true }).flat()).toEqual(['cut', expect.closeTo(10, 9), 'cut', 200]);
  expect(() => drawing.curves({ clip: 'yes' as never })).toThrow(/clip/);
});

test('nested clips intersect, and the shapes of a graphic unite within their own clips', () => {
  expect(lengthsOf(through(disc(0, 5), through(disc(7, 5))))).toEqual([3]);
  const half = through(new Rect(20, -9, 40, 9), new Shape(disc(20, 4)));
  expect(lengthsOf(through(new Group([new Shape(disc(0, 5)), new Shape(disc(7, 5)), half])))).toEqual([17, 4]);
  expect([lengthsOf(through(new Group([]))), lengthsOf(through(new Line([0, -1], [5, 1])))]).toEqual([[], []]);
});

test('the fill rule decides', () => {
  const rings = [5, 2].map((radius) => Curve.arc(disc(0, radius), 0, 360));
  expect(lengthsOf(through(new Loop(rings, 'even-odd')))).toEqual([3, 3]);
  expect(lengthsOf(through(new Loop(rings, 'nonzero')))).toEqual([10]);
});

test('each use of a block has the clip under its own transform', () => {
  const block = through(new Rect(-1, -1, 2, 1));
  const perspective = new Transform([1, 0, 0, 0, 1, 0, 0.001, 0, 1]);
  const uses = [
    block.rotateBy(30).translateBy([9, 9]),
    block.scaleBy([-2, 1]),
    block.scaleBy([1000, 1]),
    block.scaleBy([1, 0]),
  ];
  expect(lengthsOf(new Group(uses))).toEqual([3, 6, 3000]);
  expect(shown(block.transformBy(perspective))[0].arcLength()).toBeCloseTo(2 / 1.002 + 1 / 0.999, 7);
  expect(lengthsOf(block.transformBy(Transform3.rotation(60, 'y')))).toEqual([3]);
});

test('a curve in space is cut as it is seen from above, and stays in space', () => {
  const window = new Rect(0, -20, 3, 20);
  const [ramp] = shown(through(window, new Shape3(new Line3([-3, 0, 0], [6, 0, 12]))));
  expect(ramp.points().flatMap(({ x, z }) => [x, z])).toEqual([0, 4, 3, 8].map((value) => expect.closeTo(value, 9)));
  // From above, it passes over itself, and has a stretch that is a point.
  const hairpin = new Polyline3([[-3, 0, 0], [2, 0, 0], [2, 0, 7], [-3, 0, 7]]); // prettier-ignore
  expect(lengthsOf(through(window, new Shape3(hairpin)))).toEqual([11]);
  // One span that turns back: x = 16t(1 − t) is 3 at a quarter and at three quarters.
  const arch = shown(through(window, new Shape3(Curve3.bezier([0, 0, 0], [8, 0, 2], [0, 0, 4]))));
  const heights = arch.flatMap((piece) => [piece.bounds().min.z, piece.bounds().max.z]);
  expect(heights).toEqual([0, 1, 3, 4].map((z) => expect.closeTo(z, 7)));
  const circle = Curve3.arc(disc(0, 6), 10, 370);
  const upright = new Shape3(circle.transformBy(Transform3.rotation(90, 'x')));
  const arcs = (count, degrees) => Array(count).fill(expect.closeTo((6 * degrees * Math.PI) / 180, 5));
  expect(lengthsOf(through(window, upright))).toEqual(arcs(2, 30));
  expect(lengthsOf(through(new Rect(-9, -1, -3, 1), upright))).toEqual(arcs(1, 120));
  const [level] = shown(through(new Rect(0, -9, 9, 9), new Shape3(circle).translateBy([0, 0, 4])));
  expect([level.point(0).z, level.arcLength()]).toEqual([4, expect.closeTo(6 * Math.PI, 7)]);
});

test('of many short lines, those that show are those that a hit test finds, and whole ones are not copied', () => {
  const corner = fc.tuple(fc.integer({ min: 0, max: 30 }), fc.integer({ min: 0, max: 30 }));
  const dashes = Array.from({ length: 400 }, (_, at) => {
    const [x, y] = [(at % 20) * 1.5 + Math.PI / 10, Math.floor(at / 20) * 1.5 + Math.E / 10];
    return Curve.fromLine(new Line([x, y], [x + 0.001, y]));
  });
  const property = fc.property(fc.array(corner, { minLength: 3, maxLength: 7 }), (corners) => {
    const clip = new Polygon(corners);
    const found = new Set(
      shown(
        new Group(
          dashes.map((dash) => new Shape(dash)),
          { clip },
        ),
      ),
    );
    const area = new Shape(clip, { fill: 'black', pen: null });
    const edge = new Shape(clip, { fill: null, pen: {} });
    return dashes.every((dash) => edge.hitTest(dash.point(0), 0.01) || found.has(dash) === area.hitTest(dash.point(0)));
  });
  fc.assert(property, { seed: 14, numRuns: 15 });
});
