import { checkLimit, GrafportError, type Limits, type Work } from '@grafport/core';
import { gunzip } from '@grafport/deflate';
import { isGzip, wideEncodingOf } from '../../sniff.js';
import type { Warn } from './element.js';

/** Windows-1252 from 0x80 to 0x9f, which Node 20's decoder reads as Latin-1. */
const WINDOWS_SIGNS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const PART = 16_384;

/** The characters of an .svg or .svgz file. */
export function* decodeText(file: Uint8Array, limits: Limits, warn: Warn): Work<string> {
  const bytes = isGzip(file) ? unpack(file, limits) : file;
  try {
    return yield* decode(bytes, warn);
  } catch (cause) {
    throw new GrafportError('limit', 'The SVG file is too long to hold as text', { cause });
  }
}

function unpack(file: Uint8Array, limits: Limits): Uint8Array {
  try {
    return gunzip(file, limits.maxBytes);
  } catch (error) {
    if (error instanceof GrafportError && error.message.includes('inflates past')) {
      checkLimit(limits, 'maxBytes', limits.maxBytes + 1, 'Unpacking the file');
    }
    throw error;
  }
}

function* decode(bytes: Uint8Array, warn: Warn): Work<string> {
  const wide = wideEncodingOf(bytes);
  if (wide?.width === 4) return decodeUtf32(bytes, wide.isLittleEndian);
  if (wide) return new TextDecoder(wide.isLittleEndian ? 'utf-16le' : 'utf-16be').decode(bytes);
  const plain = yield* decodeUtf8(bytes);
  if (!plain.includes('\ufffd') || (bytes[0] === 0xef && bytes[1] === 0xbb)) return plain;
  // Editors save as UTF-8 and leave the declaration; other encodings are hardly ever valid UTF-8 by chance.
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(String.fromCharCode(...bytes.subarray(0, 256)))?.[1];
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const decoder = legacyDecoder(label, warn);
    const text = decoder.decode(bytes);
    if (decoder.encoding !== 'windows-1252') return text;
    return text.replace(/[\x80-\x9f]/g, (sign) => WINDOWS_SIGNS[sign.charCodeAt(0) - 0x80]);
  }
}

/** V8 is many times slower from the first character that is not ASCII, so the bytes are decoded in parts. */
function* decodeUtf8(bytes: Uint8Array): Work<string> {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const parts: string[] = [];
  let start = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  while (start < bytes.length) {
    let end = start + PART;
    while ((bytes[end] & 0xc0) === 0x80) end++;
    parts.push(decoder.decode(bytes.subarray(start, end)));
    start = end;
    yield;
  }
  return parts.join('');
}

function legacyDecoder(label: string | undefined, warn: Warn): InstanceType<typeof TextDecoder> {
  try {
    if (label && !/^utf/i.test(label)) return new TextDecoder(label.replace(/^latin[-_]/i, 'latin'));
  } catch {
    warn('The file’s encoding is not known; it was read as Windows-1252');
  }
  return new TextDecoder('windows-1252');
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, isLittleEndian);
    text += code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code);
  }
  return text;
}
