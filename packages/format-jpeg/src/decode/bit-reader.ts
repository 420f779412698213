import { GrafportError } from '@grafport/core';
import { damaged, RST0, truncated, type SegmentReader, type Warn } from '../segments.js';
import { QUICK_BITS, type HuffmanTable } from './tables.js';

/** More than any block can read, so that the end of the data need only be checked between blocks. */
export const SLACK = 512;
/** Bit positions must fit in 32 bits. */
const LONGEST_RUN = 2 ** 29 - SLACK;
/** Some cameras leave a few bytes after the last block. More than this means that decoding lost its place. */
const MOST_STRAY_BYTES = 64;
/** The same, where the last block's byte is not filled up with ones, as an encoder leaves it. */
const MOST_UNALIGNED_BYTES = 8;
/** Zeros decode as blocks, so padding that begins this far before the last block's end has replaced real data. */
const BLANKED_BYTES = 16;

export const INVALID_CODE = 'its image data has an invalid Huffman code';

/** The room that any run in the rest of the file needs. */
export const runBytesFor = ({ file, at }: SegmentReader): number => file.length - at + SLACK;

/** Moves to the next marker, and copies the data on the way without its stuffed zeros. Returns their length. */
function unstuffRun(segments: SegmentReader, bytes: Uint8Array): number {
  const { file } = segments;
  let { at } = segments;
  let length = 0;
  for (; at < file.length; at++) {
    const byte = file[at];
    if (byte === 0xff) {
      while (file[at + 1] === 0xff) at++;
      if (file[at + 1] !== 0) break;
      at++;
    }
    bytes[length++] = byte;
  }
  segments.at = at;
  return length;
}

/** Reads a scan's coded data, one run between markers at a time. */
export class BitReader {
  private readonly segments: SegmentReader;
  private readonly warn: Warn;
  private readonly unstuff: typeof unstuffRun;
  /** The current run, without its stuffed zeros. */
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  /** The run's length in bytes, and how many of its bits have been read. */
  length = 0;
  position = 0;

  constructor(segments: SegmentReader, warn: Warn, bytes: Uint8Array, unstuff = unstuffRun) {
    this.unstuff = unstuff;
    this.segments = segments;
    this.warn = warn;
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset);
  }

  /** Takes the data up to the next marker. */
  startRun(): void {
    const length = this.unstuff(this.segments, this.bytes);
    if (length > LONGEST_RUN) throw new GrafportError('unsupported', 'A JPEG scan of over 512 MB cannot be read');
    this.length = length;
    this.position = 0;
  }

  /** Checks that the blocks used the run up, as they do unless it is damaged. */
  finishRun(): void {
    const used = Math.ceil(this.position / 8);
    if (used === this.length) return;
    if (this.isAtEndOfFile()) throw truncated('its image data runs on without an end marker');
    const rest = this.bytes.subarray(used, this.length);
    const fill = (1 << (8 * used - this.position)) - 1;
    const most = (this.bytes[used - 1] & fill) === fill ? MOST_STRAY_BYTES : MOST_UNALIGNED_BYTES;
    if (rest.every((byte) => byte === rest[0])) {
      const isBlanked = used >= BLANKED_BYTES && this.bytes.subarray(used - BLANKED_BYTES, used + 1).every((b) => !b);
      if (isBlanked) throw damaged('the end of its image data is overwritten with zeros');
      if (rest[0] === 0 || rest[0] === 0xff || rest.length > MOST_UNALIGNED_BYTES) return;
    }
    if (rest.length > most) throw damaged(`${rest.length} bytes of image data are left over`);
    this.warn('A few bytes of JPEG image data are left over; the picture may be damaged');
  }

  /** Moves past restart marker number `count`, counted from 0. */
  restart(count: number): void {
    this.finishRun();
    if (this.isAtEndOfFile()) throw this.endedEarly();
    if (this.segments.file[this.segments.at + 1] !== RST0 + (count & 7)) throw damaged('a restart marker is missing');
    this.segments.at += 2;
    this.startRun();
  }

  checkNotPastEnd(): void {
    if (this.position > this.length * 8) throw this.endedEarly();
  }

  /** The error for data that makes no sense, which near the end of a run is because the run is cut short. */
  failure(cause: string): GrafportError {
    return this.position + 16 > this.length * 8 ? this.endedEarly() : damaged(cause);
  }

  /** `count` is from 1 to 16. */
  bits(count: number): number {
    const value = this.peek() >>> (32 - count);
    this.position += count;
    return value;
  }

  /** A coefficient of `count` bits, from 1 to 16, in which a leading zero means a negative value. */
  signed(count: number): number {
    const ahead = this.peek();
    this.position += count;
    return (ahead >>> (32 - count)) + (~(ahead >> 31) & ((-1 << count) + 1));
  }

  symbol(table: HuffmanTable): number {
    const entry = table.quick[this.peek() >>> (32 - QUICK_BITS)];
    if (entry === 0) return this.longSymbol(table);
    this.position += entry >> 8;
    return entry & 255;
  }

  private longSymbol({ ends, offsets, symbols }: HuffmanTable): number {
    const ahead = this.peek();
    for (let length = QUICK_BITS + 1; length <= 16; length++) {
      const code = ahead >>> (32 - length);
      if (code >= ends[length]) continue;
      this.position += length;
      return symbols[code + offsets[length]];
    }
    throw this.failure(INVALID_CODE);
  }

  /** At least 25 bits, from the top. */
  private peek(): number {
    return this.view.getInt32(this.position >>> 3) << (this.position & 7);
  }

  private isAtEndOfFile(): boolean {
    return this.segments.at + 1 >= this.segments.file.length;
  }

  private endedEarly(): GrafportError {
    return (this.isAtEndOfFile() ? truncated : damaged)('its image data ends before the picture is complete');
  }
}
