import { GrafportError, quoteValue } from '@grafport/core';
import { BINARY_SIGNATURE, headOf } from '../sniff.js';
import type { NameDecoder } from '../text/name-decoder.js';
import { AsciiReader } from './ascii-reader.js';
import { BinaryReader } from './binary-reader.js';
import { RecordCursor } from './record-cursor.js';
import { RecordKernel } from './record-kernel.js';
import { DAMAGE, END_OF_DATA, type TagReader } from './tag-reader.js';

const COMMENT = 999;

/** A smaller file is read before a kernel has started. */
const WORTH_A_KERNEL = 2 ** 15;

/**
 * A cursor before the file's first record, whatever the file's form and encoding.
 *
 * @throws `corrupt` if the file does not start as DXF does.
 */
export function openRecords(bytes: Uint8Array, names: NameDecoder): RecordCursor {
  const head = headOf(bytes);
  const isBinary = head !== '' && BINARY_SIGNATURE.startsWith(head.slice(0, BINARY_SIGNATURE.length));
  const tags = isBinary ? new BinaryReader(bytes) : new AsciiReader(withoutUnicodeMarks(bytes, names));
  const firstRecord = skipComments(tags);
  if (firstRecord === undefined) {
    const found = quoteValue(head.trim());
    throw new GrafportError(
      'corrupt',
      `This is not a DXF file: it must start with 0 SECTION, but starts with ${found}`,
    );
  }
  const kernel = isBinary || bytes.length < WORTH_A_KERNEL ? undefined : RecordKernel.open(tags.bytes);
  const records = new RecordCursor(tags, names, kernel);
  records.seek(firstRecord);
  return records;
}

/** Where the first record starts, or would have if the file went on. Undefined if something else comes first. */
function skipComments(tags: TagReader): number | undefined {
  for (;;) {
    const start = tags.position;
    const code = tags.next();
    if (code === COMMENT) continue;
    if (code === DAMAGE || code > 0) return undefined;
    const isJunk = code === END_OF_DATA && tags instanceof AsciiReader && !isCutTag(tags.bytes.subarray(start));
    return isJunk ? undefined : start;
  }
}

function isCutTag(rest: Uint8Array): boolean {
  return /^(0*|9{1,3})$/.test(headOf(rest).trim());
}

/** The text with UTF-16 turned to UTF-8, and with no byte-order mark. */
function withoutUnicodeMarks(bytes: Uint8Array, names: NameDecoder): Uint8Array {
  const utf16 = utf16EncodingOf(bytes);
  const text = utf16 ? new TextEncoder().encode(new TextDecoder(utf16).decode(bytes)) : bytes;
  let start = 0;
  while (text[start] === 0xef && text[start + 1] === 0xbb && text[start + 2] === 0xbf) start += 3;
  if (utf16 || start > 0) names.expectUtf8();
  // A plain view, because a Node Buffer is slower to cut.
  return new Uint8Array(text.buffer, text.byteOffset + start, text.length - start);
}

/** Without a byte-order mark, the zero half of the first character tells: that character is ASCII. */
function utf16EncodingOf([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}
