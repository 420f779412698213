import { CurveBuilder, type Curve } from '@grafport/curves';

/** The vertices of a polyline in its own plane. */
export interface Outline {
  /** x and y in turn. */
  readonly coordinates: number[];
  /** For each vertex, the tangent of a quarter of the sweep to the next one. */
  readonly bulges: number[];
  readonly closed: boolean;
}

/** One curve of lines and arcs, or undefined if there is no arc. A repeated vertex adds nothing, whatever its bulge. */
export function bulgedOutline({ coordinates, bulges, closed }: Outline): Curve | undefined {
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
