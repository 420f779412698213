import { quoteValue } from '@grafport/core';
import { CurveBuilder, Loop } from '@grafport/curves';
import { Polygon, type Point } from '@grafport/geometry-2d';
import { Point3 } from '@grafport/geometry-3d';
import { readObjectAxes, type ObjectAxes } from '../entities/object-axes.js';
import { EntityFault } from '../fault.js';
import { BY_BLOCK, BY_LAYER, trueColorCode, type ColorCode } from '../tables/colors.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { Annotation } from './annotation.js';
import type { Catalog } from './catalog.js';
import { directionTo, inPlane, planeThrough, pointAt, stepped } from './plane.js';
import { Sketch } from './sketch.js';

/** An MLINESTYLE object. */
interface MultilineStyle {
  readonly flags: number;
  readonly fill: ColorCode;
  readonly elements: readonly { color: ColorCode; linetype?: string }[];
}

/** Where one element passes a vertex, and the distances from there at which it starts and stops in turn. */
interface Station {
  readonly point: Point;
  readonly offset: number;
  readonly cuts: readonly number[];
}

// A style's group 70. The flags of the far end are those of the start, four bits higher.
const FILLED = 1;
const JOINTS = 2;
const LINE_CAP = 16;
const INNER_ARCS = 32;
const ROUND_CAP = 64;

// The entity's group 71.
const CLOSED = 2;
const NO_START_CAP = 4;
const NO_END_CAP = 8;

/** An MLINE: parallel lines with the colours, linetypes, fill, caps and joints of their style. */
export const multiline: Annotation = {
  plan(record, catalog, needs) {
    const count = record.numbers(74).length;
    const elements = styleOf(record, catalog)?.elements.slice(0, count) ?? [];
    for (const { linetype } of elements) needs.linetype(catalog.resolveLinetype(linetype));
  },

  draw(record, catalog, context) {
    const axes = readObjectAxes(record);
    const { vertices, origin } = readVertices(record, axes);
    const count = vertices[0]?.length ?? 0;
    if (vertices.length < 2 || count === 0) throw new EntityFault('it has fewer than two vertices');
    if (vertices.some(({ length }) => length !== count)) throw new EntityFault('its vertices differ in their lines');
    const style = styleOf(record, catalog);
    if (!style && !/^(standard)?$/i.test(record.name(2))) {
      context.warn(`The MLINE style ${quoteValue(record.name(2))} is not defined; plain lines are drawn`);
    }
    const { flags = 0, fill = BY_BLOCK, elements = [] } = style ?? {};
    const own = record.integer(71);
    const isClosed = (own & CLOSED) !== 0;
    const startCap = isClosed || own & NO_START_CAP ? 0 : flags;
    const endCap = isClosed || own & NO_END_CAP ? 0 : flags >> 4;
    const lookOf = (element: number) => elements[element] ?? { color: BY_BLOCK };
    const lineOf = (element: number) => vertices.map((stations) => stations[element]);
    // From left to right, looking along the line.
    const order = vertices[0]
      .map((_, element) => element)
      .sort((a, b) => vertices[0][b].offset - vertices[0][a].offset);
    const [left, right] = [order[0], order[count - 1]].map((element) => lineOf(element).map(({ point }) => point));

    const sketch = new Sketch(record, context);
    if (flags & FILLED && count > 1) sketch.fill(areaBetween(left, right, isClosed, startCap, endCap), fill);
    for (let element = 0; element < count; element++) {
      const line = lineOf(element);
      const isWhole = line.every(({ cuts }) => cuts.length <= 1 && !cuts[0]);
      if (isClosed && isWhole) sketch.stroke(new Polygon(line.map(({ point }) => point)), lookOf(element));
      else for (const run of runsOf(isClosed ? [...line, line[0]] : line)) sketch.path(run, lookOf(element));
    }
    left.forEach((point, at) => {
      const cap = isClosed ? undefined : at === 0 ? startCap : at === left.length - 1 ? endCap : undefined;
      if (cap === undefined ? flags & JOINTS : cap & LINE_CAP) sketch.path([point, right[at]], lookOf(order[0]));
      for (let pair = 0; cap && 2 * pair + 1 < count; pair++) {
        const [from, to] = [order[pair], order[count - 1 - pair]].map((element) => vertices[at][element].point);
        if (!(cap & (pair === 0 ? ROUND_CAP : INNER_ARCS)) || from.equals(to)) continue;
        const [arc] = new CurveBuilder()
          .moveTo(from.x, from.y)
          .bulgeTo(to.x, to.y, at === 0 ? 1 : -1)
          .curves();
        sketch.stroke(arc, lookOf(order[pair]));
      }
    });
    return sketch.finish(planeThrough(axes, origin));
  },
};

function styleOf(record: RecordCursor, catalog: Catalog): MultilineStyle | undefined {
  return (
    catalog.lookUp('MLINESTYLE', 'handle', record.name(340), readStyle) ??
    catalog.lookUp('MLINESTYLE', 'name', record.name(2), readStyle)
  );
}

/** A colour before the first element is that of the fill. */
function readStyle(record: RecordCursor): MultilineStyle {
  const parts: { color: ColorCode; linetype?: string }[] = [{ color: BY_LAYER }];
  for (let at = 0; at < record.size; at++) {
    const code = record.codeAt(at);
    const part = parts[parts.length - 1];
    if (code === 49) parts.push({ color: BY_LAYER });
    else if (code === 62) part.color = Math.min(Math.abs(record.integerAt(at, BY_LAYER)), BY_LAYER);
    else if (code === 420) part.color = trueColorCode(record.integerAt(at, 0));
    else if (code === 6) part.linetype = record.nameAt(at);
  }
  return { flags: record.integer(70), fill: parts[0].color, elements: parts.slice(1) };
}

/** At each vertex, the first parameter of each element is its distance along the mitre. */
function readVertices(record: RecordCursor, axes: ObjectAxes): { vertices: Station[][]; origin: Point3 } {
  const vertices: Station[][] = [];
  let origin = Point3.ORIGIN;
  let mitre = axes.y;
  for (let at = 0; at < record.size; at++) {
    const code = record.codeAt(at);
    if (code === 11) {
      origin = pointAt(record, at);
      vertices.push([]);
    } else if (code === 13) mitre = pointAt(record, at);
    else if (code === 74) {
      const parameters = [];
      while (at + 1 < record.size && record.codeAt(at + 1) === 41) parameters.push(record.numberAt(++at));
      const [offset = 0, ...cuts] = parameters;
      vertices.at(-1)?.push({ point: inPlane(axes, origin.add(mitre.multiply(offset))), offset, cuts });
    }
  }
  return { vertices, origin };
}

/** The unbroken stretches of one element. */
function runsOf(line: readonly Station[]): Point[][] {
  const runs: Point[][] = [];
  for (let at = 0; at + 1 < line.length; at++) {
    const { point, cuts } = line[at];
    const next = line[at + 1].point;
    const pointAfter = (distance = Infinity) =>
      distance >= point.distanceTo(next) ? next : stepped(point, directionTo(point, next), distance);
    for (let cut = 0; cut < Math.max(cuts.length, 1); cut += 2) {
      const [from, to] = [pointAfter(cuts[cut] ?? 0), pointAfter(cuts[cut + 1])];
      if (runs.at(-1)?.at(-1)?.equals(from)) runs[runs.length - 1].push(to);
      else runs.push([from, to]);
    }
  }
  return runs;
}

function areaBetween(left: Point[], right: Point[], isClosed: boolean, startCap: number, endCap: number): Loop {
  const builder = new CurveBuilder().moveTo(left[0].x, left[0].y);
  const [first, ...back] = right.slice().reverse();
  for (const { x, y } of left.slice(1)) builder.lineTo(x, y);
  if (isClosed) builder.closePath().moveTo(first.x, first.y);
  else builder.bulgeTo(first.x, first.y, endCap & ROUND_CAP ? -1 : 0);
  for (const { x, y } of back) builder.lineTo(x, y);
  if (startCap & ROUND_CAP) builder.bulgeTo(left[0].x, left[0].y, -1);
  return new Loop(builder.closePath().curves(), 'nonzero');
}
