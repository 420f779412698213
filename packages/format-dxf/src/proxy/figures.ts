import type { Point3 } from '@grafport/geometry-3d';
import { axesAbout, type ObjectAxes } from '../entities/object-axes.js';
import { damaged, type ByteStream } from './byte-stream.js';
import { unpackPolyline } from './packed-polyline.js';

/** Group codes and values in turn. */
export type Tags = (number | string)[];

/** An entity that a command of proxy graphics stands for. */
export interface Figure {
  readonly type: string;
  readonly tags: Tags;
  /** The records that follow it. */
  readonly parts?: Tags;
  /** The tags of a text's STYLE, without a name. */
  readonly style?: Tags;
}

/** What a command needs to know besides its own bytes. */
export interface Circumstances {
  readonly isFilled: boolean;
  /** Decodes text in the file's code page. */
  readonly decode: (bytes: Uint8Array) => string;
}

type FigureReader = (data: ByteStream, circumstances: Circumstances) => Figure[];

const DEGREES = 180 / Math.PI;

/** The edges of a shell may have colours, layers, linetypes and markers, in this order, before their visibility. */
const EDGE_TRAITS = [1, 2, 4, 32];
const EDGE_VISIBILITY = 64;

/** The commands that draw, by their numbers. */
export const FIGURE_READERS: Readonly<Partial<Record<number, FigureReader>>> = {
  2: (data) => [round('CIRCLE', data.point(), data.number(), axesOf(data.point()))],
  3: (data) => throughPoints('CIRCLE', data.points(3)),
  4: readArc,
  5: (data) => throughPoints('ARC', data.points(3)),
  6: readPolyline,
  7: (data, { isFilled }) => polygon(data.points(data.integer()), isFilled),
  8: readMesh,
  9: readShell,
  10: (data, { decode }) => readText(data, () => decode(data.text(1))),
  11: (data, { decode }) => readStyledText(data, () => decode(data.text(1)), 'file'),
  12: (data) => endless('XLINE', data.point(), data.point()),
  13: (data) => endless('RAY', data.point(), data.point()),
  32: readPolyline,
  33: (data) => [{ type: 'LWPOLYLINE', tags: unpackPolyline(data.bytes(Math.min(data.integer(), data.left))) }],
  36: (data) => readText(data, () => wideText(data)),
  38: (data) => readStyledText(data, () => wideText(data), 'family and file'),
};

const at = (code: number, { x, y, z }: Point3): Tags => [code, x, code + 10, y, code + 20, z];
const axesOf = ({ x, y, z }: Point3) => axesAbout(x, y, z);
const angleIn = (axes: ObjectAxes, direction: Point3) =>
  DEGREES * Math.atan2(direction.dot(axes.y), direction.dot(axes.x));
const wideText = (data: ByteStream) => new TextDecoder('utf-16le').decode(data.text(2));

/** The tags of a point of the world, for an entity that has coordinates of its own. */
function inPlane(axes: ObjectAxes, point: Point3): Tags {
  return [10, point.dot(axes.x), 20, point.dot(axes.y), 30, point.dot(axes.z), ...at(210, axes.z)];
}

function round(type: string, center: Point3, radius: number, axes: ObjectAxes, angles: Tags = []): Figure {
  return { type, tags: [...inPlane(axes, center), 40, radius, ...angles] };
}

function readArc(data: ByteStream): Figure[] {
  const [center, radius, axes] = [data.point(), data.number(), axesOf(data.point())];
  const [start, sweep] = [angleIn(axes, data.point()), DEGREES * data.number()];
  const angles = [50, start + Math.min(sweep, 0), 51, start + Math.max(sweep, 0)];
  return sweep === 0 ? [] : [round('ARC', center, radius, axes, angles)];
}

function throughPoints(type: string, [start, middle, end]: Point3[]): Figure[] {
  const [u, v] = [middle.subtract(start), end.subtract(start)];
  const normal = u.cross(v);
  if (normal.length() === 0) return path([start, middle, end]);
  const toCenter = v.multiply(u.dot(u)).subtract(u.multiply(v.dot(v))).cross(normal).multiply(0.5 / normal.dot(normal)); // prettier-ignore
  const [center, axes] = [start.add(toCenter), axesOf(normal)];
  const angles = [50, angleIn(axes, start.subtract(center)), 51, angleIn(axes, end.subtract(center))];
  return [round(type, center, toCenter.length(), axes, angles)];
}

function readPolyline(data: ByteStream): Figure[] {
  return path(data.points(data.integer()));
}

function path(points: readonly Point3[], isClosed = false): Figure[] {
  if (points.length === 0) return [];
  // As a POINT it would get the file's marker.
  if (points.length === 1) return path([points[0], points[0]]);
  const parts = points.flatMap((point) => [0, 'VERTEX', ...at(10, point)]);
  return [{ type: 'POLYLINE', tags: [70, isClosed ? 9 : 8], parts }];
}

/** A filled one is a HATCH in the plane of its corners. */
function polygon(points: readonly Point3[], isFilled: boolean): Figure[] {
  if (!isFilled || points.length < 3) return path(points, true);
  const spokes = points.map((point) => point.subtract(points[0]));
  const normal = spokes.reduce((sum, spoke, index) => sum.add(spoke.cross(spokes[(index + 1) % spokes.length])));
  const axes = axesOf(normal.z < 0 ? normal.multiply(-1) : normal);
  const corners = points.flatMap((point) => [10, point.dot(axes.x), 20, point.dot(axes.y)]);
  const head = [...inPlane(axes, points[0]), 2, 'SOLID', 70, 1, 91, 1, 92, 2, 72, 0, 73, 1, 93, points.length];
  return [{ type: 'HATCH', tags: [...head, ...corners, 97, 0] }];
}

function readMesh(data: ByteStream): Figure[] {
  const [rows, columns] = [data.integer(), data.integer()];
  const parts = data.points(rows * columns).flatMap((point) => [0, 'VERTEX', ...at(10, point)]);
  return [{ type: 'POLYLINE', tags: [70, 16, 71, rows, 72, columns], parts }];
}

/** The visible edges of its faces. A face is a count, which is negative for a hole, and the indexes of its corners. */
function readShell(data: ByteStream): Figure[] {
  const points = data.points(data.integer());
  const edges: [Point3, Point3][] = [];
  for (let left = data.integer(); left > 0;) {
    const corners: Point3[] = [];
    const count = Math.abs(data.integer());
    while (corners.length < count) corners.push(points[data.integer()]);
    if (corners.some((corner) => !corner)) throw damaged();
    corners.forEach((corner, index) => edges.push([corner, corners[(index + 1) % count]]));
    left -= 1 + count;
  }
  const traits = data.left > 0 ? data.integer() : 0;
  if (traits & EDGE_VISIBILITY) data.bytes(4 * edges.length * EDGE_TRAITS.filter((trait) => traits & trait).length);
  return edges
    .filter(() => !(traits & EDGE_VISIBILITY) || data.integer() !== 0)
    .map(([from, to]) => ({ type: 'LINE', tags: [...at(10, from), ...at(11, to)] }));
}

function endless(type: string, start: Point3, other: Point3): Figure[] {
  return [{ type, tags: [...at(10, start), ...at(11, other.subtract(start))] }];
}

function readTextPlace(data: ByteStream): Tags {
  const [start, axes] = [data.point(), axesOf(data.point())];
  return [...inPlane(axes, start), 50, angleIn(axes, data.point())];
}

function readTextSize(data: ByteStream): Tags {
  return [40, data.number(), 41, data.number(), 51, DEGREES * data.number()];
}

function readText(data: ByteStream, readString: () => string): Figure[] {
  return [{ type: 'TEXT', tags: [...readTextPlace(data), ...readTextSize(data), 1, readString()] }];
}

function readStyledText(data: ByteStream, readString: () => string, font: 'file' | 'family and file'): Figure[] {
  const place = readTextPlace(data);
  const whole = readString();
  const length = data.integer();
  data.integer();
  const size = readTextSize(data);
  data.number();
  const flags = (count: number) => Array.from({ length: count }, () => Number(data.integer() !== 0));
  const [isBackward, isUpsideDown, , isUnderlined, isOverlined] = flags(5);
  const [isBold, isItalic] = font === 'file' ? [0, 0] : flags(4);
  const family = font === 'file' ? '' : readString();
  const style = [3, readString(), 1001, 'ACAD', 1000, family, 1071, (isBold << 25) | (isItalic << 24)];
  const text = (isUnderlined ? '%%u' : '') + (isOverlined ? '%%o' : '') + (length > 0 ? whole.slice(0, length) : whole);
  return [{ type: 'TEXT', tags: [...place, ...size, 71, 2 * isBackward + 4 * isUpsideDown, 1, text], style }];
}
