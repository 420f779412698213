/** The attributes of an element. A list is several times as light as a `Map`, and as quick for so few. */
export class Attributes {
  /** Kept for the reason that `Scanner.specimen` gives. */
  static readonly specimen: Attributes = new Attributes([]);

  /** Names and values in turn. */
  constructor(readonly list: readonly string[]) {}

  get(name: string): string | undefined {
    const { list } = this;
    for (let i = 0; i < list.length; i += 2) if (list[i] === name) return list[i + 1];
    return undefined;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  *[Symbol.iterator](): Generator<[name: string, value: string]> {
    for (let i = 0; i < this.list.length; i += 2) yield [this.list[i], this.list[i + 1]];
  }
}
