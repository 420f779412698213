import { LinearGradient } from '@grafport/graphics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { block, blocks, entities, file, insert, open, openEntities, points, repeated, type Tags } from './build-dxf.js';
import { boxOf, drawnOf, rolesOf } from './drawn.js';

const ring = (...corners: number[][]): Tags => [
  92,
  2,
  72,
  0,
  73,
  1,
  93,
  corners.length,
  ...points(10, ...corners),
  97,
  0,
];
const square = (low: number, high: number) => ring([low, low], [high, low], [high, high], [low, high]);
const edges = (...list: Tags[]): Tags => [92, 1, 93, list.length, ...list.flat(), 97, 0];
const hatch = (solid: number, paths: Tags[], rest: Tags): Tags => [
  0,
  'HATCH',
  10,
  0,
  20,
  0,
  30,
  0,
  70,
  solid,
  91,
  paths.length,
  ...paths.flat(),
  ...rest,
];
const solid = (paths: Tags[], ...rest: Tags) => hatch(1, paths, rest);
const patterned = (paths: Tags[], ...families: Tags[]) =>
  hatch(0, paths, [75, 0, 76, 1, 78, families.length, ...families.flat()]);
const family = (angle: number, base: number[], offset: number[], ...dashes: number[]): Tags => [
  53,
  angle,
  43,
  base[0],
  44,
  base[1],
  45,
  offset[0],
  46,
  offset[1],
  79,
  dashes.length,
  ...repeated(49, ...dashes),
];
const draw = async (record: Tags) => drawnOf((await openEntities(record)).drawing);

describe('a solid hatch', () => {
  it('is a fill with a role, and no line work', async () => {
    const { drawing, curves, warnings } = await openEntities(solid([square(0, 2)]));
    expect([curves, warnings, rolesOf(drawing.root)]).toEqual([[], [], ['hatch']]);
    expect(drawnOf(drawing)[0].style).toMatchObject({ fill: 'foreground', pen: null });
  });

  it.each([
    [0, [true, false, true, false]],
    [1, [true, false, false, false]],
    [2, [true, true, true, true]],
  ])('treats islands by style %i', async (style, inside) => {
    const [{ area }] = await draw(solid([square(2, 8), square(0, 10), square(3, 7), square(1, 9)], 75, style));
    expect([0.5, 1.5, 2.5, 5].map((x) => area.contains([x, 5]))).toEqual(inside);
  });

  it.each<[string, Tags, number[]]>([
    ['an arc', [72, 2, 10, 0, 20, 0, 40, 2, 50, 0, 51, 90, 73, 1], [0, 0, 2, 2]],
    ['a clockwise arc', [72, 2, 10, 0, 20, 0, 40, 2, 50, 0, 51, 90, 73, 0], [0, -2, 2, 0]],
    ['a whole ellipse', [72, 3, 10, 0, 20, 0, 11, 0, 21, 2, 40, 0.5, 50, 0, 51, 360, 73, 1], [-1, -2, 1, 2]],
    // x²/4 + y² = 1 meets the diagonal at √0.8.
    [
      'a clockwise ellipse',
      [72, 3, 10, 0, 20, 0, 11, 2, 21, 0, 40, 0.5, 50, 0, 51, 45, 73, 0],
      [0.894427, -0.894427, 2, 0],
    ],
    [
      'a spline',
      [
        72,
        4,
        94,
        2,
        73,
        0,
        74,
        0,
        95,
        6,
        96,
        3,
        ...repeated(40, 0, 0, 0, 1, 1, 1),
        ...points(10, [0, 0], [1, 2], [2, 0]),
      ],
      [0, 0, 2, 1],
    ],
  ])('follows %s', async (_, edge, box) => {
    expect(boxOf((await draw(solid([edges(edge)])))[0])).toEqual(box);
  });

  it('turns an edge that is stored backwards', async () => {
    const sides = [
      [0, 0, 4, 0],
      [4, 3, 4, 0],
      [4, 3, 0, 3],
      [0, 0, 0, 3],
    ].map(([x, y, toX, toY]) => [72, 1, 10, x, 20, y, 11, toX, 21, toY]);
    const [{ area, length }] = await draw(solid([edges(...sides)]));
    expect([area.signedArea(), length]).toEqual([expect.closeTo(12, 9), expect.closeTo(14, 9)]);
  });

  it('is mirrored when seen from below, and takes no seed point for a vertex', async () => {
    expect(boxOf((await draw(solid([square(1, 2)], 75, 0, 98, 1, 10, 9, 20, 9, 230, -1)))[0])).toEqual([-2, 1, -1, 2]);
  });

  it('may have a gradient', async () => {
    const [{ style }] = await draw(
      solid([square(0, 2)], 75, 0, 450, 1, 463, 0, 63, 5, 463, 1, 63, 2, 421, 0xff0000, 470, 'LINEAR'),
    );
    expect(style.fill).toBeInstanceOf(LinearGradient);
    expect(style.fill).toMatchObject({
      from: { x: 0 },
      to: { x: 2 },
      stops: [{ color: { r: 0, b: 1 } }, { color: { r: 1, g: 0 } }],
    });
  });
});

describe('a pattern', () => {
  it('stops at islands', async () => {
    const [lines] = await draw(patterned([square(0, 10), square(2, 6)], family(0, [0, 0.5], [0, 1])));
    expect(lines.length).toBeCloseTo(100 - 16, 9);
  });

  it('shifts its dashes from line to line', async () => {
    const [{ area }] = await draw(patterned([square(0, 2)], family(0, [0, 0.5], [0.5, 1], 1, -1)));
    expect(area.curves[0].points().flatMap(({ x, y }) => [x, y])).toEqual([0, 0.5, 1, 0.5, 0.5, 1.5, 1.5, 1.5]);
  });

  it('has round dots', async () => {
    const [{ area, style }] = await draw(patterned([square(0, 3)], family(0, [0.5, 0.5], [0, 1], 0, -1)));
    expect([area.curves[0].numberOfPoints, style.pen?.cap]).toEqual([18, 'round']);
  });

  it('covers a disc at any angle: length times spacing is the area', async () => {
    const disc = edges([72, 2, 10, 3, 20, -7, 40, 10, 50, 0, 51, 360, 73, 1]);
    const property = fc.asyncProperty(
      fc.integer({ min: -360, max: 360 }),
      fc.constantFrom(0.05, -0.05),
      async (angle, gap) => {
        const radians = (angle * Math.PI) / 180;
        const [lines] = await draw(
          patterned([disc], family(angle, [1, 2], [-gap * Math.sin(radians), gap * Math.cos(radians)])),
        );
        expect((lines.length * 0.05) / (100 * Math.PI)).toBeCloseTo(1, 3);
      },
    );
    await fc.assert(property, { numRuns: 15 });
  });

  it.each([
    ['lines', family(0, [0, 0], [0, 1e-9])],
    ['dashes', family(0, [0, 0], [0, 1], 1e-9, -1e-9)],
    ['lines on one another', family(0, [0, 0], [1, 0])],
  ])('of billions of %s is a warned tint', async (_, lines) => {
    const { drawing, warnings } = await openEntities(patterned([square(0, 10)], lines));
    expect(warnings).toEqual([{ message: expect.stringContaining('too many lines'), count: 1 }]);
    expect(drawnOf(drawing)).toMatchObject([{ style: { fill: 'foreground', opacity: 0.3 } }]);
  });

  it('shares one budget with the others, in which each copy of a block counts', async () => {
    const hundred = patterned([square(0, 100)], family(0, [0, 0.5], [0, 1]));
    const content = entities(insert('B', 70, 8, 44, 100), hundred, hundred, hundred, hundred, hundred);
    const { warnings } = await open(file(blocks(block('B', hundred)), content), { limits: { maxItems: 1000 } });
    expect(warnings).toEqual([{ message: expect.stringContaining('too many lines'), count: 3 }]);
  });
});
