import type { Work } from '@grafport/core';
import { ACadVersion, CRC } from '@node-projects/acad-ts';
import { damaged } from '../damage.js';
import { openStream } from './bit-stream.js';

/** Objects do not overlap, so their sizes add up to less than the section's. This allows for the wrong sizes of damaged ones. */
const OVERLAP_ALLOWANCE = 16;

interface Found {
  readonly handle: number;
  /** The number of its type. */
  readonly number: number;
  readonly start: number;
  readonly end: number;
}

/** The objects that lie within the section and whose checksums are right. Their total size bounds all later decoding. */
export function* findIntactObjects(
  version: ACadVersion,
  bytes: Uint8Array,
  starts: Map<number, number>,
): Work<Found[]> {
  const stream = openStream(version, bytes);
  const found: Found[] = [];
  let budget = OVERLAP_ALLOWANCE * bytes.length;
  const intact: Found[] = [];
  for (const [handle, start] of starts) {
    yield;
    if (!(start >= 0)) continue;
    stream.position = start;
    stream.end = Math.min(start + 16, bytes.length);
    let end, number;
    try {
      const size = stream.readModularShort();
      if (version >= ACadVersion.AC1024) stream.readModularChar();
      end = stream.position + size;
      number = stream.readObjectType();
    } catch {
      continue;
    }
    if (end < stream.position || end > bytes.length) continue;
    if ((budget -= end - start) < 0) throw damaged('its objects overlap');
    const object = { handle, number, start, end };
    found.push(object);
    if (hasChecksum(bytes, start, end)) intact.push(object);
  }
  // If none is right, then the program that wrote the file does not work them out.
  return intact.length > 0 ? intact : found;
}

/** Whether the two bytes at `end` are the CRC of those from `start` up to them. */
function hasChecksum(bytes: Uint8Array, start: number, end: number): boolean {
  const table = CRC.crcTable;
  let sum = 0xc0c1;
  for (let at = start; at < end; at++) sum = (sum >> 8) ^ table[(sum ^ bytes[at]) & 0xff];
  return sum === (bytes[end] | (bytes[end + 1] << 8));
}
