import { Point, Polygon, Rect, Transform } from '@grafport/geometry-2d';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const perspective = new Transform([1, 0, 0, 0, 1, 0, -0.5, 0, 1]);

describe('making and applying', () => {
  test('moves, scales and turns about a centre', () => {
    expect(Transform.translation([1, 2])).toEqual(Transform.translation(1, 2));
    expect(Transform.scaling([2, 3], [1, 1]).transformPoint([2, 2])).toEqual(new Point(3, 4));
    expect(Transform.rotation(90, [1, 1]).transformPoint([3, 1])).toEqual(new Point(1, 3));
    expect([Transform.rotation(-720).isIdentity(), Transform.translation(0, 1).isIdentity()]).toEqual([true, false]);
    expect(Object.isFrozen(Transform.IDENTITY) && Transform.IDENTITY.isIdentity()).toBe(true);
  });

  test('a.multiply(b) applies b first', () => {
    const product = Transform.translation(10, 0).multiply(Transform.rotation(90));
    expect(product.transformPoint([1, 0])).toEqual(new Point(10, 1));
  });

  test('converts to and from the six numbers of DOMMatrix', () => {
    const transform = Transform.fromAffine({ a: 1, b: 2, c: 3, d: 4, e: 5, f: 6 });
    expect(transform.toArray()).toEqual([1, 3, 5, 2, 4, 6, 0, 0, 1]);
    expect(Transform.fromAffine(new Float32Array([1, 2, 3, 4, 5, 6]))).toEqual(transform);
    expect([transform.toAffine(), transform.determinant()]).toEqual([[1, 2, 3, 4, 5, 6], -2]);
    expect(errorOf(() => perspective.toAffine()).code).toBe('unsupported');
  });

  test('divides under perspective, and knows its horizon', () => {
    expect(perspective.transformPoint([1, 3])).toEqual(new Point(2, 6));
    expect(perspective.transformRect(new Rect(0, 0, 1, 3))).toEqual(new Rect(0, 0, 2, 6));
    expect(perspective.transformRect(new Rect(0, 0, 3, 3))).toBe(Rect.INFINITE);
    expect(errorOf(() => perspective.transformPoint([2, 1])).message).toMatch(/\[2, 1\] to infinity/);
  });

  test('shares no array with its caller', () => {
    const elements = [1, 0, 0, 0, 1, 0, 0, 0, 1];
    const transform = new Transform(elements);
    elements[0] = transform.toArray()[1] = 7;
    expect(transform.isIdentity()).toBe(true);
  });

  test('refuses bad input', () => {
    expect(errorOf(() => new Transform([1, 2])).message).toBe('elements must be 9 numbers, but is [1, 2]');
    expect(errorOf(() => Transform.rotation(NaN)).message).toBe('angle must be a finite number, but is NaN');
    expect(errorOf(() => Transform.fromAffine({ a: 1 } as never)).message).toMatch(/^affine\.b must/);
    expect(errorOf(() => perspective.multiply({} as never)).code).toBe('invalid-argument');
  });
});

describe('invert', () => {
  test('undoes a matrix of whole numbers, or refuses it if its determinant is 0', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 9, maxLength: 9 }), (elements) => {
        const [a, b, c, d, e, f, g, h, i] = elements;
        const determinant = a * e * i + b * f * g + c * d * h - c * e * g - b * d * i - a * f * h + 0;
        const transform = new Transform(elements);
        expect(transform.determinant()).toBe(determinant);
        if (determinant === 0) return void expect(errorOf(() => transform.invert()).message).toMatch(/singular/);
        const product = transform.invert().multiply(transform).toArray();
        product.forEach((value, at) => expect(value).toBeCloseTo(at % 4 === 0 ? 1 : 0, 12));
      }),
    );
  });

  test.each([1e-200, 1e-9, 3, 1e200])('stays affine and accurate at scale %d, far from the origin', (scale) => {
    const inverse = Transform.fromAffine([0, scale, -scale, 0, 1e12, 0]).invert();
    const [a, b, c, d, e, f] = inverse.toAffine().map((value) => value * scale);
    [a, b + 1, c - 1, d, e, f / 1e12 - 1].forEach((error) => expect(error).toBeCloseTo(0, 14));
  });

  test('refuses a matrix that only rounding keeps from being singular', () => {
    expect(errorOf(() => Transform.fromAffine([0.1, 0.3, 0.7, 2.1, 0, 0]).invert()).code).toBe('invalid-argument');
  });
});

describe('fromQuads', () => {
  const square = Polygon.fromRect(new Rect(0, 0, 2, 2));
  const kite = new Polygon(new Float64Array([0, 0, 4, 1, 5, 5, 1, 4]));

  test.each([
    [1, 0],
    [1e-120, 0],
    [1e120, 0],
    [100, 5e6],
  ])('maps corners, and the crossing of the diagonals, at scale %d and offset %d', (scale, offset) => {
    const place = Transform.translation(offset, -offset).multiply(Transform.scaling(scale));
    const from = [...kite.points(), new Point(2.5, 2.5)].map((point) => place.transformPoint(point));
    const to = [...square.points(), new Point(1, 1)].map((point) => place.transformPoint(point));
    const transform = Transform.fromQuads(from.slice(0, 4), to.slice(0, 4));
    // The matrix's own rounding grows with the square of the offset.
    const tolerance = scale * 1e-14 * (1 + (offset / scale) ** 2 / 100);
    from.forEach((point, i) => expect(transform.transformPoint(point).distanceTo(to[i])).toBeLessThan(tolerance));
  });

  test('is affine between parallelograms, rounded or not', () => {
    const turned = square.transformBy(Transform.rotation(31, [1e6, 7]));
    const [a, b] = Transform.fromQuads(square.points(), turned.points()).toAffine();
    expect(new Point(a, b).angle()).toBeCloseTo(31, 7);
  });

  test('needs four points, no three in line', () => {
    const flat = square.withPoint(1, [1, 1]).points();
    expect(errorOf(() => Transform.fromQuads(kite.points(), flat)).message).toMatch(/^to must have no three points/);
    expect(errorOf(() => Transform.fromQuads([[0, 0]], flat)).message).toBe('from must have 4 points, but has 1');
  });
});

test('tells an affine transform from a perspective, and a transform from its look-alike', () => {
  const perspective = new Transform([1, 0, 0, 0, 1, 0, 0.5, 0, 1]);
  expect([Transform.rotation(30).isAffine(), perspective.isAffine()]).toEqual([true, false]);
  for (const other of [null, 3, { typeId: 'grafport.Transform' }]) {
    expect(errorOf(() => perspective.multiply(other as never)).message).toMatch(/^transform must be a Transform/);
  }
});
