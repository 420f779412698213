import type { Work } from '@grafport/core';
import type { Loop } from '@grafport/curves';
import { Point } from '@grafport/geometry-2d';
import type { TagRun } from './tag-run.js';

/** The most strokes in one hatch, and in all of a drawing's with its blocks expanded. */
const MOST_IN_HATCH = 500_000;
const MOST_IN_FILE = 2_000_000;

/** The most edges and crossings that are looked at in one file, whether or not strokes come of them. */
const MOST_STEPS = 20_000_000;

/** Work on more steps or strokes than this, or on more outlines, is worth a pause. */
const STEPS_IN_BATCH = 4096;
const RINGS_IN_BATCH = 32;

/** As a share of the hatch's size: how near to a curved boundary a stroke ends. */
const FLATNESS = 1e-5;

/** In line spacings. A line along an edge must be all in or all out, whatever rounding does to the edge's ends. */
const NUDGE = 1e-7;

/** Parallel lines: one through `base`, and each next one `offset` further. The file has them turned and scaled. */
export interface LineFamily {
  readonly direction: Point;
  readonly base: Point;
  readonly offset: Point;
  /** Negative for gaps, and 0 for dots. */
  readonly dashes: readonly number[];
}

/** The stretches of a family's lines that lie inside the boundary. */
interface Spans {
  readonly family: LineFamily;
  readonly period: number;
  /** For each: the line's number, and where the stretch starts and ends, from that line's own base. */
  readonly values: readonly number[];
}

/** The definition of a pattern, which follows the boundary. */
export function readPattern(tags: TagRun): LineFamily[] {
  const families: LineFamily[] = [];
  while (tags.skipTo(53) === 53) {
    const direction = Point.fromPolar(tags.take(53));
    const [x = 0, y = 0, stepX = 0, stepY = 0] = tags.takeFields(43, 44, 45, 46, 79);
    families.push({ direction, base: new Point(x, y), offset: new Point(stepX, stepY), dashes: tags.takeAll(49) });
  }
  return families;
}

/** Cuts patterns to their boundaries, within a budget for the whole file. */
export class PatternCutter {
  #strokesLeft: number;
  #stepsLeft = MOST_STEPS;
  /** Room for {@link sortCrossings}, which serves every hatch in turn. */
  #ends = new Int32Array(0);
  #crossings = new Float64Array(0);

  constructor(maxItems: number) {
    this.#strokesLeft = Math.min(MOST_IN_FILE, maxItems);
  }

  /**
   * The x and y of both ends of each stroke, or undefined if there would be too many. They are counted before they are
   * made. `copies` is how often the drawing shows the hatch.
   */
  *cut(families: readonly LineFamily[], area: Loop, copies: number): Work<number[] | undefined> {
    if (this.#stepsLeft < 0) return undefined;
    const { width, height } = area.bounds();
    if (width + height === 0) return [];
    const rings: number[][] = [];
    for (const curve of area.curves) {
      const outlines = curve.order === 2 ? [curve.controlPolyline()] : curve.flatten(FLATNESS * (width + height));
      for (const ring of outlines) rings.push(ring.coordinates());
      if (rings.length % RINGS_IN_BATCH === 0 || curve.numberOfPoints > STEPS_IN_BATCH) yield;
    }
    const allowed = Math.min(MOST_IN_HATCH, this.#strokesLeft / copies);
    const found: Spans[] = [];
    let count = 0;
    for (const family of families) {
      const stepsBefore = this.#stepsLeft;
      const spans = this.#spansOf(family, rings, allowed - count);
      if (stepsBefore - this.#stepsLeft > STEPS_IN_BATCH) yield;
      if (!spans) return undefined;
      count += countStrokes(spans);
      if (!(count <= allowed)) return undefined;
      found.push(spans);
    }
    this.#strokesLeft -= count * copies;
    const ends: number[] = [];
    for (const spans of found) {
      for (let from = 0; from < spans.values.length;) {
        from = addStrokes(spans, from, ends);
        if (count > STEPS_IN_BATCH) yield;
      }
    }
    return ends;
  }

  #spansOf(family: LineFamily, rings: readonly (readonly number[])[], allowed: number): Spans | undefined {
    const { direction, base, offset, dashes } = family;
    const spacing = direction.cross(offset);
    const slide = direction.dot(offset);
    if (this.#stepsLeft < 0 || spacing === 0) return undefined;

    // For each edge: the line numbers at its ends, as fractions, and its ends' distances along the lines.
    const edges: number[] = [];
    let crossingCount = 0;
    let lowest = Infinity;
    let highest = -Infinity;
    for (const ring of rings) {
      this.#stepsLeft -= ring.length / 2;
      let lastLine = 0;
      let lastAlong = 0;
      for (let at = 0; at <= ring.length; at += 2) {
        const x = ring[at % ring.length] - base.x;
        const y = ring[(at % ring.length) + 1] - base.y;
        const line = (direction.x * y - direction.y * x) / spacing - NUDGE;
        const along = direction.x * x + direction.y * y;
        if (!(Math.abs(line) < Number.MAX_SAFE_INTEGER)) return undefined;
        const crossed = at === 0 ? 0 : Math.abs(Math.ceil(line) - Math.ceil(lastLine));
        if (crossed > 0) edges.push(lastLine, line, lastAlong, along);
        crossingCount += crossed;
        lowest = Math.min(lowest, line);
        highest = Math.max(highest, line);
        lastLine = line;
        lastAlong = along;
      }
    }
    const lineCount = Math.ceil(highest) - Math.ceil(lowest);
    const steps = 3 * crossingCount + lineCount;
    if (crossingCount > 2 * allowed || steps > this.#stepsLeft) return undefined;
    this.#stepsLeft -= steps;

    const firstLine = Math.ceil(lowest);
    if (this.#ends.length <= lineCount) this.#ends = new Int32Array(2 * lineCount + 1);
    if (this.#crossings.length < crossingCount) this.#crossings = new Float64Array(2 * crossingCount);
    const ends = this.#ends.fill(0, 0, lineCount + 1);
    const crossings = this.#crossings;
    sortCrossings(edges, firstLine, lineCount, ends, crossings);
    const values: number[] = [];
    for (let index = 0, at = 0; index < lineCount; index++) {
      if (ends[index] - at > 2) crossings.subarray(at, ends[index]).sort();
      const line = firstLine + index;
      for (; at < ends[index]; at += 2) {
        if (crossings[at] === crossings[at + 1]) continue;
        const from = Math.min(crossings[at], crossings[at + 1]) - line * slide;
        values.push(line, from, Math.max(crossings[at], crossings[at + 1]) - line * slide);
      }
    }
    return { family, period: dashes.reduce((sum, dash) => sum + Math.abs(dash), 0), values };
  }
}

/** A counting sort: each line's crossings lie together, up to its entry in `ends`. Closed rings make their number even. */
function sortCrossings(
  edges: readonly number[],
  firstLine: number,
  lineCount: number,
  ends: Int32Array,
  crossings: Float64Array,
): void {
  for (let at = 0; at < edges.length; at += 4) {
    const last = Math.max(edges[at], edges[at + 1]);
    for (let line = Math.ceil(Math.min(edges[at], edges[at + 1])); line < last; line++) ends[line - firstLine + 1]++;
  }
  for (let index = 1; index < lineCount; index++) ends[index] += ends[index - 1];
  for (let at = 0; at < edges.length; at += 4) {
    const from = edges[at];
    const to = edges[at + 1];
    const slope = (edges[at + 3] - edges[at + 2]) / (to - from);
    for (let line = Math.ceil(Math.min(from, to)); line < Math.max(from, to); line++) {
      crossings[ends[line - firstLine]++] = edges[at + 2] + (line - from) * slope;
    }
  }
}

/** An upper bound, which takes each period that a span touches as whole. */
function countStrokes({ family, period, values }: Spans): number {
  if (period === 0) return values.length / 3;
  let periods = 0;
  for (let at = 0; at < values.length; at += 3)
    periods += Math.floor(values[at + 2] / period) - Math.floor(values[at + 1] / period) + 1;
  return periods * Math.ceil(family.dashes.length / 2);
}

/** Adds a batch of strokes, from the span at `at` on, and returns where the next batch starts. */
function addStrokes({ family, period, values }: Spans, at: number, ends: number[]): number {
  const { direction, base, offset, dashes } = family;
  const add = (line: number, from: number, to: number) => {
    const x = base.x + line * offset.x;
    const y = base.y + line * offset.y;
    ends.push(x + from * direction.x, y + from * direction.y, x + to * direction.x, y + to * direction.y);
  };
  for (const most = ends.length + 4 * STEPS_IN_BATCH; at < values.length && ends.length < most; at += 3) {
    const line = values[at];
    const from = values[at + 1];
    const to = values[at + 2];
    if (period === 0) {
      add(line, from, to);
      continue;
    }
    const first = Math.floor(from / period);
    for (let repeat = 0; repeat <= Math.floor(to / period) - first; repeat++) {
      let start = (first + repeat) * period;
      for (const dash of dashes) {
        const low = Math.max(start, from);
        const high = Math.min(start + dash, to);
        if (dash === 0 ? low === high : low < high) add(line, low, high);
        start += Math.abs(dash);
      }
    }
  }
  return at;
}
