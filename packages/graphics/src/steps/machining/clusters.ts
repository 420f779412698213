import type { Point } from '@grafport/geometry-2d';
import type { Point3 } from '@grafport/geometry-3d';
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
export function clustersOf<Item extends { readonly curve: AnyCurve }>(items: Item[], tolerance: number): Item[][] {
  if (items.length < 2) return [items];
  const leaders = Int32Array.from(items, (_, at) => at);
  function leaderOf(index: number): number {
    while (leaders[index] !== index) {
      leaders[index] = leaders[leaders[index]];
      index = leaders[index];
    }
    return index;
  }
  const cells = new Map<string, { x: number; y: number; z: number; index: number }>();
  function unite(index: number, key: string): boolean {
    const cell = cells.get(key);
    if (cell) leaders[leaderOf(index)] = leaderOf(cell.index);
    return cell !== undefined;
  }

  // A little wider, so that rounding cannot put a whole cell between two ends that are just near enough.
  const side = 1.001 * tolerance;
  let isFlat = true;
  items.forEach(({ curve }, index) => {
    for (const end of endsOf(curve)) {
      const [x, y, z] = [end.x, end.y, 'z' in end ? end.z : 0].map((value) => Math.floor(value / side));
      const key = `${x} ${y} ${z}`;
      isFlat &&= z === 0;
      if (!unite(index, key)) cells.set(key, { x, y, z, index });
    }
  });
  const steps = isFlat ? NEIGHBOURS.slice(0, LEVEL_NEIGHBOURS) : NEIGHBOURS;
  for (const { x, y, z, index } of cells.values()) {
    for (const step of steps) unite(index, `${x + step[0]} ${y + step[1]} ${z + step[2]}`);
  }
  return groupBy(items, (_, at) => leaderOf(at));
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
