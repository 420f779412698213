// The twin of src/boundary/sweep.ts, which explains each step and constant. src/boundary/simd-sweep.ts drives it.
import { ONE } from '../layout';
import { advance, Chain, xAt } from './chain';
import { clearQueue, dequeue, enqueue, firstQueued, queued, requeue } from './event-queue';
import {
  BORDER,
  CHAIN_BYTES,
  CHAINS,
  CONTOUR_ENDS,
  EDGES,
  MOST_EDGES,
  PEAKS,
  POINTS,
  SIGNPOST_COUNT,
  SIGNPOSTS,
  UNMATCHED,
} from './layout';
import { dropPeak, endOf, findPeaks, peakBytes } from './peaks';

const COINCIDENT: f64 = 1e-6;
const HEAD_START: f64 = 1e-9;
const CROSSING_COST: f64 = 16;
const FREE_STEPS: f64 = 1000000;
const STEPS_PER_VERTEX: f64 = 48;
const TOO_TANGLED = -1;
const TOO_MANY_EDGES = -2;

export const sweepPointsAddress = POINTS;
export const sweepContoursAddress = CONTOUR_ENDS;
export const sweepEdgesAddress = EDGES;

let width = 0;
let insideMask = 0;
let sweepY: f64 = 0;
let stepsLeft: f64 = 0;
let edgeBytes = 0;
/** The first chain that has not been used, and the last that was retired, whose `right` is the one before. */
let fresh: usize = 0;
let spare: usize = 0;

function border(): Chain {
  return changetype<Chain>(BORDER);
}

function toFixed(pixels: f64): i32 {
  return (pixels * (ONE as f64) + 0.5) as i32;
}

function link(left: Chain, right: Chain): void {
  left.right = right;
  right.left = left;
}

function writeUpTo(chain: Chain, x: i32, y: i32): void {
  const start = edgeBytes + ((1 - chain.side) << 2);
  const end = edgeBytes + ((1 + chain.side) << 2);
  if (chain.side !== 0 && chain.fromY < y) {
    store<i32>(start, chain.fromX, EDGES);
    store<i32>(start, chain.fromY, EDGES + 4);
    store<i32>(end, x, EDGES);
    store<i32>(end, y, EDGES + 4);
    edgeBytes = min(edgeBytes + 16, MOST_EDGES * 16);
  }
  chain.fromX = x;
  chain.fromY = y;
}

function rewind(chain: Chain): void {
  const winding = chain.left.winding + chain.left.direction;
  const side = ((((winding + chain.direction) & insideMask) !== 0) as i32) - (((winding & insideMask) !== 0) as i32);
  chain.winding = winding;
  if (side === chain.side) return;
  writeUpTo(chain, toFixed(xAt(chain, sweepY)), toFixed(sweepY));
  chain.side = side;
}

function schedule(chain: Chain): void {
  if (chain === border()) return;
  const right = chain.right;
  let eventY = chain.ended ? Infinity : chain.bottom;
  chain.crosses = false;
  if (right !== border()) {
    const bottom = f64x2.extract_lane(f64x2.pmin(f64x2.splat(right.bottom), f64x2.splat(chain.bottom)), 0);
    const overshoot = xAt(chain, bottom) - xAt(right, bottom);
    if (overshoot > COINCIDENT) {
      const gap = max<f64>(xAt(right, sweepY) - xAt(chain, sweepY), 0);
      eventY = sweepY + ((bottom - sweepY) * gap) / (gap + overshoot) - HEAD_START;
      chain.crosses = true;
    }
  }
  if (eventY === chain.eventY) return;
  chain.eventY = eventY;
  requeue(chain);
}

function retire(chain: Chain): void {
  link(chain.left, chain.right);
  dequeue(chain);
  chain.active = false;
  chain.right = changetype<Chain>(spare);
  spare = changetype<usize>(chain);
}

function cross(left: Chain, right: Chain): void {
  stepsLeft -= CROSSING_COST;
  link(left.left, right);
  link(left, right.right);
  link(right, left);
  rewind(right);
  rewind(left);
  schedule(right.left);
  schedule(right);
  schedule(left);
}

function setUnmatched(vertex: i32, chain: usize): void {
  store<usize>(vertex >> 2, chain, UNMATCHED);
}

function endPair(left: Chain, right: Chain): void {
  const before = left.left;
  const x = toFixed(left.bottomX);
  const y = toFixed(left.bottom);
  writeUpTo(left, x, y);
  writeUpTo(right, x, y);
  if (left.ended || right.ended) setUnmatched(left.vertex, 0);
  retire(left);
  for (let between = before.right; between !== right; between = between.right) rewind(between);
  retire(right);
  schedule(before);
  if (right.left !== before) schedule(right.left);
}

function isLeftOf(other: Chain, chain: Chain): bool {
  let left = chain.left;
  for (let right = chain.right; left !== other && right !== border(); left = left.left, right = right.right) {
    if (right === other || left === border()) return false;
    stepsLeft--;
  }
  return true;
}

function endChain(chain: Chain): void {
  if (chain.left.vertex === chain.vertex) return endPair(chain.left, chain);
  if (chain.right.vertex === chain.vertex) return endPair(chain, chain.right);
  const partner = changetype<Chain>(load<usize>(chain.vertex >> 2, UNMATCHED));
  if (changetype<usize>(partner) === 0) {
    chain.ended = true;
    setUnmatched(chain.vertex, changetype<usize>(chain));
    schedule(chain);
  } else if (isLeftOf(partner, chain)) endPair(partner, chain);
  else endPair(chain, partner);
}

function passVertex(chain: Chain): void {
  stepsLeft += STEPS_PER_VERTEX;
  const x = toFixed(chain.bottomX);
  const y = toFixed(chain.bottom);
  const left = chain.left;
  inline.always(writeUpTo(chain, x, y));
  if (inline.always(advance(chain))) {
    inline.always(schedule(chain));
    inline.always(schedule(left));
  } else endChain(chain);
}

function descendTo(y: f64): void {
  stepsLeft += (min(queued, width) as f64) * (y - sweepY);
  sweepY = y;
}

function sweepTo(limit: f64): bool {
  while (queued > 0 && stepsLeft >= 0) {
    const chain = firstQueued();
    if (chain.eventY > limit) break;
    if (chain.eventY > sweepY) descendTo(chain.eventY);
    if (chain.crosses) cross(chain, chain.right);
    else inline.always(passVertex(chain));
  }
  return stepsLeft >= 0;
}

function findLeftOf(x: f64, near: Chain): Chain {
  let chain = near.active ? near : queued > 0 ? firstQueued() : border();
  let steps = 0;
  for (; chain !== border() && xAt(chain, sweepY) > x; steps++) chain = chain.left;
  for (; chain.right !== border() && xAt(chain.right, sweepY) <= x; steps++) chain = chain.right;
  stepsLeft -= steps as f64;
  return chain;
}

/** Starts a chain from the highest peak. */
function startChain(direction: i32): Chain {
  const chain = changetype<Chain>(spare ? spare : fresh);
  if (spare) spare = changetype<usize>(chain.right);
  else {
    chain.slot = ((fresh - CHAINS) / CHAIN_BYTES) as i32;
    fresh += CHAIN_BYTES;
  }
  chain.vertex = load<i32>(PEAKS + 8);
  chain.first = endOf(load<i32>(PEAKS + 12) - 1);
  chain.last = endOf(load<i32>(PEAKS + 12)) - 16;
  chain.direction = direction;
  chain.bottomX = load<f64>(chain.vertex, POINTS);
  chain.bottom = sweepY;
  inline.always(advance(chain));
  chain.active = true;
  chain.ended = false;
  chain.side = 0;
  chain.eventY = chain.bottom;
  enqueue(chain);
  return chain;
}

function startPair(): void {
  descendTo(load<f64>(PEAKS));
  const x = load<f64>(load<i32>(PEAKS + 8), POINTS);
  const signpost = (((x / (width as f64)) * ((SIGNPOST_COUNT - 1) as f64)) as i32) << 2;
  const before = findLeftOf(x, changetype<Chain>(load<usize>(signpost, SIGNPOSTS) + BORDER));
  const forward = startChain(1);
  const backward = startChain(-1);
  const forwardIsLeft = backward.bottom === sweepY || (forward.bottom > sweepY && forward.slope < backward.slope);
  const left = forwardIsLeft ? forward : backward;
  const right = forwardIsLeft ? backward : forward;
  link(right, before.right);
  link(left, right);
  link(before, left);
  // Signposts count from the border, so that zeros clear them.
  store<usize>(signpost, changetype<usize>(left) - BORDER, SIGNPOSTS);
  rewind(left);
  rewind(right);
  schedule(before);
  schedule(left);
  schedule(right);
}

function abandon(): i32 {
  while (border().right !== border()) {
    setUnmatched(border().right.vertex, 0);
    retire(border().right);
  }
  return TOO_TANGLED;
}

/** Sweeps the outline that has been put in memory. Returns how many words of edges it wrote, or else why it failed. */
export function sweepOutline(contours: i32, outlineWidth: i32, mask: i32): i32 {
  width = outlineWidth;
  insideMask = mask;
  stepsLeft = FREE_STEPS;
  sweepY = 0;
  edgeBytes = 0;
  fresh = CHAINS;
  spare = 0;
  clearQueue();
  border().vertex = -1;
  link(border(), border());
  for (let at = 0; at < SIGNPOST_COUNT * 4; at += 16) v128.store(at, i32x4.splat(0), SIGNPOSTS);
  for (findPeaks(contours); peakBytes > 0; dropPeak()) {
    if (!sweepTo(load<f64>(PEAKS))) return abandon();
    startPair();
  }
  if (!sweepTo(Infinity)) return abandon();
  return edgeBytes < MOST_EDGES * 16 ? edgeBytes >> 2 : TOO_MANY_EDGES;
}
