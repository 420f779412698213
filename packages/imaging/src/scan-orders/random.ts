import { checkInteger } from '@grafport/core/internal';
import { BuiltInOrder } from './built-in-order.js';
import type { Cell } from './grid.js';

/** Four rounds would do on large grids; the smallest need more to reach their permutations evenly. */
const ROUNDS = 6;

/**
 * A shuffle that the seed fixes. It is a Feistel network on the least near-square of numbers that holds the items; a
 * result beyond them is shuffled again, which takes under two turns on average. Streams rely on it never changing.
 */
export class RandomOrder extends BuiltInOrder {
  readonly id = 'random';
  declare readonly options: { readonly seed: number };
  readonly #keys: Int32Array;

  constructor(seed: unknown = 0) {
    super();
    const whole = checkInteger('The seed', seed, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    this.options = Object.freeze({ seed: whole });
    const high = Math.floor(whole / 2 ** 32);
    this.#keys = Int32Array.from({ length: ROUNDS }, (_, round) => mix(mix(whole ^ mix(round + 1)) + mix(high)));
  }

  cellOf(width: number, height: number, item: number): Cell {
    const place = this.#shuffle(width * height, item, 1);
    const y = Math.floor(place / width);
    return { x: place - y * width, y };
  }

  itemOf(width: number, height: number, x: number, y: number): number {
    return this.#shuffle(width * height, y * width + x, -1);
  }

  /** A `direction` of −1 undoes that of 1. */
  #shuffle(count: number, start: number, direction: number): number {
    const lows = Math.ceil(Math.sqrt(count));
    const highs = Math.ceil(count / lows);
    let high = Math.floor(start / lows);
    let low = start - high * lows;
    do {
      for (let round = direction > 0 ? 0 : ROUNDS - 1; round >= 0 && round < ROUNDS; round += direction) {
        if (round & 1) high = rotate(high, highs, low ^ this.#keys[round], direction);
        else low = rotate(low, lows, high ^ this.#keys[round], direction);
      }
    } while (high * lows + low >= count);
    return high * lows + low;
  }
}

/** Moves `value` round a circle of `size` numbers, by an amount that `key` picks. */
function rotate(value: number, size: number, key: number, direction: number): number {
  const amount = ((mix(key) >>> 0) * 2 ** -32 * size) | 0;
  const moved = direction > 0 ? value + amount - size : value - amount;
  return moved + ((moved >> 31) & size);
}

/** The finaliser of MurmurHash3. */
function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
