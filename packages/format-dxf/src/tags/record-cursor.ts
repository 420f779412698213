import { EntityFault } from '../fault.js';
import { NameCache } from '../text/name-cache.js';
import type { NameDecoder } from '../text/name-decoder.js';
import { AFTER_TYPE, EMBEDDED, EXTENDED, NEXT_RECORD, TYPE_END, TYPE_START } from './record-kernel.js';
import type { RecordKernel } from './record-kernel.js';
import { DAMAGE, END_OF_DATA, type TagReader } from './tag-reader.js';
import { createTagTable, type TagTable } from './tag-table.js';

const SUBCLASS = 100;
const EMBEDDED_OBJECT = 101;
const APPLICATION_GROUP = 102;
const EXTENDED_DATA = 1001;
const FIRST_EXTENDED_NUMBER = 1010;
const OPENING_BRACE = 0x7b;
const SPACE = 0x20;

/** Products of larger numbers overflow, and one such entity would spoil the length and bounds of the whole drawing. */
const LARGEST_NUMBER = 1e100;

/** A few milliseconds of reading. */
export const TAGS_IN_BATCH = 20_000;

/** The engine's own copy of a string, which it compares with a literal by its address. */
function interned(text: string): string {
  return Object.keys({ [text]: true })[0];
}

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
  /** Whether the kernel parses numbers as it meets them, which pays if most of them will be asked for. */
  expectsNumbers = false;
  #nextOffset = 0;
  /** Whether the tags are those of the record at `offset`, and the next record is the one after it. */
  #isInPlace = false;
  /** How far a record has been read, if not to its end. */
  #unfinished: { groupStart: number; isForeign: boolean } | undefined;
  /** Where the record's extended data starts, or -1. */
  #extendedOffset = -1;
  /** Where the tags of the record's embedded object start, or -1. */
  #embeddedOffset = -1;
  #table: TagTable;
  /** For the records that the kernel does not read. */
  #ownTable = createTagTable(32);
  readonly #kernel: RecordKernel | undefined;
  readonly #tags: TagReader;
  readonly #decoder: NameDecoder;
  readonly #names: NameCache;
  readonly #types: NameCache;

  constructor(tags: TagReader, names: NameDecoder, kernel?: RecordKernel) {
    this.#table = this.#ownTable;
    this.#kernel = kernel;
    this.#tags = tags;
    this.#decoder = names;
    this.#names = new NameCache(tags.bytes, (bytes) => names.decode(bytes));
    this.#types = new NameCache(tags.bytes, (bytes) => interned(names.decode(bytes).toUpperCase()));
  }

  /** Makes the record at `offset` the next one. */
  seek(offset: number): void {
    this.#isInPlace = false;
    this.#tags.position = offset;
    this.#noteNext(this.#tags.next(), offset);
  }

  /** Moves to the record at `offset`, which was visited before. `mostTags` is as for {@link advance}. */
  moveTo(offset: number, mostTags = Infinity): void {
    if (offset === this.offset && this.#isInPlace) return;
    if (offset !== this.#nextOffset) this.seek(offset);
    this.advance(mostTags);
  }

  /** Moves to the next record, if there is one. If it has more than `mostTags` tags, {@link readOn} must read the rest. */
  advance(mostTags = Infinity): boolean {
    if (this.nextType === undefined) return false;
    this.type = this.nextType;
    this.offset = this.#nextOffset;
    this.isDamaged = false;
    this.#isInPlace = true;
    this.#readTags(mostTags);
    return true;
  }

  /** Whether only part of the record has been read. */
  get isUnfinished(): boolean {
    return this.#unfinished !== undefined;
  }

  /** Reads another batch of an unfinished record's tags. */
  readOn(): void {
    this.#readPlainly(TAGS_IN_BATCH);
  }

  /** The share of the file that lies before the cursor. */
  get share(): number {
    return this.#tags.position / this.#tags.bytes.length;
  }

  /** Moves to the next record if it has this type. */
  advanceTo(type: string): boolean {
    return this.nextType === type && this.advance();
  }

  /** Puts the tags of the record's embedded object in place of its own, if it has one. */
  enterEmbeddedObject(): boolean {
    if (this.#embeddedOffset < 0) return false;
    this.#isInPlace = false;
    this.#tags.position = this.#embeddedOffset;
    this.#readTags(Infinity);
    return true;
  }

  /** Throws an {@link EntityFault} if part of the record was lost. */
  checkIntact(): void {
    if (this.isDamaged) throw new EntityFault('its lines do not pair up as group codes and values');
  }

  /** The group code of a tag. */
  codeAt(index: number): number {
    return this.#table.codes[index];
  }

  /** The text of a tag. */
  nameAt(index: number): string {
    return this.#names.get(this.#table.starts[index], this.#table.ends[index]);
  }

  /** The text of a tag, with its escapes as they stand. */
  textAt(index: number): string {
    return this.#decoder.decodeRange(this.#tags.bytes, this.#table.starts[index], this.#table.ends[index]);
  }

  /** The binary data in a tag. */
  bytesAt(index: number): Uint8Array {
    const [start, end] = [this.#table.starts[index], this.#table.ends[index]];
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
    throw new EntityFault(`group ${this.#table.codes[index]} is ${finding}`);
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
    return bytes[this.#table.starts[index]] === SPACE || bytes[this.#table.starts[index] - 1] === SPACE;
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
    if (leadingCode === undefined || !this.has(leadingCode)) {
      return last < 0 ? '' : this.#decoder.decodeRange(bytes, this.#blanksFrom(last), this.#blanksTo(last)).trimEnd();
    }
    const indexes = [];
    for (let index = 0; index < this.size; index++) if (this.#table.codes[index] === leadingCode) indexes.push(index);
    if (last >= 0) indexes.push(last);
    const parts = indexes.map((index) => bytes.subarray(this.#blanksFrom(index), this.#blanksTo(index)));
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
    for (let index = 0; index < this.size; index++)
      if (this.#table.codes[index] === code) values.push(this.numberAt(index));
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

  /** Where a value starts, with the spaces before it. */
  #blanksFrom(index: number): number {
    let start = this.#table.starts[index];
    while (this.#tags.bytes[start - 1] === SPACE) start--;
    return start;
  }

  #blanksTo(index: number): number {
    let end = this.#table.ends[index];
    while (this.#tags.bytes[end] === SPACE) end++;
    return end;
  }

  #valueAt(index: number): number {
    const { values } = this.#table;
    const value = index < values.length ? values[index] : NaN;
    return Number.isNaN(value) ? this.#parse(index) : value;
  }

  #parse(index: number): number {
    return this.#tags.number(this.#table.codes[index], this.#table.starts[index], this.#table.ends[index]);
  }

  #indexOf(code: number): number {
    const { firsts, codes } = this.#table;
    const index = firsts[code];
    return index < this.size && codes[index] === code ? index : -1;
  }

  #readTags(mostTags: number): void {
    const kernel = this.#kernel;
    const size = kernel ? kernel.read(this.#tags.position, this.expectsNumbers) : -1;
    this.#unfinished = undefined;
    if (!kernel || size < 0) {
      this.size = 0;
      this.#extendedOffset = this.#embeddedOffset = -1;
      return this.#readPlainly(mostTags);
    }
    const { offsets } = kernel;
    this.size = size;
    this.#table = kernel.table;
    this.#extendedOffset = offsets[EXTENDED];
    this.#embeddedOffset = offsets[EMBEDDED];
    this.#nextOffset = offsets[NEXT_RECORD];
    this.#tags.position = offsets[AFTER_TYPE];
    this.nextType = this.#types.get(offsets[TYPE_START], offsets[TYPE_END]);
  }

  /** The kernel's twin, which also reads binary files and gets past damage. */
  #readPlainly(mostTags: number): void {
    const tags = this.#tags;
    let table = this.#ownTable;
    let { size } = this;
    let groupStart = this.#unfinished?.groupStart ?? -1;
    let isForeign = this.#unfinished?.isForeign ?? false;
    for (let count = 0; count < mostTags; count++) {
      const offset = tags.position;
      const code = tags.next();
      if (code === 0 || code === END_OF_DATA) {
        this.size = size;
        this.#table = table;
        this.#unfinished = undefined;
        for (let index = size - 1; index >= 0; index--) table.firsts[table.codes[index]] = index;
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
        if (size === table.codes.length) table = this.#ownTable = createTagTable(2 * size, table);
        table.codes[size] = code;
        table.starts[size] = tags.valueStart;
        table.ends[size++] = tags.valueEnd;
      }
    }
    this.size = size;
    this.#unfinished = { groupStart, isForeign };
  }

  #noteNext(code: number, offset: number): void {
    this.#nextOffset = offset;
    this.nextType = code === 0 ? this.#types.get(this.#tags.valueStart, this.#tags.valueEnd) : undefined;
  }
}
