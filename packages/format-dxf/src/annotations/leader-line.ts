import { Curve3 } from '@grafport/curves';
import { Polyline3, type Point3 } from '@grafport/geometry-3d';
import { Shape, Shape3, type Graphic } from '@grafport/graphics';
import type { EntityContext } from '../entities/entity-reader.js';
import type { PartLook } from '../tables/styles.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { Arrowhead } from './arrowheads.js';

/** A line of a LEADER or a MULTILEADER. */
export interface LeaderLine {
  /** From the arrowhead on. */
  readonly path: readonly Point3[];
  readonly look: PartLook;
  readonly isSmooth?: boolean;
  /** The direction in which a smooth line ends. */
  readonly endTangent?: Point3 | undefined;
  readonly arrow?: Arrowhead | undefined;
  readonly normal: Point3;
}

/** The line and its arrowhead; nothing if it has no length. */
export function drawLeaderLine(line: LeaderLine, record: RecordCursor, context: EntityContext): Graphic[] {
  const { look, arrow, normal } = line;
  const path = distinct(line.path);
  if (path.length < 2) return [];
  const whole = line.isSmooth ? smoothCurve(path, line.endTangent) : Curve3.fromPolyline(new Polyline3(path));
  const hollow = arrow?.hollow ?? 0;
  const isCut = hollow > 0 && hollow < whole.arcLength();
  const curve = isCut ? whole.section(whole.parameterAtLength(hollow), whole.maxParameter) : whole;
  const bundle = context.styles.ofPart('line', record, look);
  const shape = curve.points().every(({ z }) => z === 0)
    ? new Shape(curve.toCurve(), bundle)
    : new Shape3(curve, bundle);
  const stroke = context.annotator.withLinetypeText(shape, context);
  const direction = whole.direction(whole.minParameter).negate();
  return [stroke, ...(arrow?.draw(record, context, look, { tip: path[0], direction, normal }) ?? [])];
}

/** A path without the points that repeat the one before. */
export function distinct(path: readonly Point3[]): Point3[] {
  return path.filter((point, index) => index === 0 || !point.equals(path[index - 1]));
}

function smoothCurve(path: Point3[], endTangent: Point3 | undefined): Curve3 {
  if (endTangent) return Curve3.interpolate(path, { startTangent: path[1].subtract(path[0]).normalize(), endTangent });
  return path.length > 2 ? Curve3.interpolate(path) : Curve3.fromPolyline(new Polyline3(path));
}
