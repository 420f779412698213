// The twin of src/boundary/chain.ts, which explains the fields, and of event-queue.ts.
import { EVENTS, POINTS } from './layout';

const LEAST_DROP: f64 = 1e-300;

@unmanaged
export class Chain {
  bottomX: f64 = 0;
  bottom: f64 = 0;
  slope: f64 = 0;
  eventY: f64 = 0;
  left: Chain = changetype<Chain>(0);
  right: Chain = changetype<Chain>(0);
  vertex: i32 = 0;
  direction: i32 = 0;
  first: i32 = 0;
  last: i32 = 0;
  winding: i32 = 0;
  side: i32 = 0;
  fromX: i32 = 0;
  fromY: i32 = 0;
  queueIndex: i32 = 0;
  active: bool = false;
  ended: bool = false;
  crosses: bool = false;
}

export function xAt(chain: Chain, y: f64): f64 {
  return chain.bottomX - (chain.bottom - y) * chain.slope;
}

/** Moves on to the next edge, unless the contour turns back there. */
export function advance(chain: Chain): bool {
  let next = chain.vertex + (chain.direction << 4);
  if (next > chain.last) next = chain.first;
  else if (next < chain.first) next = chain.last;
  const x = load<f64>(next, POINTS);
  const y = load<f64>(next, POINTS + 8);
  if (y < chain.bottom || (y === chain.bottom && x < chain.bottomX)) return false;
  chain.vertex = next;
  chain.slope = y - chain.bottom > LEAST_DROP ? (x - chain.bottomX) / (y - chain.bottom) : 0;
  chain.bottomX = x;
  chain.bottom = y;
  return true;
}

/** How many chains are in the heap of events. */
export let queued = 0;

export function queuedAt(index: i32): Chain {
  return changetype<Chain>(load<usize>(index << 2, EVENTS));
}

function place(chain: Chain, index: i32): void {
  store<usize>(index << 2, changetype<usize>(chain), EVENTS);
  chain.queueIndex = index;
}

/** Restores the heap's order after a change to the chain's `eventY`. */
export function requeue(chain: Chain): void {
  const y = chain.eventY;
  let index = chain.queueIndex;
  while (index > 0) {
    const parent = queuedAt((index - 1) >> 1);
    if (parent.eventY <= y) break;
    place(parent, index);
    index = (index - 1) >> 1;
  }
  for (let child = 2 * index + 1; child < queued; child = 2 * index + 1) {
    if (child + 1 < queued) child += (queuedAt(child + 1).eventY < queuedAt(child).eventY) as i32;
    const earlier = queuedAt(child);
    if (earlier.eventY >= y) break;
    place(earlier, index);
    index = child;
  }
  place(chain, index);
}

export function enqueue(chain: Chain): void {
  chain.queueIndex = queued++;
  requeue(chain);
}

export function dequeue(chain: Chain): void {
  const last = queuedAt(--queued);
  if (last === chain) return;
  last.queueIndex = chain.queueIndex;
  requeue(last);
}
