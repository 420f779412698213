import { isLine, norm, sample, sweptArea } from '../bezier/controls.js';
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
    for (const stroke of strokes) this.#cut(stroke);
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
    const [tail, head] = [this.tails[half], this.tails[half ^ 1]];
    return norm(this.xs[head] - this.xs[tail], this.ys[head] - this.ys[tail]);
  }

  /** For each edge, the area between its curve and the line that joins its vertices. */
  bulges(): Float64Array {
    const { xs, ys, tails, parameters } = this;
    const bulges = new Float64Array(this.strokes.length);
    this.strokes.forEach(({ piece: { controls, from, to } }, edge) => {
      if (isLine(controls)) return;
      const [tail, head] = [tails[2 * edge], tails[2 * edge + 1]];
      const [start, end] = [
        (parameters[2 * edge] - from) / (to - from),
        (parameters[2 * edge + 1] - from) / (to - from),
      ];
      bulges[edge] = sweptArea(controls, start, end, xs[tail], ys[tail]);
      // From the curve's own end to its vertex.
      this.evaluate(2 * edge, 1);
      bulges[edge] +=
        ((sample.x - xs[tail]) * (ys[head] - ys[tail]) - (sample.y - ys[tail]) * (xs[head] - xs[tail])) / 2;
    });
    return bulges;
  }

  #cut(stroke: Stroke): void {
    const { stops, piece } = stroke;
    let tail = stroke.start;
    let from = piece.from;
    for (const at of stops ? inOrder(stops) : []) {
      const [to, head] = [(stops as number[])[at], (stops as number[])[at + 1] | 0];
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

const ONLY = [0];

/** The places of the stops in their list, by their parameters. */
function inOrder(stops: readonly number[]): readonly number[] {
  if (stops.length === 2) return ONLY;
  const places: number[] = [];
  for (let at = 0; at < stops.length; at += 2) places.push(at);
  if (places.length > 12) return places.sort((a, b) => stops[a] - stops[b]);
  for (let i = 1; i < places.length; i++) {
    const place = places[i];
    let j = i;
    for (; j > 0 && stops[places[j - 1]] > stops[place]; j--) places[j] = places[j - 1];
    places[j] = place;
  }
  return places;
}
