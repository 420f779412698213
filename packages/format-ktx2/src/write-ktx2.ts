import { dataViewOf, GrafportError, type Work } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import { Bitmap } from '@grafport/imaging';
import { MipMap } from '@grafport/texture';
import { writeDescriptor } from './descriptor.js';
import { FIELD, levelEntryAt } from './header.js';
import { IDENTIFIER } from './identifier.js';
import { writeMetadata } from './metadata.js';
import { RGBA8 } from './vk-formats.js';

/** About this many texels are written between two pauses. */
const BATCH = 1 << 16;

/** Uncompressed RGBA8 with every level: sRGB for colours, and linear for data and normals. */
export function* writeKtx2(texture: unknown, { warn }: FormatContext): Work<Uint8Array> {
  if (!(texture instanceof MipMap)) throw GrafportError.invalidArgument('What a KTX2 file holds', 'a MipMap', texture);
  const { levels } = texture;
  const [{ width, height, pixelLayout }] = levels;
  if (pixelLayout.bitsPerPixel > 32) warn('The texels are rounded to 8 bits a channel');
  const transfer = texture.content === 'color' ? 'srgb' : 'linear';
  const descriptor = writeDescriptor(transfer);
  const keyValues = writeMetadata(texture);

  let at = levelEntryAt(levels.length);
  const texelBytes = levels.reduce((sum, level) => sum + 4 * level.width * level.height, 0);
  const bytes = new Uint8Array(at + descriptor.length + keyValues.length + texelBytes);
  const view = dataViewOf(bytes);
  const setWords = (start: number, ...words: number[]) =>
    words.forEach((word, i) => view.setUint32(start + 4 * i, word, true));
  // Every part is a whole number of 4 bytes long, so none needs padding.
  function append(part: Uint8Array): [offset: number, length: number] {
    bytes.set(part, at);
    at += part.length;
    return [at - part.length, part.length];
  }

  bytes.set(IDENTIFIER);
  setWords(FIELD.vkFormat, RGBA8[transfer]);
  setWords(FIELD.typeSize, 1);
  setWords(FIELD.width, width, height);
  setWords(FIELD.faces, 1);
  setWords(FIELD.levels, levels.length);
  setWords(FIELD.descriptor, ...append(descriptor));
  setWords(FIELD.keyValues, ...append(keyValues));
  // The smallest comes first, so that a loader can show something early.
  for (let level = levels.length - 1; level >= 0; level--) {
    const { width, height, format } = levels[level];
    const [offset, length, data] = [at, 4 * width * height, levels[level].peekData()];
    const [rowBytes, step] = [data.length / height, Math.ceil(BATCH / width)];
    for (let top = 0; top < height; top += step) {
      const rows = data.subarray(top * rowBytes, (top + step) * rowBytes);
      append(new Bitmap({ width, height: rows.length / rowBytes, format, data: rows }).toRgba8());
      yield at / bytes.length;
    }
    [offset, length, length].forEach((value, i) => view.setBigUint64(levelEntryAt(level) + 8 * i, BigInt(value), true));
  }
  return bytes;
}
