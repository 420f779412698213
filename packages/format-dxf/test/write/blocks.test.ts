import { Curve, Curve3, CurveBuilder, Loop } from '@grafport/curves';
import { write } from '@grafport/formats';
import { Ellipse, Line, Rect, Transform } from '@grafport/geometry-2d';
import { Line3, Transform3 } from '@grafport/geometry-3d';
import {
  Group,
  Shape,
  Shape3,
  type AnyTransform,
  type Drawing,
  type Graphic,
  type GroupOptions,
} from '@grafport/graphics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { open, pensOf, registry } from '../build-dxf.js';
import { audit, drawingOf, hasEzdxf, measure, near, save } from './written.js';

const [slot] = new CurveBuilder().moveTo(0, 0).lineTo(5, 0).bulgeTo(5, 2, 0.7).lineTo(1, 3).closePath().curves();
const flat = new Group(
  [
    slot,
    new Ellipse([2, 1], 1),
    Curve.arc(new Ellipse([0, 4], 3, 1, 20), 250, 80),
    Curve.arc(new Ellipse([7, 1], 2), 10, 200),
    Curve.bezier([0, 0], [1, 5], [4, -3], [6, 1]),
  ].map((geometry) => new Shape(geometry)),
);
const solid = new Group([flat, new Shape3(new Line3([0, 0, 1], [2, 3, 4])), new Shape3(Curve3.fromCurve(slot, 2))]);
const put = (block: Graphic, options: GroupOptions) => new Group([block], options);
const at = (block: Graphic, transform: AnyTransform) => put(block, { transform });
/** Beside the two spaces. */
const blockCount = async (drawing: Drawing) => (await save(drawing)).ofType('BLOCK').length - 2;

const tenths = (most: number) => fc.integer({ min: -10 * most, max: 10 * most }).map((value) => value / 10);
const factor = tenths(3).filter((value) => value !== 0);
const planar = fc
  .tuple(tenths(50), tenths(180), factor, factor, fc.oneof(fc.constant(0), tenths(1)))
  .map(([x, angle, scaleX, scaleY, shear]) =>
    Transform.translation(x, 3)
      .multiply(Transform.rotation(angle))
      .multiply(Transform.fromAffine([scaleX, 0, shear, scaleY, 0, 0])),
  );
const spatial = fc
  .tuple(planar, fc.oneof(tenths(180), fc.constantFrom(90, 180)), factor, planar)
  .map(([first, tilt, height, last]) =>
    Transform3.fromTransform(last)
      .multiply(Transform3.rotation(tilt, 'x'))
      .multiply(Transform3.scaling([1, 1, height]))
      .multiply(Transform3.fromTransform(first)),
  );
const nested = fc.array(fc.oneof(planar, spatial), { minLength: 5, maxLength: 5 }).map(([a, b, c, d, e]) => {
  const pair = new Group([at(solid, a), at(solid, b)]);
  return drawingOf([at(pair, c), at(pair, d), at(new Group(flat.children), e)]);
});

describe('blocks', () => {
  it('place a repeated group by INSERTs', async () => {
    const turned = Transform.translation(7, 8)
      .multiply(Transform.rotation(30))
      .multiply(Transform.scaling([2, 3]));
    const drawing = drawingOf([flat, at(flat, turned)]);
    const { entities } = await save(drawing);
    expect(entities.map(({ type }) => type)).toEqual(['INSERT', 'INSERT']);
    expect(entities[1].numbers(10, 20, 41, 42, 50)).toEqual(near(7, 8, 2, 3, 30));
    expect(await blockCount(drawing)).toBe(1);
  });

  it('keep length and bounds under any nested transforms', async () => {
    const keeps = fc.asyncProperty(nested, async (drawing) => {
      const [before, after] = [measure(drawing), measure((await open((await save(drawing)).bytes)).drawing)];
      expect(after.length / before.length).toBeCloseTo(1, 9);
      after.bounds.forEach((side, index) => expect(side).toBeCloseTo(before.bounds[index], 7));
    });
    await fc.assert(keeps, { numRuns: 40 });
  });

  it.skipIf(!hasEzdxf)('mean the same to ezdxf', { timeout: 60_000 }, async () => {
    const drawings = fc.sample(nested, 5);
    const files = await Promise.all(
      drawings.map(async (one, index) => [`${index}.dxf`, (await save(one)).bytes] as const),
    );
    const results = audit(new Map(files));
    drawings.forEach((drawing, index) => {
      expect(results[`${index}.dxf`].faults).toEqual([]);
      expect(results[`${index}.dxf`].length / measure(drawing).length).toBeCloseTo(1, 6);
    });
  });

  it('do not grow with expansion, also where y points down', async () => {
    let tree: Graphic = new Shape(new Line([0, 0], [1, 0]), { pen: { width: 0.3 } });
    for (let level = 0; level < 14; level++) {
      tree = new Group([tree, put(tree, { transform: Transform.translation(0, 2 ** level), bundle: { fill: null } })]);
    }
    const { ofType } = await save(drawingOf([tree], { yAxis: 'down' }));
    expect(ofType('INSERT').length + ofType('LINE').length).toBeLessThan(40);
    expect(ofType('INSERT').flatMap((insert) => insert.numbers(41, 42, 43, 230))).toEqual([]);
  });

  it('store a glyph once for all sizes and colours, and once more for a slant', async () => {
    const glyph = new Loop([slot], 'nonzero');
    const letter = (fill: string, size: number, slant = 0) =>
      put(new Shape(glyph), {
        role: 'text',
        bundle: { fill },
        transform: Transform.fromAffine([size, 0, slant * size, size, size, 0]),
      });
    const upright = [letter('red', 1), letter('blue', 2), letter('#123456', 3)];
    const { ofType, entities } = await save(drawingOf(upright));
    expect(ofType('HATCH').map((hatch) => hatch.numbers(62))).toEqual([[0]]);
    expect(entities.map((insert) => insert.texts(1000))).toEqual([['role:text'], ['role:text'], ['role:text']]);
    expect(await blockCount(drawingOf([...upright, letter('red', 1, 0.3), letter('red', 7, 0.3)]))).toBe(2);
  });

  it('give each copy its own colour and weight', async () => {
    const mark = new Group([new Shape(new Line([0, 0], [1, 0]), { pen: { width: 0.25 } })]);
    const copies = [
      put(mark, { bundle: { pen: { paint: 'red' } } }),
      put(mark, { layer: 'a', transform: Transform.scaling(2) }),
      put(mark, { layer: 'b' }),
    ];
    const layers = [
      { name: 'a', bundle: { pen: { paint: 'blue' } } },
      { name: 'b', bundle: { pen: { paint: 'lime' } } },
    ];
    const copy = await open((await save(drawingOf(copies, { layers }))).bytes);
    expect(copy.layers).toEqual(['0', 'a', 'b']);
    expect(pensOf(copy.drawing)).toMatchObject([
      { paint: { r: 1 }, width: expect.closeTo(0.25) as number },
      { paint: { b: 1 }, width: expect.closeTo(0.5) as number },
      { paint: { g: 1 }, width: expect.closeTo(0.25) as number },
    ]);
  });

  it('keep layer 0 apart from the layer of the INSERT', async () => {
    const line = new Shape(new Line([0, 0], [1, 0]));
    const block = new Group([line, put(line, { layer: '0' })]);
    const { bytes } = await save(drawingOf([put(block, { layer: 'a' }), put(block, { layer: 'b' })]));
    expect((await open(bytes)).layers).toEqual(['a', '0', 'b', '0']);
  });

  it('hide all that a frozen group holds, and still store it', async () => {
    const inner = put(new Shape(new Rect(0, 0, 1, 1)), { layer: 'shown' });
    const { bytes } = await save(
      drawingOf([put(inner, { layer: 'ice' })], { layers: [{ name: 'ice', frozen: true }] }),
    );
    const { drawing, length } = await open(bytes);
    expect([length, measure(drawing.with({ layers: [] })).length]).toEqual([0, 4]);
  });

  it('are expanded where no INSERT can place them', async () => {
    const squashed = Transform.scaling([1, 0]);
    const line = new Group([new Shape(new Line([0, 0], [3, 4]))]);
    const { entities } = await save(drawingOf([at(line, squashed), at(line, squashed)]));
    expect(entities.map((entity) => entity.numbers(11, 21))).toEqual([
      [3, 0],
      [3, 0],
    ]);
  });

  it('nest up to 500 deep', async () => {
    const chain = (depth: number) => {
      let tree = new Group([new Shape(new Line([0, 0], [1, 0]))]);
      const levels = Array.from({ length: depth }, () => (tree = new Group([tree])));
      // The hidden list makes every level a repeated group, without doubling the drawing at each.
      return drawingOf([tree, new Group(levels, { layer: 'ice' })], { layers: [{ name: 'ice', frozen: true }] });
    };
    expect(await blockCount(chain(500))).toBe(500);
    await expect(save(chain(1990))).rejects.toMatchObject({ code: 'limit' });
  });

  it('count towards maxItems', async () => {
    const written = write(drawingOf([flat, flat]), 'dxf', { registry, limits: { maxItems: 9 } });
    await expect(written).rejects.toMatchObject({ code: 'limit' });
  });
});
