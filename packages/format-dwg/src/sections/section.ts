import { checkLimit, type Limits } from '@grafport/core';
import { damaged, truncated } from '../damage.js';

/** The sections that a drawing needs. */
export type SectionName = 'AcDb:Header' | 'AcDb:Classes' | 'AcDb:Handles' | 'AcDb:AcDbObjects' | 'AcDb:Template';

/** Gives a section's bytes, unpacked. */
export type SectionSource = (name: SectionName) => Uint8Array | undefined;

/** A byte of a compressed page stands for at most this many. */
const GREATEST_RATIO = 256;

/** Refuses an unpacked size that the file cannot hold, or that is past the limit. */
export function checkUnpackedSize(size: number, file: Uint8Array, limits: Limits): void {
  if (!(size >= 0 && size <= file.length * GREATEST_RATIO)) throw damaged('a section states an impossible size');
  checkLimit(limits, 'maxBytes', size, 'A section of the DWG file');
}

/** A stretch of the file, which must lie within it. */
export function partOf(file: Uint8Array, start: number, size: number, part: string): Uint8Array {
  if (!(start >= 0 && size >= 0 && start + size <= file.length)) throw truncated(part);
  return file.subarray(start, start + size);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
