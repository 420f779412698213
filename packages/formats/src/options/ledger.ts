import { isGiven, type Declarations, type Options } from './declaration.js';

/** Keeps count of which of the caller's options have reached something that uses them. */
export class OptionLedger {
  readonly #unused: Set<string>;

  constructor(given: Options) {
    this.#unused = new Set(Object.keys(given).filter((name) => isGiven(given, name)));
  }

  get unused(): string[] {
    return [...this.#unused];
  }

  markUsed(names: Iterable<string>): void {
    for (const name of names) this.#unused.delete(name);
  }

  /** The options for one receiver. Those that it declares count as used, and so does any other that it reads. */
  handOut(options: Options, declared: Declarations): Options {
    this.markUsed(Object.keys(declared).filter((name) => isGiven(options, name)));
    const watched = { ...options };
    for (const name of this.#unused) {
      if (!Object.hasOwn(options, name)) continue;
      let value = options[name];
      Object.defineProperty(watched, name, {
        get: () => (this.#unused.delete(name), value),
        set: (other) => (value = other),
      });
    }
    return watched;
  }
}
