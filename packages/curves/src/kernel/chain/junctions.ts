// Deciding which ends of loose pieces belong together, in three stages:
//   1. Ends in the same place form a junction.
//   2. A junction with an odd number of ends has one to spare. Such junctions are paired, nearest first, by following
//      chains of nearest neighbours in a k-d tree.
//   3. An end that is still alone joins a junction nearby, if it is within reach of every end there.
import { distanceBetween } from '../numeric/distance.js';
import { PointTree } from './point-tree.js';

/** Ends that are nearer than this share of the tolerance are in one place: neither is nearer to a third. */
const SAME_PLACE = 1e-6;

/** Up to this many ends, comparing every two is quicker than building a tree. */
const FEW_ENDS = 200;

/** The only end within reach of each end, or −1. Undefined if any end has a choice, or if there are too many to try. */
export function findSolePartners(points: readonly number[], reach: number): number[] | undefined {
  const count = points.length / 3;
  if (count > FEW_ENDS) return undefined;
  const partners = new Array<number>(count).fill(-1);
  for (let a = 1; a < count; a++) {
    for (let b = 0; b < a; b++) {
      if (Math.abs(points[3 * a] - points[3 * b]) > reach || distanceBetween(points, 3 * a, 3 * b) >= reach) continue;
      if (partners[a] >= 0 || partners[b] >= 0) return undefined;
      partners[a] = b;
      partners[b] = a;
    }
  }
  return partners;
}

/**
 * Groups the ends of pieces into junctions, in each of which any two may be joined, and gives each end's junction.
 * A junction lists its ends so that the first and second belong together best, then the third and fourth.
 *
 * Piece `i` has ends `2i` and `2i + 1`, with x, y and z in `points`. A short piece is not joined to itself.
 */
export function findJunctions(points: readonly number[], isShort: readonly boolean[], reach: number): number[][] {
  const ends = Array.from({ length: 2 * isShort.length }, (_, end) => end);
  const junctions = ends.map((end) => [end]);
  const merge = (kept: number, other: number): void => {
    for (const end of junctions[other]) (junctions[end] = junctions[kept]).push(end);
  };
  const distance = (a: number, b: number): number => distanceBetween(points, 3 * a, 3 * b);

  const unplaced = new PointTree(points, ends);
  const places: number[] = [];
  for (const end of ends) {
    if (!unplaced.has(end)) continue;
    places.push(end);
    for (let other = end; other >= 0; other = unplaced.nearest(end, SAME_PLACE * reach)) {
      unplaced.remove(other);
      if (other !== end) merge(end, other);
    }
    junctions[end].sort((a, b) => a - b);
  }

  // Following nearest neighbours until two are each other's gives the pairs that taking the nearest first would.
  const odd = places.filter((end) => junctions[end].length % 2 === 1);
  const unpaired = new PointTree(points, odd);
  for (const start of odd) {
    for (const trail = unpaired.has(start) ? [start] : []; trail.length > 0;) {
      const end = trail[trail.length - 1];
      const previous = trail.at(-2) ?? -1;
      const limit = previous < 0 ? reach : distance(end, previous);
      const nearer = unpaired.nearest(end, limit, isShort[end >> 1] ? end ^ 1 : -1);
      if (nearer >= 0) {
        trail.push(nearer);
        continue;
      }
      for (const done of trail.splice(-2)) unpaired.remove(done);
      if (previous >= 0) merge(previous, end);
    }
  }

  // An end that is left over may still close a loop at a junction nearby, and a stray short piece may fit into one.
  const isAlone = (end: number): boolean => junctions[end].length === 1;
  const spare = odd.filter((end) => isAlone(end) && (!isShort[end >> 1] || isAlone(end ^ 1)));
  const taken = new PointTree(points, spare.length > 0 ? places.filter((end) => !isAlone(end)) : []);
  for (const end of spare) {
    const host = isAlone(end) ? taken.nearest(end, reach) : -1;
    const guests = isShort[end >> 1] ? [end, end ^ 1] : [end];
    if (host >= 0 && guests.every((guest) => junctions[host].every((other) => distance(guest, other) < reach))) {
      for (const guest of guests) merge(host, guest);
    }
  }
  return junctions;
}
