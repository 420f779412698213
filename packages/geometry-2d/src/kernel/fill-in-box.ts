import { edgeMeetsBox, type Box } from './edges-in-box.js';
import { turn } from './turn.js';

/** Whether a fill rule fills the points with this winding number. */
export type Fills = (winding: number) => boolean;

interface Edge {
  /** The coordinates of both ends, in ascending order of x and then y. */
  readonly ends: readonly number[];
  /** How often the ring runs along it that way, less how often it runs back. */
  passes: number;
}

/**
 * Whether the border of a ring's filled area passes through an open box. That is not so for every edge: those that
 * retrace each other may cancel. Exact.
 */
export function borderMeetsBox(ring: readonly number[], box: Box, fills: Fills): boolean {
  let edges = edgesInBox(ring, box).filter((edge) => fills(edge.passes));
  // One round settles it, unless the edges on that line cancel piece by piece.
  while (edges.length > 0) {
    const [ax, ay, bx, by] = edges[0].ends;
    const isOnLine = ({ ends }: Edge) =>
      turn(ax, ay, bx, by, ends[0], ends[1]) === 0 && turn(ax, ay, bx, by, ends[2], ends[3]) === 0;
    if (lineHasBorderInBox(edges.filter(isOnLine), box, fills)) return true;
    edges = edges.filter((edge) => !isOnLine(edge));
  }
  return false;
}

/** The edges that have a length and meet the box. Those with the same ends are merged. */
function edgesInBox(ring: readonly number[], box: Box): Edge[] {
  const edges = new Map<string, Edge>();
  for (let start = ring.length - 2, end = 0; end < ring.length; start = end, end += 2) {
    const direction = Math.sign(ring[end] - ring[start] || ring[end + 1] - ring[start + 1]);
    if (direction === 0 || !edgeMeetsBox(ring, start, end, box)) continue;
    const [low, high] = direction > 0 ? [start, end] : [end, start];
    const ends = [ring[low], ring[low + 1], ring[high], ring[high + 1]];
    const key = ends.join();
    const edge = edges.get(key) ?? { ends, passes: 0 };
    edge.passes += direction;
    edges.set(key, edge);
  }
  return [...edges.values()];
}

/** Walks along edges that share a line. Where their passes add up to a filled winding number, one side is filled. */
function lineHasBorderInBox(edges: Edge[], box: Box, fills: Fills): boolean {
  const stops = edges
    .flatMap(({ ends: [ax, ay, bx, by], passes }) => [
      { x: ax, y: ay, change: passes },
      { x: bx, y: by, change: -passes },
    ])
    .sort((a, b) => a.x - b.x || a.y - b.y);
  let passes = 0;
  for (let i = 0; i + 1 < stops.length; i++) {
    const [from, to] = [stops[i], stops[i + 1]];
    passes += from.change;
    const hasLength = from.x !== to.x || from.y !== to.y;
    if (hasLength && fills(passes) && edgeMeetsBox([from.x, from.y, to.x, to.y], 0, 2, box)) return true;
  }
  return false;
}
