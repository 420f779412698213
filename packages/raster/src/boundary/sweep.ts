// Finding the boundary of the area that an outline fills: the parts of its edges with the inside on one side only.
// Summing signed areas is exact for such a boundary. For the outline itself it would count overlaps twice, and let
// opposite windings cancel.
//
// The contours are divided into chains, which are runs of edges that never go up. A line sweeps down the outline,
// holding the chains that it cuts in order from left to right (Bentley and Ottmann). It stops at three kinds of event:
//   1. At a peak, two chains start.
//   2. At a vertex, a chain takes its next edge, or ends together with another.
//   3. At a crossing, two neighbours swap.
// Each chain knows the winding number to its left, and is written out while the fill rule differs on its two sides. A
// sweep that meets too many crossings gives up, and sampler.ts takes over.
import type { FillRule } from '@grafport/geometry-2d';
import type { Outline } from '../outline/outline.js';
import { Chain } from './chain.js';
import { toFixed, type EdgeList } from './edge-list.js';
import { EventQueue } from './event-queue.js';
import { Peaks } from './peaks.js';

/** Edges closer than this, in pixels, may stay in either order, so a retraced line does not cross itself by rounding. */
const COINCIDENT = 1e-6;
/** Crossings are queued this much early, so that the chains are in order when anything else happens at their height. */
const HEAD_START = 1e-9;
/** What a crossing costs, in steps along the sweep line. */
const CROSSING_COST = 16;
/**
 * The steps that a sweep may take: some milliseconds' worth, and beyond that about as long as sampling would need,
 * which is several for each vertex and one for each pixel of the edges' height, up to the number of pixels in a row.
 * They are earned on the way down, so a hopeless sweep ends early.
 */
const FREE_STEPS = 1_000_000;
const STEPS_PER_VERTEX = 48;
const SIGNPOSTS = 512;
const MAX_SPARE_CHAINS = 4096;

/**
 * Finds the boundaries of outlines, one at a time.
 *
 * Two edges swap only into the order that they have at their lower end, so rounding can misplace no more than a sliver.
 * assembly/boundary holds its twin.
 */
export class Sweep {
  private readonly edges: EdgeList;
  private readonly peaks = new Peaks();
  private readonly queue = new EventQueue();
  /** Both ends of the ring of active chains. Its `winding + direction` is 0, the winding left of them all. */
  private readonly border = new Chain();
  /** Ended chains, by their last vertex. */
  private readonly unmatched = new Map<number, Chain>();
  /** For each stretch of x, a chain that lately started there: a good place to look for a new chain's place. */
  private readonly signposts = new Array<Chain>(SIGNPOSTS).fill(this.border);
  private readonly spares: Chain[] = [];
  private coordinates: Float64Array = new Float64Array(0);
  private width = 0;
  /** The bits of a winding number that make a point inside. */
  private insideMask = 0;
  private y = 0.5;
  private stepsLeft = 0.5;

  constructor(edges: EdgeList) {
    this.edges = edges;
    this.border.direction = 0;
    this.border.vertex = -1;
  }

  /** Writes the boundary to the edge list. Gives up, returning false, if there are too many crossings. */
  run(outline: Outline, rule: FillRule): boolean {
    this.coordinates = outline.points.coordinates;
    this.width = outline.width;
    this.queue.reset();
    this.insideMask = rule === 'nonzero' ? -1 : 1;
    this.stepsLeft = FREE_STEPS;
    this.edges.length = 0;
    this.y = 0;
    this.signposts.fill(this.border);
    const { peaks } = this;
    peaks.find(outline);
    while (peaks.next()) {
      if (!this.sweepTo(peaks.y)) return this.abandon();
      this.startPair(peaks);
    }
    return this.sweepTo(Infinity) || this.abandon();
  }

  private sweepTo(limit: number): boolean {
    const { queue } = this;
    while (queue.size > 0 && this.stepsLeft >= 0) {
      const chain = queue.first();
      if (chain.eventY > limit) break;
      if (chain.eventY > this.y) this.descendTo(chain.eventY);
      if (chain.crosses) this.cross(chain, chain.right);
      else this.passVertex(chain);
    }
    return this.stepsLeft >= 0;
  }

  private descendTo(y: number): void {
    this.stepsLeft += Math.min(this.queue.size, this.width) * (y - this.y);
    this.y = y;
  }

  private abandon(): false {
    while (this.border.right !== this.border) this.retire(this.border.right);
    this.unmatched.clear();
    return false;
  }

  private startPair(peak: Peaks): void {
    this.descendTo(peak.y);
    const x = this.coordinates[peak.vertex];
    const signpost = ((x / this.width) * (SIGNPOSTS - 1)) | 0;
    const before = this.findLeftOf(x, this.signposts[signpost]);
    const forward = this.startChain(peak, 1);
    const backward = this.startChain(peak, -1);
    const forwardIsLeft = backward.bottom === peak.y || (forward.bottom > peak.y && forward.slope < backward.slope);
    const left = forwardIsLeft ? forward : backward;
    const right = forwardIsLeft ? backward : forward;
    link(right, before.right);
    link(left, right);
    link(before, left);
    this.signposts[signpost] = left;
    this.rewind(left);
    this.rewind(right);
    this.schedule(before);
    this.schedule(left);
    this.schedule(right);
  }

  /** The last chain at or left of `x`, or the border. */
  private findLeftOf(x: number, near: Chain): Chain {
    const { border, y } = this;
    let chain = near.active ? near : this.queue.size > 0 ? this.queue.first() : border;
    let steps = 0;
    for (; chain !== border && chain.xAt(y) > x; steps++) chain = chain.left;
    for (; chain.right !== border && chain.right.xAt(y) <= x; steps++) chain = chain.right;
    this.stepsLeft -= steps;
    return chain;
  }

  private startChain(peak: Peaks, direction: number): Chain {
    const chain = this.spares.pop() ?? new Chain();
    chain.vertex = peak.vertex;
    chain.first = peak.first;
    chain.last = peak.last;
    chain.direction = direction;
    chain.bottomX = this.coordinates[peak.vertex];
    chain.bottom = peak.y;
    chain.advance(this.coordinates);
    chain.active = true;
    chain.ended = false;
    chain.side = 0;
    chain.eventY = chain.bottom;
    this.queue.add(chain);
    return chain;
  }

  private passVertex(chain: Chain): void {
    this.stepsLeft += STEPS_PER_VERTEX;
    this.writeUpTo(chain, toFixed(chain.bottomX), toFixed(chain.bottom));
    if (chain.advance(this.coordinates)) {
      this.schedule(chain);
      this.schedule(chain.left);
    } else this.endChain(chain);
  }

  private endChain(chain: Chain): void {
    const { left, right, vertex } = chain;
    if (left.vertex === vertex) this.endPair(left, chain);
    else if (right.vertex === vertex) this.endPair(chain, right);
    else this.matchFromAfar(chain);
  }

  private matchFromAfar(chain: Chain): void {
    const partner = this.unmatched.get(chain.vertex);
    if (!partner) {
      chain.ended = true;
      this.unmatched.set(chain.vertex, chain);
      this.schedule(chain);
    } else if (this.isLeftOf(partner, chain)) this.endPair(partner, chain);
    else this.endPair(chain, partner);
  }

  /** Looks both ways at once, because the two are close together. */
  private isLeftOf(other: Chain, chain: Chain): boolean {
    for (let { left, right } = chain; ; left = left.left, right = right.right, this.stepsLeft--) {
      if (left === other || right === this.border) return true;
      if (right === other || left === this.border) return false;
    }
  }

  private endPair(left: Chain, right: Chain): void {
    const before = left.left;
    const x = toFixed(left.bottomX);
    const y = toFixed(left.bottom);
    this.writeUpTo(left, x, y);
    this.writeUpTo(right, x, y);
    if (left.ended || right.ended) this.unmatched.delete(left.vertex);
    this.retire(left);
    for (let between = before.right; between !== right; between = between.right) this.rewind(between);
    this.retire(right);
    this.schedule(before);
    if (right.left !== before) this.schedule(right.left);
  }

  private retire(chain: Chain): void {
    link(chain.left, chain.right);
    this.queue.remove(chain);
    chain.active = false;
    if (this.spares.length < MAX_SPARE_CHAINS) this.spares.push(chain);
  }

  private cross(left: Chain, right: Chain): void {
    this.stepsLeft -= CROSSING_COST;
    link(left.left, right);
    link(left, right.right);
    link(right, left);
    this.rewind(right);
    this.rewind(left);
    this.schedule(right.left);
    this.schedule(right);
    this.schedule(left);
  }

  /** Takes a chain's winding number from its left neighbour, and notes whether the chain is now on the boundary. */
  private rewind(chain: Chain): void {
    const winding = chain.left.winding + chain.left.direction;
    const side = ((winding + chain.direction) & this.insideMask ? 1 : 0) - (winding & this.insideMask ? 1 : 0);
    chain.winding = winding;
    if (side === chain.side) return;
    this.writeUpTo(chain, toFixed(chain.xAt(this.y)), toFixed(this.y));
    chain.side = side;
  }

  private writeUpTo(chain: Chain, x: number, y: number): void {
    if (chain.side !== 0) this.edges.add(chain.fromX, chain.fromY, x, y, chain.side);
    chain.fromX = x;
    chain.fromY = y;
  }

  /** Works out a chain's next event, after a change to it or to its right neighbour. */
  private schedule(chain: Chain): void {
    if (chain === this.border) return;
    const { right } = chain;
    let eventY = chain.ended ? Infinity : chain.bottom;
    chain.crosses = false;
    if (right !== this.border) {
      const bottom = chain.bottom < right.bottom ? chain.bottom : right.bottom;
      const overshoot = chain.xAt(bottom) - right.xAt(bottom);
      if (overshoot > COINCIDENT) {
        const { y } = this;
        const gap = Math.max(right.xAt(y) - chain.xAt(y), 0);
        eventY = y + ((bottom - y) * gap) / (gap + overshoot) - HEAD_START;
        chain.crosses = true;
      }
    }
    if (eventY === chain.eventY) return;
    chain.eventY = eventY;
    this.queue.update(chain);
  }
}

function link(left: Chain, right: Chain): void {
  left.right = right;
  right.left = left;
}
