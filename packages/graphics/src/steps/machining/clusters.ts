import { eachInTurns, type Work } from '@grafport/core';
import type { Point } from '@grafport/geometry-2d';
import type { Point3 } from '@grafport/geometry-3d';
import { CellTable } from './cell-table.js';
import type { AnyCurve } from '../../model/runs.js';

/** Half of a cell's neighbours, since touching is mutual: first those of its own level. */
const NEIGHBOURS = [[1, 0, 0], [-1, 1, 0], [0, 1, 0], [1, 1, 0], [-1, -1, 1], [0, -1, 1], [1, -1, 1], [-1, 0, 1], [0, 0, 1], [1, 0, 1], [-1, 1, 1], [0, 1, 1], [1, 1, 1]]; // prettier-ignore
const LEVEL_NEIGHBOURS = 4;

/** A curve's first and last point. */
export function endsOf(curve: AnyCurve): (Point | Point3)[] {
  return [curve.evaluate(curve.minParameter), curve.evaluate(curve.maxParameter)];
}

/**
 * Sorts items into sets whose curves could join: no end is within `tolerance` of an end in another set. Only the cells
 * of a grid are compared, so the time is linear however many ends crowd together.
 */
export function* clustersOf<Item extends { readonly curve: AnyCurve }>(
  items: Item[],
  tolerance: number,
): Work<Item[][]> {
  if (items.length < 2) return [items];
  const leaders = new Int32Array(items.length).map((_, at) => at);
  function leaderOf(index: number): number {
    while (leaders[index] !== index) {
      leaders[index] = leaders[leaders[index]];
      index = leaders[index];
    }
    return index;
  }
  /** Ends `2i` and `2i + 1` are those of item `i`. */
  function unite(end: number, other: number): void {
    if (other >= 0) leaders[leaderOf(end >> 1)] = leaderOf(other >> 1);
  }

  // A little wider, so that rounding cannot put a whole cell between two ends that are just near enough.
  const side = 1.001 * tolerance;
  const cells = new Float64Array(6 * items.length);
  let isFlat = true;
  let filled = 0;
  yield* eachInTurns(items, ({ curve }) => {
    for (const end of endsOf(curve)) {
      const z = 'z' in end ? Math.floor(end.z / side) : 0;
      isFlat &&= z === 0;
      cells[filled++] = Math.floor(end.x / side);
      cells[filled++] = Math.floor(end.y / side);
      cells[filled++] = z;
    }
  });
  const table = new CellTable(cells);
  const steps = isFlat ? NEIGHBOURS.slice(0, LEVEL_NEIGHBOURS) : NEIGHBOURS;
  function uniteAround(end: number): void {
    const first = table.firsts[end];
    if (first !== end) unite(end, first);
    else for (const step of steps) unite(end, table.neighbourOf(end, step[0], step[1], step[2]));
  }
  yield* eachInTurns(items, (_, at) => {
    uniteAround(2 * at);
    uniteAround(2 * at + 1);
  });

  const clusters: Item[][] = [];
  /** For each leader, how many clusters there were once its own was begun. */
  const ranks = new Int32Array(items.length);
  items.forEach((item, at) => {
    const leader = leaderOf(at);
    if (ranks[leader] === 0) ranks[leader] = clusters.push([item]);
    else clusters[ranks[leader] - 1].push(item);
  });
  return clusters;
}

/** The items that share a key, in their order. */
export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item, index: number) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  items.forEach((item, at) => {
    const key = keyOf(item, at);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  });
  return [...groups.values()];
}
