import { dataViewOf, type Work } from '@grafport/core';
import type { RasterImage } from '@grafport/imaging';
import { RECORD } from '@grafport/imaging/internal';

/** The bits of the float 1. */
const FLOAT_ONE = 0x3f800000;
const BATCH_BYTES = 1 << 20;

/**
 * The red, green and blue samples of an `rgba16` or `rgba-float` image that was made with `addedAlpha` and is still
 * opaque. For any other image it is undefined.
 */
export function* droppingAddedAlpha(image: RasterImage): Work<Uint8Array | undefined> {
  const { addedAlpha, format, data } = image[RECORD]();
  const isFloat = format.id === 'rgba-float';
  if (!addedAlpha || (!isFloat && format.id !== 'rgba16')) return undefined;
  const rgb = new Uint16Array((data.length / 8) * 3);
  for (let at = 0; at < data.length; at += BATCH_BYTES) {
    if (!copyColors(data.subarray(at, at + BATCH_BYTES), rgb.subarray((at / 8) * 3), isFloat)) return undefined;
    yield;
  }
  return new Uint8Array(rgb.buffer);
}

/** Returns false at a pixel that is not opaque. */
function copyColors(data: Uint8Array, rgb: Uint16Array, isFloat: boolean): boolean {
  const source = dataViewOf(data);
  const words = isFloat ? 6 : 3;
  for (let from = 0, to = 0; from < data.length; from += isFloat ? 4 : 2) {
    for (let i = 0; i < words; i++, from += 2) rgb[to++] = source.getUint16(from, true);
    if (isFloat ? source.getUint32(from, true) !== FLOAT_ONE : source.getUint16(from) !== 0xffff) return false;
  }
  return true;
}
