import type { Graph } from './graph.js';

/** Edges that hang together. */
export interface Component {
  readonly edges: number[];
  /** A half that has the outside of the whole component on its left. */
  outside: number;
}

/** The faces of a graph. A face here is one circuit of halves, so it knows nothing of the components that lie in it. */
export interface Faces {
  /** For each half, the face on its left. */
  readonly faceOf: Int32Array;
  readonly count: number;
  readonly components: readonly Component[];
}

/** The area within a circuit of halves, positive if it runs from +x towards +y. */
export function areaOf({ xs, ys, tails }: Graph, bulges: Float64Array, halves: readonly number[]): number {
  const x = xs[tails[halves[0]]];
  const y = ys[tails[halves[0]]];
  let area = 0;
  for (const half of halves) {
    const tail = tails[half];
    const head = tails[half ^ 1];
    area += ((xs[tail] - x) * (ys[head] - y) - (ys[tail] - y) * (xs[head] - x)) / 2;
    area += half & 1 ? -bulges[half >> 1] : bulges[half >> 1];
  }
  return area;
}

/**
 * Undefined if the graph cannot lie in a plane as its turns say. Euler's formula shows that: a wrong order of edges at a
 * vertex, or a crossing without one, loses faces. A part that hangs from one vertex could be put in any face without
 * that; in a sliver, it makes a second face of negative area.
 */
export function facesOf(graph: Graph, next: Int32Array, bulges: Float64Array): Faces | undefined {
  const faceOf = new Int32Array(graph.halfCount).fill(-1);
  const isMet = new Uint8Array(graph.xs.length);
  const components: Component[] = [];
  let count = 0;
  for (let seed = 0; seed < faceOf.length; seed++) {
    if (faceOf[seed] >= 0) continue;
    const component: Component = { edges: [], outside: seed };
    let vertices = 0;
    let least = Infinity;
    let outsides = 0;
    const facesBefore = count;
    for (const waiting = [seed]; waiting.length > 0;) {
      const first = waiting.pop() as number;
      if (faceOf[first] >= 0) continue;
      const circuit: number[] = [];
      for (let half = first; faceOf[half] < 0; half = next[half]) {
        faceOf[half] = count;
        circuit.push(half);
        if (faceOf[half ^ 1] < 0) waiting.push(half ^ 1);
        if ((half & 1) === 0) component.edges.push(half >> 1);
        vertices += 1 - isMet[graph.tails[half]];
        isMet[graph.tails[half]] = 1;
      }
      count++;
      const area = areaOf(graph, bulges, circuit);
      if (area < least) component.outside = first;
      if (area < 0 && -area > graph.tolerance * circuit.reduce((sum, half) => sum + graph.chordOf(half), 0)) outsides++;
      least = Math.min(least, area);
    }
    if (vertices - component.edges.length + count - facesBefore !== 2 || outsides > 1) return undefined;
    components.push(component);
  }
  return { faceOf, count, components };
}
