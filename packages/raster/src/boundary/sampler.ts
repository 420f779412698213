// Supersampling, for outlines too tangled to sweep. It goes down the rows of pixels with a list of active edges. For
// each row, the counter finds the winding number at 16 by 8 samples in each pixel, and counts those inside. The counts
// are written back as short upright edges, so the later stages treat them like any other boundary.
import type { FillRule } from '@grafport/geometry-2d';
import type { Outline } from '../outline/outline.js';
import { LINES, POINTS, POST, SAMPLE_SHIFT, type Counter } from '../pixels/counter.js';
import { ONE, PAGE_WORDS } from '../pixels/kernel.js';
import type { EdgeList } from './edge-list.js';
import { lineBelow, POST_PLACES, RowIndex } from './row-index.js';
import type { WordList } from './word-list.js';

/** One pixel, in the counter's fixed point. */
const PIXEL = POINTS << SAMPLE_SHIFT;
/** How many words of edges are gathered before they are handed on. */
const BATCH_WORDS = 1 << 16;
/** An active edge is five numbers: x, slope, line, end, direction. It cuts the lines from `line`, at `x`, up to `end`. */
const FIELDS = 5;

/**
 * Stands in for the sweep where an outline crosses itself too often to follow: counts the samples inside each pixel,
 * in time that does not depend on the crossings.
 */
export class Sampler {
  private readonly outline: Outline;
  private readonly counter: Counter;
  private active = new Float64Array(0);
  private activeLength = 0;
  private readonly page = new Int32Array(PAGE_WORDS);
  private used = 0;

  constructor(outline: Outline, counter: Counter) {
    this.outline = outline;
    this.counter = counter;
  }

  /** Writes edges that give each pixel its coverage, and calls `take` whenever they make a batch of whole rows. */
  run(rule: FillRule, edges: EdgeList, take: () => void): void {
    const { outline, counter } = this;
    const { rows } = new RowIndex(outline);
    counter.begin(outline.width);
    edges.length = 0;
    let hasPosts = false;
    for (let y = 0; y < outline.height; y++) {
      const starts = rows[y];
      if (starts) {
        this.activate(starts.edges);
        this.sendPosts(starts.posts);
        hasPosts ||= starts.posts.length > 0;
      } else if (this.activeLength === 0 && !hasPosts) continue;
      this.sendActive(y * LINES);
      counter.run(this.page.subarray(0, this.used));
      this.used = 0;
      writeRow(counter.count(rule === 'nonzero' ? -1 : 1), y, edges);
      if (edges.length < BATCH_WORDS) continue;
      take();
      edges.length = 0;
    }
    take();
  }

  private activate({ words, length }: WordList): void {
    const { coordinates } = this.outline.points;
    const active = this.reserve((length / 2) * FIELDS);
    for (let i = 0; i < length; i += 2, this.activeLength += FIELDS) {
      const x0 = coordinates[words[i]];
      const y0 = coordinates[words[i] + 1];
      const x1 = coordinates[words[i + 1]];
      const y1 = coordinates[words[i + 1] + 1];
      const slope = ((x1 - x0) * PIXEL) / ((y1 - y0) * LINES);
      const line = lineBelow(Math.min(y0, y1));
      const at = this.activeLength;
      active[at] = x0 * PIXEL + (line - (y0 * LINES - 0.5)) * slope;
      active[at + 1] = slope;
      active[at + 2] = line;
      active[at + 3] = lineBelow(Math.max(y0, y1));
      active[at + 4] = y0 < y1 ? 1 : -1;
    }
  }

  private reserve(extra: number): Float64Array {
    if (this.activeLength + extra > this.active.length) {
      const active = new Float64Array(2 * (this.activeLength + extra));
      active.set(this.active);
      this.active = active;
    }
    return this.active;
  }

  private sendPosts({ words, length }: WordList): void {
    for (let i = 0; i < length; i++) {
      const post = Math.abs(words[i]) - 1;
      const x = ((post / LINES) | 0) * (PIXEL / POST_PLACES);
      this.send(x, 0, (post % LINES) | (POST << 8), (words[i] >> 31) | 1);
    }
  }

  /** Sends what the active edges cut of the row whose first line is `top`, and drops those that end there. */
  private sendActive(top: number): void {
    const { active } = this;
    let length = this.activeLength;
    for (let at = length - FIELDS; at >= 0; at -= FIELDS) {
      const slope = active[at + 1];
      const line = (active[at + 2] | 0) - top;
      const end = (active[at + 3] | 0) - top;
      const first = Math.max(line, 0);
      const x = active[at] + (first - line) * slope;
      this.send(x | 0, slope | 0, first | (Math.min(end, LINES) << 8), active[at + 4] | 0);
      if (end > LINES) continue;
      length -= FIELDS;
      for (let field = 0; field < FIELDS; field++) active[at + field] = active[length + field];
    }
    this.activeLength = length;
  }

  private send(x: number, slope: number, lines: number, direction: number): void {
    const { page, used } = this;
    page[used] = x;
    page[used + 1] = slope;
    page[used + 2] = lines;
    page[used + 3] = direction;
    this.used = (used + 4) % PAGE_WORDS;
    if (this.used === 0) this.counter.run(page);
  }
}

/** Writes an upright edge wherever coverage changes, as tall as the change. */
function writeRow(counts: Uint8Array, y: number, edges: EdgeList): void {
  for (let x = 0, previous = 0; x < counts.length; previous = counts[x++]) {
    const change = (counts[x] - previous) * (ONE / (LINES * POINTS));
    if (change !== 0) edges.add(x * ONE, y * ONE, x * ONE, y * ONE + Math.abs(change), (change >> 31) | 1);
  }
}
