import { dataViewOf } from '@grafport/core';
import { Point } from '@grafport/geometry-2d';

const RESOLUTION_INFO = 0x03ed;
/** A signature, an id, an empty name and a size. */
const SMALLEST_BLOCK = 12;
const SIGNATURES = ['8BIM', 'MeSa', 'PHUT', 'AgHg', 'DCSR'];

/**
 * The resolution in a run of Photoshop's image resource blocks, which starts at the first "8BIM".
 * What is broken gives a warning, never an error.
 */
export function readPhotoshopResolution(blocks: Uint8Array, warn: (message: string) => void): Point | undefined {
  const view = dataViewOf(blocks);
  let at = 0;
  while (at + SMALLEST_BLOCK <= blocks.length) {
    if (!SIGNATURES.includes(String.fromCharCode(...blocks.subarray(at, at + 4)))) break;
    // The name, with its length byte, and the data are each padded to an even size.
    const start = at + 6 + ((blocks[at + 6] + 2) & ~1) + 4;
    if (start > blocks.length) break;
    const size = view.getUint32(start - 4);
    if (start + size > blocks.length) break;
    if (view.getUint16(at + 4) === RESOLUTION_INFO) {
      if (size < 12) break;
      // Both are 16.16 fixed point and per inch; the units beside them only say how Photoshop shows them.
      const [x, y] = [view.getInt32(start) / 65536, view.getInt32(start + 8) / 65536];
      if (x > 0 && y > 0) return new Point(x, y);
      break;
    }
    at = start + size + (size % 2);
  }
  if (blocks.subarray(at).some((byte) => byte !== 0)) warn('Ignored a broken Photoshop resource block');
  return undefined;
}
