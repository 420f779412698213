import { ByteWriter, runAtOnce, type Work } from '@grafport/core';
import { deflate, Deflater } from '@grafport/deflate';

type Category = 'ExtGState' | 'Pattern' | 'XObject' | 'Properties' | 'Font';

/** In bytes. A longer stream is compressed on other threads, and is not compared with others. */
const LONGEST_SHARED = 1 << 17;

/** The numbered objects of a file. Equal ones are written once. */
export class PdfFile {
  readonly #objects: Uint8Array[][] = [];
  readonly #known = new Map<string, number>();
  readonly #long: { object: number; entries: string; deflater: Deflater }[] = [];
  readonly #begun = new Map<ByteWriter, Deflater>();
  readonly #encoder = new TextEncoder();

  constructor(private readonly signal?: AbortSignal) {}

  /** The number that the next new object will get. */
  get nextNumber(): number {
    return this.#objects.length + 1;
  }

  /** Adds an object, and returns its number. */
  add(text: string): number {
    return this.#once(text, () => this.addDistinct(text));
  }

  /** Adds an object that must not be shared with an equal one, such as a page. */
  addDistinct(text: string): number {
    return this.#objects.push([this.#encoder.encode(text)]);
  }

  /** Gives new content to an object of {@link addDistinct}, whose number was needed before its content was known. */
  replace(object: number, text: string): void {
    this.#objects[object - 1] = [this.#encoder.encode(text)];
  }

  /** Adds a compressed stream with these entries in its dictionary, and returns its number. */
  addStream(entries: string, content: string | Uint8Array): number {
    if (typeof content === 'string') {
      return this.#once(`${entries}\n${content}`, () => this.addStream(entries, this.#encoder.encode(content)));
    }
    const object = this.addDistinct('');
    this.replaceWithStream(object, entries, deflate(content), 'FlateDecode');
    return object;
  }

  /** Like {@link addStream}, for lines of operators, which it takes over. */
  addOperators(entries: string, content: ByteWriter): number {
    if (this.#isLong(content)) return this.addDistinctOperators(entries, content);
    return this.addStream(entries, content.toString().slice(0, -1));
  }

  /** Like {@link addOperators}, for a stream that must not be shared with an equal one. */
  addDistinctOperators(entries: string, content: ByteWriter): number {
    const isLong = this.#isLong(content);
    content.truncate(Math.max(content.size - 1, 0));
    if (!isLong) return this.addStream(entries, runAtOnce(content.joinInTurns()));
    const object = this.addDistinct('');
    this.#long.push({ object, entries, deflater: this.#handOver(content) });
    return object;
  }

  /** Starts to compress the lines so far, if they are many, while more are being added. */
  compressSoFar(content: ByteWriter): void {
    if (content.size <= LONGEST_SHARED) return;
    // The last line's end may be the stream's, which is left out.
    content.truncate(content.size - 1);
    this.#handOver(content);
    content.text('\n');
  }

  /** Waits for the long streams. Call it before {@link toBytes}. */
  async finishStreams(): Promise<void> {
    for (const { object, entries, deflater } of this.#long.splice(0)) {
      this.replaceWithStream(object, entries, await deflater.finish(), 'FlateDecode');
    }
  }

  /** Like {@link addStream}, for bytes that may come again, such as a profile. */
  addSharedStream(entries: string, content: Uint8Array): number {
    return this.#once(`${entries}\0${content.join()}`, () => this.addStream(entries, content));
  }

  /** Like {@link replace}, for a stream whose data is already compressed. */
  replaceWithStream(object: number, entries: string, data: Uint8Array, filter: 'FlateDecode' | 'DCTDecode'): void {
    const head = `<<${entries}/Filter/${filter}/Length ${data.length}>>\nstream\n`;
    this.#objects[object - 1] = [this.#encoder.encode(head), data, this.#encoder.encode('\nendstream')];
  }

  /** The whole file. It holds no date, so the same drawing gives the same bytes. */
  *toBytes(catalog: number): Work<Uint8Array> {
    // The second line's high bytes tell programs that the file is binary.
    const out = new ByteWriter().text('%PDF-1.6\n%µ¶\n');
    const table = new ByteWriter().text(`xref\n0 ${this.nextNumber}\n0000000000 65535 f \n`);
    for (const [index, parts] of this.#objects.entries()) {
      table.text(`${String(out.size).padStart(10, '0')} 00000 n \n`);
      out.text(`${index + 1} 0 obj\n`);
      for (const part of parts) out.bytes(part);
      out.text('\nendobj\n');
      yield;
    }
    table.text(`trailer\n<</Size ${this.nextNumber}/Root ${catalog} 0 R>>\nstartxref\n${out.size}\n%%EOF\n`);
    return yield* out.append(table).joinInTurns();
  }

  #isLong(content: ByteWriter): boolean {
    return content.size > LONGEST_SHARED || this.#begun.has(content);
  }

  #handOver(content: ByteWriter): Deflater {
    const deflater = this.#begun.get(content) ?? new Deflater({ signal: this.signal });
    this.#begun.set(content, deflater);
    for (const piece of content.pieces()) deflater.write(piece);
    content.truncate(0);
    return deflater;
  }

  #once(key: string, add: () => number): number {
    const number = this.#known.get(key) ?? add();
    this.#known.set(key, number);
    return number;
  }
}

/** The objects that one content stream names. */
export class Resources {
  readonly #used = new Map<Category, Set<number>>();

  /** The name by which the stream refers to an object. */
  name(category: Category, object: number): string {
    this.#used.set(category, (this.#used.get(category) ?? new Set<number>()).add(object));
    return `/R${object}`;
  }

  /** The entry for the dictionary of the stream's page, form or pattern. */
  get entry(): string {
    const listOf = (objects: Set<number>) => Array.from(objects, (object) => `/R${object} ${object} 0 R`).join('');
    return `/Resources<<${Array.from(this.#used, ([category, objects]) => `/${category}<<${listOf(objects)}>>`).join('')}>>`;
  }
}
