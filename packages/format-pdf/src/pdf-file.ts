import { deflate } from '@grafport/deflate';

type Category = 'ExtGState' | 'Pattern' | 'XObject' | 'Properties' | 'Font';

/** The numbered objects of a file. Equal ones are written once. */
export class PdfFile {
  readonly #objects: Uint8Array[][] = [];
  readonly #known = new Map<string, number>();
  readonly #encoder = new TextEncoder();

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
  toBytes(catalog: number): Uint8Array {
    const chunks: Uint8Array[] = [];
    let length = 0;
    const put = (chunk: string | Uint8Array): void => {
      length += chunks[chunks.push(typeof chunk === 'string' ? this.#encoder.encode(chunk) : chunk) - 1].length;
    };
    // The second line's high bytes tell programs that the file is binary.
    put('%PDF-1.6\n%µ¶\n');
    let table = `xref\n0 ${this.nextNumber}\n0000000000 65535 f \n`;
    this.#objects.forEach((parts, index) => {
      table += `${String(length).padStart(10, '0')} 00000 n \n`;
      [`${index + 1} 0 obj\n`, ...parts, '\nendobj\n'].forEach(put);
    });
    put(`${table}trailer\n<</Size ${this.nextNumber}/Root ${catalog} 0 R>>\nstartxref\n${length}\n%%EOF\n`);
    const bytes = new Uint8Array(length);
    chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
    return bytes;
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
