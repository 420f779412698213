import { dataViewOf, GrafportError } from '@grafport/core';
import { IDENTIFIER } from './identifier.js';

/** Where the header's fields lie. Each of the last two is an offset and then a length. */
export const FIELD = {
  vkFormat: 12,
  typeSize: 16,
  width: 20,
  height: 24,
  depth: 28,
  layers: 32,
  faces: 36,
  levels: 40,
  supercompression: 44,
  descriptor: 48,
  keyValues: 56,
} as const;

const HEADER_BYTES = 80;
const SUPERCOMPRESSIONS = ['none', 'BasisLZ (Basis Universal ETC1S)', 'Zstandard', 'zlib'];

/** Where a level's offset, length and uncompressed length lie, 8 bytes each. Level 0 is the largest. */
export const levelEntryAt = (level: number): number => HEADER_BYTES + 24 * level;

/** What the header says of a flat texture. */
export interface Header {
  readonly vkFormat: number;
  readonly width: number;
  readonly height: number;
  /** How many levels the file holds: 1 or more. */
  readonly levelCount: number;
  /** Whether it leaves the smaller levels for the reader to make. */
  readonly wantsLevels: boolean;
  /** Empty where it lies outside the file. */
  readonly descriptor: Uint8Array;
  /** Undefined where they lie outside the file. */
  readonly keyValues: Uint8Array | undefined;
}

export const corrupt = (cause: string): GrafportError =>
  new GrafportError('corrupt', `The KTX2 file is damaged: ${cause}`);

export const unsupported = (what: string): GrafportError =>
  new GrafportError('unsupported', `This is ${what}; only uncompressed 2D KTX2 textures of 8 bits a channel are read`);

/** Refuses all but a single flat texture that is not supercompressed. */
export function readHeader(bytes: Uint8Array): Header {
  if (String.fromCharCode(...bytes.subarray(1, 7)) === 'KTX 11') throw unsupported('a KTX 1 file');
  if (bytes.length < HEADER_BYTES) throw corrupt('it is truncated in its header');
  if (IDENTIFIER.some((byte, i) => bytes[i] !== byte)) throw corrupt('its first 12 bytes are not those of KTX 2.0');
  const view = dataViewOf(bytes);
  const word = (at: number) => view.getUint32(at, true);

  const scheme = word(FIELD.supercompression);
  if (scheme !== 0) {
    throw unsupported(`a KTX2 file supercompressed with ${SUPERCOMPRESSIONS[scheme] ?? `scheme ${scheme}`}`);
  }
  const [faces, layers, depth] = [FIELD.faces, FIELD.layers, FIELD.depth].map(word);
  if (faces === 6) throw unsupported('a KTX2 cube map');
  if (faces !== 1) throw corrupt(`it claims ${faces} faces, not 1 or 6`);
  if (layers > 1) throw unsupported(`a KTX2 array texture of ${layers} layers`);
  if (depth > 1) throw unsupported(`a KTX2 3D texture, ${depth} texels deep`);

  const width = word(FIELD.width);
  if (width === 0) throw corrupt('its width is 0');
  // A height of 0 marks a single row.
  const height = word(FIELD.height) || 1;
  const wantsLevels = word(FIELD.levels) === 0;
  const levelCount = wantsLevels ? 1 : word(FIELD.levels);
  const mostLevels = 32 - Math.clz32(Math.max(width, height));
  if (levelCount > mostLevels) {
    throw corrupt(`it claims ${levelCount} levels, but ${width} × ${height} texels have at most ${mostLevels}`);
  }
  if (bytes.length < levelEntryAt(levelCount)) throw corrupt('it is truncated in its list of levels');

  const section = (at: number) => sectionOf(bytes, word(at), word(at + 4));
  const descriptor = section(FIELD.descriptor) ?? new Uint8Array();
  return {
    vkFormat: word(FIELD.vkFormat),
    width,
    height,
    levelCount,
    wantsLevels,
    descriptor,
    keyValues: section(FIELD.keyValues),
  };
}

/** A view of one level's texels, which must take `needed` bytes. */
export function levelBytes(bytes: Uint8Array, header: Header, level: number, needed: number): Uint8Array {
  const [offset, length] = [0, 8].map((at) => Number(dataViewOf(bytes).getBigUint64(levelEntryAt(level) + at, true)));
  if (length !== needed) throw corrupt(`level ${level} has ${length} bytes, but its size needs ${needed}`);
  if (offset < levelEntryAt(header.levelCount)) throw corrupt(`level ${level} lies inside the header`);
  const texels = sectionOf(bytes, offset, length);
  if (!texels) throw corrupt(`it is truncated before the end of level ${level}`);
  return texels;
}

function sectionOf(bytes: Uint8Array, offset: number, length: number): Uint8Array | undefined {
  return offset + length <= bytes.length ? bytes.subarray(offset, offset + length) : undefined;
}
