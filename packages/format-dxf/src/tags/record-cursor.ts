import { EntityFault } from '../fault.js';
import { NameCache } from '../text/name-cache.js';
import type { NameDecoder } from '../text/name-decoder.js';
import { DAMAGE, END_OF_DATA, type TagReader } from './tag-reader.js';

const SUBCLASS = 100;
const EMBEDDED_OBJECT = 101;
const APPLICATION_GROUP = 102;
const EXTENDED_DATA = 1001;
const FIRST_EXTENDED_NUMBER = 1010;
const OPENING_BRACE = 0x7b;
const SPACE = 0x20;

/** Products of larger numbers overflow, and one such entity would spoil the length and bounds of the whole drawing. */
const LARGEST_NUMBER = 1e100;

/**
 * Walks over a file's records, each a type (group 0) and the tags up to the next one, and holds the current record.
 * Its arrays are reused, so reading allocates nothing. Application groups, embedded objects and extended data are
 * kept apart, because they reuse the record's own group codes.
 */
export class RecordCursor {
  /** In upper case. */
  type = '';
  /** Where the record starts, for {@link seek}. */
  offset = 0;
  /** The number of tags after the type. */
  size = 0;
  /** Whether the record's end was lost to unreadable lines. */
  isDamaged = false;
  /** The type of the following record; undefined at the end of the data. */
  nextType: string | undefined;
  #nextOffset = 0;
  /** Where the record's extended data starts, or -1. */
  #extendedOffset = -1;
  /** Where the tags of the record's embedded object start, or -1. */
  #embeddedOffset = -1;
  readonly #codes: number[] = [];
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];
  readonly #tags: TagReader;
  readonly #decoder: NameDecoder;
  readonly #names: NameCache;
  readonly #types: NameCache;

  constructor(tags: TagReader, names: NameDecoder) {
    this.#tags = tags;
    this.#decoder = names;
    this.#names = new NameCache(tags.bytes, (bytes) => names.decode(bytes));
    this.#types = new NameCache(tags.bytes, (bytes) => names.decode(bytes).toUpperCase());
  }

  /** Makes the record at `offset` the next one. */
  seek(offset: number): void {
    this.#tags.position = offset;
    this.#noteNext(this.#tags.next(), offset);
  }

  /** Moves to the record at `offset`, which was visited before. */
  moveTo(offset: number): void {
    if (offset !== this.#nextOffset) this.seek(offset);
    this.advance();
  }

  /** Moves to the next record, if there is one. */
  advance(): boolean {
    if (this.nextType === undefined) return false;
    this.type = this.nextType;
    this.offset = this.#nextOffset;
    this.isDamaged = false;
    this.#readTags();
    return true;
  }

  /** Moves to the next record if it has this type. */
  advanceTo(type: string): boolean {
    return this.nextType === type && this.advance();
  }

  /** Puts the tags of the record's embedded object in place of its own, if it has one. */
  enterEmbeddedObject(): boolean {
    if (this.#embeddedOffset < 0) return false;
    this.#tags.position = this.#embeddedOffset;
    this.#readTags();
    return true;
  }

  /** Throws an {@link EntityFault} if part of the record was lost. */
  checkIntact(): void {
    if (this.isDamaged) throw new EntityFault('its lines do not pair up as group codes and values');
  }

  /** The group code of a tag. */
  codeAt(index: number): number {
    return this.#codes[index];
  }

  /** The text of a tag. */
  nameAt(index: number): string {
    return this.#names.get(this.#starts[index], this.#ends[index]);
  }

  /** The text of a tag, with its escapes as they stand. */
  textAt(index: number): string {
    return this.decode(this.#tags.bytes.subarray(this.#starts[index], this.#ends[index]));
  }

  /** The binary data in a tag. */
  bytesAt(index: number): Uint8Array {
    const [start, end] = [this.#starts[index], this.#ends[index]];
    if (this.#tags.chunk) return this.#tags.chunk(start, end);
    const { bytes } = this.#tags;
    // The low four bits of a letter are 1 for A and a.
    const digit = (at: number) => (bytes[at] & 15) + 9 * (bytes[at] >> 6);
    return new Uint8Array((end - start) >> 1).map((_, at) => 16 * digit(start + 2 * at) + digit(start + 2 * at + 1));
  }

  /** Text from binary data, in the file's encoding. */
  decode(bytes: Uint8Array): string {
    return this.#decoder.decodeBytes(bytes);
  }

  /** The number in a tag. Throws an {@link EntityFault} unless it is fit to compute with. */
  numberAt(index: number): number {
    const value = this.#valueAt(index);
    if (Math.abs(value) <= LARGEST_NUMBER) return value;
    const finding = Number.isFinite(value) ? `beyond ±${LARGEST_NUMBER}` : 'not a finite number';
    throw new EntityFault(`group ${this.#codes[index]} is ${finding}`);
  }

  /** A flag, count or index. One that cannot be read counts as absent: it is not worth losing an entity for. */
  integerAt(index: number, fallback: number): number {
    const value = this.#valueAt(index);
    return Number.isFinite(value) ? Math.trunc(value) : fallback;
  }

  /** A size or scale in a table. Like a flag, one that cannot be read counts as absent. */
  settingAt(index: number, fallback: number): number {
    const value = this.#valueAt(index);
    return Math.abs(value) <= LARGEST_NUMBER ? value : fallback;
  }

  /** As {@link settingAt}, for the first tag with this code. */
  setting(code: number, fallback: number): number {
    const index = this.#indexOf(code);
    return index < 0 ? fallback : this.settingAt(index, fallback);
  }

  /** Whether the record has a tag with this code. */
  has(code: number): boolean {
    return this.#indexOf(code) >= 0;
  }

  /** Whether the first tag with this code holds one or more spaces, and nothing else. */
  isBlank(code: number): boolean {
    const index = this.#indexOf(code);
    if (index < 0 || this.nameAt(index) !== '') return false;
    const { bytes } = this.#tags;
    return bytes[this.#starts[index]] === SPACE || bytes[this.#starts[index] - 1] === SPACE;
  }

  /** The text of the first tag with this code, or an empty string. */
  name(code: number): string {
    const index = this.#indexOf(code);
    return index < 0 ? '' : this.nameAt(index);
  }

  /**
   * Text to draw: the first tag with `code`, after all with `leadingCode`. Unlike a name, it keeps its escapes and its
   * blanks, except those at the very end. The bytes are joined first, since writers cut in the middle of a character.
   */
  text(code: number, leadingCode?: number): string {
    const { bytes } = this.#tags;
    const last = this.#indexOf(code);
    const indexes = [];
    for (let index = 0; index < this.size; index++) if (this.#codes[index] === leadingCode) indexes.push(index);
    const parts = [...indexes, ...(last < 0 ? [] : [last])].map((index) => {
      let start = this.#starts[index];
      let end = this.#ends[index];
      while (bytes[start - 1] === SPACE) start--;
      while (bytes[end] === SPACE) end++;
      return bytes.subarray(start, end);
    });
    const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
    parts.reduce((at, part) => (joined.set(part, at), at + part.length), 0);
    return this.#decoder.decodeBytes(joined).trimEnd();
  }

  /** The number in the first tag with this code. Without a fallback, a missing tag is an {@link EntityFault}. */
  number(code: number, fallback?: number): number {
    const index = this.#indexOf(code);
    if (index >= 0) return this.numberAt(index);
    if (fallback === undefined) throw new EntityFault(`group ${code} is missing`);
    return fallback;
  }

  /** The numbers in all tags with this code. */
  numbers(code: number): number[] {
    const values = [];
    for (let index = 0; index < this.size; index++) if (this.#codes[index] === code) values.push(this.numberAt(index));
    return values;
  }

  /** As {@link integerAt}, for the first tag with this code. */
  integer(code: number, fallback = 0): number {
    const index = this.#indexOf(code);
    return index < 0 ? fallback : this.integerAt(index, fallback);
  }

  /** Whether any application left extended data on the record. */
  get hasExtendedData(): boolean {
    return this.#extendedOffset >= 0;
  }

  /** The extended data of one application, named in upper case. A tag has either a text or a number. */
  extendedData(application: string): { code: number; text: string; number: number }[] {
    if (!this.hasExtendedData) return [];
    const tags = this.#tags;
    const resumeAt = tags.position;
    const found = [];
    let isWanted = false;
    tags.position = this.#extendedOffset;
    for (let code = tags.next(); code > 0; code = tags.next()) {
      const { valueStart, valueEnd } = tags;
      if (code === EXTENDED_DATA) isWanted = this.#types.get(valueStart, valueEnd) === application;
      else if (!isWanted) continue;
      else if (code < FIRST_EXTENDED_NUMBER)
        found.push({ code, text: this.#names.get(valueStart, valueEnd), number: NaN });
      else found.push({ code, text: '', number: tags.number(code, valueStart, valueEnd) });
    }
    tags.position = resumeAt;
    return found;
  }

  #valueAt(index: number): number {
    return this.#tags.number(this.#codes[index], this.#starts[index], this.#ends[index]);
  }

  #indexOf(code: number): number {
    const codes = this.#codes;
    for (let index = 0; index < this.size; index++) if (codes[index] === code) return index;
    return -1;
  }

  #readTags(): void {
    const tags = this.#tags;
    let size = 0;
    let groupStart = -1;
    let isForeign = false;
    this.#extendedOffset = -1;
    this.#embeddedOffset = -1;
    for (;;) {
      const offset = tags.position;
      const code = tags.next();
      if (code === 0 || code === END_OF_DATA) {
        this.size = size;
        return this.#noteNext(code, offset);
      }
      if (code === DAMAGE) {
        this.isDamaged = true;
      } else if (code === EMBEDDED_OBJECT || code === EXTENDED_DATA || code === SUBCLASS) {
        isForeign = code !== SUBCLASS;
        if (code === EMBEDDED_OBJECT && this.#embeddedOffset < 0) this.#embeddedOffset = tags.position;
        if (code === EXTENDED_DATA && this.#extendedOffset < 0) this.#extendedOffset = offset;
      } else if (code === APPLICATION_GROUP) {
        // A group is dropped when it closes, so one that never does cannot swallow the geometry.
        const opens = tags.bytes[tags.valueStart] === OPENING_BRACE;
        if (!opens && groupStart >= 0) size = groupStart;
        groupStart = opens ? size : -1;
      } else if (!isForeign) {
        this.#codes[size] = code;
        this.#starts[size] = tags.valueStart;
        this.#ends[size++] = tags.valueEnd;
      }
    }
  }

  #noteNext(code: number, offset: number): void {
    this.#nextOffset = offset;
    this.nextType = code === 0 ? this.#types.get(this.#tags.valueStart, this.#tags.valueEnd) : undefined;
  }
}
