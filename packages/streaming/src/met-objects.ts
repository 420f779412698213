import { GrafportError } from '@grafport/core';

/** The most that a `Set` holds in V8. */
const MOST_OBJECTS = 2 ** 24;

/**
 * Which objects a writer has met, and their records. Most are met once and cost one look into a set; records are
 * indexed only as far as an object that comes again needs it.
 */
export class MetObjects {
  readonly #met = new Set<object>();
  readonly #finished: unknown[] = [];
  readonly #records = new Map<unknown, number>();
  #indexed = 0;

  /** True only the first time. */
  isNew(value: object): boolean {
    const { size } = this.#met;
    if (size === MOST_OBJECTS)
      throw new GrafportError(
        'limit',
        'One stored value can hold 16 million objects; store it in parts with createSerializeStream',
      );
    return this.#met.add(value).size > size;
  }

  /** Notes that `value` has the next record, and returns its index. */
  finish(value: unknown): number {
    return this.#finished.push(value) - 1;
  }

  /** For an object that was met before. */
  recordOf(value: object): number {
    const known = this.#records.get(value);
    if (known !== undefined) return known;
    while (this.#indexed < this.#finished.length) {
      const index = this.#indexed++;
      this.#records.set(this.#finished[index], index);
      if (this.#finished[index] === value) return index;
    }
    throw new GrafportError('invalid-argument', 'A value that holds itself cannot be stored');
  }
}
