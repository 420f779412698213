// The markers of ITU-T T.81, and the segments that they open.
import { GrafportError } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';

export const SOF_BASELINE = 0xc0;
export const SOF_PROGRESSIVE = 0xc2;
export const DHT = 0xc4;
export const RST0 = 0xd0;
const SOI = 0xd8;
export const EOI = 0xd9;
export const SOS = 0xda;
export const DQT = 0xdb;
export const DRI = 0xdd;

/** The most bytes in a segment, after its length. */
export const LARGEST_SEGMENT = 65_533;

export type Warn = FormatContext['warn'];

export interface Segment {
  readonly marker: number;
  readonly data: Uint8Array;
}

export const damaged = (cause: string): GrafportError =>
  new GrafportError('corrupt', `The JPEG file is damaged: ${cause}`);

export const truncated = (cause: string): GrafportError =>
  new GrafportError('corrupt', `The JPEG file is truncated: ${cause}`);

export const uint16At = (bytes: Uint8Array, at: number): number => (bytes[at] << 8) | bytes[at + 1];

export const uint16Bytes = (value: number): number[] => [value >> 8, value & 255];

/** Walks through a file's segments. Whoever reads a scan's coded data moves `at` past it. */
export class SegmentReader {
  readonly file: Uint8Array;
  at = 2;
  private readonly warn: Warn;

  constructor(file: Uint8Array, warn: Warn) {
    if (file.length < 2) throw truncated('it ends inside its first marker');
    if (file[0] !== 0xff || file[1] !== SOI) throw damaged('it does not start with the SOI marker');
    this.file = file;
    this.warn = warn;
  }

  /** The next segment, or `undefined` at the end of the file. EOI comes as a segment without data. */
  next(): Segment | undefined {
    const { file } = this;
    const marker = this.nextMarker();
    if (marker === undefined) return undefined;
    if (marker === EOI) return { marker, data: file.subarray(0, 0) };
    if (marker === SOI) throw damaged('a second image starts inside the first');
    if (marker < SOF_BASELINE) throw damaged(`it has an unknown marker at byte ${this.at - 2}`);
    const start = this.at + 2;
    this.at += uint16At(file, this.at);
    if (Math.max(start, this.at) > file.length) throw truncated(`it ends inside the segment at byte ${start - 4}`);
    if (this.at < start) throw damaged(`the segment at byte ${start - 4} has an impossible length`);
    return { marker, data: file.subarray(start, this.at) };
  }

  /** Skips padding, stray bytes and spare restart markers. */
  private nextMarker(): number | undefined {
    const { file } = this;
    let hasStrays = false;
    while (this.at + 1 < file.length) {
      const byte = file[this.at++];
      const marker = file[this.at];
      if (byte !== 0xff) hasStrays ||= byte !== 0;
      else if ((marker & 0xf8) === RST0 || marker === 1) this.at++;
      else if (marker !== 0 && marker !== 0xff) {
        if (hasStrays) this.warn('Stray bytes between the segments of the JPEG file are ignored');
        this.at++;
        return marker;
      }
    }
    return undefined;
  }
}

/** A whole file of one scan, whose header is the last of `segments`. */
export function joinSegments(segments: readonly Segment[], codedData: Uint8Array): Uint8Array {
  const file = new Uint8Array(segments.reduce((size, { data }) => size + data.length + 4, codedData.length + 4));
  file.set([0xff, SOI]);
  let at = 2;
  for (const { marker, data } of segments) {
    file.set([0xff, marker, ...uint16Bytes(data.length + 2)], at);
    file.set(data, at + 4);
    at += data.length + 4;
  }
  file.set(codedData, at);
  file.set([0xff, EOI], file.length - 2);
  return file;
}
