import { errorOf, shareOfWrongPixels } from '@grafport/testing';
import { Resvg } from '@resvg/resvg-js';
import fc from 'fast-check';
import {
  clipCurve,
  Curve,
  CurveBuilder,
  difference,
  Drawing,
  Ellipse,
  hatchArea,
  intersection,
  Line,
  Loop,
} from 'grafport';
import {
  offsetArea,
  outlineStroke,
  partsOf,
  Polygon,
  Polyline,
  Rect,
  render,
  Shape,
  Transform,
  union,
  xor,
} from 'grafport';
import { describe, expect, it } from 'vitest';
import { distanceTo, lengthOf } from './shapes.js';

const { PI } = Math;
const disc = (x, y, radius) => new Ellipse([x, y], radius);
const circle = (x, y, radius) => Curve.arc(disc(x, y, radius), 0, 360);
const kindsOf = (loop) =>
  loop.curves.map((curve) =>
    curve
      .segments()
      .map(({ kind }) => kind)
      .sort()
      .join(' '),
  );
const measuresOf = (loop) => [loop.signedArea(), lengthOf(loop.curves), loop.curves.length];
const closeTo = (numbers, digits = 9) => numbers.map((value) => expect.closeTo(value, digits));
const countsOf = (area) =>
  partsOf(area)
    .map(({ holes }) => holes.length)
    .sort();
const blob = Loop.periodic({ degree: 3, points: [[0, 0], [9, -2], [12, 6], [5, 4], [1, 9]], weights: [1, 2, 1, 0.5, 1] }); // prettier-ignore

describe('a boolean', () => {
  it('keeps lines as lines, and arcs on their circles', () => {
    const lens = intersection(disc(0, 0, 2), disc(2, 0, 2));
    expect(measuresOf(lens)).toEqual(closeTo([(8 * PI) / 3 - 2 * Math.sqrt(3), (8 * PI) / 3, 1]));
    expect(lens.curves[0].segments().map(({ radiusX, radiusY }) => [radiusX, radiusY])).toEqual([
      closeTo([2, 2], 12),
      closeTo([2, 2], 12),
    ]);
    expect(kindsOf(difference(new Rect(0, 0, 4, 4), disc(4, 2, 1)))).toEqual(['arc line line line line line']);
  });

  it('keeps a spline as a section of itself', () => {
    const [outline] = difference(blob, new Rect(4, -9, 20, 20)).curves;
    const splines = outline.segments().flatMap(({ kind, curve }) => (kind === 'spline' ? curve : []));
    expect(splines.length).toBeGreaterThan(0);
    for (const spline of splines) {
      for (let i = 0; i <= 20; i++) {
        const point = spline.evaluate(spline.minParameter + ((spline.maxParameter - spline.minParameter) * i) / 20.001);
        expect(distanceTo(blob.curves, point)).toBeLessThan(1e-12);
      }
    }
  });

  it('leaves no seam or needless corner along a shared edge, and gives an untouched curve back', () => {
    const [bar, apart] = union([
      new Rect(0, 0, 0.1, 0.3),
      new Rect(0.1, 0, 0.7, 0.3),
      blob.transformBy(Transform.translation(9, 9)).curves[0],
    ]).curves;
    expect([bar.segments().length, bar.bounds().toArray()]).toEqual([4, [0, 0, 0.7, 0.3]]);
    expect(apart.knots()).toEqual(blob.curves[0].knots());
  });

  it('parts outlines that only touch, and a hole from the outline that it touches', () => {
    expect(countsOf(union([new Rect(0, 0, 1, 1), new Rect(1, 1, 2, 2)]))).toEqual([0, 0]);
    const crescent = difference(disc(0, 0, 2), disc(0.6, 0.8, 1));
    expect([countsOf(crescent), measuresOf(crescent)]).toEqual([[1], closeTo([3 * PI, 6 * PI, 2])]);
    expect(countsOf(difference(new Rect(-1, -1, 1, 1), disc(0, 0, 1)))).toEqual([0, 0, 0, 0]);
  });

  it('obeys each operand’s own fill rule', () => {
    const star = [0, 2, 4, 1, 3].map((i) => [Math.cos(0.4 * PI * i), Math.sin(0.4 * PI * i)]);
    const [hollow, solid] = ['even-odd', 'nonzero'].map((rule) => new Polygon(star, rule));
    const inner = Math.cos(0.4 * PI) / Math.cos(0.2 * PI);
    expect(xor(hollow, solid).signedArea()).toBeCloseTo(2.5 * inner * inner * Math.sin(0.4 * PI), 12);
    expect([countsOf(hollow).length, countsOf(solid).length]).toEqual([5, 1]);
  });

  it('joins what lies within the tolerance, and only that', () => {
    const partsAt = (tolerance) => union([new Rect(0, 0, 1, 1), new Rect(1.001, 0, 2, 1)], { tolerance }).curves.length;
    expect([partsAt(undefined), partsAt(0.01)]).toEqual([2, 1]);
  });

  it('unites a crowd, and many copies of one shape', () => {
    const ring = Array.from({ length: 600 }, (_, i) => disc(Math.cos((i * PI) / 300), Math.sin((i * PI) / 300), 1.5));
    expect(union(ring).signedArea()).toBeCloseTo(PI * 2.5 ** 2, 3);
    expect(measuresOf(union(Array(3000).fill(disc(1, 2, 3))))).toEqual(closeTo([9 * PI, 6 * PI, 1]));
  });

  it('of nothing, or of shapes without area, is empty', () => {
    const flat = [new Rect(0, 0, 0, 5), new Polygon([[0, 0], [1, 1], [2, 2]]), disc(0, 0, 0), new Loop([]), Curve.EMPTY]; // prettier-ignore
    expect([union([]).curves, union(flat).curves, offsetArea(flat[1], 1).curves]).toEqual([[], [], []]);
  });

  it.each([1e-9, 1e9])('works at a size of %d', (size) => {
    const lens = intersection(disc(0, 0, 2 * size), disc(2 * size, 0, 2 * size));
    expect(lens.signedArea() / size ** 2).toBeCloseTo((8 * PI) / 3 - 2 * Math.sqrt(3), 9);
  });

  it('is refused where outlines crowd without end', () => {
    const sliver = (i) => Curve.fromPolyline(new Polygon([[i, 0], [i + 1e5, 1e5], [i + 0.5, 0]])); // prettier-ignore
    const slivers = new Loop(Array.from({ length: 3000 }, (_, i) => sliver(i)));
    expect(errorOf(() => union([slivers], { limits: { maxItems: 10 } })).message).toContain('so closely together');
  });

  it('is refused past maxItems crossings', () => {
    const comb = new Polygon(Array.from({ length: 41 }, (_, i) => [i, i % 2 ? 41 : -1]));
    const across = comb.transformBy(Transform.fromAffine([0, 1, 1, 0, 0, 0]));
    expect(errorOf(() => xor(comb, across, { limits: { maxItems: 1000 } })).code).toBe('limit');
    expect(xor(comb, across, { limits: { maxItems: 2000 } }).curves.length).toBeGreaterThan(700);
  });

  it.each([
    [
      () => union([Curve.bezier([0, 0], [1, 1], [2, 0])]),
      'areas[0] must be a Loop, a Polygon, a Rect, an Ellipse or a closed Curve',
    ],
    [() => union(disc(0, 0, 1)), 'areas must be a list'],
    [() => xor(disc(0, 0, 1), null), 'b must be a Loop'],
    [() => union([], { tolerance: 0 }), 'tolerance must be greater than 0'],
    [() => union([new Rect(0, 0, 1e200, 1)]), 'across'],
    [() => offsetArea(blob, NaN), 'distance must be a finite number'],
    [() => offsetArea(blob, 1, { join: 'square' }), 'join must be one of'],
    [() => outlineStroke(blob, { width: 'hairline' }), 'pen.width must be'],
    [() => hatchArea(blob, { spacing: 1e-9 }), 'over the limit'],
    [() => outlineStroke(blob, { width: 1, dash: [1e-9] }), 'over the limit'],
    [() => clipCurve(blob, blob), 'curve must be a Curve'],
  ])('names what is wrong (%#)', (call, message) => {
    expect(errorOf(call).message).toMatch(message);
  });
});

describe('an offset', () => {
  it.each([
    [{}, 32 + PI, 'arc arc arc arc line line line line'],
    [{ join: 'miter' }, 36, 'line line line line'],
    [{ join: 'bevel' }, 34, 'line line line line line line line line'],
    [{ join: 'miter', miterLimit: 1.4 }, 34, 'line line line line line line line line'],
  ])('of a square with %j is exact', (options, area, kinds) => {
    const grown = offsetArea(new Rect(0, 0, 4, 4), 1, options);
    expect([grown.signedArea(), kindsOf(grown)]).toEqual([expect.closeTo(area, 11), [kinds]]);
    expect(
      offsetArea(new Rect(0, 0, 4, 4), -1, options)
        .curves[0].bounds()
        .toArray(),
    ).toEqual([1, 1, 3, 3]);
  });

  it('keeps a circle a circle, until it is gone', () => {
    const radii = (distance) =>
      offsetArea(circle(3, 4, 1), distance).curves.flatMap((curve) => curve.segments().map(({ radiusX }) => radiusX));
    expect([0.5, -0.5, 0, -1, -1.5, -100].map(radii)).toEqual([
      closeTo([1.5], 12),
      closeTo([0.5], 12),
      closeTo([1], 12),
      [],
      [],
      [],
    ]);
  });

  it('loses a small hole, merges near parts, and splits a dumbbell', () => {
    expect(countsOf(offsetArea(new Loop([circle(0, 0, 9), circle(0, 0, 1)]), 1.5))).toEqual([0]);
    expect(countsOf(offsetArea(new Loop([circle(0, 0, 1), circle(3, 0, 1)]), 0.6))).toEqual([0]);
    const dumbbell = union([disc(0, 0, 3), disc(10, 0, 3), new Rect(0, -1, 10, 1)]);
    expect([-0.9, -1, -1.1].map((distance) => countsOf(offsetArea(dumbbell, distance)).length)).toEqual([1, 2, 2]);
  });

  it('of a dense polygon needs no crossings, even near its centre', () => {
    const corners = Array.from({ length: 2000 }, (_, i) => [
      10 * Math.cos((i * PI) / 1000),
      10 * Math.sin((i * PI) / 1000),
    ]);
    const inradius = 10 * Math.cos(PI / 2000) - 9.9;
    const shrunk = offsetArea(new Polygon(corners), -9.9, { limits: { maxItems: 10 } });
    expect(shrunk.signedArea()).toBeCloseTo(2000 * inradius ** 2 * Math.tan(PI / 2000), 9);
  });

  it('of a convex spline has Steiner’s area, also where the distance dwarfs it', () => {
    const egg = Loop.periodic({ degree: 3, points: [[0, 0], [8, 0], [9, 5], [1, 3]], weights: [1, 3, 1, 2] }); // prettier-ignore
    for (const distance of [0.1, 1000]) {
      const exact = egg.signedArea() + distance * lengthOf(egg.curves) + PI * distance ** 2;
      const grown = offsetArea(egg, distance, { tolerance: 1e-6 });
      expect(Math.abs(grown.signedArea() - exact)).toBeLessThan(1e-6 * lengthOf(grown.curves));
    }
  });
});

describe('a stroke', () => {
  it.each([
    [{}, 20],
    [{ cap: 'square' }, 24],
    [{ cap: 'round' }, 20 + PI],
    [{ dash: [3, 1] }, 16],
    [{ dash: [3], dashOffset: -1 }, 12],
    [{ dash: [0, 4], cap: 'round' }, 3 * PI],
  ])('of a line of 10, 2 wide, with %j, covers %d', (pen, area) => {
    const line = new Line([500_000, 7], [500_006, 15]);
    expect(outlineStroke(line, { width: 2, ...pen }).signedArea()).toBeCloseTo(area, 6);
  });

  it('of a circle is a ring, or a disc once the pen reaches its centre', () => {
    expect(measuresOf(outlineStroke(disc(0, 0, 3), { width: 2 }))).toEqual(closeTo([12 * PI, 12 * PI, 2]));
    expect(measuresOf(outlineStroke(disc(0, 0, 1), { width: 6 }))).toEqual(closeTo([16 * PI, 8 * PI, 1]));
  });

  it('covers what resvg paints, with every join and cap', () => {
    const point = fc.tuple(fc.integer({ min: 3, max: 13 }), fc.integer({ min: 3, max: 13 }));
    const pen = fc.record({
      width: fc.constantFrom(0.5, 1, 3),
      cap: fc.constantFrom('butt', 'round', 'square'),
      join: fc.constantFrom('miter', 'round', 'bevel'),
    });
    const inkOf = (rgba) => Uint8Array.from({ length: 3 * 128 * 128 }, (_, at) => rgba[4 * Math.floor(at / 3) + 3]);
    const points = fc.uniqueArray(point, { minLength: 2, maxLength: 6, selector: String });
    fc.assert(
      fc.property(points, fc.boolean(), pen, (corners, isClosed, { width, cap, join }) => {
        const outline = outlineStroke(isClosed ? new Polygon(corners) : new Polyline(corners), {
          width,
          cap,
          join,
          miterLimit: 3.3,
        });
        const drawing = new Drawing({ root: new Shape(outline, { fill: 'black' }), page: new Rect(0, 0, 16, 16) });
        const style = `fill="none" stroke="#000" stroke-width="${width}" stroke-linecap="${cap}" stroke-linejoin="${join}" stroke-miterlimit="3.3"`;
        const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16" width="128" height="128"><path d="M${corners.join(' ')}${isClosed ? 'z' : ''}" ${style}/></svg>`;
        expect(
          shareOfWrongPixels(
            inkOf(render(drawing, { width: 128 }).peekData()),
            inkOf(new Resvg(svg, { font: { loadSystemFonts: false } }).render().pixels),
            128,
          ),
        ).toBeLessThan(0.0005);
      }),
      { numRuns: 150 },
    );
  });
});

it('partsOf nests to any depth, in any order and direction', () => {
  const rings = [3, 1, 5, 2, 6, 4].map((radius) =>
    radius % 3 ? circle(0, 0, radius) : circle(0, 0, radius).reverseDirection(),
  );
  const areasOf = ({ outline, holes }) =>
    [outline, ...holes].map((curve) => Math.round(new Loop([curve]).signedArea() / PI));
  const parts = partsOf(new Loop([...rings, circle(20, 0, 1)])).map(areasOf);
  expect(parts.sort((a, b) => a[0] - b[0])).toEqual([[1], [4, -1], [16, -9], [36, -25]]);
});

describe('clipCurve', () => {
  const washer = new Loop([circle(0, 0, 5), circle(0, 0, 1)]);
  const line = (...ends) => Curve.fromLine(new Line(...ends));
  const lengths = (curves) => curves.map((curve) => curve.arcLength());

  it('gives the sections in their order', () => {
    const across = line([-9, 0], [9, 0]);
    expect(clipCurve(across, washer).map((curve) => curve.points().map(({ x }) => x))).toEqual([
      closeTo([-5, -1]),
      closeTo([1, 5]),
    ]);
    expect(lengths(clipCurve(across, washer, { keep: 'outside' }))).toEqual(closeTo([4, 2, 4]));
  });

  it('is not cut by a tangent or at a seam, and keeps what lies on the outline', () => {
    const [within, without, edge] = [line([-3, 1], [3, 1]), line([-3, 5], [3, 5]), Curve.arc(disc(0, 0, 5), 10, 200)];
    expect([within, without, edge].map((curve) => clipCurve(curve, washer))).toEqual([[within], [], [edge]]);
    const half = clipCurve(circle(0, 0, 2), new Rect(0, -9, 9, 9));
    expect([lengths(half), half[0].segments().map(({ kind }) => kind)]).toEqual([closeTo([2 * PI]), ['arc']]);
  });

  it('keeps the gaps of a broken curve', () => {
    const broken = line([-9, 2], [-2, 2]).concatenate(line([2, 2], [3, 2]), false);
    expect(lengths(clipCurve(broken, new Rect(-4, 0, 4, 4)))).toEqual(closeTo([2, 1]));
  });
});

describe('hatchArea', () => {
  it('goes back and forth, around holes', () => {
    const plate = difference(new Rect(0, 0, 10, 3), new Rect(4, 1, 6, 2));
    expect(hatchArea(plate, { spacing: 1 }).map((curve) => curve.points().flatMap(({ x, y }) => [x, y]))).toEqual([
      [0, 0.5, 10, 0.5],
      [10, 1.5, 6, 1.5],
      [4, 1.5, 0, 1.5],
      [0, 2.5, 10, 2.5],
    ]);
  });

  it('ends on the true curves, and covers the area, at any angle and far out', () => {
    const far = blob.transformBy(Transform.translation(512_345, 5_412_345));
    const lines = hatchArea(far, { spacing: 0.05, angle: 30 });
    expect(0.05 * lengthOf(lines)).toBeCloseTo(Math.abs(blob.signedArea()), 1);
    for (const [from, to] of lines.map((curve) => curve.points())) {
      expect(Math.max(distanceTo(far.curves, from), distanceTo(far.curves, to))).toBeLessThan(1e-7);
      expect(Math.abs((to.y - from.y) * Math.sqrt(3) - (to.x - from.x))).toBeLessThan(1e-7);
      expect(Math.abs((((from.y * Math.sqrt(3) - from.x) / 0.1) % 1) - 0.5)).toBeLessThan(1e-6);
    }
  });

  it('passes through corners and tangents without a break', () => {
    const diamond = new CurveBuilder()
      .moveTo(0, -0.5)
      .lineTo(2, 1.5)
      .lineTo(0, 3.5)
      .lineTo(-2, 1.5)
      .closePath()
      .curves();
    const lines = hatchArea(new Loop([...diamond, circle(0, 1, 0.5)]), { spacing: 1 });
    expect(lines.map((curve) => curve.arcLength())).toEqual(closeTo([2, 4, 2]));
  });
});
