import type { FillRule } from '@grafport/geometry-2d';
import type { Outline } from '../outline/outline.js';
import { ONE } from '../pixels/kernel.js';
import type { EdgeList } from './edge-list.js';

/** A pixel is sampled on this many lines, at this many points on each. */
const LINE_BITS = 4;
const LINES = 1 << LINE_BITS;
const POINT_BITS = 3;
const POINTS = 1 << POINT_BITS;
/** How many words of edges are gathered before they are handed on. */
const BATCH_WORDS = 1 << 16;

/** An outline's edge, in samples: it cuts the lines from `line` up to `end`, the first of them at `x`. */
interface SampledEdge {
  line: number;
  x: number;
  readonly end: number;
  readonly slope: number;
  readonly direction: number;
}

/**
 * Stands in for the sweep where an outline crosses itself too often to follow: counts the samples inside each pixel,
 * in time that does not depend on the crossings. Writes edges that give those coverages, and calls `take` whenever
 * the list holds a batch of whole rows.
 */
export function sampleOutline(outline: Outline, rule: FillRule, edges: EdgeList, take: () => void): void {
  const row = new SampleRow(outline.width, rule);
  const starting = edgeEndsByRow(outline);
  const { coordinates } = outline.points;
  let active: SampledEdge[] = [];
  edges.length = 0;
  for (let y = 0; y < outline.height; y++) {
    active = active.filter((edge) => edge.line < edge.end);
    const ends = starting.get(y) ?? [];
    for (let i = 0; i < ends.length; i += 2) active.push(sampledEdge(coordinates, ends[i], ends[i + 1]));
    if (active.length === 0) continue;
    for (const edge of active) row.addEdge(edge, (y + 1) * LINES);
    row.write(y, edges);
    if (edges.length < BATCH_WORDS) continue;
    take();
    edges.length = 0;
  }
  take();
}

/** For each row, the ends of the edges that cut their first line in it, as pairs of indices into the coordinates. */
function edgeEndsByRow({ points: { coordinates }, contourEnds }: Outline): Map<number, number[]> {
  const rows = new Map<number, number[]>();
  let first = 0;
  for (const end of contourEnds) {
    for (let from = end - 2, to = first; to < end; from = to, to += 2) {
      const edge = sampledEdge(coordinates, from, to);
      if (edge.line === edge.end) continue;
      const y = edge.line >> LINE_BITS;
      const row = rows.get(y);
      if (row) row.push(from, to);
      else rows.set(y, [from, to]);
    }
    first = end;
  }
  return rows;
}

function sampledEdge(coordinates: Float64Array, from: number, to: number): SampledEdge {
  const y0 = coordinates[from + 1] * LINES - 0.5;
  const y1 = coordinates[to + 1] * LINES - 0.5;
  const slope = ((coordinates[to] - coordinates[from]) * POINTS) / (y1 - y0);
  const line = Math.ceil(Math.min(y0, y1)) | 0;
  const x = coordinates[from] * POINTS + (line - y0) * slope;
  return { line, x, end: Math.ceil(Math.max(y0, y1)) | 0, slope, direction: y0 < y1 ? 1 : -1 };
}

/** The samples of one row of pixels. */
class SampleRow {
  private readonly insideMask: number;
  /** The change in winding number at each sample, the lines of one column of samples together. */
  private readonly changes: Int32Array;
  /** Which pixels hold any change. */
  private readonly touched: Uint8Array;
  private readonly windings = new Int32Array(LINES);
  /** Each line's samples are shifted by a different amount, which tells upright edges apart more finely. */
  private readonly stagger = Float64Array.from({ length: LINES }, (_, line) => (((line * 7) % LINES) + 0.5) / LINES);

  constructor(width: number, rule: FillRule) {
    this.insideMask = rule === 'nonzero' ? -1 : 1;
    this.changes = new Int32Array((width + 1) * POINTS * LINES);
    this.touched = new Uint8Array(width + 1);
  }

  /** Records where the edge cuts the lines before `limit`, and moves it on. */
  addEdge(edge: SampledEdge, limit: number): void {
    const { changes, touched, stagger } = this;
    const { slope, direction } = edge;
    const end = Math.min(edge.end, limit);
    let { line, x } = edge;
    for (; line < end; line++, x += slope) {
      const lineInRow = line & (LINES - 1);
      const column = (x + stagger[lineInRow]) | 0;
      changes[(column << LINE_BITS) + lineInRow] += direction;
      touched[column >> POINT_BITS] = 1;
    }
    edge.line = line;
    edge.x = x;
  }

  /** Writes an upright edge wherever coverage changes, as tall as the change, and clears the row. */
  write(y: number, edges: EdgeList): void {
    const { touched } = this;
    for (let x = 0, previous = 0; x < touched.length; x++) {
      if (!touched[x] && !touched[Math.max(x - 1, 0)]) continue;
      const coverage = this.takeSamples(x) * (ONE / (LINES * POINTS));
      const change = coverage - previous;
      edges.add(x * ONE, y * ONE, x * ONE, y * ONE + Math.abs(change), Math.sign(change));
      previous = coverage;
    }
    touched.fill(0);
  }

  /** Counts a pixel's samples that are inside, and clears its changes. */
  private takeSamples(x: number): number {
    const { changes, windings, insideMask } = this;
    let inside = 0;
    for (let line = 0; line < LINES; line++) {
      let winding = windings[line];
      for (let point = 0, at = x * POINTS * LINES + line; point < POINTS; point++, at += LINES) {
        winding += changes[at];
        changes[at] = 0;
        inside += Number((winding & insideMask) !== 0);
      }
      windings[line] = winding;
    }
    return inside;
  }
}
