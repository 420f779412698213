// The library's stream readers read zeros for ever past the end of their data, so a damaged count is an endless loop.
// These subclasses stop at an end, and correct how colours and text are decoded.
import {
  ACadVersion,
  Color,
  DwgStreamReaderAC12,
  DwgStreamReaderAC15,
  DwgStreamReaderAC18,
  DwgStreamReaderAC21,
  DwgStreamReaderAC24,
  type DwgStreamReaderBase,
  type Transparency,
} from '@node-projects/acad-ts';

/** The flags of an entity's colour, from R2004 on. */
const [HAS_RGB, HAS_BOOK_COLOR, HAS_TRANSPARENCY] = [0x8000, 0x4000, 0x2000];

/** The highest byte of a colour of 32 bits. */
export const COLOR_METHOD = { byLayer: 0xc0, byBlock: 0xc1, rgb: 0xc2, index: 0xc3, none: 0xc8 };

/** A stream that ends, and that keeps a few values which the library reads and then drops or rounds. */
export interface BitStream extends DwgStreamReaderBase {
  /** The first byte that may not be read. */
  end: number;
  /** From R2007 on, the stream that holds this one's strings. */
  strings: BitStream | undefined;
  firstString: string | undefined;
  /** An entity's transparency, as DXF's group 440 has it. */
  transparency: number | undefined;
  /** Whether a colour's index was negative, which turns a layer off. */
  hadNegativeColor: boolean;
}

const classes = new Map<ACadVersion, new (bytes: Uint8Array, resetPosition: boolean) => BitStream>();

/** Before R2007, each character of a string that it reads is one byte of the file's code page. */
export function openStream(version: ACadVersion, bytes: Uint8Array): BitStream {
  const Stream = classes.get(version) ?? defineStream(version);
  classes.set(version, Stream);
  return new Stream(bytes, false);
}

/** Each byte as one character. */
export function spellBytes(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

function libraryStream(version: ACadVersion): typeof DwgStreamReaderAC12 {
  if (version >= ACadVersion.AC1024) return DwgStreamReaderAC24;
  if (version >= ACadVersion.AC1021) return DwgStreamReaderAC21;
  if (version >= ACadVersion.AC1018) return DwgStreamReaderAC18;
  return version >= ACadVersion.AC1015 ? DwgStreamReaderAC15 : DwgStreamReaderAC12;
}

function defineStream(version: ACadVersion) {
  const utf16 = new TextDecoder('utf-16le');
  const double = new DataView(new ArrayBuffer(8));

  return class extends libraryStream(version) implements BitStream {
    end = this.stream.length;
    strings: BitStream | undefined;
    firstString: string | undefined;
    transparency: number | undefined;
    hadNegativeColor = false;

    #need(count: number): void {
      const { position } = this;
      if (!(count >= 0 && position >= 0 && position + count <= this.end)) throw new RangeError('The data ends');
    }

    override advanceByte(): void {
      this.#need(1);
      super.advanceByte();
    }

    override readByte(): number {
      this.#need(1);
      return super.readByte();
    }

    override readBytes(length: number): Uint8Array {
      this.#need(length);
      return super.readBytes(length);
    }

    // The library makes two objects or more for each number and handle, which was most of the time of reading.
    override readDouble(): number {
      for (let at = 0; at < 8; at++) double.setUint8(at, this.readByte());
      return double.getFloat64(0, true);
    }

    override readBitDoubleWithDefault(usual: number): number {
      const form = this.read2Bits();
      if (form === 0) return usual;
      if (form === 3) return this.readDouble();
      double.setFloat64(0, usual, true);
      if (form === 2) double.setUint16(4, this.readUShort(), true);
      double.setInt32(0, this.readInt(), true);
      return double.getFloat64(0, true);
    }

    override handleReference(): number {
      return this.handleReferenceWithRef(0);
    }

    override handleReferenceWithRef(base: number): number {
      const form = this.readByte();
      const code = form >> 4;
      if (code === 6) return base + 1;
      if (code === 8) return base - 1;
      let value = 0;
      for (let left = form & 15; left > 0; left--) value = value * 256 + this.readByte();
      return code === 10 ? base + value : code === 12 ? base - value : value;
    }

    override readStringEncoded(length: number, encoding: string): string {
      const bytes = this.readBytes(length);
      return encoding === 'utf-16le' ? utf16.decode(bytes) : spellBytes(bytes);
    }

    override readVariableText(): string {
      if (this.strings) return this.strings.readVariableText();
      const length = this.isEmpty ? 0 : this.readBitShort() & 0xffff;
      const isWide = version >= ACadVersion.AC1021;
      const stored = length === 0 ? '' : this.readStringEncoded(isWide ? 2 * length : length, isWide ? 'utf-16le' : '');
      const [text] = stored.split('\0', 1);
      this.firstString ??= text;
      return text;
    }

    override readCmColor(): Color {
      const index = this.readBitShort();
      this.hadNegativeColor ||= index < 0;
      if (version < ACadVersion.AC1018) return new Color(Math.abs(index));
      const value = this.readBitLong();
      const names = this.readByte();
      if (names & 1) this.readVariableText();
      if (names & 2) this.readVariableText();
      const method = value >>> 24;
      if (method === COLOR_METHOD.rgb) return Color.fromTrueColor(value & 0xffffff);
      if (method === COLOR_METHOD.byLayer) return Color.byLayer;
      if (method === COLOR_METHOD.byBlock) return Color.byBlock;
      if (method === COLOR_METHOD.none) return Color.byEntity;
      const low = method === COLOR_METHOD.index ? (value << 16) >> 16 : index;
      this.hadNegativeColor ||= low < 0;
      return new Color(Math.abs(low) || 7);
    }

    override readEnColor(): { color: Color; transparency: Transparency; flag: boolean } {
      const stored = this.readBitShort();
      const flags = version >= ACadVersion.AC1018 ? stored : 0;
      const flag = (flags & HAS_BOOK_COLOR) !== 0;
      const hasRgb = !flag && flags & HAS_RGB;
      const color = hasRgb ? Color.fromTrueColor(this.readBitLong() & 0xffffff) : new Color(stored & 0x1ff);
      const transparency = flags & HAS_TRANSPARENCY ? this.readBitLong() : 0;
      this.transparency ??= transparency;
      return { color, transparency: undefined as unknown as Transparency, flag };
    }
  };
}
