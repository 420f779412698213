import { Point, RationalPoint, Transform } from '@grafport/geometry-2d';
import { errorOf } from '@grafport/testing';
import { describe, expect, test } from 'vitest';

describe('Point', () => {
  const p = new Point(3, 4);

  test('is made from each form of point argument', () => {
    expect(Point.from(p)).toBe(p);
    expect([Point.from([3, 4]), Point.from({ x: 3, y: 4 })]).toEqual([p, p]);
    expect([p.at(0), p.at(1), ...new Point().toArray()]).toEqual([3, 4, 0, 0]);
  });

  test('does vector arithmetic', () => {
    expect(p.add([1, 2])).toEqual(new Point(4, 6));
    expect(p.subtract([1, 3])).toEqual(new Point(2, 1));
    expect([p.multiply(2), p.multiply([2, 3])]).toEqual([new Point(6, 8), new Point(6, 12)]);
    expect([p.divide(2), p.divide([3, 2])]).toEqual([new Point(1.5, 2), new Point(1, 2)]);
    expect(p.negate()).toEqual(new Point(-3, -4));
    expect([p.dot([2, 1]), p.cross([2, 1]), p.distanceTo([8, 16])]).toEqual([10, -5, 13]);
    expect(new Point(-0.2, 2.5).round()).toEqual(new Point(0, 3));
  });

  test.each([1, 2 ** -600, 2 ** 600])('keeps length and direction at scale %d', (scale) => {
    expect(p.multiply(scale).length()).toBe(5 * scale);
    expect(p.multiply(scale).normalize()).toEqual(new Point(0.6, 0.8));
    expect(p.multiply(scale).withLength(10)).toEqual(new Point(6, 8));
  });

  test.each([Number.MIN_VALUE, Number.MAX_VALUE])('normalizes a vector whose length no double holds: %d', (size) => {
    expect(new Point(size, -size).normalize().distanceTo([Math.SQRT1_2, -Math.SQRT1_2])).toBeLessThan(1e-15);
  });

  test('leaves the zero vector without a direction', () => {
    expect([Point.ORIGIN.normalize(), Point.ORIGIN.withLength(2)]).toEqual([new Point(), new Point()]);
    expect(new Point(-0, -0).angle()).toBe(0);
  });

  test('measures angles from 0 up to 360, exactly on the axes', () => {
    expect([0, 90, 180, -90, 3690].map((angle) => Point.fromPolar(angle).angle())).toEqual([0, 90, 180, 270, 90]);
    expect(new Point(1, -1e-300).angle()).toBe(0);
    expect(p.withAngle(180)).toEqual(new Point(-5, 0));
    for (let angle = -700; angle < 700; angle += 37) {
      const radians = (angle * Math.PI) / 180;
      expect(Point.fromPolar(angle, 2).distanceTo([2 * Math.cos(radians), 2 * Math.sin(radians)])).toBeLessThan(1e-14);
    }
  });

  test('interpolates, meeting both ends exactly, and extrapolates', () => {
    expect([0.25, 2].map((u) => p.interpolate([7, 0], u))).toEqual([new Point(4, 3), new Point(11, -4)]);
    expect(new Point(1e17, 0).interpolate([0.1, 0], 1).x).toBe(0.1);
  });

  test('has frozen constants', () => {
    expect(Point.INFINITE.toArray()).toEqual([Infinity, Infinity]);
    expect([Point.ORIGIN, Point.INFINITE].every(Object.isFrozen)).toBe(true);
  });

  test('says what is wrong with bad input', () => {
    expect(errorOf(() => new Point(1, NaN)).message).toBe('y must be a number, but is NaN');
    expect(errorOf(() => Point.from([1, 2, 3])).message).toMatch(/\[x, y\].*but is \[1, 2, 3\]/);
    expect(errorOf(() => p.add(null as never)).code).toBe('invalid-argument');
    expect(errorOf(() => p.divide([1, 0])).message).toMatch(/divisor .* \[1, 0\]/);
    expect(errorOf(() => p.at(2)).code).toBe('out-of-range');
  });
});

describe('RationalPoint', () => {
  test('carries its weight in its coordinates', () => {
    expect(RationalPoint.fromPoint([1, 3], 2)).toEqual(new RationalPoint(2, 6, 2));
    expect(new RationalPoint(2, 6, 2).project()).toEqual(new Point(1, 3));
  });

  test('reaches the horizon, but cannot be projected from there', () => {
    const image = new RationalPoint(1, 2).transformBy(new Transform([1, 0, 5, 0, 1, 0, -1, 0, 1]));
    expect(image.toArray()).toEqual([6, 2, 0]);
    expect(errorOf(() => image.project()).code).toBe('invalid-argument');
  });
});
