// A glyph or a block is drawn many times at one size and angle. Its edges are worked out once, and then only moved.
// They move by whole steps of the fixed point, 1/16,384 of a pixel, so a copy is as exact as the first.
import { Line, type FillRule } from '@grafport/geometry-2d';
import type { Geometry } from '@grafport/graphics';
import type { Edges } from '../boundary/edge-list.js';
import type { Box } from '../pixels/box.js';
import { ONE, STEPS_PER_COMMAND } from '../pixels/kernel.js';
import { Imprints, ImprintTable, LONGEST_IMPRINT, USES_BEFORE_IMPRINTS } from './imprints.js';
import type { PixelPen, QuickOutliner } from './quick-outliner.js';
import { Strokes } from './spline-writer.js';

/** The words of edges that one stamp may have, and that all may have before they are forgotten. */
const LARGEST = 1 << 13;
const MOST_WORDS = 1 << 19;
const MOST_GEOMETRIES = 4096;
/** How many sizes, angles and pens of one geometry are kept. */
const MOST_KEPT = 24;
/** In pixels. A copy keeps this far inside the scissor, so that rounding cannot take it out. */
const CLEARANCE = 1 / 64;

class Stamp {
  readonly matrix: readonly number[];
  // Its bounds, from the place where its matrix puts the origin.
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  uses = 0;
  imprints: ImprintTable | undefined;

  constructor(
    matrix: Float64Array,
    readonly pen: PixelPen,
    reached: Float64Array,
    readonly start: number,
    readonly end: number,
    /** The stamp of the same geometry that was made before it, and how many there are with this one. */
    readonly older: Stamp | undefined,
    readonly count: number,
  ) {
    this.matrix = [matrix[0], matrix[1], matrix[2], matrix[3], matrix[4], matrix[5]];
    this.left = reached[0] - matrix[2];
    this.top = reached[1] - matrix[5];
    this.right = reached[2] - matrix[2];
    this.bottom = reached[3] - matrix[5];
  }

  suits(m: Float64Array, pen: PixelPen): boolean {
    const { matrix: k, pen: own } = this;
    if (k[0] !== m[0] || k[1] !== m[1] || k[3] !== m[3] || k[4] !== m[4]) return false;
    if (own === pen) return true;
    return (
      own.halfWidth === pen.halfWidth &&
      own.cap === pen.cap &&
      own.join === pen.join &&
      own.miterLimit === pen.miterLimit
    );
  }
}

/** Outlines shapes with the quick outliner, and remembers the small ones. As `Edges`, it is the copy that it gave last. */
export class Stamps implements Edges {
  words = new Int32Array(0);
  start = 0;
  end = 0;
  dx = 0;
  dy = 0;
  private used = 0;
  private imprints: Imprints | undefined;
  private readonly kept = new Map<Geometry, Stamp>();

  constructor(private readonly outliner: QuickOutliner) {}

  /** The edges of a shape, valid until the next call, or `undefined` if the quick outliner refuses it. */
  edgesOf(
    geometry: Geometry | Strokes,
    m: Float64Array,
    pen: PixelPen,
    rule: FillRule,
    scissor: Box,
    mayRepeat: boolean,
  ): Edges | undefined {
    const { outliner } = this;
    // Dashes may be many, but they do not tangle.
    if (geometry instanceof Strokes) return outliner.run(geometry, m, pen, rule, scissor, false) ? outliner : undefined;
    if (!mayRepeat || geometry instanceof Line)
      return outliner.run(geometry, m, pen, rule, scissor) ? outliner : undefined;
    const newest = this.kept.get(geometry);
    let stamp = newest;
    while (stamp && !stamp.suits(m, pen)) stamp = stamp.older;
    const isBlank = stamp?.start === stamp?.end;
    const copy = stamp && !isBlank ? this.place(stamp, m, scissor) : undefined;
    if (copy) return copy;
    if (!outliner.run(geometry, m, pen, rule, scissor, !stamp)) return undefined;
    if (isBlank && this.isWorthKeeping(scissor)) this.keep(geometry, m, pen, newest);
    return outliner;
  }

  /** Returns `undefined` for a copy that the scissor cuts. */
  private place(stamp: Stamp, m: Float64Array, scissor: Box): Edges | undefined {
    const left = m[2] + stamp.left;
    const top = m[5] + stamp.top;
    const right = m[2] + stamp.right;
    const bottom = m[5] + stamp.bottom;
    this.start = this.end = 0;
    if (right < scissor.left || left > scissor.right || bottom < scissor.top || top > scissor.bottom) return this;
    const room = Math.min(left - scissor.left, top - scissor.top, scissor.right - right, scissor.bottom - bottom);
    if (!(room > CLEARANCE)) return undefined;
    if (++stamp.uses === USES_BEFORE_IMPRINTS && Math.max(right - left, bottom - top) < LONGEST_IMPRINT) {
      stamp.imprints = this.tableFor(stamp);
    }
    // A command of steps reaches past the shape, and must not pass the scissor.
    if (stamp.imprints && scissor.right - right > STEPS_PER_COMMAND + 2) {
      if ((this.imprints ??= new Imprints()).place(stamp.imprints, left, top)) return this.imprints;
    }
    this.start = stamp.start;
    this.end = stamp.end;
    this.dx = Math.floor((m[2] - stamp.matrix[2]) * ONE + 0.5) | 0;
    this.dy = Math.floor((m[5] - stamp.matrix[5]) * ONE + 0.5) | 0;
    return this;
  }

  private tableFor({ start, end, left, top, matrix }: Stamp): ImprintTable {
    // One step more keeps every coordinate positive, however it was rounded.
    const [dx, dy] = [left + matrix[2], top + matrix[5]].map((corner) => 1 - Math.floor(corner * ONE));
    return new ImprintTable({ words: this.words.slice(start, end), start: 0, end: end - start, dx, dy });
  }

  private isWorthKeeping({ left, top, right, bottom }: Box): boolean {
    const { reached, end } = this.outliner;
    return (
      end > 0 &&
      end <= LARGEST &&
      reached[0] >= left &&
      reached[1] >= top &&
      reached[2] <= right &&
      reached[3] <= bottom
    );
  }

  private keep(geometry: Geometry, m: Float64Array, pen: PixelPen, newest: Stamp | undefined): void {
    const { words, reached, isSampled } = this.outliner;
    // Samples cannot be moved. A blank stamp has the next copy outlined in full.
    const end = isSampled ? 0 : this.outliner.end;
    let older = newest && newest.count < MOST_KEPT ? newest : undefined;
    if (this.used + end > MOST_WORDS || this.kept.size >= MOST_GEOMETRIES) {
      this.kept.clear();
      this.used = 0;
      this.imprints = undefined;
      older = undefined;
    }
    if (this.used + end > this.words.length) {
      const grown = new Int32Array(Math.min(4 * (this.used + end), MOST_WORDS));
      grown.set(this.words);
      this.words = grown;
    }
    this.words.set(words.subarray(0, end), this.used);
    this.kept.set(geometry, new Stamp(m, pen, reached, this.used, (this.used += end), older, (older?.count ?? 0) + 1));
  }
}
