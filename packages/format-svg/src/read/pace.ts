import { LONGEST_AT_ONCE } from './geometry/scanner.js';
import { dataOf } from './shapes.js';
import type { Document, Element } from './xml/element.js';

/** Effort is counted in characters of path data. */
const EFFORT_AT_ONCE = 1 << 16;
const EFFORT_OF_ELEMENT = 100;
const EFFORT_OF_TEXT = 2000;

const CONTAINERS: ReadonlySet<string> = new Set(['g', 'a', 'switch', 'svg', 'symbol', 'use']);

export function isLongShape(element: Element): boolean {
  return dataOf(element).length > LONGEST_AT_ONCE;
}

export function isQuick(element: Element): boolean {
  return !CONTAINERS.has(element.name) && !isLongShape(element);
}

/** Tells the building of a file's elements when to pause, and about how far it has come. */
export class Pace {
  #spent = 0;
  #nextPause = EFFORT_AT_ONCE;
  readonly #expected: number;

  constructor({ elementCount, dataLength }: Document) {
    this.#expected = elementCount * EFFORT_OF_ELEMENT + dataLength;
  }

  get isDue(): boolean {
    return this.#spent >= this.#nextPause;
  }

  /** Counts an element, and returns whether it {@link isQuick}. */
  takes(element: Element): boolean {
    const { name } = element;
    const { length } = dataOf(element);
    const isLong = length > LONGEST_AT_ONCE;
    this.#spent += EFFORT_OF_ELEMENT + (isLong ? 0 : length);
    if (name === 'text' || name === 'foreignObject') this.#nextPause -= EFFORT_OF_TEXT;
    return !isLong && !CONTAINERS.has(name);
  }

  /** The share of the whole that is done, after `effort` more. */
  shareAfter(effort: number): number {
    return Math.min((this.#spent + effort) / this.#expected, 1);
  }

  /** Begins a new stretch, after `effort` more, and returns the share that is done. */
  pause(effort = 0): number {
    this.#spent += effort;
    this.#nextPause = this.#spent + EFFORT_AT_ONCE;
    return this.shareAfter(0);
  }
}
