import { checkLimit, GrafportError, stageOf, type Limits, type Work } from '@grafport/core';
import { endX, endY, isLine, norm, type Controls } from '../bezier/controls.js';
import { meetingsOf, partAtOnce, staysNear } from '../bezier/meetings.js';
import { addSimplePieces, foot, type Piece } from '../bezier/piece.js';
import { BoxIndex } from '../box-index.js';
import type { Contour, Operand } from '../contours.js';
import { Vertices } from './vertices.js';

/** A simple piece of an operand's outline, between two vertices. */
export interface Stroke {
  readonly piece: Piece;
  readonly span: Controls;
  readonly contour: Contour;
  readonly operand: number;
  readonly start: number;
  readonly end: number;
  /** The vertices that lie on it between its ends: a parameter of the span and a vertex for each, in no order. */
  stops: number[] | undefined;
}

// In tolerances. Pieces that have a stretch this long in common, this closely, lie on each other and cannot also cross.
const SHORTEST_OVERLAP = 8;
const WIDEST_OVERLAP = 1.5;

// Outlines can crowd without crossing, so comparisons are bounded too: by so many in any case, and for each stroke and
// each crossing that the limit allows.
const FREE_COMPARISONS = 1e7;
const COMPARISONS_FOR_STROKE = 200;
const COMPARISONS_FOR_CROSSING = 10;

/** About this many strokes or vertices are dealt with between two yields. */
const BATCH = 512;

const NO_ENDS: readonly number[] = [];

/** Finds every vertex that lies on each stroke. No curve is moved: it passes within the tolerance of its vertices. */
export class Noding {
  readonly strokes: Stroke[] = [];
  readonly vertices: Vertices;
  #crossings = 0;
  #comparisons = 0;
  /** For each vertex that a crossing has made, its two strokes. */
  readonly #makers: Stroke[] = [];
  /** The ends that lie on both strokes of the pair in hand: their parameters in the first, and their vertices. */
  readonly #shared: number[] = [];
  readonly #sharedVertices: number[] = [];

  constructor(
    private readonly operands: readonly Operand[],
    readonly tolerance: number,
    private readonly limits: Limits,
  ) {
    let spans = 0;
    for (const { contours } of operands) for (const contour of contours) spans += contour.spans.length;
    this.vertices = new Vertices(tolerance, spans);
  }

  *find(): Work<this> {
    const { operands, strokes, vertices } = this;
    for (let operand = 0, paused = 0; operand < operands.length; operand++) {
      for (const contour of operands[operand].contours) {
        this.#addContour(contour, operand);
        if (strokes.length - paused < BATCH) continue;
        paused = strokes.length;
        yield;
      }
    }
    const ends = vertices.count;
    const index = new BoxIndex(
      strokes.map(({ piece }) => piece),
      this.tolerance,
    );
    const meet = (a: number, b: number) =>
      a < b ? this.#meet(strokes[a], strokes[b]) : this.#meet(strokes[b], strokes[a]);
    if (strokes.length < BATCH / 4) index.forEachPair(meet);
    else yield* stageOf(index.pairsInTurns(meet), 0.1, 0.9);
    for (let from = ends; from < vertices.count; from += BATCH) {
      this.#stopAtCrossings(index, ends, from);
      yield;
    }
    return this;
  }

  /** A third stroke may pass through a crossing without crossing either of its makers there. */
  #stopAtCrossings(index: BoxIndex, ends: number, from: number): void {
    const { strokes, vertices } = this;
    const { xs, ys } = vertices;
    let vertex = from;
    const stopIfNear = (at: number): void => {
      this.#countComparison();
      const maker = 2 * (vertex - ends);
      if (strokes[at] !== this.#makers[maker] && strokes[at] !== this.#makers[maker + 1])
        this.#stopIfNear(strokes[at], vertex);
    };
    for (const end = Math.min(from + BATCH, vertices.count); vertex < end; vertex++) {
      index.forEachTouching(xs[vertex], ys[vertex], xs[vertex], ys[vertex], stopIfNear);
    }
  }

  #addContour(contour: Contour, operand: number): void {
    const { spans } = contour;
    const first = this.vertices.at(spans[0][0], spans[0][1]);
    const pieces: Piece[] = [];
    let start = first;
    for (let at = 0; at < spans.length; at++) {
      const span = spans[at];
      let next = pieces.length;
      addSimplePieces(span, this.tolerance / 2, pieces);
      for (; next < pieces.length; next++) {
        const piece = pieces[next];
        const isLast = at === spans.length - 1 && next === pieces.length - 1;
        const end = isLast ? first : this.vertices.at(endX(piece.controls), endY(piece.controls));
        if (end !== start) this.strokes.push({ piece, span, contour, operand, start, end, stops: undefined });
        start = end;
      }
    }
  }

  #meet(a: Stroke, b: Stroke): void {
    this.#countComparison();
    const shared = this.#shared;
    const count = this.#findSharedEnds(a, b);
    if (count > 0 && isLine(a.piece.controls) && isLine(b.piece.controls)) return;
    if (count === 1) {
      const vertex = this.#sharedVertices[0];
      const isCorner = (vertex === a.start || vertex === a.end) && (vertex === b.start || vertex === b.end);
      if (isCorner && partAtOnce(a.piece, vertex === a.start, b.piece, vertex === b.start)) return;
    }
    if (count > 1 && this.#overlap(a, b, count)) return;

    const meetings = meetingsOf(a.piece, b.piece, count > 0 ? shared.slice(0, count) : NO_ENDS, this.tolerance);
    for (let at = 0; at < meetings.length; at++) {
      const { s, t, x, y } = meetings[at];
      checkLimit(this.limits, 'maxItems', ++this.#crossings, 'Following the crossings of these outlines');
      const before = this.vertices.count;
      const vertex = this.vertices.at(x, y);
      if (vertex === before) this.#makers.push(a, b);
      addStop(a, s, vertex);
      addStop(b, t, vertex);
    }
  }

  #countComparison(): void {
    if (++this.#comparisons <= FREE_COMPARISONS) return;
    const { strokes, limits } = this;
    if (
      this.#comparisons - FREE_COMPARISONS <=
      COMPARISONS_FOR_STROKE * strokes.length + COMPARISONS_FOR_CROSSING * limits.maxItems
    )
      return;
    throw new GrafportError(
      'limit',
      `These ${strokes.length} pieces of outline lie so closely together that comparing them is over the limit; ` +
        'simplify them, or raise limits.maxItems or --max-items',
    );
  }

  #findSharedEnds(a: Stroke, b: Stroke): number {
    let count = 0;
    for (let k = 0; k < 4; k++) {
      const vertex = k === 0 ? a.start : k === 1 ? a.end : k === 2 ? b.start : b.end;
      const other = k < 2 ? b : a;
      const isEndOfBoth = vertex === other.start || vertex === other.end;
      if (isEndOfBoth ? k >= 2 : !this.#stopIfNear(other, vertex)) continue;
      this.#shared[count] = k === 0 ? a.piece.from : k === 1 ? a.piece.to : foot.t;
      this.#sharedVertices[count++] = vertex;
    }
    return count;
  }

  #overlap(a: Stroke, b: Stroke, count: number): boolean {
    const shared = this.#shared;
    let [first, last] = [0, 0];
    for (let k = 1; k < count; k++) {
      if (shared[k] < shared[first]) first = k;
      if (shared[k] > shared[last]) last = k;
    }
    const { xs, ys } = this.vertices;
    const [from, to] = [this.#sharedVertices[first], this.#sharedVertices[last]];
    if (norm(xs[to] - xs[from], ys[to] - ys[from]) < SHORTEST_OVERLAP * this.tolerance) return false;
    return staysNear(a.piece, shared[first], shared[last], b.piece, WIDEST_OVERLAP * this.tolerance);
  }

  #stopIfNear(stroke: Stroke, vertex: number): boolean {
    const isNear = stroke.piece.isNear(this.vertices.xs[vertex], this.vertices.ys[vertex], this.tolerance);
    if (isNear) addStop(stroke, foot.t, vertex);
    return isNear;
  }
}

function addStop(stroke: Stroke, t: number, vertex: number): void {
  if (vertex !== stroke.start && vertex !== stroke.end) (stroke.stops ??= []).push(t, vertex);
}
