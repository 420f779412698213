import { GrafportError } from '@grafport/core';

/** In characters. Text is encoded in pieces, since a file can outgrow the longest string. */
const PIECE = 1 << 16;

/** Turns text into a file's bytes. */
export interface Encoder {
  encode(text: string): Uint8Array;
}

/** Collects the tags of an ASCII file, by default in UTF-8. */
export class TagWriter {
  readonly #encoder: Encoder;
  readonly #pieces: Uint8Array[] = [];
  #text = '';

  constructor(encoder: Encoder = new TextEncoder()) {
    this.#encoder = encoder;
  }

  /** Adds a tag. A number gets the fewest digits that give it back exactly; text must be one line. */
  tag(code: number, value: number | string): this {
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw new GrafportError('out-of-range', `DXF holds only finite numbers, but the drawing leads to ${value}`);
    }
    this.#text += `${code < 10 ? '  ' : code < 100 ? ' ' : ''}${code}\n${value}\n`;
    if (this.#text.length > PIECE) this.#flush();
    return this;
  }

  /** Adds tags from group codes and values in turn. */
  tags(...list: (number | string)[]): this {
    for (let at = 0; at < list.length; at += 2) this.tag(list[at] as number, list[at + 1]);
    return this;
  }

  /** Adds x in group `code`, and y ten groups on. */
  point(code: number, { x, y }: { x: number; y: number }): this {
    return this.tag(code, x).tag(code + 10, y);
  }

  /** Adds x in group `code`, and y and z ten and twenty groups on. */
  point3(code: number, point: { x: number; y: number; z: number }): this {
    return this.point(code, point).tag(code + 20, point.z);
  }

  /** Adds a section, whose tags `fill` writes. */
  section(name: string, fill: () => void): this {
    this.tags(0, 'SECTION', 2, name);
    fill();
    return this.tag(0, 'ENDSEC');
  }

  /** These tags, followed by those of `rest`. */
  bytes(rest = new TagWriter()): Uint8Array {
    this.#flush();
    rest.#flush();
    const pieces = this.#pieces.concat(rest.#pieces);
    const bytes = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
    let offset = 0;
    for (const piece of pieces) {
      bytes.set(piece, offset);
      offset += piece.length;
    }
    return bytes;
  }

  #flush(): void {
    this.#pieces.push(this.#encoder.encode(this.#text));
    this.#text = '';
  }
}
