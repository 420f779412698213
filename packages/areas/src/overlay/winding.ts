import type { Work } from '@grafport/core';
import { crossingsOfRay, endX, endY, lineOf, sample, section } from '../bezier/controls.js';
import type { Operand } from '../contours.js';
import { RayCaster } from '../ray-caster.js';
import type { Faces } from './faces.js';
import type { Graph } from './graph.js';

/** Whether a place belongs to the result, given how many operands hold it, and whether the first does. */
export type Rule = (holders: number, isInFirst: boolean) => boolean;

/** The winding number of each operand at one place, which moves from face to face. */
export class Windings {
  holders = 0;
  readonly #numbers: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly operands: readonly Operand[],
  ) {
    this.#numbers = new Int32Array(operands.length);
  }

  holds(operand: number): boolean {
    const { fillRule } = this.operands[operand];
    const number = this.#numbers[operand];
    return fillRule === 'even-odd' ? (number & 1) !== 0 : fillRule === 'nonzero' ? number !== 0 : number > 0;
  }

  /** Steps over an edge from its right to its left so many times. */
  cross(edge: number, times: number): void {
    this.#add(this.graph.strokes[edge].operand, times);
    const others = this.graph.others[edge];
    if (others) for (let at = 0; at < others.length; at += 2) this.#add(others[at], times * others[at + 1]);
  }

  #add(operand: number, change: number): void {
    if (this.holds(operand)) this.holders--;
    this.#numbers[operand] += change;
    if (this.holds(operand)) this.holders++;
  }
}

/**
 * For each face, 1 if it belongs to the result. A ray gives the winding numbers around each component; from there they
 * follow by stepping over edges, with no further geometry. Undefined if rays from two points of a component disagree, as
 * when one starts too near another component.
 */
export function* facesInside(
  graph: Graph,
  next: Int32Array,
  faces: Faces,
  operands: readonly Operand[],
  rule: Rule,
): Work<Int8Array | undefined> {
  const { faceOf, components } = faces;
  const inside = new Int8Array(faces.count).fill(-1);
  const windings = new Windings(graph, operands);
  const boxes =
    components.length > 1 ? components.map(({ edges }) => edges.map((edge) => graph.strokes[edge].piece)) : [];
  const caster = new RayCaster(boxes, 2 * graph.tolerance);

  /** An edge and how often it is crossed, for each edge of the other components that the ray from a point crosses. */
  function crossedFrom(x: number, y: number, own: number): number[] {
    const crossed: number[] = [];
    caster.cast(x, y, own, (component, at) => {
      const edge = components[component].edges[at];
      const times = crossingsOfEdge(graph, edge, x, y);
      if (times !== 0) crossed.push(edge, times);
    });
    return crossed;
  }

  /** False if its rays disagree. */
  function markFacesOf(own: number): boolean {
    const { outside, edges } = components[own];
    graph.evaluate(2 * edges[0], 0.4);
    const crossed = crossedFrom(sample.x, sample.y, own);
    graph.evaluate(2 * edges[edges.length >> 1], 0.7);
    if (hashOfWindings(graph, crossedFrom(sample.x, sample.y, own)) !== hashOfWindings(graph, crossed)) return false;
    for (let at = 0; at < crossed.length; at += 2) windings.cross(crossed[at], crossed[at + 1]);

    // Depth first, so that one set of numbers serves: each step is undone on the way back.
    const entries = [outside];
    inside[faceOf[outside]] = Number(rule(windings.holders, windings.holds(0)));
    for (let half = outside; entries.length > 0;) {
      if (inside[faceOf[half ^ 1]] < 0) {
        windings.cross(half >> 1, half & 1 ? 1 : -1);
        entries.push((half ^= 1));
        inside[faceOf[half]] = Number(rule(windings.holders, windings.holds(0)));
      }
      for (half = next[half]; half === entries[entries.length - 1]; half = next[half ^ 1]) {
        entries.pop();
        if (entries.length === 0) break;
        windings.cross(half >> 1, half & 1 ? 1 : -1);
      }
    }
    for (let at = 0; at < crossed.length; at += 2) windings.cross(crossed[at], -crossed[at + 1]);
    return true;
  }

  for (let own = 0; own < components.length; own++) {
    if (!markFacesOf(own)) return undefined;
    if (own % 16 === 15) yield own / components.length;
  }
  return inside;
}

/** Equal for crossings that add up to the same winding numbers. */
function hashOfWindings({ strokes, others }: Graph, crossed: readonly number[]): number {
  const weightOf = (operand: number) => Math.imul(Math.imul(operand + 1, 0x9e3779b1) >>> 7, operand + 0x85ebca77) | 1;
  let hash = 0;
  for (let at = 0; at < crossed.length; at += 2) {
    const more = others[crossed[at]] ?? [];
    let weight = weightOf(strokes[crossed[at]].operand);
    for (let k = 0; k < more.length; k += 2) weight = (weight + more[k + 1] * weightOf(more[k])) | 0;
    hash = (hash + Math.imul(crossed[at + 1], weight)) | 0;
  }
  return hash;
}

/** With the short ways from its curve's ends to its vertices, so that the ray cannot slip between two edges. */
function crossingsOfEdge(
  { xs, ys, tails, parameters, strokes, tolerance }: Graph,
  edge: number,
  x: number,
  y: number,
): number {
  const { piece } = strokes[edge];
  const tail = tails[2 * edge];
  const head = tails[2 * edge + 1];
  if (piece.left - 2 * tolerance > x) return Number(ys[head] > y) - Number(ys[tail] > y);
  const share = (half: number) => (parameters[half] - piece.from) / (piece.to - piece.from);
  const curve = section(piece.controls, share(2 * edge), share(2 * edge + 1));
  return (
    crossingsOfRay(lineOf(xs[tail], ys[tail], curve[0], curve[1]), x, y) +
    crossingsOfRay(curve, x, y) +
    crossingsOfRay(lineOf(endX(curve), endY(curve), xs[head], ys[head]), x, y)
  );
}
