import { Ellipse, Polygon, Rect, Transform } from '@grafport/geometry-2d';
import { Group, LinearGradient } from '@grafport/graphics';
import { expect, test } from 'vitest';
import { difference, filled, inkOf, picture, stroked } from './pictures.js';

const SIZE = 560;
const shade = new LinearGradient({
  from: [-3, 0],
  to: [3, 0],
  stops: [
    { offset: 0, color: 'red' },
    { offset: 1, color: 'blue' },
  ],
});

/** 6,400 copies that do not touch, at places that fall differently on the pixels. The picture cuts the outer ones. */
function copies(shapeOf) {
  return Array.from({ length: 6400 }, (_, at) => {
    const transform = Transform.translation((at % 80) * 7.0873, Math.floor(at / 80) * 7.0591 + (at % 7) / 9);
    return new Group([shapeOf()], { transform });
  });
}

test.each([
  ['a ring', () => stroked(new Ellipse([0, 0], 1.5), { width: 1 }), {}],
  [
    'a wedge in a clipped, translucent group',
    () =>
      filled(
        new Polygon([
          [-3, -2],
          [3, -2],
          [-1, 2.5],
        ]),
      ),
    { clip: new Rect(9.5, 9, 530, 540.25), bundle: { opacity: 0.8 } },
  ],
  ['a square with a gradient', () => filled(new Rect(-2, -2, 2.5, 2.5), shade), {}],
])('thousands of copies of %s are within a hundredth of shapes of their own', (_name, shapeOf, options) => {
  const shape = shapeOf();
  const shared = new Group(
    copies(() => shape),
    options,
  );
  const [stamped, own] = [picture(shared, SIZE), picture(new Group(copies(shapeOf), options), SIZE)];
  expect(difference(stamped, own)).toBeGreaterThan(1);
  expect(difference(stamped, own)).toBeLessThanOrEqual(4);
  expect(inkOf(stamped) / inkOf(own)).toBeCloseTo(1, 3);
  expect(difference(stamped, picture(shared, SIZE, { simd: false }), [0, 1, 2, 3])).toBe(0);
});
