import { Curve, Curve3, CurveBuilder } from '@grafport/curves';
import type { Polygon, Polyline } from '@grafport/geometry-2d';
import { adoptPolygon, adoptPolyline } from '@grafport/geometry-2d/internal';
import type { Polyline3 } from '@grafport/geometry-3d';
import { adoptPolyline3 } from '@grafport/geometry-3d/internal';
import { EntityFault } from '../fault.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { EntityContext } from './entity-reader.js';
import { isWorldPlane, placeInSpace, readObjectAxes, type ObjectAxes } from './object-axes.js';
import { flatten } from './points.js';

const CLOSED = 1;
const IN_SPACE = 8;
const MESH = 16 | 64;

/** Marks a vertex that steers a spline-fit polyline, and does not lie on it. */
const FRAME_VERTEX = 16;

const WIDTH_WARNING = 'Polyline widths are not supported; their centre lines are drawn';

type PolylineGeometry = Polyline | Polygon | Curve | Polyline3 | Curve3;

/** The vertices of a polyline in its own plane. */
interface Outline {
  /** x and y in turn. */
  readonly coordinates: number[];
  /** For each vertex, the tangent of a quarter of the sweep to the next one. */
  readonly bulges: number[];
  readonly closed: boolean;
}

/** An LWPOLYLINE. */
export function readLightweightPolyline(record: RecordCursor, context: EntityContext): PolylineGeometry {
  const coordinates: number[] = [];
  const bulges: number[] = [];
  let hasWidth = false;
  for (let index = 0; index < record.size; index++) {
    const code = record.codeAt(index);
    if (code === 10 || code === 20) {
      if (coordinates.length % 2 !== (code === 10 ? 0 : 1)) throw new EntityFault('a vertex lacks its x or y');
      coordinates.push(record.numberAt(index));
      if (code === 10) bulges.push(0);
    } else if (code === 42 && bulges.length > 0) {
      bulges[bulges.length - 1] = record.numberAt(index);
    } else if (code === 40 || code === 41 || code === 43) {
      hasWidth ||= record.numberAt(index) !== 0;
    }
  }
  if (coordinates.length % 2 !== 0) throw new EntityFault('a vertex lacks its x or y');
  if (hasWidth) context.warn(WIDTH_WARNING);
  const closed = (record.integer(70) & CLOSED) !== 0;
  return placeOutline({ coordinates, bulges, closed }, readObjectAxes(record), record.number(38, 0));
}

/** A POLYLINE with its VERTEX records. */
export function readPolyline(record: RecordCursor, context: EntityContext): PolylineGeometry {
  const flags = record.integer(70);
  if (flags & MESH) throw new EntityFault('it is a mesh, which is not supported');
  const closed = (flags & CLOSED) !== 0;
  if (flags & IN_SPACE) return polylineInSpace(readVertices(record).points, closed);

  const axes = readObjectAxes(record);
  const elevation = record.has(30) ? record.number(30) : undefined;
  const hasDefaultWidth = statesWidth(record);
  const { points, bulges, hasWidth } = readVertices(record);
  if (hasDefaultWidth || hasWidth) context.warn(WIDTH_WARNING);
  const coordinates = points.filter((_, at) => at % 3 !== 2);
  return placeOutline({ coordinates, bulges, closed }, axes, elevation ?? points[2]);
}

function readVertices(record: RecordCursor): { points: number[]; bulges: number[]; hasWidth: boolean } {
  const points = [];
  const bulges = [];
  let hasWidth = false;
  while (record.advanceTo('VERTEX')) {
    record.checkIntact();
    if (record.integer(70) & FRAME_VERTEX) continue;
    points.push(record.number(10), record.number(20), record.number(30, 0));
    bulges.push(record.number(42, 0));
    hasWidth ||= statesWidth(record);
  }
  return { points, bulges, hasWidth };
}

function statesWidth(record: RecordCursor): boolean {
  return record.number(40, 0) !== 0 || record.number(41, 0) !== 0;
}

function polylineInSpace(points: number[], closed: boolean): PolylineGeometry {
  checkVertexCount(points.length / 3);
  const flat = flatten(points);
  if (flat) return straightOutline(flat, closed);
  if (!closed) return adoptPolyline3(points);
  return new Curve3({ degree: 1, points: Float64Array.from(points.concat(points.slice(0, 3))), closed });
}

function placeOutline(outline: Outline, axes: ObjectAxes, elevation: number): PolylineGeometry {
  checkVertexCount(outline.bulges.length);
  const isFlat = isWorldPlane(axes, elevation);
  if (isFlat && axes.facing < 0) mirror(outline);
  const geometry = bulgedOutline(outline) ?? straightOutline(outline.coordinates, outline.closed);
  if (isFlat) return geometry;
  return placeInSpace(geometry instanceof Curve ? geometry : Curve.fromPolyline(geometry), axes, elevation);
}

function checkVertexCount(count: number): void {
  if (count < 2) throw new EntityFault('it has fewer than two vertices');
}

function mirror({ coordinates, bulges }: Outline): void {
  for (let vertex = 0; vertex < bulges.length; vertex++) {
    coordinates[2 * vertex] *= -1;
    bulges[vertex] *= -1;
  }
}

function straightOutline(coordinates: number[], closed: boolean): Polyline | Polygon {
  // The copies have none of the spare room that an array gains as it grows.
  if (!closed) return adoptPolyline(coordinates.slice());
  const repeatsStart = coordinates.at(-2) === coordinates[0] && coordinates.at(-1) === coordinates[1];
  return adoptPolygon(coordinates.slice(0, repeatsStart && coordinates.length > 4 ? -2 : undefined));
}

/** One curve of lines and arcs, or undefined if there is no arc. A repeated vertex adds nothing, whatever its bulge. */
function bulgedOutline({ coordinates, bulges, closed }: Outline): Curve | undefined {
  if (bulges.every((bulge) => bulge === 0)) return undefined;
  const builder = new CurveBuilder().moveTo(coordinates[0], coordinates[1]);
  let hasArc = false;
  for (let vertex = 0; vertex < (closed ? bulges.length : bulges.length - 1); vertex++) {
    const next = 2 * ((vertex + 1) % bulges.length);
    const x = coordinates[next];
    const y = coordinates[next + 1];
    if (x === coordinates[2 * vertex] && y === coordinates[2 * vertex + 1]) continue;
    builder.bulgeTo(x, y, bulges[vertex]);
    hasArc ||= bulges[vertex] !== 0;
  }
  if (closed) builder.closePath();
  return hasArc ? builder.curves()[0] : undefined;
}
