import type { Work } from '@grafport/core';
import { CurveBuilder, type Curve } from '@grafport/curves';

/** A millisecond or two of work on an outline. */
export const VERTICES_IN_BATCH = 2048;

/** The vertices of a polyline in its own plane. */
export interface Outline {
  /** x and y in turn. */
  readonly coordinates: number[];
  /** For each vertex, the tangent of a quarter of the sweep to the next one. */
  readonly bulges: number[];
  readonly closed: boolean;
}

/** One curve of lines and arcs, or undefined if there is no arc. A repeated vertex adds nothing, whatever its bulge. */
export function* bulgedOutline(outline: Outline): Work<Curve | undefined> {
  const { coordinates, bulges, closed } = outline;
  if (bulges.every((bulge) => bulge === 0)) return undefined;
  const builder = new CurveBuilder().moveTo(coordinates[0], coordinates[1]);
  const count = closed ? bulges.length : bulges.length - 1;
  let hasArc = false;
  for (let from = 0; from < count; from += VERTICES_IN_BATCH) {
    if (from > 0) yield;
    if (addSegments(builder, outline, from, Math.min(from + VERTICES_IN_BATCH, count))) hasArc = true;
  }
  if (count > VERTICES_IN_BATCH) yield;
  if (closed) builder.closePath();
  return hasArc ? builder.curves()[0] : undefined;
}

/** Returns whether any of them is an arc. */
function addSegments(builder: CurveBuilder, { coordinates, bulges }: Outline, from: number, to: number): boolean {
  let hasArc = false;
  for (let vertex = from; vertex < to; vertex++) {
    const next = 2 * ((vertex + 1) % bulges.length);
    const x = coordinates[next];
    const y = coordinates[next + 1];
    if (x === coordinates[2 * vertex] && y === coordinates[2 * vertex + 1]) continue;
    builder.bulgeTo(x, y, bulges[vertex]);
    hasArc ||= bulges[vertex] !== 0;
  }
  return hasArc;
}
