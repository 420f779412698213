import { Polygon, Polyline } from '@grafport/geometry-2d';
import { Polyline3 } from '@grafport/geometry-3d';
import { errorOf } from '@grafport/testing';
import { expect, it } from 'vitest';

it('makes polylines and polygons from flat coordinates', () => {
  const flat = [0, 0, 3, 4, 3, 0];
  expect([Polyline, Polygon, Polyline3].map((type) => type.fromCoordinates(flat).arcLength())).toEqual(
    [9, 12, Math.sqrt(34)].map((length): unknown => expect.closeTo(length, 12)),
  );
  expect(Polygon.fromCoordinates(Float32Array.from(flat), 'nonzero').fillRule).toBe('nonzero');
});

it('copies coordinates on the way in and out', () => {
  const flat = [1, 2, 3, 4];
  const polyline = Polyline.fromCoordinates(flat);
  flat[0] = polyline.coordinates()[1] = 9;
  expect(polyline.coordinates()).toEqual([1, 2, 3, 4]);
});

it('refuses part of a point, and what is not finite', () => {
  expect(errorOf(() => Polyline3.fromCoordinates([1, 2, 3, 4])).message).toMatch(/3 numbers for each point/);
  expect(errorOf(() => Polygon.fromCoordinates([1, NaN])).message).toMatch(/coordinates\[1\]/);
});
