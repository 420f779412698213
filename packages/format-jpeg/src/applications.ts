import type { Segment } from './segments.js';

/** A kind of application segment: its marker, and the text that its data starts with. */
export interface Application {
  readonly marker: number;
  readonly prefix: string;
}

export const JFIF: Application = { marker: 0xe0, prefix: 'JFIF\0' };
export const EXIF: Application = { marker: 0xe1, prefix: 'Exif\0' };
export const XMP: Application = { marker: 0xe1, prefix: 'http://ns.adobe.com/xap/1.0/\0' };
export const ICC: Application = { marker: 0xe2, prefix: 'ICC_PROFILE\0' };
export const PHOTOSHOP: Application = { marker: 0xed, prefix: 'Photoshop 3.0\0' };
export const ADOBE: Application = { marker: 0xee, prefix: 'Adobe' };

/** The units of JFIF's density. */
export const NO_UNIT = 0;
export const PER_INCH = 1;
export const PER_CENTIMETRE = 2;

/** What follows the prefix, if the segment is of that kind. */
export function contentOf({ marker, data }: Segment, kind: Application): Uint8Array | undefined {
  const { length } = kind.prefix;
  const matches = marker === kind.marker && String.fromCharCode(...data.subarray(0, length)) === kind.prefix;
  return matches ? data.subarray(length) : undefined;
}

export function joinBytes(parts: readonly ArrayLike<number>[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function applicationSegment({ marker, prefix }: Application, ...content: ArrayLike<number>[]): Segment {
  return { marker, data: joinBytes([new TextEncoder().encode(prefix), ...content]) };
}
