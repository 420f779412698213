// An entity that only its own program understands carries a picture of itself: a list of commands that draw a figure, or
// set the look or the matrix of those that follow. The figures are spelled as DXF records here, so that the readers of
// ordinary entities draw them. The commands are those that ezdxf's `proxygraphic` module documents.
import { GrafportError } from '@grafport/core';
import { Transform } from '@grafport/geometry-2d';
import { Transform3 } from '@grafport/geometry-3d';
import type { AnyTransform } from '@grafport/graphics';
import { EntityFault } from '../fault.js';
import type { Tables } from '../tables/tables.js';
import { openRecords } from '../tags/open-records.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import { NameDecoder } from '../text/name-decoder.js';
import { ByteStream } from './byte-stream.js';
import { FIGURE_READERS, type Figure, type Tags } from './figures.js';

const COLOR = 14;
const LAYER = 16;
const LINETYPE = 18;
const FILL = 20;
const TRUE_COLOR = 22;
const LINEWEIGHT = 23;
const LINETYPE_SCALE = 24;
const PUSH_MATRIX = [29, 30];
const POP_MATRIX = 31;
/** A clip and an elliptical arc. Other commands that are not read, such as materials, do not change the picture. */
const UNREAD = [27, 44];

/** The groups of an entity that its figures start with: layer, linetype and its scale, colours, weight, transparency. */
const LOOK_CODES = [8, 6, 48, 62, 420, 370, 440];
const LINETYPE_BY_BLOCK = 0x7ffe;
const ALWAYS_FILLED = 1;

/** By the top byte of a packed colour: ByLayer and ByBlock. */
const INHERITED_COLORS: Readonly<Partial<Record<number, number>>> = { 0xc0: 256, 0xc1: 0 };
const PACKED_RGB = 0xc2;

/** The picture of an entity. */
export interface ProxyGraphics {
  /** Its entities, each text after the STYLE that it names. */
  readonly records: RecordCursor;
  /** Where each record is, and for an entity the matrix that places it. */
  readonly parts: readonly { readonly offset: number; readonly transform: AnyTransform | undefined }[];
  /** Whether some commands were damaged or are not read. */
  readonly isPartial: boolean;
}

/** The current record's proxy graphics, if it has any that draw something. */
export function readProxyGraphics(record: RecordCursor, tables: Tables): ProxyGraphics | undefined {
  const bytes = bytesOf(record);
  if (bytes.length <= 8) return undefined;
  const speller = new Speller(record, tables);
  const stream = new ByteStream(bytes.subarray(8));
  try {
    while (stream.left >= 8) {
      const [size, command] = [stream.integer(), stream.integer()];
      speller.obey(command, new ByteStream(stream.bytes(size - 8)));
    }
  } catch (error) {
    if (!(error instanceof EntityFault || error instanceof GrafportError)) throw error;
    speller.isPartial = true;
  }
  return speller.finish();
}

/** The groups 310 that follow the size, which is in group 92, or 160 from R2010 on. Later ones hold other data. */
function bytesOf(record: RecordCursor): Uint8Array {
  const chunks: Uint8Array[] = [];
  for (let index = 1; index < record.size; index++) {
    const isChunk = record.codeAt(index) === 310;
    if (!isChunk && chunks.length > 0) break;
    if (isChunk && (chunks.length > 0 || [92, 160].includes(record.codeAt(index - 1))))
      chunks.push(record.bytesAt(index));
  }
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

class Speller {
  isPartial = false;
  readonly #record: RecordCursor;
  readonly #tables: Tables;
  readonly #look = new Map<number, number | string>();
  readonly #matrices: AnyTransform[] = [];
  readonly #spelled: { text: string; transform: AnyTransform | undefined }[] = [];
  #isFilled = false;

  constructor(record: RecordCursor, tables: Tables) {
    this.#record = record;
    this.#tables = tables;
    for (const code of LOOK_CODES) {
      if (record.has(code)) this.#look.set(code, code < 10 ? record.name(code) : record.setting(code, 0));
    }
  }

  obey(command: number, data: ByteStream): void {
    const look = this.#look;
    const read = FIGURE_READERS[command];
    if (read) {
      const decode = (bytes: Uint8Array) => this.#record.decode(bytes);
      for (const figure of read(data, { isFilled: this.#isFilled, decode })) this.#add(figure);
      this.#isFilled = false;
    } else if (command === COLOR || command === TRUE_COLOR) this.#setColor(data.integer());
    else if (command === LAYER) look.set(8, this.#tables.layers.nameAt(data.integer()) ?? this.#record.name(8));
    else if (command === LINETYPE) look.set(6, this.#linetypeAt(data.integer()));
    else if (command === FILL) this.#isFilled = data.integer() === ALWAYS_FILLED;
    else if (command === LINEWEIGHT) look.set(370, data.integer());
    else if (command === LINETYPE_SCALE) look.set(48, data.number());
    else if (PUSH_MATRIX.includes(command)) this.#matrices.push(readMatrix(data));
    else if (command === POP_MATRIX) this.#matrices.pop();
    else this.isPartial ||= UNREAD.includes(command);
  }

  finish(): ProxyGraphics | undefined {
    if (this.#spelled.length === 0) return undefined;
    const names = new NameDecoder(() => undefined);
    names.expectUtf8();
    const records = openRecords(new TextEncoder().encode(this.#spelled.map(({ text }) => text).join('')), names);
    const parts = this.#spelled.map(({ transform }) => {
      records.advance();
      const { offset } = records;
      while (records.advanceTo('VERTEX'));
      return { offset, transform };
    });
    return { records, parts, isPartial: this.isPartial };
  }

  #add({ type, tags, parts = [], style }: Figure): void {
    // No real style has such a name.
    const named = style ? [7, `<${style.join()}>`] : [];
    if (style) this.#spelled.push({ text: spell([0, 'STYLE', 2, named[1], ...style]), transform: undefined });
    const text = spell([0, type, ...[...this.#look].flat(), ...named, ...tags, ...parts]);
    this.#spelled.push({ text, transform: this.#matrices.at(-1) ?? Transform.IDENTITY });
  }

  #setColor(packed: number): void {
    const kind = packed >>> 24;
    this.#look.delete(420);
    if (kind === PACKED_RGB) this.#look.set(420, packed & 0xffffff);
    else this.#look.set(62, INHERITED_COLORS[kind] ?? packed & 0xffff);
  }

  /** ByBlock and ByLayer lead the table, and are not counted. */
  #linetypeAt(index: number): string {
    const { linetypes } = this.#tables;
    const uncounted = ['ByBlock', 'ByLayer'].filter((name) => linetypes.find(name)).length;
    return linetypes.nameAt(index + uncounted) ?? (index === LINETYPE_BY_BLOCK ? 'ByBlock' : 'ByLayer');
  }
}

function spell(tags: Tags): string {
  return `${tags.map((tag) => (typeof tag === 'string' ? tag.replace(/\p{Cc}/gu, ' ') : tag)).join('\n')}\n`;
}

/** A transform of the plane wherever that does the same. */
function readMatrix(data: ByteStream): AnyTransform {
  const m = Array.from({ length: 12 }, () => data.number());
  const isFlat = [2, 6, 8, 9, 11].every((index) => m[index] === 0) && m[10] === 1;
  return isFlat ? Transform.fromAffine([m[0], m[4], m[1], m[5], m[3], m[7]]) : new Transform3([...m, 0, 0, 0, 1]);
}
