// Measures of a ring: flat x, y coordinates whose last point is joined to the first.
import { turn } from './turn.js';

/** The area, positive where the ring runs from +x towards +y. It is summed about the first point, not the origin. */
export function ringArea(ring: readonly number[]): number {
  let doubled = 0;
  for (let at = 2; at + 2 < ring.length; at += 2) {
    const x = ring[at] - ring[0];
    const y = ring[at + 1] - ring[1];
    doubled += x * (ring[at + 3] - ring[at + 1]) - y * (ring[at + 2] - ring[at]);
  }
  return doubled / 2;
}

/** Whether the ring bends one way only, and goes round exactly once. Exact. */
export function isConvexRing(ring: readonly number[]): boolean {
  const corners = distinctOffsets(ring);
  const ascends = (a: number, b: number) => (ring[a] === ring[b] ? ring[a + 1] < ring[b + 1] : ring[a] < ring[b]);
  let direction = 0;
  let reversals = 0;
  for (let i = 0; i < corners.length; i++) {
    const a = corners[i];
    const b = corners[(i + 1) % corners.length];
    const c = corners[(i + 2) % corners.length];
    const bend = turn(ring[a], ring[a + 1], ring[b], ring[b + 1], ring[c], ring[c + 1]);
    const reverses = ascends(a, b) !== ascends(b, c);
    if (bend === 0 ? reverses : bend === -direction) return false;
    direction ||= bend;
    if (reverses) reversals++;
  }
  return reversals === 2;
}

/** Where each point that differs from the next begins. */
function distinctOffsets(ring: readonly number[]): number[] {
  const offsets: number[] = [];
  for (let at = 0; at < ring.length; at += 2) {
    const next = (at + 2) % ring.length;
    if (ring[at] !== ring[next] || ring[at + 1] !== ring[next + 1]) offsets.push(at);
  }
  return offsets;
}

/** How often the ring goes round a point. Exact; a point on an edge counts as lying just to its right, or below it. */
export function windingNumber(ring: readonly number[], x: number, y: number): number {
  let winding = 0;
  for (let start = ring.length - 2, end = 0; end < ring.length; start = end, end += 2) {
    winding += crossing(ring[start], ring[start + 1], ring[end], ring[end + 1], x, y);
  }
  return winding;
}

/** What the edge a → b adds to a winding number: ±1 if it crosses the ray from (x, y) towards +x, and otherwise 0. */
export function crossing(ax: number, ay: number, bx: number, by: number, x: number, y: number): number {
  if (ay <= y === by <= y || (ax <= x && bx <= x)) return 0;
  const direction = ay < by ? 1 : -1;
  return (ax > x && bx > x) || turn(ax, ay, bx, by, x, y) === direction ? direction : 0;
}
