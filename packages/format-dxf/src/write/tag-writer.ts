import { ByteWriter, GrafportError, type Work } from '@grafport/core';

const NEWLINE = 10;
const SPACE = 32;

/** Turns text into a file's bytes. */
export interface Encoder {
  encode(text: string): Uint8Array;
}

/** Collects the tags of an ASCII file, by default in UTF-8. */
export class TagWriter {
  readonly #out = new ByteWriter();

  constructor(private readonly encoder?: Encoder) {}

  /** Adds a tag. A number gets the fewest digits that give it back exactly; text must be one line. */
  tag(code: number, value: number | string): this {
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw new GrafportError('out-of-range', `DXF holds only finite numbers, but the drawing leads to ${value}`);
    }
    const out = this.#out;
    if (code < 10) out.byte(SPACE);
    if (code < 100) out.byte(SPACE);
    out.decimal(code, 0).byte(NEWLINE);
    if (Number.isSafeInteger(value)) out.decimal(value as number, 0);
    else if (this.encoder && typeof value === 'string' && /[^ -~]/.test(value)) out.bytes(this.encoder.encode(value));
    else out.text(`${value}`);
    out.byte(NEWLINE);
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

  /** Adds a section, whose tags the work writes. */
  *longSection(name: string, fill: Work): Work {
    this.tags(0, 'SECTION', 2, name);
    yield* fill;
    this.tag(0, 'ENDSEC');
  }

  /** These tags, followed by those of `rest`. */
  bytes(rest = new TagWriter()): Work<Uint8Array> {
    return this.#out.append(rest.#out).joinInTurns();
  }
}
