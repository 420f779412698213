import type { Outline } from '../outline/outline.js';
import { LINES, POINTS } from '../pixels/counter.js';
import { WordList } from './word-list.js';

/** No two samples of a pixel share an x, so there are this many places for a post in it. */
export const POST_PLACES = LINES * POINTS;
/** An edge becomes a staircase of posts if it needs no more stairs than this, and each spans this many lines. */
const MAX_STAIRS = 16;
const MIN_STAIR_LINES = 48;

/** The first line of samples at or below `y`. */
export function lineBelow(y: number): number {
  return Math.ceil(y * LINES - 0.5) | 0;
}

/** What starts in one row of pixels. */
class RowStarts {
  /** The ends of each edge, as indices into the coordinates. */
  readonly edges = new WordList();
  /** For each post, its direction times `1 + place * LINES + line`. */
  readonly posts = new WordList();
}

/**
 * An outline's edges, by the row in which they cut their first line. One that is all but upright, as nearly all are in
 * the plot of a dense signal, is filed as posts and others that cancel them, so that its height costs nothing.
 */
export class RowIndex {
  readonly rows: (RowStarts | undefined)[];

  constructor({ points: { coordinates }, contourEnds, height }: Outline) {
    this.rows = new Array<RowStarts | undefined>(height + 1).fill(undefined);
    let first = 0;
    for (const end of contourEnds) {
      for (let from = end - 2, to = first; to < end; from = to, to += 2) this.addEdge(coordinates, from, to);
      first = end;
    }
  }

  private addEdge(coordinates: Float64Array, from: number, to: number): void {
    const fromLine = lineBelow(coordinates[from + 1]);
    const toLine = lineBelow(coordinates[to + 1]);
    if (fromLine === toLine) return;
    const width = (coordinates[to] - coordinates[from]) * POST_PLACES;
    const stairs = Math.floor(Math.abs(width)) + 1;
    if (stairs > MAX_STAIRS || stairs * MIN_STAIR_LINES > Math.abs(toLine - fromLine)) {
      const { edges } = this.rowOf(Math.min(fromLine, toLine));
      edges.add(from);
      edges.add(to);
      return;
    }
    for (let stair = 0, line = fromLine; stair < stairs; stair++) {
      const place = (coordinates[from] * POST_PLACES + (width * (stair + 0.5)) / stairs + 0.5) | 0;
      this.addPost(place, line, 1);
      line = fromLine + ((((toLine - fromLine) * (stair + 1)) / stairs) | 0);
      this.addPost(place, line, -1);
    }
  }

  private addPost(place: number, line: number, direction: number): void {
    this.rowOf(line).posts.add(direction * (1 + place * LINES + (line % LINES)));
  }

  private rowOf(line: number): RowStarts {
    return (this.rows[(line / LINES) | 0] ??= new RowStarts());
  }
}
