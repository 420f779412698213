// A GIF is a screen's size and palette, then frames and extensions. Their data comes in parts of up to 255 bytes, each
// after its length, and ends with a length of 0.
import { GrafportError } from '@grafport/core';

export interface Frame {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly isInterlaced: boolean;
  /** Red, green and blue of each colour: the frame's own, or else the screen's. */
  readonly palette: Uint8Array | undefined;
  readonly transparentIndex: number | undefined;
  /** The bits of an index, as the compression counts them. */
  readonly indexBits: number;
  readonly data: Uint8Array;
}

export interface Contents {
  readonly screen: { readonly width: number; readonly height: number };
  /** The first frame. */
  readonly frame: Frame;
  readonly profile: Uint8Array | undefined;
}

const INTRODUCER = { extension: 0x21, frame: 0x2c, end: 0x3b };
const LABEL = { text: 0x01, control: 0xf9, application: 0xff };
const PROFILE_NAME = 'ICCRGBG1012';
const SCREEN_BYTES = 13;
const DESCRIPTOR_BYTES = 9;
/** The byte for a pixel's shape, where it states none and where it states a square. */
const SQUARE = [0, 49];

export const corrupt = (cause: string): GrafportError => new GrafportError('corrupt', `The GIF file is ${cause}`);

const uint16At = (bytes: Uint8Array, at: number) => bytes[at] | (bytes[at + 1] << 8);
const paletteBytes = (flags: number) => (flags & 0x80 ? 6 << (flags & 7) : 0);

export function readBlocks(file: Uint8Array, warn: (message: string) => void): Contents {
  if (file.length < SCREEN_BYTES) throw corrupt('truncated in its header');
  if (!SQUARE.includes(file[12])) warn('The GIF gives the shape of a pixel but no size; pixels are taken as square');
  const paletteAt = (at: number, flags: number) =>
    flags & 0x80 ? file.subarray(at, at + paletteBytes(flags)) : undefined;
  let frame: Frame | undefined;
  let profile: Uint8Array | undefined;
  let transparentIndex: number | undefined;
  let at = SCREEN_BYTES + paletteBytes(file[10]);
  while (at < file.length && file[at] !== INTRODUCER.end) {
    const introducer = file[at++];
    if (introducer === INTRODUCER.extension) {
      const label = file[at++];
      if (label === LABEL.control) transparentIndex = file[at + 1] & 1 ? file[at + 4] : undefined;
      else if (label === LABEL.text) warn('Text that the GIF asks the viewer to draw is left out');
      else if (label === LABEL.application && namesProfile(file, at)) profile ??= joinParts(file, at + 1 + file[at]);
      at = endOfParts(file, at);
    } else if (introducer === INTRODUCER.frame) {
      if (frame) {
        warn('Only the first frame of the animation is read');
        break;
      }
      if (at + DESCRIPTOR_BYTES > file.length) break;
      const [left, top, width, height] = [0, 2, 4, 6].map((offset) => uint16At(file, at + offset));
      const flags = file[at + 8];
      const palette = paletteAt(at + DESCRIPTOR_BYTES, flags) ?? paletteAt(SCREEN_BYTES, file[10]);
      at += DESCRIPTOR_BYTES + paletteBytes(flags);
      const [indexBits, data] = [file[at], joinParts(file, at + 1)];
      frame = {
        left,
        top,
        width,
        height,
        isInterlaced: (flags & 0x40) > 0,
        palette,
        transparentIndex,
        indexBits,
        data,
      };
      at = endOfParts(file, at + 1);
    }
    // Any other byte is a stray one between blocks, which viewers pass over.
  }
  if (!frame) throw corrupt(file[at] === INTRODUCER.end ? 'without a picture' : 'truncated before its first frame');
  return { screen: { width: uint16At(file, 6), height: uint16At(file, 8) }, frame, profile };
}

function namesProfile(file: Uint8Array, at: number): boolean {
  return String.fromCharCode(...file.subarray(at + 1, at + 1 + file[at])) === PROFILE_NAME;
}

function endOfParts(file: Uint8Array, start: number): number {
  let at = start;
  while (file[at] > 0) at += file[at] + 1;
  return at + 1;
}

function joinParts(file: Uint8Array, start: number): Uint8Array {
  const joined = new Uint8Array(Math.max(Math.min(endOfParts(file, start), file.length) - start, 0));
  let length = 0;
  for (let at = start; file[at] > 0; at += file[at] + 1) {
    const part = file.subarray(at + 1, at + 1 + file[at]);
    joined.set(part, length);
    length += part.length;
  }
  return joined.subarray(0, length);
}
