import { EntityFault } from '../fault.js';
import type { RecordCursor } from '../tags/record-cursor.js';

/** Reads a record's tags in order, for an entity in which a group code's meaning depends on its place. */
export class TagRun {
  readonly #record: RecordCursor;
  #at = 0;

  constructor(record: RecordCursor) {
    this.#record = record;
  }

  /** The group code of the next tag, or of one further on; -1 past the end. */
  peek(ahead = 0): number {
    return this.#at + ahead < this.#record.size ? this.#record.codeAt(this.#at + ahead) : -1;
  }

  /** Moves to the next tag with one of these codes, and returns its code; -1 if there is none. */
  skipTo(...codes: number[]): number {
    while (this.peek() >= 0 && !codes.includes(this.peek())) this.#at++;
    return this.peek();
  }

  /** Takes the next tag if it has this code. Without a fallback, any other is an `EntityFault`. */
  take(code: number, fallback?: number): number {
    if (this.peek() === code) return this.#record.numberAt(this.#at++);
    if (fallback === undefined) throw new EntityFault(`group ${code} is missing`);
    return fallback;
  }

  /** Takes the x in group `code` and its y. A z is passed over. */
  takePoint(code: number): [number, number] {
    const point: [number, number] = [this.take(code), this.take(code + 10)];
    this.take(code + 20, 0);
    return point;
  }

  /** Takes as many tags as have this code. */
  takeAll(code: number): number[] {
    const values = [];
    while (this.peek() === code) values.push(this.take(code));
    return values;
  }

  /** Takes the tags that have one of these codes, in whatever order they come, each once. Returns them in that of `codes`. */
  takeFields(...codes: number[]): (number | undefined)[] {
    const fields = new Array<number | undefined>(codes.length);
    for (let at = codes.indexOf(this.peek()); at >= 0 && fields[at] === undefined; at = codes.indexOf(this.peek()))
      fields[at] = this.take(codes[at]);
    return fields;
  }
}
