import { bulgeOf, isLine, norm } from '../bezier/controls.js';
import { staysNear } from '../bezier/meetings.js';
import type { Noding, Stroke } from './noding.js';

/** In tolerances: edges between the same two vertices that stay this near are one. */
const WIDEST_MERGE = 2;

/**
 * The strokes cut at their vertices, with the edges that lie on each other made one.
 *
 * Edge `e` has two halves: `2e` runs the way of its stroke, and `2e + 1` against it. So `half ^ 1` is a half's twin.
 */
export class Graph {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  readonly tolerance: number;
  /** For each edge, the stroke whose curve it follows. */
  readonly strokes: Stroke[] = [];
  /** For each half, the vertex at which it starts, and the parameter of the span there. */
  readonly tails: number[] = [];
  readonly parameters: number[] = [];
  /** For each edge that further strokes run along, an operand and a direction (1 or -1) for each of them. */
  readonly others: (number[] | undefined)[] = [];
  /** A hash table of the edges by their vertices: each bucket's latest edge, and for each edge the one before it. */
  readonly #buckets: Int32Array;
  readonly #earlier: number[] = [];

  constructor({ strokes, vertices, tolerance }: Noding) {
    ({ xs: this.xs, ys: this.ys } = vertices);
    this.tolerance = tolerance;
    const most = strokes.reduce((sum, { stops }) => sum + 1 + (stops?.length ?? 0) / 2, 4);
    this.#buckets = new Int32Array(2 ** Math.ceil(Math.log2(most))).fill(-1);
  }

  get halfCount(): number {
    return this.tails.length;
  }

  /** Fills `sample` at a share of the way along a half. */
  evaluate(half: number, share: number): void {
    const from = this.parameters[half];
    this.strokes[half >> 1].piece.evaluate(from + share * (this.parameters[half ^ 1] - from));
  }

  chordOf(half: number): number {
    const tail = this.tails[half];
    const head = this.tails[half ^ 1];
    return norm(this.xs[head] - this.xs[tail], this.ys[head] - this.ys[tail]);
  }

  /** For each edge, the area between its curve and its chord. */
  bulges(): Float64Array {
    const { parameters } = this;
    const bulges = new Float64Array(this.strokes.length);
    for (let edge = 0; edge < bulges.length; edge++) {
      const { controls, from, to } = this.strokes[edge].piece;
      if (isLine(controls)) continue;
      bulges[edge] = bulgeOf(
        controls,
        (parameters[2 * edge] - from) / (to - from),
        (parameters[2 * edge + 1] - from) / (to - from),
      );
    }
    return bulges;
  }

  /** Adds a stroke's edges. */
  cut(stroke: Stroke): void {
    const { stops, piece } = stroke;
    let tail = stroke.start;
    let from = piece.from;
    if (stops) sortStops(stops);
    for (let at = 0; stops && at < stops.length; at += 2) {
      const to = stops[at];
      const head = stops[at + 1] | 0;
      if (head === tail) continue;
      this.#addEdge(stroke, tail, head, from, to);
      tail = head;
      from = to;
    }
    this.#addEdge(stroke, tail, stroke.end, from, piece.to);
  }

  #addEdge(stroke: Stroke, tail: number, head: number, from: number, to: number): void {
    const { tails } = this;
    const mixed = Math.imul(Math.min(tail, head), 0x9e3779b1) + Math.imul(Math.max(tail, head), 0x85ebca77);
    const bucket = mixed >>> Math.clz32(this.#buckets.length - 1);
    for (let edge = this.#buckets[bucket]; edge >= 0; edge = this.#earlier[edge]) {
      const way = tails[2 * edge] === tail && tails[2 * edge + 1] === head ? 1 : -1;
      if (way < 0 && (tails[2 * edge] !== head || tails[2 * edge + 1] !== tail)) continue;
      const { piece } = this.strokes[edge];
      const areLines = isLine(piece.controls) && isLine(stroke.piece.controls);
      if (!areLines && !staysNear(stroke.piece, from, to, piece, WIDEST_MERGE * this.tolerance)) continue;
      (this.others[edge] ??= []).push(stroke.operand, way);
      return;
    }
    this.#earlier.push(this.#buckets[bucket]);
    this.#buckets[bucket] = this.strokes.push(stroke) - 1;
    this.others.push(undefined);
    tails.push(tail, head);
    this.parameters.push(from, to);
  }
}

/** Up to this many numbers, sorting by insertion is quicker. */
const FEW = 32;

/** Sorts pairs of a parameter and a vertex by the parameter. */
function sortStops(stops: number[]): void {
  if (stops.length > FEW) {
    const unsorted = stops.slice();
    const places = Int32Array.from({ length: stops.length / 2 }, (_, at) => 2 * at).sort(
      (a, b) => unsorted[a] - unsorted[b],
    );
    for (let at = 0; at < stops.length; at++) stops[at] = unsorted[places[at >> 1] + (at & 1)];
    return;
  }
  for (let i = 2; i < stops.length; i += 2) {
    const t = stops[i];
    const vertex = stops[i + 1];
    let j = i;
    for (; j > 0 && stops[j - 2] > t; j -= 2) {
      stops[j] = stops[j - 2];
      stops[j + 1] = stops[j - 1];
    }
    stops[j] = t;
    stops[j + 1] = vertex;
  }
}
