import { Curve3 } from '@grafport/curves';
import { Polygon, Transform } from '@grafport/geometry-2d';
import { Point3, Polyline3, Transform3 } from '@grafport/geometry-3d';
import { Group, Shape, Shape3, type Bundle, type Graphic } from '@grafport/graphics';
import { EntityFault } from '../fault.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { EntityContext } from './entity-reader.js';
import { placeBlock } from './insert.js';
import { readLeaderText } from './leader-text.js';
import { readObjectAxes, WORLD } from './object-axes.js';
import { readPoint, readPoints } from './points.js';

/** The filled arrowhead is three times as long as it is wide. */
const HALF_WIDTH = 1 / 6;

/** A LEADER with its arrowhead. Its text is an entity of its own. */
export function readLeader(record: RecordCursor, context: EntityContext): Group {
  const { styles, tables, layer } = context;
  const coordinates = readPoints(record, 10);
  const path = distinct(new Polyline3(Float64Array.from(coordinates)).points());
  if (path.length < 2) throw new EntityFault('it has fewer than two vertices');
  const curve = curveThrough(path, record.integer(72) === 1 ? 'smooth' : 'straight');
  const parts = [stroked(curve, styles.ofLineWork(record))];
  const { size, block } = tables.arrowOf(record);
  if (record.integer(71, 1) !== 0 && size > 0) {
    const axes = arrowAxes(curve, readObjectAxes(record).z, size);
    if (block === undefined || !context.isDefined(block)) parts.push(arrowhead(axes, path[0], styles.ofArea(record)));
    else parts.push(placeBlock(record, context, context.block(block), axes, path[0]));
  }
  return new Group(parts, { layer });
}

/** One leader of a MULTILEADER: lines that meet at a landing, from which a dogleg runs to the content. */
interface Branch {
  landing?: Point3;
  direction?: Point3;
  doglegLength: number;
  readonly lines: Point3[][];
}

/** The lines and arrowheads of a MULTILEADER. Its group codes mean different things in each of its nested parts. */
export function readMultileader(record: RecordCursor, context: EntityContext): Group {
  const branches: Branch[] = [];
  let part: 'entity' | 'context' | 'branch' | 'line' = 'entity';
  let arrowSize = 0;
  let lineType = 1;
  let hasDogleg = true;
  let hasBlock = false;
  for (let at = 0; at < record.size; at++) {
    const code = record.codeAt(at);
    const branch = branches[branches.length - 1];
    if (part === 'entity') {
      if (code === 300) part = 'context';
      else if (code === 170) lineType = record.integerAt(at, 1);
      else if (code === 291) hasDogleg = record.integerAt(at, 1) !== 0;
    } else if (part === 'context') {
      if (code === 301) part = 'entity';
      else if (code === 140) arrowSize = record.numberAt(at);
      else if (code === 341) hasBlock = true;
      else if (code === 302) {
        part = 'branch';
        branches.push({ doglegLength: 0, lines: [] });
      }
    } else if (part === 'branch') {
      if (code === 303) part = 'context';
      else if (code === 10) branch.landing = pointAt(record, at);
      else if (code === 11) branch.direction = pointAt(record, at);
      else if (code === 40) branch.doglegLength = record.numberAt(at);
      else if (code === 304) {
        part = 'line';
        branch.lines.push([]);
      }
    } else if (code === 305) part = 'branch';
    else if (code === 10) branch.lines[branch.lines.length - 1].push(pointAt(record, at));
  }
  if (hasBlock) context.warn('The block of a MULTILEADER was left out');

  const [pen, fill] = [context.styles.ofLineWork(record), context.styles.ofArea(record)];
  const parts: Graphic[] = [];
  for (const { landing, direction, doglegLength, lines } of lineType === 0 ? [] : branches) {
    for (const line of lines) {
      const path = distinct(landing ? [...line, landing] : line);
      if (path.length < 2) continue;
      const curve = curveThrough(path, lineType === 2 ? 'smooth' : 'straight');
      parts.push(stroked(curve, pen));
      if (arrowSize > 0) parts.push(arrowhead(arrowAxes(curve, WORLD.z, arrowSize), path[0], fill));
    }
    if (hasDogleg && landing && direction && doglegLength !== 0) {
      parts.push(stroked(curveThrough([landing, landing.add(direction.multiply(doglegLength))], 'straight'), pen));
    }
  }
  const text = readLeaderText(record, context);
  return new Group(text ? [...parts, text] : parts, { layer: context.layer });
}

/** The lines of an MLINE. At each vertex, the first parameter of each line is its distance along the mitre. */
export function readMultiline(record: RecordCursor, context: EntityContext): Group {
  const lines: Point3[][] = [];
  let vertex = readPoint(record, 10, Point3.ORIGIN);
  let mitre = WORLD.y;
  let line = 0;
  for (let at = 0; at < record.size; at++) {
    const code = record.codeAt(at);
    if (code === 11) [vertex, line] = [pointAt(record, at), 0];
    else if (code === 13) mitre = pointAt(record, at);
    else if (code === 74) {
      const distance = at + 1 < record.size && record.codeAt(at + 1) === 41 ? record.numberAt(at + 1) : 0;
      (lines[line++] ??= []).push(vertex.add(mitre.multiply(distance)));
    }
  }
  if (lines.length === 0 || lines.some(({ length }) => length < 2))
    throw new EntityFault('it has fewer than two vertices');
  context.warn('MLINE entities are drawn as plain lines, without the caps, fill and colours of their style');
  const isClosed = (record.integer(71) & 2) !== 0;
  const bundle = context.styles.ofLineWork(record);
  const shapes = lines.map((path) => stroked(curveThrough(isClosed ? [...path, path[0]] : path, 'straight'), bundle));
  return new Group(shapes, { layer: context.layer });
}

/** The point whose x is the tag at `at`, with y and z right after it. */
function pointAt(record: RecordCursor, at: number): Point3 {
  const coordinate = (axis: number) =>
    at + axis < record.size && record.codeAt(at + axis) === record.codeAt(at) + 10 * axis
      ? record.numberAt(at + axis)
      : 0;
  return new Point3(coordinate(0), coordinate(1), coordinate(2));
}

function distinct(path: readonly Point3[]): Point3[] {
  return path.filter((point, index) => index === 0 || !point.equals(path[index - 1]));
}

function curveThrough(path: Point3[], course: 'straight' | 'smooth'): Curve3 {
  return course === 'smooth' && path.length > 2 ? Curve3.interpolate(path) : Curve3.fromPolyline(new Polyline3(path));
}

function stroked(curve: Curve3, bundle: Bundle): Graphic {
  const isFlat = curve.points().every(({ z }) => z === 0);
  return isFlat ? new Shape(curve.toCurve(), bundle) : new Shape3(curve, bundle);
}

/** An arrowhead's block is one unit long, and points along +x at its origin. */
function arrowAxes(curve: Curve3, normal: Point3, size: number) {
  const x = curve.direction(curve.minParameter).multiply(-size);
  return { x, y: normal.cross(x), z: normal };
}

function arrowhead({ x, y, z }: Record<'x' | 'y' | 'z', Point3>, tip: Point3, bundle: Bundle): Graphic {
  const triangle = new Polygon(Float64Array.of(0, 0, -1, HALF_WIDTH, -1, -HALF_WIDTH));
  if (tip.z !== 0 || x.z !== 0 || y.z !== 0) {
    return new Group([new Shape(triangle, bundle)], { transform: Transform3.fromAxes(x, y, z, tip) });
  }
  return new Shape(triangle.transformBy(Transform.fromAffine([x.x, x.y, y.x, y.y, tip.x, tip.y])), bundle);
}
