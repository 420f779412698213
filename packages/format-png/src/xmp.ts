// XMP is the text of an iTXt chunk: a keyword, two bytes about compression, a language, a translated keyword, and the text.
import { GrafportError, type Limits } from '@grafport/core';
import { inflate } from '@grafport/deflate';
import type { Chunk, Warn } from './chunks.js';

const KEYWORD = 'XML:com.adobe.xmp\0';
const LARGEST_PACKET = 32 * 2 ** 20;

export const isXmp = ({ type, data }: Chunk): boolean =>
  type === 'iTXt' && String.fromCharCode(...data.subarray(0, KEYWORD.length)) === KEYWORD;

export function readXmp(data: Uint8Array, { maxBytes }: Limits, warn: Warn): Uint8Array | undefined {
  const languageEnd = data.indexOf(0, KEYWORD.length + 2);
  const text = data.subarray(data.indexOf(0, languageEnd + 1) + 1);
  try {
    if (languageEnd < 0 || text.length === data.length) throw new GrafportError('corrupt', 'Its chunk is cut short');
    return data[KEYWORD.length] === 0 ? text : inflate(text, Math.min(maxBytes, LARGEST_PACKET));
  } catch (error) {
    if (!(error instanceof GrafportError)) throw error;
    warn(`The XMP data is ignored. ${error.message}`);
    return undefined;
  }
}

export function xmpChunk(xmp: Uint8Array): Chunk {
  const data = new Uint8Array(KEYWORD.length + 4 + xmp.length);
  data.set(new TextEncoder().encode(KEYWORD));
  data.set(xmp, KEYWORD.length + 4);
  return { type: 'iTXt', data };
}
