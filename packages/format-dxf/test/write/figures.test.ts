import { Curve, Curve3, CurveBuilder, Loop } from '@grafport/curves';
import { Ellipse, Line, Polygon, Polyline, Rect, Transform } from '@grafport/geometry-2d';
import { Polyline3, Transform3 } from '@grafport/geometry-3d';
import { Group, Shape, Shape3, type Geometry, type Graphic } from '@grafport/graphics';
import { describe, expect, it } from 'vitest';
import { open, openEntities, points, repeated } from '../build-dxf.js';
import { drawingOf, measure, near, save } from './written.js';

const entitiesOf = async (...graphics: Graphic[]) => (await save(drawingOf(graphics))).entities;
const entityOf = async (geometry: Geometry) => {
  const entities = await entitiesOf(new Shape(geometry));
  expect(entities).toHaveLength(1);
  return entities[0];
};
const path = () => new CurveBuilder().moveTo(0, 0);
const circle = (radius: number, x = 0) => Curve.arc(new Ellipse([x, 0], radius), 0, 360);

describe('the entity for a geometry', () => {
  it('is a LINE with every digit', async () => {
    const line = await entityOf(new Line([0.1 + 0.2, 1e-30], [Math.PI * 1e7, -1 / 3]));
    expect([line.type, ...line.numbers(10, 20, 11, 21)]).toEqual(['LINE', 0.1 + 0.2, 1e-30, Math.PI * 1e7, -1 / 3]);
  });

  it.each([new Ellipse([3, 0], 2), circle(2, 3)])('is a CIRCLE for a whole circle', async (geometry) => {
    const entity = await entityOf(geometry);
    expect([entity.type, ...entity.numbers(10, 20, 40)]).toEqual(['CIRCLE', ...near(3, 0, 2)]);
  });

  it('is an anticlockwise ARC without an extrusion, whichever way the arc runs', async () => {
    const arc = Curve.arc(new Ellipse([1, 2], 5), 300, 45);
    for (const geometry of [arc, arc.reverseDirection()]) {
      const entity = await entityOf(geometry);
      expect([entity.type, ...entity.numbers(10, 20, 40, 50, 51, 230)]).toEqual(['ARC', ...near(1, 2, 5, 300, 45)]);
    }
  });

  it('is an ELLIPSE along its major axis', async () => {
    const whole = await entityOf(new Ellipse([0, 0], 2, 8));
    expect([whole.type, ...whole.numbers(11, 21, 40, 41, 42)]).toEqual(['ELLIPSE', 0, 8, 0.25, 0, 2 * Math.PI]);
    const part = await entityOf(Curve.arc(new Ellipse([0, 0], 8, 2), 90, 180));
    expect(part.numbers(11, 21, 40, 41, 42)).toEqual(near(8, 0, 0.25, Math.PI / 2, Math.PI));
  });

  it('is one closed LWPOLYLINE for lines and arcs', async () => {
    const slot = await entityOf(
      path().lineTo(20, 0).bulgeTo(20, 6, 1).lineTo(0, 6).bulgeTo(0, 0, -0.3).closePath().curves()[0],
    );
    expect([slot.type, slot.numbers(70)[0] & 1]).toEqual(['LWPOLYLINE', 1]);
    expect(slot.numbers(10, 20, 42)).toEqual(near(0, 20, 20, 0, 0, 0, 6, 6, 1, -0.3));
  });

  it('is closed only if the geometry is', async () => {
    const corners = Float64Array.of(0, 0, 4, 0, 4, 3);
    const shapes = [new Polyline(corners), new Polygon(corners), new Rect(0, 0, 4, 3)].map((one) => new Shape(one));
    const found = (await entitiesOf(...shapes)).map((entity) => [entity.numbers(70)[0] & 1, ...entity.numbers(90)]);
    expect(found).toEqual([
      [0, 3],
      [1, 3],
      [1, 4],
    ]);
  });

  it('is a SPLINE with the same knots and weights, clamped or not', async () => {
    const knots = [-1, 0, 0.5, 2, 2.1, 7, 8, 9, 11];
    const weights = [1, 0.3, 2, 1 / 3, 1];
    const spline = await entityOf(
      new Curve({ degree: 3, points: Float64Array.of(0, 0, 1, 2, 3, 2, 4, 0, 6, 1), knots, weights }),
    );
    expect([spline.type, spline.numbers(71), spline.numbers(40), spline.numbers(41)]).toEqual([
      'SPLINE',
      [3],
      knots,
      weights,
    ]);
    expect(spline.numbers(10)).toEqual([0, 1, 3, 4, 6]);
  });

  it('is a chain for a path of mixed pieces, and one entity for each side of a break', async () => {
    const [mixed] = path().lineTo(9, 0).bulgeTo(9, 4, 1).cubicTo(6, 9, 3, 1, 0, 4).closePath().curves();
    const chain = await entitiesOf(new Shape(mixed));
    expect(chain.map(({ type }) => type)).toEqual(['LWPOLYLINE', 'SPLINE', 'LINE']);
    expect(chain[1].numbers(10, 20, 41)).toEqual(near(9, 6, 3, 0, 4, 9, 1, 4));
    const broken = Curve.bezier([0, 0], [3, 4]).concatenate(Curve.bezier([9, 0], [9, 2]), false);
    expect((await entitiesOf(new Shape(broken))).map((line) => line.numbers(10, 11))).toEqual([
      [0, 3],
      [9, 9],
    ]);
  });

  it('is what the file held, where the numbers would allow a simpler one', async () => {
    const { drawing } = await openEntities(
      [0, 'LWPOLYLINE', 70, 1, 10, 0, 20, 0, 42, 1, 10, 2, 20, 0, 42, 1],
      [
        0,
        'SPLINE',
        71,
        2,
        ...repeated(40, 2, 2, 2, 5, 5, 5),
        ...repeated(41, 1, Math.SQRT1_2, 1),
        ...points(10, [1, 0], [1, 1], [0, 1]),
      ],
      [0, 'LWPOLYLINE', 43, 0.75, ...points(10, [0, 0], [5, 0])],
    );
    const [donut, quarter, band] = (await save(drawing)).entities;
    expect([donut.type, ...donut.numbers(10, 42)]).toEqual(['LWPOLYLINE', ...near(0, 2, 1, 1)]);
    expect([quarter.type, ...quarter.numbers(40)]).toEqual(['SPLINE', 2, 2, 2, 5, 5, 5]);
    expect(band.numbers(43)).toEqual([0.75]);
  });

  it('is a SPLINE for each side of a break whose sides meet', async () => {
    const knots = [0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2];
    const points = Float64Array.of(0, 0, 1, 2, 3, 2, 4, 0, 4, 0, 3, -2, 1, -2, 0, 0);
    const splines = await entitiesOf(new Shape(new Curve({ degree: 3, points, knots, closed: true })));
    expect(splines.map((spline) => spline.numbers(10, 40))).toEqual([
      [0, 1, 3, 4, ...knots.slice(0, 8)],
      [4, 3, 1, 0, ...knots.slice(4)],
    ]);
  });

  it('is an ELLIPSE where 2π was cut short', async () => {
    const { drawing } = await openEntities([0, 'ELLIPSE', 10, 0, 20, 0, 11, 8, 21, 0, 40, 0.3, 41, 0, 42, 6.28318]);
    expect((await save(drawing)).entities[0].numbers(41, 42)).toEqual(near(0, 6.28318));
  });

  it.each([1e-7, 359.99999])('keeps the length of an arc of %d°', async (sweep) => {
    for (const ellipse of [new Ellipse([0, 0], 1e3), new Ellipse([0, 0], 1e3, 400)]) {
      const arc = Curve.arc(ellipse, 0, sweep);
      const { length } = await open((await save(drawingOf([new Shape(arc)]))).bytes);
      expect(length / arc.arcLength()).toBeCloseTo(1, 10);
    }
  });

  it('has an extrusion for a tilted circle, and is a POLYLINE for edges in space', async () => {
    const tilted = new Shape3(Curve3.fromCurve(circle(2), 5).transformBy(Transform3.rotation(30, 'x')));
    const edges = new Shape3(new Polyline3(Float64Array.of(0, 0, 0, 1, 0, 1, 1, 1, 3)));
    const [ring, ...rest] = await entitiesOf(tilted, edges);
    expect([ring.type, ...ring.numbers(10, 20, 30, 40, 210, 220, 230)]).toEqual([
      'CIRCLE',
      ...near(0, 0, 5, 2, 0, -0.5, Math.sqrt(0.75)),
    ]);
    expect(rest.map(({ type }) => type)).toEqual(['POLYLINE', 'VERTEX', 'VERTEX', 'VERTEX', 'SEQEND']);
  });

  it('stays exact in perspective', async () => {
    const transform = new Transform([1, 0, 0, 0, 1, 0, 0.05, 0.02, 1]);
    const drawing = drawingOf([
      new Group([new Shape(new Ellipse([1, 1], 4)), new Shape(new Rect(0, 0, 5, 5))], { transform }),
    ]);
    const { bytes, entities } = await save(drawing);
    expect(entities.map(({ type }) => type)).toEqual(['ELLIPSE', 'LWPOLYLINE']);
    expect((await open(bytes)).length).toBeCloseTo(measure(drawing).length, 9);
  });
});

describe('fills', () => {
  const washer = new Shape(new Loop([circle(10), circle(4)]), { fill: 'red' });
  const asHatch = (shape: Graphic) => new Group([shape], { role: 'hatch' });

  it('become outlines in their colour where they are line work', async () => {
    const found = (await entitiesOf(washer)).map((entity) => [entity.type, ...entity.numbers(62, 40)]);
    expect(found).toEqual([
      ['CIRCLE', ...near(1, 10)],
      ['CIRCLE', ...near(1, 4)],
    ]);
  });

  it('become a solid HATCH with its role, which is never line work', async () => {
    const { entities, bytes } = await save(drawingOf([asHatch(washer)]));
    expect(
      entities.map((one) => [one.type, ...one.texts(2), ...one.numbers(91), ...one.texts(1001), ...one.texts(1000)]),
    ).toEqual([['HATCH', 'SOLID', 2, 'GRAFPORT', 'role:hatch']]);
    const { drawing, curves } = await open(bytes);
    expect(curves).toEqual([]);
    expect([0, 7, 11].map((x) => drawing.root.hitTest([x, 0]))).toEqual([false, true, false]);
  });

  it('leave no hole where the parts of a nonzero area overlap, and close an open outline', async () => {
    const union = new Shape(new Loop([circle(3), circle(3, 2)], 'nonzero'), { fill: 'red' });
    const arch = new Shape(Curve.bezier([10, 0], [10, 8], [16, 8], [16, 0]), { fill: 'red' });
    const { bytes, entities } = await save(drawingOf([asHatch(union), asHatch(arch)]));
    expect(entities[2].numbers(72)).toEqual([4, 1]);
    const { root } = (await open(bytes)).drawing;
    expect([1, 7, 13].map((x) => root.hitTest([x, 1]))).toEqual([true, false, true]);
  });

  it('lie in their own plane', async () => {
    const transform = Transform3.rotation(60, 'y').multiply(Transform3.translation(0, 0, 3));
    const [hatch] = await entitiesOf(new Group([washer], { transform, role: 'hatch' }));
    expect(hatch.numbers(30, 210, 220, 230)).toEqual(near(3, Math.sqrt(0.75), 0, 0.5));
  });
});
