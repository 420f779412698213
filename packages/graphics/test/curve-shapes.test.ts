import { Curve, Curve3 } from '@grafport/curves';
import { Rect, Transform } from '@grafport/geometry-2d';
import { Box3, Line3, Transform3 } from '@grafport/geometry-3d';
import { Shape, Shape3, type Graphic } from '@grafport/graphics';
import { expect, test } from 'vitest';

const arch = Curve.bezier([0, 0], [2, 4], [4, 0]);
const bundle = { pen: { width: 2, join: 'round', cap: 'round' } } as const;
const flat = new Shape(arch, bundle);
const raised = new Shape3(Curve3.fromCurve(arch, 5), bundle);
const near = (...numbers: number[]): unknown[] => numbers.map((number): unknown => expect.closeTo(number, 12));
const endOf = ({ geometry }: Shape<Curve> | Shape3<Curve3>): number[] => geometry.evaluate(1).toArray();

test.each<Graphic>([flat, raised])('a curve is drawn from above, with its own pen over the port’s', (shape) => {
  const drawn: unknown[] = [];
  shape.draw({
    bundle: { pen: { width: 9 } },
    drawShape: (geometry, style) => void drawn.push([arch.equals(geometry), style.pen?.width]),
  });
  expect(drawn).toEqual([[true, 2]]);
});

test('bounds follow the curve, not its control points', () => {
  expect(flat.geometricBounds()).toEqual(new Rect(0, 0, 4, 2));
  expect(flat.looseFitBounds()).toEqual(new Rect(-1, -1, 5, 3));
  expect(raised.geometricBounds()).toEqual(new Box3([0, 0, 5], [4, 2, 5]));
});

test('a curve in the plane is moved, scaled and turned', () => {
  expect(endOf(flat.transformBy(Transform.scaling(2)))).toEqual([8, 0]);
  expect(endOf(flat.translateBy([1, 2]))).toEqual([5, 2]);
  expect(endOf(flat.scaleBy([2, 3], [1, 1]))).toEqual([7, -2]);
  expect(endOf(flat.rotateBy(90, [1, 0]))).toEqual(near(1, 3));
});

test('a curve in space is moved, mirrored and turned right-handedly', () => {
  expect(endOf(raised.transformBy(Transform3.scaling(2)))).toEqual([8, 0, 10]);
  expect(endOf(raised.translateBy([1, 2, 3]))).toEqual([5, 2, 8]);
  expect(endOf(raised.scaleBy([-1, 1, 2], [1, 0, 0]))).toEqual([-2, 0, 10]);
  expect(endOf(raised.rotateBy(90, 'y'))).toEqual(near(5, 0, -4));
  expect(endOf(raised.rotateBy(90, new Line3([1, 0, 0], [1, 0, 1])))).toEqual(near(1, 3, 5));
});

test('an edit keeps the bundle, and equality needs both the curve and the bundle', () => {
  const reversed = flat.withGeometry(arch.reverseDirection());
  expect([reversed.equals(flat), flat.equals(new Shape(arch))]).toEqual([false, false]);
  expect([reversed.withGeometry(arch).equals(flat), raised.clone().equals(raised)]).toEqual([true, true]);
});
