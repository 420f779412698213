import type { Chain } from './chain.js';

const FIRST_LEAVES = 4;

/**
 * The chains in the order of their `eventY`, as a tournament: each has a leaf of a binary tree, and each node above holds
 * the earlier of its two. Unlike in a heap, every change takes the same steps, which a processor can foresee.
 */
export class EventQueue {
  size = 0;
  private leaves = 0;
  /** By node, from 1 for the root. A vacant leaf is infinitely late, and so later than any chain. */
  private times: number[] = [];
  private chains: (Chain | undefined)[] = [];
  /** How many leaves have been used, and those of them that are vacant. */
  private used = 0;
  private readonly vacant: number[] = [];

  /** Makes an empty queue as small as a new one. */
  reset(): void {
    this.leaves = FIRST_LEAVES;
    this.times = new Array<number>(2 * FIRST_LEAVES).fill(Infinity);
    this.chains = new Array<Chain | undefined>(2 * FIRST_LEAVES).fill(undefined);
    this.used = this.vacant.length = 0;
  }

  /** The chain whose event is next. The queue must not be empty. */
  first(): Chain {
    return this.chains[1] as Chain;
  }

  add(chain: Chain): void {
    chain.slot = this.vacant.pop() ?? this.used++;
    if (chain.slot === this.leaves) this.grow();
    this.size++;
    this.update(chain);
  }

  remove(chain: Chain): void {
    this.size--;
    this.vacant.push(chain.slot);
    this.replay(chain.slot, Infinity, undefined);
  }

  /** Restores the order after a change to the chain's `eventY`. */
  update(chain: Chain): void {
    this.replay(chain.slot, Math.min(chain.eventY, Number.MAX_VALUE), chain);
  }

  private replay(slot: number, time: number, chain: Chain | undefined): void {
    const { times, chains } = this;
    for (let node = this.leaves + slot; node > 0; node >>= 1) {
      times[node] = time;
      chains[node] = chain;
      if (node === 1 || !(times[node ^ 1] < time)) continue;
      time = times[node ^ 1];
      chain = chains[node ^ 1];
    }
  }

  private grow(): void {
    const { leaves } = this;
    const times = (this.times = this.times.concat(this.times.slice(leaves), new Array<number>(leaves).fill(Infinity)));
    const chains = (this.chains = this.chains.concat(
      this.chains.slice(leaves),
      new Array<undefined>(leaves).fill(undefined),
    ));
    this.leaves = 2 * leaves;
    for (let node = this.leaves - 1; node > 0; node--) {
      const winner = times[2 * node + 1] < times[2 * node] ? 2 * node + 1 : 2 * node;
      times[node] = times[winner];
      chains[node] = chains[winner];
    }
  }
}
