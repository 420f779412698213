import { Transform } from '@grafport/geometry-2d';
import { Box3, Line3, Point3, Transform3 } from '@grafport/geometry-3d';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('quarter turns are right-handed and exact', () => {
  const images = (['x', 'y', 'z'] as const).map((axis) => Transform3.rotation(90, axis).transformPoint([1, 2, 3]));
  expect(images).toEqual([new Point3(1, -3, 2), new Point3(3, 2, -1), new Point3(-2, 1, 3)]);
  expect(Transform3.rotation(37, 'z')).toEqual(Transform3.fromTransform(Transform.rotation(37)));
});

test('a third of a turn about a diagonal cycles the axes', () => {
  const rotation = Transform3.rotation(120, new Line3([10, 0, 0], [12, 2, 2]));
  expect(rotation.transformPoint([11, 2, 3]).distanceTo([13, 1, 2])).toBeLessThan(1e-14);
});

test('a transform moves, scales, changes axes and composes', () => {
  const product = Transform3.translation([1, 2, 3]).multiply(Transform3.scaling([2, 3, 4], [1, 1, 1]));
  expect([product.transformPoint([2, 2, 2]), product.determinant()]).toEqual([new Point3(4, 6, 8), 24]);
  const frame = Transform3.fromAxes([0, 1, 0], [0, 0, 1], [1, 0, 0], [10, 20, 30]);
  expect(frame.transformPoint([1, 2, 3])).toEqual(new Point3(13, 21, 32));
  expect([frame.isAffine(), frame.isIdentity(), Transform3.IDENTITY.isIdentity()]).toEqual([true, false, true]);
});

test('a perspective divides, and knows its horizon', () => {
  const perspective = Transform3.fromTransform(new Transform([1, 0, 0, 0, 1, 0, -0.5, 0, 1]));
  expect(perspective.transformBox(new Box3([0, 0, 0], [1, 2, 3]))).toEqual(new Box3([0, 0, 0], [2, 4, 6]));
  expect(perspective.transformBox(new Box3([0, 0, 0], [3, 3, 3]))).toBe(Box3.INFINITE);
  expect(errorOf(() => perspective.transformPoint([2, 0, 0])).code).toBe('out-of-range');
});

test('invert undoes any regular matrix, at any scale', () => {
  const matrices = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 16, maxLength: 16 });
  fc.assert(
    fc.property(matrices, fc.constantFrom(1, 1e-150, 1e150), (elements, scale) => {
      fc.pre(new Transform3(elements).determinant() !== 0);
      const transform = new Transform3(elements.map((element) => element * scale));
      const product = transform.invert().multiply(transform).toArray();
      product.forEach((value, at) => expect(value).toBeCloseTo(at % 5 === 0 ? 1 : 0, 10));
    }),
  );
  expect(
    Transform3.rotation(33, new Line3([1e9, 0, 0], [0, 1, 2]))
      .invert()
      .isAffine(),
  ).toBe(true);
});

test('a transform refuses bad input', () => {
  expect(errorOf(() => Transform3.scaling([1, 1, 0]).invert()).message).toMatch(/singular/);
  expect(errorOf(() => Transform3.rotation(1, 'w' as never)).message).toMatch(/or a Line3, but is "w"/);
  expect(errorOf(() => Transform3.rotation(1, new Line3([1, 1, 1], [1, 1, 1]))).message).toMatch(/length of an axis/);
  expect(errorOf(() => Transform3.IDENTITY.multiply(Transform.IDENTITY as never)).message).toMatch(/a Transform3/);
});
