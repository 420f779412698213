import type { Work } from '@grafport/core';
import { Curve, Curve3 } from '@grafport/curves';
import { Polygon, Polyline } from '@grafport/geometry-2d';
import { Polyline3 } from '@grafport/geometry-3d';
import { Group, Shape, type Bundle, type Graphic } from '@grafport/graphics';
import { EntityFault } from '../fault.js';
import { TAGS_IN_BATCH, type RecordCursor } from '../tags/record-cursor.js';
import { shapeOf, type EntityContext } from './entity-reader.js';
import { readPolyfaceMesh, readPolygonMesh } from './meshes.js';
import { isWorldPlane, onObjectPlane, placeInSpace, readObjectAxes, type ObjectAxes } from './object-axes.js';
import { bulgedOutline, VERTICES_IN_BATCH, type Outline } from './outline.js';
import { flatten, withoutZ } from './points.js';
import { WAS_POLYLINE } from './sources.js';
import { MITER_LIMIT, taperedBand } from './tapered-band.js';

const CLOSED = 1;
const IN_SPACE = 8;
const POLYGON_MESH = 16;
const POLYFACE_MESH = 64;

/** Marks a vertex that steers a spline-fit polyline, and does not lie on it. */
const FRAME_VERTEX = 16;

type PolylineGeometry = Polyline | Polygon | Curve | Polyline3 | Curve3;

/** A polyline in its own plane. */
interface FlatPolyline extends Outline {
  /** For each vertex, the width at the start and at the end of its segment. Empty, or cut short, where they are 0. */
  readonly widths: number[];
  readonly axes: ObjectAxes;
  readonly elevation: number;
}

/** The vertices that have been read so far. Those of a POLYLINE have a z. */
interface Vertices extends Pick<FlatPolyline, 'coordinates' | 'bulges' | 'widths'> {
  constantWidth: number;
}

/** An LWPOLYLINE. */
export function* readLightweightPolyline(record: RecordCursor, context: EntityContext): Work<Graphic> {
  const vertices: Vertices = { coordinates: [], bulges: [], widths: [], constantWidth: 0 };
  for (let from = 0; from < record.size; from += TAGS_IN_BATCH) {
    if (from > 0) yield from / record.size;
    addLightweightVertices(record, from, Math.min(from + TAGS_IN_BATCH, record.size), vertices);
  }
  const { coordinates, bulges, constantWidth } = vertices;
  if (coordinates.length % 2 !== 0) throw new EntityFault('a vertex lacks its x or y');
  const isConstant = vertices.widths.length === 0 && constantWidth > 0;
  const polyline = {
    coordinates,
    bulges,
    closed: (record.integer(70) & CLOSED) !== 0,
    widths: isConstant ? coordinates.map(() => constantWidth) : vertices.widths,
    axes: readObjectAxes(record),
    elevation: record.number(38, 0),
  };
  return yield* graphicOf(polyline, context.styles.ofLineWork(record), context);
}

function addLightweightVertices(record: RecordCursor, from: number, to: number, vertices: Vertices): void {
  const { coordinates, bulges, widths } = vertices;
  for (let index = from; index < to; index++) {
    const code = record.codeAt(index);
    if (code === 10 || code === 20) {
      if (coordinates.length % 2 !== (code === 10 ? 0 : 1)) throw new EntityFault('a vertex lacks its x or y');
      coordinates.push(record.numberAt(index));
      if (code === 10) bulges.push(0);
    } else if (code === 42 && bulges.length > 0) {
      bulges[bulges.length - 1] = record.numberAt(index);
    } else if ((code === 40 || code === 41) && bulges.length > 0) {
      setWidth(widths, 2 * (bulges.length - 1) + code - 40, record.numberAt(index));
    } else if (code === 43) {
      vertices.constantWidth = Math.abs(record.numberAt(index));
    }
  }
}

/** A POLYLINE with its VERTEX records. */
export function* readPolyline(record: RecordCursor, context: EntityContext): Work<Graphic> {
  const flags = record.integer(70);
  if (flags & POLYFACE_MESH) return yield* readPolyfaceMesh(record, context);
  if (flags & POLYGON_MESH) return yield* readPolygonMesh(record, context);
  const bundle = context.styles.ofLineWork(record);
  const closed = (flags & CLOSED) !== 0;
  if (flags & IN_SPACE) return shapeOf(polylineInSpace((yield* readVertices(record)).coordinates, closed), bundle);

  const axes = readObjectAxes(record);
  const elevation = record.has(30) ? record.number(30) : undefined;
  const { coordinates: points, bulges, widths } = yield* readVertices(record);
  const polyline = { coordinates: withoutZ(points), bulges, closed, widths, axes, elevation: elevation ?? points[2] };
  return yield* graphicOf(polyline, bundle, context);
}

function* readVertices(record: RecordCursor): Work<Vertices> {
  const vertices: Vertices = { coordinates: [], bulges: [], widths: [], constantWidth: 0 };
  const startWidth = record.number(40, 0);
  const endWidth = record.number(41, 0);
  const start = record.share;
  while (addVertices(record, startWidth, endWidth, vertices)) yield (record.share - start) / (1 - start);
  return vertices;
}

/** Reads a batch of VERTEX records, and returns whether more follow. */
function addVertices(record: RecordCursor, startWidth: number, endWidth: number, vertices: Vertices): boolean {
  const { coordinates: points, bulges, widths } = vertices;
  for (let count = 0; count < VERTICES_IN_BATCH && record.advanceTo('VERTEX'); count++) {
    record.checkIntact();
    if (record.integer(70) & FRAME_VERTEX) continue;
    points.push(record.number(10), record.number(20), record.number(30, 0));
    setWidth(widths, 2 * bulges.length, record.number(40, startWidth));
    setWidth(widths, 2 * bulges.length + 1, record.number(41, endWidth));
    bulges.push(record.number(42, 0));
  }
  return record.nextType === 'VERTEX';
}

function setWidth(widths: number[], index: number, width: number): void {
  if (width === 0) return;
  while (widths.length < index) widths.push(0);
  widths[index] = Math.abs(width);
}

/** One width is a pen. Widths that change are a filled band, which is no line work, under the centre line. */
function* graphicOf(polyline: FlatPolyline, bundle: Bundle, { styles, layer, header }: EntityContext): Work<Graphic> {
  const { coordinates, bulges, closed, axes, elevation } = polyline;
  if (polyline.widths.length === 0) {
    const geometry = yield* placeOutline(polyline, axes, elevation);
    return shapeOf(geometry, bundle, geometry instanceof Polyline ? undefined : WAS_POLYLINE);
  }
  checkVertexCount(bulges.length);
  const widths = Array.from({ length: 2 * bulges.length - (closed ? 0 : 2) }, (_, at) => polyline.widths[at] ?? 0);
  const centerLine = (yield* bulgedOutline(polyline)) ?? straightOutline(coordinates, closed);
  if (widths.every((width) => width === widths[0]) && !(header.isFillOff && widths[0] > 0)) {
    const pen = widths[0] > 0 ? styles.widened(bundle, widths[0], MITER_LIMIT) : bundle;
    return onObjectPlane(new Shape(centerLine, pen, WAS_POLYLINE), axes, elevation, layer);
  }
  const filled = { fill: bundle.pen?.paint, pen: null, opacity: bundle.opacity };
  const band = new Shape(taperedBand(polyline, widths), header.isFillOff ? bundle : filled);
  const parts = [new Group([band], { role: 'hatch' }), new Shape(centerLine, bundle, WAS_POLYLINE)];
  return onObjectPlane(new Group(parts, { layer }), axes, elevation, layer);
}

function polylineInSpace(points: number[], closed: boolean): PolylineGeometry {
  checkVertexCount(points.length / 3);
  const flat = flatten(points);
  if (flat) return straightOutline(flat, closed);
  if (!closed) return Polyline3.fromCoordinates(points);
  return new Curve3({ degree: 1, points: Float64Array.from(points.concat(points.slice(0, 3))), closed });
}

function* placeOutline(outline: Outline, axes: ObjectAxes, elevation: number): Work<PolylineGeometry> {
  checkVertexCount(outline.bulges.length);
  if (outline.bulges.length > VERTICES_IN_BATCH) yield;
  const isFlat = isWorldPlane(axes, elevation);
  if (isFlat && axes.facing < 0) mirror(outline);
  const geometry = (yield* bulgedOutline(outline)) ?? straightOutline(outline.coordinates, outline.closed);
  if (isFlat) return geometry;
  const curve = geometry instanceof Curve ? geometry : Curve.fromPolyline(geometry);
  return placeInSpace(curve, axes, elevation);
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
  if (!closed) return Polyline.fromCoordinates(coordinates);
  const repeatsStart = coordinates.at(-2) === coordinates[0] && coordinates.at(-1) === coordinates[1];
  return Polygon.fromCoordinates(repeatsStart && coordinates.length > 4 ? coordinates.slice(0, -2) : coordinates);
}
