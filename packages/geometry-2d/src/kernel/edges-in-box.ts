import { nextOffset, type Chain } from './chain.js';
import { pinBetween } from './scalars.js';
import { turn } from './turn.js';

/** An axis-aligned box that is not empty. */
export interface Box {
  readonly min: readonly number[];
  /** Never part of the box. */
  readonly max: readonly number[];
  /** Whether the sides at `min` are part of the box. */
  readonly includesMin: boolean;
}

/** Whether any point of the chain lies in the box. Exact. */
export function chainMeetsBox(chain: Chain, box: Box): boolean {
  const { coordinates, dimension, edgeCount } = chain;
  // A lone point is tested as an edge from itself to itself.
  const limit = Math.min(Math.max(edgeCount, 1) * dimension, coordinates.length);
  for (let start = 0; start < limit; start += dimension) {
    if (edgeMeetsBox(coordinates, start, nextOffset(chain, start), box)) return true;
  }
  return false;
}

/**
 * Whether the edge between the points at two offsets meets the box. Each axis admits an interval of the edge's
 * parameters, and intervals that meet in pairs have a point in common, so it is enough to test each pair of axes.
 */
export function edgeMeetsBox(c: readonly number[], start: number, end: number, box: Box): boolean {
  for (let axis = 0; axis < box.min.length; axis++) {
    const low = Math.min(c[start + axis], c[end + axis]);
    const high = Math.max(c[start + axis], c[end + axis]);
    if (low >= box.max[axis] || (box.includesMin ? high < box.min[axis] : high <= box.min[axis])) return false;
  }
  for (let y = 1; y < box.min.length; y++) {
    for (let x = 0; x < y; x++) {
      if (!lineMeetsFace([c[start + x], c[start + y], c[end + x], c[end + y]], box, x, y)) return false;
    }
  }
  return true;
}

/** Whether the line through two points passes between the two corners farthest from it, in the plane of axes x and y. */
function lineMeetsFace([ax, ay, bx, by]: number[], { min, max, includesMin }: Box, x: number, y: number): boolean {
  if (ax === bx || ay === by) return true;
  const sideOf = (cornerX: number, cornerY: number) => turn(ax, ay, bx, by, finite(cornerX), finite(cornerY));
  if (ax < bx === ay < by) return sideOf(max[x], min[y]) * sideOf(min[x], max[y]) < 0;
  const sideOfMin = sideOf(min[x], min[y]);
  return sideOfMin === 0 ? includesMin : sideOfMin * sideOf(max[x], max[y]) < 0;
}

function finite(value: number): number {
  return pinBetween(value, -Number.MAX_VALUE, Number.MAX_VALUE);
}
