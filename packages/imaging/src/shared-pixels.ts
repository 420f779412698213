/** Who else has the array: a snapshot, so that it is copied before a change, or a user, who may change it at any time. */
type Sharer = 'snapshot' | 'user' | undefined;

/** A bitmap's array of pixels, which is copied only when a change would show in a snapshot. */
export class SharedPixels {
  #data: Uint8Array;
  #sharer: Sharer;

  constructor(data: Uint8Array, sharer: Sharer) {
    this.#data = data;
    this.#sharer = sharer;
  }

  forReading(): Uint8Array {
    return this.#data;
  }

  forWriting(): Uint8Array {
    if (this.#sharer === 'snapshot') {
      this.#data = this.#data.slice();
      this.#sharer = undefined;
    }
    return this.#data;
  }

  /** The array for a user to keep. It is the same one from then on. */
  handOut(): Uint8Array {
    const data = this.forWriting();
    this.#sharer = 'user';
    return data;
  }

  /** The pixels in an array that will never change. */
  lend(): Uint8Array {
    if (this.#sharer === 'user') return this.#data.slice();
    this.#sharer = 'snapshot';
    return this.#data;
  }
}
