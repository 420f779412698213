import type { Chain } from './chain.js';

/** A binary heap of chains, the one with the least `eventY` first. */
export class EventQueue {
  size = 0;
  private readonly heap: Chain[] = [];

  /** The chain whose event is next. The queue must not be empty. */
  first(): Chain {
    return this.heap[0];
  }

  add(chain: Chain): void {
    chain.queueIndex = this.size;
    this.heap[this.size++] = chain;
    this.update(chain);
  }

  remove(chain: Chain): void {
    const last = this.heap[--this.size];
    if (last === chain) return;
    last.queueIndex = chain.queueIndex;
    this.update(last);
  }

  /** Restores the order after a change to the chain's `eventY`. */
  update(chain: Chain): void {
    const { heap, size } = this;
    const y = chain.eventY;
    let index = chain.queueIndex;
    while (index > 0) {
      const parent = heap[(index - 1) >> 1];
      if (parent.eventY <= y) break;
      heap[index] = parent;
      parent.queueIndex = index;
      index = (index - 1) >> 1;
    }
    for (let child = 2 * index + 1; child < size; child = 2 * index + 1) {
      if (child + 1 < size && heap[child + 1].eventY < heap[child].eventY) child++;
      const earlier = heap[child];
      if (earlier.eventY >= y) break;
      heap[index] = earlier;
      earlier.queueIndex = index;
      index = child;
    }
    heap[index] = chain;
    chain.queueIndex = index;
  }
}
