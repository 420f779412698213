import { isLine, sample } from '../bezier/controls.js';
import { foot } from '../bezier/piece.js';
import type { Graph } from './graph.js';

/** In tolerances: how far out an edge's direction is taken. Nearer in, edges may cross without a vertex. */
const PROBE = 30;
/** In radians. Edges that leave closer together may still swap sides within their meeting, so they are told apart later. */
const CLEAR_ANGLE = 0.2;

/** For each half, the one that follows it round the face on its left: the sharpest turn to the left at its head. */
export function nextHalves(graph: Graph): Int32Array {
  const { tails, halfCount } = graph;
  const next = new Int32Array(halfCount);
  // The halves that leave each vertex, as linked lists.
  const latest = new Int32Array(graph.xs.length).fill(-1);
  const earlier = new Int32Array(halfCount);
  for (let half = 0; half < halfCount; half++) {
    earlier[half] = latest[tails[half]];
    latest[tails[half]] = half;
  }
  const angles = new Float64Array(halfCount);
  const leaving: number[] = [];
  for (let vertex = 0; vertex < latest.length; vertex++) {
    const first = latest[vertex];
    if (first < 0) continue;
    const second = earlier[first];
    if (second < 0 || earlier[second] < 0) {
      next[first ^ 1] = second < 0 ? first : second;
      if (second >= 0) next[second ^ 1] = first;
      continue;
    }
    let count = 0;
    for (let half = first; half >= 0; half = earlier[half]) leaving[count++] = half;
    if (leaving.length > count) leaving.length = count;
    sortRound(graph, leaving, angles);
    for (let i = 0, before = leaving[leaving.length - 1]; i < leaving.length; before = leaving[i++])
      next[leaving[i] ^ 1] = before;
  }
  return next;
}

/** Sorts the halves that leave one vertex from +x towards +y, starting anywhere. */
function sortRound(graph: Graph, leaving: number[], angles: Float64Array): void {
  for (let i = 0; i < leaving.length; i++) {
    const half = leaving[i];
    const angle = (angles[half] = angleOf(graph, half));
    let j = i;
    for (; j > 0 && angles[leaving[j - 1]] > angle; j--) leaving[j] = leaving[j - 1];
    leaving[j] = half;
  }
  let widest = 0, start = 0, narrowest = Infinity; // prettier-ignore
  for (
    let i = 0, before = angles[leaving[leaving.length - 1]] - 2 * Math.PI;
    i < leaving.length;
    before = angles[leaving[i++]]
  ) {
    const gap = angles[leaving[i]] - before;
    if (gap > widest) start = i;
    widest = Math.max(widest, gap);
    narrowest = Math.min(narrowest, gap);
  }
  // Starting at the widest gap keeps close neighbours next to each other.
  if (narrowest <= CLEAR_ANGLE) sortCloseOnes(graph, leaving, angles, start);
}

function sortCloseOnes(graph: Graph, leaving: number[], angles: Float64Array, start: number): void {
  for (const half of leaving.splice(0, start)) {
    angles[half] += 2 * Math.PI;
    leaving.push(half);
  }
  for (let i = 1; i < leaving.length; i++) {
    const half = leaving[i];
    let j = i;
    for (
      ;
      j > 0 && angles[leaving[j - 1]] > angles[half] - CLEAR_ANGLE && liesLeftOf(graph, leaving[j - 1], half);
      j--
    ) {
      leaving[j] = leaving[j - 1];
    }
    leaving[j] = half;
  }
}

function angleOf(graph: Graph, half: number): number {
  const { xs, ys, tails, tolerance } = graph;
  const { piece } = graph.strokes[half >> 1];
  const chord = graph.chordOf(half);
  if (chord < PROBE * tolerance) {
    return Math.atan2(ys[tails[half ^ 1]] - ys[tails[half]], xs[tails[half ^ 1]] - xs[tails[half]]);
  }
  const way = half & 1 ? -1 : 1;
  if (isLine(piece.controls)) return Math.atan2(way * piece.uy, way * piece.ux);
  // Not at the very end, where a curve may stand still.
  graph.evaluate(half, Math.max((PROBE * tolerance) / chord / 2, 1e-5));
  return Math.atan2(way * sample.dy, way * sample.dx);
}

/** For two halves that leave side by side. Edges do not cross, so the far end of the shorter one tells. */
function liesLeftOf(graph: Graph, a: number, b: number): boolean {
  if (graph.chordOf(a) > graph.chordOf(b)) return !liesLeftOf(graph, b, a);
  const { xs, ys, tails } = graph;
  const { piece } = graph.strokes[b >> 1];
  const way = b & 1 ? -1 : 1;
  const [tail, headOfA, headOfB] = [tails[a], tails[a ^ 1], tails[b ^ 1]];
  if (headOfA !== headOfB) {
    piece.locate(xs[headOfA], ys[headOfA]);
    if (!foot.isAtEnd) return way * foot.offset > 0;
    return (xs[headOfB] - xs[tail]) * (ys[headOfA] - ys[tail]) > (ys[headOfB] - ys[tail]) * (xs[headOfA] - xs[tail]);
  }
  // They meet again, so it is the place where they are furthest apart.
  let widest = 0;
  for (const share of [0.2, 0.5, 0.8]) {
    graph.evaluate(a, share);
    piece.locate(sample.x, sample.y);
    if (Math.abs(foot.offset) > Math.abs(widest)) widest = foot.offset;
  }
  return way * widest > 0;
}
