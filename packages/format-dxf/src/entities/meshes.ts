import type { Work } from '@grafport/core';
import { Group, type Bundle, type Graphic } from '@grafport/graphics';
import { EntityFault } from '../fault.js';
import { BY_LAYER, readColorCode, type ColorCode } from '../tables/colors.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { EntityContext } from './entity-reader.js';
import { VERTICES_IN_BATCH } from './outline.js';
import { readPoints } from './points.js';
import { strokesInSpace } from './strokes.js';

const CLOSED_IN_M = 1;
const SMOOTHED = 4;
const CLOSED_IN_N = 32;

const FRAME_VERTEX = 16;
const HAS_POSITION = 64;
const OF_POLYFACE = 128;

/** The edges of a mesh, each once however many faces share it. */
class Wireframe {
  readonly #points: readonly number[];
  readonly #seen = new Set<number>();
  readonly #ends = new Map<ColorCode | undefined, number[]>();

  #joins = 0;

  /** `points` holds x, y and z in turn. */
  constructor(points: readonly number[]) {
    this.#points = points;
  }

  join(from: number, to: number, color?: ColorCode): void {
    this.#joins++;
    const points = this.#points;
    const count = points.length / 3;
    const [low, high] = from < to ? [from, to] : [to, from];
    if (!(low >= 0 && high < count)) throw new EntityFault('a face names a vertex that it lacks');
    if (low === high || this.#seen.has(low * count + high)) return;
    this.#seen.add(low * count + high);
    let ends = this.#ends.get(color);
    if (!ends) this.#ends.set(color, (ends = []));
    for (const at of [3 * from, 3 * to]) ends.push(points[at], points[at + 1], points[at + 2]);
  }

  /** Whether a batch of edges has been joined since this was last true. */
  needsPause(): boolean {
    if (this.#joins < VERTICES_IN_BATCH) return false;
    this.#joins = 0;
    return true;
  }

  toGroup(bundle: Bundle, { styles, layer }: EntityContext): Group {
    const shapes = [...this.#ends].map(([color, ends]) =>
      strokesInSpace(ends, color === undefined ? bundle : styles.recolored(bundle, color)),
    );
    return new Group(shapes, { layer, role: 'annotation' });
  }
}

/** A POLYLINE that is a polyface mesh. A face counts its vertices from 1; a negative one starts an invisible edge. */
export function* readPolyfaceMesh(record: RecordCursor, context: EntityContext): Work<Graphic> {
  const bundle = context.styles.ofLineWork(record);
  const points: number[] = [];
  const faces: { corners: number[]; color: ColorCode | undefined }[] = [];
  for (let count = 1; record.advanceTo('VERTEX'); count++) {
    if (count % VERTICES_IN_BATCH === 0) yield;
    record.checkIntact();
    const kind = record.integer(70) & (HAS_POSITION | OF_POLYFACE);
    if (kind & HAS_POSITION || (kind !== OF_POLYFACE && !record.has(71))) {
      points.push(record.number(10), record.number(20), record.number(30, 0));
    } else {
      const color = readColorCode(record);
      const corners = [71, 72, 73, 74].map((code) => record.integer(code)).filter((corner) => corner !== 0);
      faces.push({ corners, color: color === BY_LAYER ? undefined : color });
    }
  }
  if (faces.length === 0) throw new EntityFault('it is a mesh without faces');
  const wireframe = new Wireframe(points);
  for (const { corners, color } of faces) {
    corners.forEach((corner, index) => {
      if (corner > 0) wireframe.join(corner - 1, Math.abs(corners[(index + 1) % corners.length]) - 1, color);
    });
    if (wireframe.needsPause()) yield;
  }
  return wireframe.toGroup(bundle, context);
}

/** A POLYLINE that is a grid of M by N vertices. A smoothed one has a frame, and a finer grid that is drawn. */
export function* readPolygonMesh(record: RecordCursor, context: EntityContext): Work<Graphic> {
  const bundle = context.styles.ofLineWork(record);
  const flags = record.integer(70);
  const grids = (flags & SMOOTHED ? [73, 71] : [71]).map((code) => [record.integer(code), record.integer(code + 1)]);
  const frame: number[] = [];
  const surface: number[] = [];
  for (let count = 1; record.advanceTo('VERTEX'); count++) {
    if (count % VERTICES_IN_BATCH === 0) yield;
    record.checkIntact();
    const list = record.integer(70) & FRAME_VERTEX ? frame : surface;
    list.push(record.number(10), record.number(20), record.number(30, 0));
  }
  const points = surface.length > 0 ? surface : frame;
  const grid = grids.find(([m, n]) => m > 0 && n > 0 && 3 * m * n === points.length);
  if (!grid) throw new EntityFault('it is a mesh whose vertices do not fill its grid');
  const [rows, columns] = grid;
  const wireframe = new Wireframe(points);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const vertex = row * columns + column;
      if (column + 1 < columns || flags & CLOSED_IN_N) wireframe.join(vertex, row * columns + ((column + 1) % columns));
      if (row + 1 < rows || flags & CLOSED_IN_M) wireframe.join(vertex, ((row + 1) % rows) * columns + column);
      if (wireframe.needsPause()) yield;
    }
  }
  return wireframe.toGroup(bundle, context);
}

/** A MESH, before any subdivision. Its list of faces gives the number of each one's vertices, then those. */
export function* readMesh(record: RecordCursor, context: EntityContext): Work<Graphic> {
  let at = 0;
  while (at < record.size && record.codeAt(at) !== 93) at++;
  const list: number[] = [];
  while (++at < record.size && record.codeAt(at) === 90) list.push(record.integerAt(at, -1));
  if (list.length === 0) throw new EntityFault('it is a mesh without faces');
  const wireframe = new Wireframe(readPoints(record, 10));
  for (let start = 0; start < list.length; start += list[start] + 1) {
    const count = list[start];
    if (count < 0 || start + count >= list.length) throw new EntityFault('its list of faces is cut short');
    for (let corner = 1; corner <= count; corner++)
      wireframe.join(list[start + corner], list[start + 1 + (corner % count)]);
    if (wireframe.needsPause()) yield;
  }
  if (record.integer(91) > 0) context.warn('Smoothed MESH entities are drawn without their smoothing');
  return wireframe.toGroup(context.styles.ofLineWork(record), context);
}
