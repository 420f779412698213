// The twin of src/boundary/event-queue.ts. A node of the tree is an `eventY` (f64) and then its chain, in 16 bytes.
import { Chain } from './chain';
import { EVENTS } from './layout';

const FIRST_LEAVES = 4;

/** How many chains are queued. */
export let queued = 0;
/** The bytes up to the first leaf, which are as many as those of the leaves. */
let leafBytes = 0;

function vacant(): v128 {
  return f64x2(Infinity, 0);
}

/** The earlier of two nodes, or `a` if they are equal. It has no branch, since that would be a toss-up. */
function earlier(a: v128, b: v128): v128 {
  const isBefore = f64x2.lt(b, a);
  return v128.bitselect(b, a, v128.shuffle<i64>(isBefore, isBefore, 0, 0));
}

function replay(slot: i32, leaf: v128): void {
  let node = leafBytes + (slot << 4);
  for (; node > 16; node = (node >> 5) << 4) {
    v128.store(node, leaf, EVENTS);
    leaf = inline.always(earlier(leaf, v128.load(node ^ 16, EVENTS)));
  }
  v128.store(16, leaf, EVENTS);
}

function grow(): void {
  for (let at = 0; at < leafBytes; at += 16) {
    v128.store(2 * leafBytes + at, v128.load(leafBytes + at, EVENTS), EVENTS);
    v128.store(3 * leafBytes + at, vacant(), EVENTS);
  }
  leafBytes *= 2;
  for (let node = leafBytes - 16; node > 0; node -= 16) {
    v128.store(node, earlier(v128.load(2 * node, EVENTS), v128.load(2 * node + 16, EVENTS)), EVENTS);
  }
}

export function clearQueue(): void {
  leafBytes = 16 * FIRST_LEAVES;
  for (let node = 16; node < 2 * leafBytes; node += 16) v128.store(node, vacant(), EVENTS);
}

export function firstQueued(): Chain {
  return changetype<Chain>(load<usize>(EVENTS + 24));
}

export function requeue(chain: Chain): void {
  const y = f64x2.pmin(f64x2.splat(chain.eventY), f64x2.splat(f64.MAX_VALUE));
  replay(chain.slot, i64x2.replace_lane(y, 1, changetype<usize>(chain) as i64));
}

export function enqueue(chain: Chain): void {
  if (chain.slot << 4 === leafBytes) grow();
  queued++;
  requeue(chain);
}

export function dequeue(chain: Chain): void {
  queued--;
  replay(chain.slot, vacant());
}
