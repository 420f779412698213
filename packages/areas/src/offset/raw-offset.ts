// The raw offset of a contour: each piece's parallel, joined at the corners, with all its loops left in.
//
// With round joins, it winds round a point once for each separate piece that the area has within the distance of that
// point, less once for each hole that lies wholly within that distance. So what it winds round at all is the offset area,
// provided that such holes are taken out first. Where the parallel runs backwards, at a concave corner or in a fold, any
// shortcut on the source's side only adds to the winding within the distance, and so changes nothing.
import { lineOf, norm, type Controls } from '../bezier/controls.js';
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

/** A turn within this many radians of a half turn may be to either side. Taking it as convex is right for both. */
const NEARLY_BACK = 0.1;
/** Pieces of one span that meet at less than this many radians meet smoothly. */
const SMOOTH = 1e-3;

export class RawOffset implements ParallelSink {
  readonly #spans: Controls[] = [];
  readonly #parallels: Parallels;
  #first: Station | undefined;
  #last: Station | undefined;
  /** The chords of the first and of the last stretch. */
  #firstLength = 0;
  #lastLength = 0;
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
    if (this.#first) this.#arriveAt(this.#first, this.#firstLength);
    return this.#spans.length > 0 ? [{ spans: this.#spans, isClosed: true, curve: undefined }] : [];
  }

  follow(from: Station, to: Station, parallel: Controls): void {
    this.#arriveAt(from, norm(to.x - from.x, to.y - from.y));
    this.#spans.push(parallel);
    this.#last = to;
  }

  fold(from: Station, to: Station): void {
    this.#arriveAt(from, 0);
    if (from !== to) this.#goBetween(from, to, this.style.keepsSweep ? [(from.x + to.x) / 2, (from.y + to.y) / 2] : []);
    this.#last = to;
  }

  #arriveAt(next: Station, length: number): void {
    if (this.#last) this.#join(this.#last, next, Math.min(this.#lastLength, length));
    else [this.#first, this.#firstLength] = [next, length];
    this.#lastLength = length;
    this.#isAtCorner = false;
    this.#cap = undefined;
  }

  /** `room` is the length of the shorter of the two stretches. */
  #join(from: Station, to: Station, room: number): void {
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
    let turn = side * Math.atan2(from.ux * to.uy - from.uy * to.ux, from.ux * to.ux + from.uy * to.uy);
    if (Math.abs(turn) * reach <= gap) return this.#goBetween(from, to, []);
    const join = this.#cap || (!this.#isAtCorner && Math.abs(turn) > SMOOTH) ? 'round' : this.style.join;
    if (join === 'round' && turn < NEARLY_BACK - Math.PI) turn += 2 * Math.PI;

    if (turn < 0) {
      // Long enough stretches both cover what the shortcut leaves out.
      const isCovered = reach * Math.tan(-turn / 2) < room / 2;
      this.#goBetween(from, to, keepsSweep && !isCovered ? [from.x, from.y] : []);
    } else if (join === 'round') {
      this.#turnRound(from, to, turn);
    } else {
      const ahead = reach * Math.tan(turn / 2);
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
