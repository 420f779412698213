import fc from 'fast-check';
import { Curve, CurveBuilder, Ellipse, loadFont, Loop, Rect, Transform } from 'grafport';

// Shapes on a coarse grid, where corners, edges, tangents and whole curves coincide all the time.

export const GRID = 6;
const font = await loadFont();
const coordinate = fc.integer({ min: 0, max: GRID });
const point = fc.tuple(coordinate, coordinate);
const weight = fc.constantFrom(1, 1, 0.5, Math.SQRT1_2, 2, 5);
const QUARTER = Math.SQRT2 - 1;

const line = point.map((to) => ['lineTo', ...to]);
const arc = fc
  .tuple(point, fc.constantFrom(1, -1, QUARTER, -QUARTER, 0.5, -2))
  .map(([to, bulge]) => ['bulgeTo', ...to, bulge]);
const conic = fc.tuple(point, point, weight).map(([apex, to, w]) => ['conicTo', ...apex, ...to, w]);
const cubic = fc.tuple(point, point, point).map((points) => ['cubicTo', ...points.flat()]);

const path = (piece, maxLength) =>
  fc.tuple(point, fc.array(piece, { minLength: 1, maxLength })).map(([start, pieces]) => {
    const builder = new CurveBuilder().moveTo(...start);
    for (const [method, ...numbers] of pieces) builder[method](...numbers);
    return builder.closePath().curves();
  });

const spline = fc
  .tuple(fc.array(fc.tuple(point, weight), { minLength: 3, maxLength: 6 }), fc.integer({ min: 2, max: 4 }))
  .map(
    ([controls, degree]) =>
      Loop.periodic({ degree, points: controls.map(([at]) => at), weights: controls.map(([, w]) => w) }).curves,
  );

const radius = fc.constantFrom(0.5, 1, 2, 3);
const oval = fc
  .tuple(point, radius, fc.option(radius))
  .map(([center, x, y]) => [Curve.arc(new Ellipse(center, x, y ?? x), 0, 360)]);

const glyph = fc
  .tuple(fc.constantFrom(...'aBegO8&@S'), fc.integer({ min: 0, max: 2 }), fc.constantFrom(0, 0, 1))
  .map(
    ([letter, x, y]) =>
      font.glyph(letter.codePointAt(0)).outline.transformBy(Transform.fromAffine([GRID, 0, 0, GRID, x, y + 1])).curves,
  );

const box = fc.tuple(point, point).map(([a, b]) => {
  const { topLeft, topRight, bottomRight, bottomLeft } = Rect.fromCorners(a, b);
  return [new Curve({ degree: 1, points: [topLeft, topRight, bottomRight, bottomLeft, topLeft], closed: true })];
});

const curves = fc.oneof(
  path(line, 8),
  path(fc.oneof(line, arc), 5),
  path(fc.oneof(line, arc, conic, cubic), 4),
  spline,
  oval,
  glyph,
  box,
);

export const loop = fc
  .tuple(fc.array(curves, { minLength: 1, maxLength: 2 }), fc.constantFrom('even-odd', 'nonzero'))
  .map(([parts, fillRule]) => new Loop(parts.flat(), fillRule));

/** Two loops, of which the second may share the first one's outline, cut at other knots and running the other way. */
export const pair = fc.tuple(loop, loop, fc.integer({ min: 0, max: 4 })).map(([a, b, sharing]) => {
  if (sharing > 0) return [a, b];
  const [shared] = a.curves;
  const copy = shared.insertKnot(0.37 * shared.minParameter + 0.63 * shared.maxParameter).reverseDirection();
  return [a, new Loop([copy, ...b.curves.slice(1)], b.fillRule)];
});

/** Where a case lies: as it is, turned, at survey coordinates, rounded to six decimals, or shaken by about the tolerance. */
export const placing = fc
  .tuple(
    fc.constantFrom('plain', 'turned', 'survey', 'rounded', 'shaken'),
    fc.integer({ min: 1, max: 89 }),
    fc.constantFrom(1e-9, 1e-7, 4e-6, 1e-5, 3e-5, 2e-4),
  )
  .map(([kind, angle, amplitude]) => {
    const turn = Transform.rotation(kind === 'plain' ? 0 : angle);
    const transform = kind === 'survey' ? Transform.translation(512_345.678, 5_412_345.678).multiply(turn) : turn;
    const spoil = (value, seed) =>
      kind === 'rounded'
        ? Number(value.toFixed(6))
        : value + amplitude * Math.sin(seed + 1e3 * Number(value.toFixed(6)));
    const spoilt = (curve, seed) => {
      const points = curve.points().map(({ x, y }) => [spoil(x, seed), spoil(y, seed)]);
      return new Curve({ degree: curve.degree, knots: curve.knots(), weights: curve.weights(), closed: true, points });
    };
    const place = (area, index = 0) => {
      const moved = area.transformBy(transform);
      if (kind !== 'rounded' && kind !== 'shaken') return moved;
      return new Loop(
        moved.curves.map((curve, at) => spoilt(curve, at + 2.5 * index)),
        moved.fillRule,
      );
    };
    return { kind, angle, amplitude, place, transform };
  });

/** Points that are on no line of the grid, evenly spread over it and `margin` around it. */
export function probes(count, margin, transform) {
  const spread = (share) => -margin + (GRID + 2 * margin) * (share % 1);
  return Array.from({ length: count }, (_, i) =>
    transform.transformPoint([spread(0.1234 + i * 0.7548776662), spread(0.4321 + i * 0.569840291)]),
  );
}

export const lengthOf = (curves) => curves.reduce((sum, curve) => sum + curve.arcLength(), 0);

export const distanceTo = (curves, point) =>
  Math.min(...curves.map((curve) => curve.evaluate(curve.nearestParametric(point)).distanceTo(point)));
