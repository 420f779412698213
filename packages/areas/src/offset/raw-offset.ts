// The raw offset of a contour: each piece's parallel, joined at the corners, with all its loops left in.
//
// With round joins, it winds round a point once for each separate piece that the area has within the distance of that
// point, less once for each hole that lies wholly within that distance. So what it winds round at all is the offset area,
// provided that such holes are taken out first. Where the parallel runs backwards, at a concave corner or in a fold, any
// shortcut on the source's side only adds to the winding within the distance, and so changes nothing.
import { isLine, lineOf, norm, type Controls } from '../bezier/controls.js';
import { addSimplePieces, type Piece } from '../bezier/piece.js';
import type { Contour } from '../contours.js';
import { Parallels, type ParallelSink, type Station } from './parallel.js';

/** How to draw a raw offset. */
export interface OffsetStyle {
  /** To the right of the contour. */
  readonly distance: number;
  readonly join: 'round' | 'miter' | 'bevel';
  readonly miterLimit: number;
  /** How far a parallel may stray. */
  readonly tolerance: number;
  /** Ends that are nearer than this need nothing between them. */
  readonly gap: number;
  /**
   * Whether shortcuts go by way of the source. It costs crossings, but keeps every part that a piece sweeps, which is
   * needed where some join or cap covers less than a round one would.
   */
  readonly keepsSweep: boolean;
}

/** What a join needs to know of the stretch on either side. */
interface Stretch {
  /** Of its source's chord. */
  readonly length: number;
  /** Its parallel, if that is a line, which a join may shorten. */
  readonly line: number[] | undefined;
}

const FOLD: Stretch = { length: 0, line: undefined };

/** A turn within this many radians of a half turn may be to either side. Taking it as convex is right for both. */
const NEARLY_BACK = 0.1;
/** Pieces of one span that meet at less than this many radians meet smoothly. */
const SMOOTH = 1e-3;

export class RawOffset implements ParallelSink {
  readonly #spans: Controls[] = [];
  readonly #parallels: Parallels;
  #first: Station | undefined;
  #last: Station | undefined;
  #firstStretch: Stretch | undefined;
  #lastStretch: Stretch | undefined;
  /** Whether the next stretch starts a span. Within one, as at a cusp, every join is round. */
  #isAtCorner = false;
  #cap: 'butt' | 'round' | 'square' | undefined;

  constructor(private readonly style: OffsetStyle) {
    this.#parallels = new Parallels(style.distance, style.tolerance, this);
  }

  addSpans(spans: readonly Controls[]): this {
    const pieces: Piece[] = [];
    for (const span of spans) {
      let next = pieces.length;
      addSimplePieces(span, this.style.gap, pieces);
      this.#isAtCorner = true;
      // A speck's direction is noise.
      for (; next < pieces.length; next++) if (pieces[next].length > this.style.gap) this.#parallels.add(pieces[next]);
    }
    return this;
  }

  /** Makes the next join the end of a stroke. */
  addCap(cap: 'butt' | 'round' | 'square'): this {
    this.#cap = cap;
    return this;
  }

  /** The closed contour, unless nothing had any length. */
  finish(): Contour[] {
    this.#isAtCorner = true;
    if (this.#first) this.#arriveAt(this.#first, this.#firstStretch ?? FOLD);
    return this.#spans.length > 0 ? [{ spans: this.#spans, isClosed: true, curve: undefined }] : [];
  }

  follow(from: Station, to: Station, parallel: Controls): void {
    const line = isLine(parallel) ? parallel.slice() : undefined;
    this.#arriveAt(from, { length: norm(to.x - from.x, to.y - from.y), line });
    this.#spans.push(line ?? parallel);
    this.#last = to;
  }

  fold(from: Station, to: Station): void {
    this.#arriveAt(from, FOLD);
    if (from !== to) this.#goBetween(from, to, this.style.keepsSweep ? [(from.x + to.x) / 2, (from.y + to.y) / 2] : []);
    this.#last = to;
  }

  #arriveAt(next: Station, stretch: Stretch): void {
    if (this.#last) this.#join(this.#last, next, this.#lastStretch ?? FOLD, stretch);
    this.#first ??= next;
    this.#firstStretch ??= stretch;
    this.#lastStretch = stretch;
    this.#isAtCorner = false;
    this.#cap = undefined;
  }

  #join(from: Station, to: Station, before: Stretch, after: Stretch): void {
    if (from === to && !this.#cap) return;
    const { distance, miterLimit, keepsSweep, gap } = this.style;
    const side = Math.sign(distance);
    const reach = Math.abs(distance);
    if (this.#cap === 'butt') return this.#goBetween(from, to, []);
    if (this.#cap === 'square') {
      const x = from.x + reach * from.ux;
      const y = from.y + reach * from.uy;
      const nx = distance * from.uy;
      const ny = -distance * from.ux;
      return this.#goBetween(from, to, [x + nx, y + ny, x - nx, y - ny]);
    }
    const cross = from.ux * to.uy - from.uy * to.ux;
    const dot = from.ux * to.ux + from.uy * to.uy;
    let turn = side * Math.atan2(cross, dot);
    if (Math.abs(turn) * reach <= gap) return this.#goBetween(from, to, []);
    const join = this.#cap || (!this.#isAtCorner && Math.abs(turn) > SMOOTH) ? 'round' : this.style.join;
    if (join === 'round' && turn < NEARLY_BACK - Math.PI) turn += 2 * Math.PI;

    if (turn < 0) {
      // Long enough stretches both cover what a shortcut leaves out. Lines then simply end where they cross, which spares
      // a dense polyline a crossing for each of its corners with each of its near neighbours.
      const behind = (reach * Math.abs(cross)) / (1 + dot);
      const isCovered = dot > -1 && behind < Math.min(before.length, after.length) / 2;
      if (isCovered && before.line && after.line) {
        after.line[0] = before.line[3] -= behind * from.ux;
        after.line[1] = before.line[4] -= behind * from.uy;
      } else {
        this.#goBetween(from, to, keepsSweep && !isCovered ? [from.x, from.y] : []);
      }
    } else if (join === 'round') {
      this.#turnRound(from, to, turn);
    } else {
      const ahead = (reach * Math.abs(cross)) / (1 + dot);
      const tip = [from.x + distance * from.uy + ahead * from.ux, from.y - distance * from.ux + ahead * from.uy];
      this.#goBetween(from, to, join === 'miter' && miterLimit * Math.cos(turn / 2) >= 1 ? tip : []);
    }
  }

  /** Straight lines from one station's parallel to another's, by way of some points. */
  #goBetween(from: Station, to: Station, points: readonly number[]): void {
    const { distance, gap } = this.style;
    let x = from.x + distance * from.uy;
    let y = from.y - distance * from.ux;
    for (let at = 0; at < points.length; at += 2) {
      this.#spans.push(lineOf(x, y, points[at], points[at + 1]));
      x = points[at];
      y = points[at + 1];
    }
    const line = lineOf(x, y, to.x + distance * to.uy, to.y - distance * to.ux);
    if (norm(line[3] - x, line[4] - y) > gap) this.#spans.push(line);
  }

  #turnRound(from: Station, to: Station, turn: number): void {
    const { distance } = this.style;
    const count = Math.ceil(turn / (Math.PI / 2) - 1e-9);
    const step = (Math.sign(distance) * turn) / count;
    const cos = Math.cos(step);
    const sin = Math.sin(step);
    const leg = Math.tan(step / 2);
    let nx = distance * from.uy;
    let ny = -distance * from.ux;
    for (let made = 1; made <= count; made++) {
      const x = from.x + nx;
      const y = from.y + ny;
      const apexX = x - leg * ny;
      const apexY = y + leg * nx;
      const turnedX = nx * cos - ny * sin;
      ny = nx * sin + ny * cos;
      nx = turnedX;
      const endX = made < count ? from.x + nx : to.x + distance * to.uy;
      const endY = made < count ? from.y + ny : to.y - distance * to.ux;
      const arc = [x, y, 1, apexX, apexY, Math.cos(step / 2), endX, endY, 1];
      this.#spans.push(arc);
    }
  }
}
