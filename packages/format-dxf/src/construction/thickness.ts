import { runAtOnce } from '@grafport/core';
import { Curve, Curve3 } from '@grafport/curves';
import { Transform3 } from '@grafport/geometry-3d';
import { curvesOf, Graphic, Group, Shape, Shape3, walkGraphics } from '@grafport/graphics';
import type { EntityContext, EntityReader } from '../entities/entity-reader.js';
import { readObjectAxes } from '../entities/object-axes.js';
import { brokenKnots } from '../entities/strokes.js';
import type { RecordCursor } from '../tags/record-cursor.js';

/** The name of the shapes that show a thickness. */
export const THICKNESS_NAME = 'grafport.thickness';

/** CAD programs do not extrude text in outline fonts, and other entities give group 39 no meaning or another. */
const EXTRUDED = ['LINE', 'ARC', 'CIRCLE', 'LWPOLYLINE', 'POLYLINE', 'POINT', 'SOLID', 'TRACE'];

/** A POLYLINE in space, or a mesh. */
const NOT_FLAT = 8 | 16 | 64;

/** Reads an entity, and adds its copy at the height of its thickness, with edges between the two. These are no line work. */
export function readWithThickness(
  record: RecordCursor,
  context: EntityContext,
  read: EntityReader,
): ReturnType<EntityReader> {
  const thickness = record.number(39, 0);
  if (thickness === 0 || !EXTRUDED.includes(record.type)) return read(record, context);
  if (record.type === 'POLYLINE' && record.integer(70) & NOT_FLAT) return read(record, context);
  const offset = readObjectAxes(record).z.multiply(thickness);
  const bundle = context.styles.ofLineWork(record);
  const begun = read(record, context);
  if (!begun) return undefined;
  const base = begun instanceof Graphic ? begun : runAtOnce(begun);

  const tops: Curve3[] = [];
  const ends: number[] = [];
  for (const [graphic, { transform }] of walkGraphics(new Group([base]))) {
    if (!(graphic instanceof Shape || graphic instanceof Shape3)) continue;
    for (const found of curvesOf((graphic as Shape | Shape3).geometry, transform)) {
      if (found.isEmpty()) continue;
      const curve = found instanceof Curve ? Curve3.fromCurve(found) : found;
      tops.push(curve.transformBy(Transform3.translation(offset)));
      for (const knot of new Set(curve.knots())) {
        const foot = curve.evaluate(knot);
        if (!curve.closed || knot < curve.maxParameter) ends.push(...foot.toArray(), ...foot.add(offset).toArray());
      }
    }
  }
  if (ends.length === 0) return base;
  const edges = new Curve3({ degree: 1, points: Float64Array.from(ends), knots: brokenKnots(ends.length / 3) });
  const options = { name: THICKNESS_NAME, source: { type: 'thickness', thickness, offset: offset.toArray() } };
  const shapes = [...tops, edges].map((curve) => new Shape3(curve, bundle, options));
  return new Group([base, new Group(shapes, { role: 'annotation' })], { layer: context.layer });
}
