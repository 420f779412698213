/** Entries by a name whose letter case does not matter, as with layers, blocks and linetypes. */
export class NameTable<T> {
  readonly #entries = new Map<string, T>();
  /** The spellings that were asked for, which spares folding a name's case for every entity. */
  readonly #spellings = new Map<string, T>();
  readonly #names: string[] = [];

  /** The entry with this name. */
  find(name: string): T | undefined {
    let entry = this.#spellings.get(name);
    if (entry === undefined) {
      entry = this.#entries.get(name.toLowerCase());
      if (entry !== undefined) this.#spellings.set(name, entry);
    }
    return entry;
  }

  /** Adds an entry unless the name is taken: as in CAD programs, the first definition holds. */
  define(name: string, entry: T): void {
    const key = name.toLowerCase();
    if (this.#entries.has(key)) return;
    this.#entries.set(key, entry);
    this.#names.push(name);
  }

  /** The name of an entry, by its place in the order of definition. */
  nameAt(index: number): string | undefined {
    return this.#names[index];
  }

  /** The entries in the order of their definition. */
  values(): T[] {
    return [...this.#entries.values()];
  }
}
