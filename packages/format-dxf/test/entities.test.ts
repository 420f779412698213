import { Curve, Curve3 } from '@grafport/curves';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { line, openEntities, pointAt, points, repeated, type Tags } from './build-dxf.js';

const { PI, SQRT1_2 } = Math;
const FROM_BELOW = points(210, [0, 0, -1]);

const arc = (from: number, to: number, ...tags: Tags): Tags => [
  0,
  'ARC',
  10,
  5,
  20,
  0,
  40,
  2,
  50,
  from,
  51,
  to,
  ...tags,
];
const ellipse = (...tags: Tags): Tags => [0, 'ELLIPSE', 10, 1, 20, 1, 11, 0, 21, 4, ...tags];
const lightweight = (...tags: Tags): Tags => [0, 'LWPOLYLINE', ...tags];
const vertex = (point: number[], ...tags: Tags): Tags => [0, 'VERTEX', ...points(10, point), ...tags];
const spline = (...tags: Tags): Tags => [0, 'SPLINE', ...tags];
const SQUARE = points(10, [0, 0], [6, 0], [6, 6], [0, 6]);

async function curveOf(...records: Tags[]): Promise<Curve | Curve3> {
  const { curves, warnings } = await openEntities(...records);
  expect(warnings).toEqual([]);
  expect(curves).toHaveLength(1);
  return curves[0];
}

describe('LINE', () => {
  it('is flat at z = 0 and in space elsewhere, whatever its extrusion', async () => {
    const flat = await curveOf(line(3, ...FROM_BELOW));
    expect(flat).toBeInstanceOf(Curve);
    expect(pointAt(flat, 1)).toEqual([3, 0, 0]);
    const rising = await curveOf(line(3, 31, 4));
    expect(rising).toBeInstanceOf(Curve3);
    expect(rising.arcLength()).toBeCloseTo(5, 12);
  });

  it('may have no length', async () => {
    expect((await curveOf(line(0))).arcLength()).toBe(0);
  });
});

describe('ARC and CIRCLE', () => {
  it.each([
    [0, 90, 90],
    [270, 90, 180],
    [-90, 0, 90],
    [450, 0, 270],
    [0, 360, 360],
    [360, 0, 360],
    [33.3, 393.3, 360],
    [0, 359.99, 359.99],
  ])('sweeps from %d to %d through %d degrees', async (from, to, sweep) => {
    const curve = await curveOf(arc(from, to));
    expect(curve.arcLength()).toBeCloseTo((2 * sweep * PI) / 180, 9);
    expect(curve.closed).toBe(sweep === 360);
  });

  it('stays flat when it is seen from below', async () => {
    const curve = await curveOf(arc(0, 90, ...FROM_BELOW));
    expect(curve).toBeInstanceOf(Curve);
    expect([pointAt(curve, 0), pointAt(curve, 1)]).toEqual([
      [-7, 0, 0],
      [-5, 2, 0],
    ]);
    expect(pointAt(await curveOf([0, 'CIRCLE', 10, 5, 20, 0, 40, 2, ...FROM_BELOW]), 0)).toEqual([-3, 0, 0]);
  });

  it('follows the arbitrary axis algorithm', async () => {
    // Seen along +x, the object's x is the world's y, and its y the world's z.
    const curve = await curveOf(arc(0, 90, 30, 3, ...points(210, [9, 0, 0])));
    expect([pointAt(curve, 0), pointAt(curve, 1)]).toEqual([
      [3, 7, 0],
      [3, 5, 2],
    ]);
  });

  it('lies in the plane at its elevation, for any extrusion', async () => {
    const component = fc.integer({ min: -100, max: 100 });
    const normals = fc.tuple(component, component, component).filter((normal) => Math.hypot(...normal) > 0);
    await fc.assert(
      fc.asyncProperty(normals, async (normal) => {
        const curve = await curveOf(arc(10, 100, 30, 3, ...points(210, normal)));
        const height = pointAt(curve, 0.3).reduce((sum, value, axis) => sum + value * normal[axis], 0);
        expect(height / Math.hypot(...normal)).toBeCloseTo(3, 7);
        expect(curve.arcLength()).toBeCloseTo(PI, 8);
      }),
    );
  });

  it('ignores a zero extrusion and the sign of the radius', async () => {
    const curve = await curveOf([0, 'CIRCLE', 10, 5, 20, 0, 40, -2, ...points(210, [0, 0, 0])]);
    expect(pointAt(curve, 0)).toEqual([7, 0, 0]);
  });
});

describe('ELLIPSE', () => {
  it('turns from the major axis about the extrusion direction', async () => {
    const quarter = [40, 0.5, 41, 0, 42, PI / 2];
    const curve = await curveOf(ellipse(...quarter));
    expect([pointAt(curve, 0), pointAt(curve, 1)]).toEqual([
      [1, 5, 0],
      [-1, 1, 0],
    ]);
    expect(pointAt(await curveOf(ellipse(...quarter, ...FROM_BELOW)), 1)).toEqual([3, 1, 0]);
    expect(pointAt(await curveOf(ellipse(...quarter, ...points(210, [1, 0, 0]))), 1)).toEqual([1, 1, 2]);
  });

  it('takes a ratio above 1', async () => {
    expect(pointAt(await curveOf(ellipse(40, 2, 41, 0, 42, PI / 2)), 1)).toEqual([-7, 1, 0]);
  });

  it.each([6.283185, 6.28318531, 6.2832])('is whole when 2π is written as %d', async (end) => {
    const curve = await curveOf(ellipse(40, 1, 41, 0, 42, end));
    expect(curve.closed).toBe(true);
    expect(curve.arcLength()).toBeCloseTo(8 * PI, 9);
  });
});

describe('LWPOLYLINE', () => {
  it('is one curve with its arcs, and trusts no count', async () => {
    const slot = lightweight(90, 99, 70, 1, 10, 0, 20, 0, 10, 4, 20, 0, 42, 1, 10, 4, 20, 2, 10, 0, 20, 2, 42, 1);
    const curve = await curveOf(slot);
    expect(curve.closed).toBe(true);
    expect(curve.arcLength()).toBeCloseTo(8 + 2 * PI, 9);
    expect(curve.bounds()).toMatchObject({ left: expect.closeTo(-1), right: expect.closeTo(5) });
  });

  it('mirrors its bulges when it is seen from below', async () => {
    const curve = await curveOf(lightweight(10, 0, 20, 0, 42, 1, 10, 2, 20, 0, ...FROM_BELOW));
    expect(curve).toBeInstanceOf(Curve);
    expect(pointAt(curve, 0.5)).toEqual([-1, -1, 0]);
  });

  it('does not repeat its first vertex when it is closed', async () => {
    const curve = await curveOf(lightweight(70, 1, ...SQUARE, 10, 0, 20, 0));
    expect(curve.equals(await curveOf(lightweight(70, 1, ...SQUARE)))).toBe(true);
    expect(curve.arcLength()).toBeCloseTo(24, 12);
  });

  it('rises to its elevation', async () => {
    expect(pointAt(await curveOf(lightweight(38, 2, ...SQUARE, ...FROM_BELOW)), 1)).toEqual([0, 6, -2]);
  });

  it('passes over repeated vertices and the bulge of an open end', async () => {
    const curve = await curveOf(lightweight(10, 0, 20, 0, 42, 5, 10, 0, 20, 0, 42, 1, 10, 2, 20, 0, 42, 3));
    expect(curve.arcLength()).toBeCloseTo(PI, 9);
  });

  it.each([1e-300, 1e-16, 1e-8, -0.4, 7, -1e6])('has the length of an arc with a bulge of %d', async (bulge) => {
    const curve = await curveOf(lightweight(10, 0, 20, 0, 42, bulge, 10, 2, 20, 0));
    const radius = (1 + bulge * bulge) / (2 * bulge);
    expect(curve.arcLength() / (radius * 4 * Math.atan(bulge))).toBeCloseTo(1, 8);
  });
});

describe('POLYLINE', () => {
  it('has bulges and an elevation, and needs no SEQEND', async () => {
    const { curves, length } = await openEntities(
      [0, 'POLYLINE', 30, 4],
      vertex([0, 0], 42, 1),
      vertex([2, 0]),
      line(1),
    );
    expect(pointAt(curves[0], 0.5)).toEqual([1, -1, 4]);
    expect(length).toBeCloseTo(PI + 1, 9);
  });

  it('closes in space', async () => {
    const corners = [vertex([0, 0, 0]), vertex([3, 0, 0]), vertex([3, 0, 4])];
    const curve = await curveOf([0, 'POLYLINE', 70, 9], ...corners, [0, 'SEQEND']);
    expect(curve.closed).toBe(true);
    expect(curve.arcLength()).toBeCloseTo(12, 9);
  });

  it('leaves out the frame of a spline fit', async () => {
    const curve = await curveOf(
      [0, 'POLYLINE', 70, 4],
      vertex([9, 9], 70, 16),
      vertex([0, 0], 70, 8),
      vertex([1, 0], 70, 8),
    );
    expect(curve.arcLength()).toBeCloseTo(1, 12);
  });
});

describe('SPLINE', () => {
  it('keeps its weights', async () => {
    const controls = points(10, [1, 0], [1, 1], [0, 1]);
    const curve = await curveOf(
      spline(71, 2, ...repeated(40, 0, 0, 0, 1, 1, 1), ...repeated(41, 1, SQRT1_2, 1), ...controls),
    );
    expect(curve.arcLength()).toBeCloseTo(PI / 2, 9);
  });

  it('starts inside its control points when it is unclamped, whatever its closed flag says', async () => {
    const curve = await curveOf(spline(70, 1, 71, 3, ...repeated(40, 0, 1, 2, 3, 4, 5, 6, 7), ...SQUARE));
    // A uniform cubic starts at (a + 4b + c) / 6.
    expect(pointAt(curve, 0)).toEqual([5, 1, 0]);
    expect(curve.closed).toBe(false);
  });

  it('unrolls one stored period', async () => {
    const curve = await curveOf(spline(70, 3, 71, 3, ...repeated(40, 0, 1, 2, 3, 4), ...SQUARE));
    expect(curve.closed).toBe(true);
    expect([0, 0.25, 0.5, 0.75].map((share) => pointAt(curve, share).join())).toEqual([
      '5,1,0',
      '5,5,0',
      '1,5,0',
      '1,1,0',
    ]);
  });

  it.each([
    ['no degree', repeated(40, 0, 0, 0, 0, 1, 1, 1, 1)],
    ['no knots', [71, 3]],
    ['no outermost knots', [71, 3, ...repeated(40, 0, 0, 0, 1, 1, 1)]],
    ['knots that step back by rounding', [71, 3, ...repeated(40, 0, 0, 0, 0, 1, 1, 1 - 1e-15, 1)]],
    ['weights of 0', repeated(41, 0, 0, 0, 0)],
  ])('is a Bézier curve with %s', async (_, tags) => {
    expect(pointAt(await curveOf(spline(...tags, ...SQUARE)), 0.5)).toEqual([4.5, 3, 0]);
  });

  it('is a natural cubic through fit points, repeats aside', async () => {
    const curve = await curveOf(spline(...points(11, [0, 0], [3, 4], [3, 4], [6, 0]), ...points(12, [0, 0])));
    // The natural spline through 0, h, 0 is at 11h / 16 halfway up.
    expect(pointAt(curve, 0.25)).toEqual([1.5, 2.75, 0]);
  });

  it('takes only the direction of an end tangent', async () => {
    const curve = await curveOf(spline(...points(12, [0, 7]), ...points(13, [0, -0.1]), ...points(11, [0, 0], [8, 0])));
    // A Hermite cubic whose end derivatives are as long as its chord.
    expect(pointAt(curve, 0.5)).toEqual([4, 2, 0]);
  });

  it('closes through fit points, whether or not the first is repeated', async () => {
    const corners = points(11, [0, 0, 1], [6, 0, 1], [6, 6, 1], [0, 6, 1]);
    const curve = await curveOf(spline(70, 1, ...corners));
    expect(curve.closed).toBe(true);
    expect(curve.equals(await curveOf(spline(70, 1, ...corners, ...points(11, [0, 0, 1]))))).toBe(true);
  });
});

describe('what is not drawn', () => {
  it.each<[Tags, string]>([
    [line('nan'), 'LINE was left out because group 11 is not a finite number'],
    [line('1e999'), 'LINE was left out because group 11 is not a finite number'],
    [[0, 'LINE', 10, 0, 20, 0], 'LINE was left out because group 11 is missing'],
    [[0, 'CIRCLE', 10, 0, 20, 0, 40, 0], 'CIRCLE was left out because its radius is 0'],
    [[0, 'ARC', 10, 1.7e308, 20, 0, 40, 1.7e308], 'ARC was left out because group 10 is beyond ±1e+100'],
    [arc(30, 30), 'ARC was left out because its start and end angles are equal'],
    [ellipse(40, 0), 'ELLIPSE was left out because one of its axes has no length'],
    [lightweight(10, 0, 20, 0), 'LWPOLYLINE was left out because it has fewer than two vertices'],
    [lightweight(10, 0, 10, 1, 20, 0), 'LWPOLYLINE was left out because a vertex lacks its x or y'],
    [[0, 'POLYLINE', 0, 'VERTEX', ...vertex([1, 1])], 'POLYLINE was left out because group 10 is missing'],
    [[0, 'POLYLINE', 70, 64, ...vertex([1, 1])], 'POLYLINE was left out because it is a mesh'],
    [spline(71, 3, 40, 0, 40, 1, ...SQUARE), 'SPLINE was left out because its number of knots does not suit'],
    [spline(...repeated(40, 0, 0, 0, 2, 1, 1, 1, 1), ...SQUARE), 'SPLINE was left out because its knots decrease'],
    [spline(...repeated(41, 1, -1, 1, 1), ...SQUARE), 'SPLINE was left out because a weight is not greater than 0'],
    [spline(71, 3), 'SPLINE was left out because it has no control points'],
    [[0, 'REGION', 1, 'EOF'], 'REGION entities are not supported'],
    [[0, 'constructor'], 'CONSTRUCTOR entities are not supported'],
    [line(5, 60, 1), 'Invisible entities were left out'],
    [[0, 'POLYLINE', 60, 1, ...vertex([0, 0]), ...vertex([1, 1]), 0, 'SEQEND'], 'Invisible entities were left out'],
  ])('is a counted warning: %j', async (record, message) => {
    const { length, warnings } = await openEntities(record, line(1), record, line(2));
    expect(length).toBeCloseTo(3, 12);
    expect(warnings).toEqual([{ message: expect.stringContaining(message), count: 2 }]);
  });
});
