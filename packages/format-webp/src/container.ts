// What the chunks of a WebP file mean. A simple file is one `VP8 ` (lossy) or `VP8L` (lossless) chunk. An extended one
// opens with `VP8X`, and may add a lossy picture's alpha, metadata, and an animation's frames in `ANMF` chunks.
import { dataViewOf, GrafportError } from '@grafport/core';
import { chunksIn, FILE_HEADER_BYTES, joinChunks, type Chunk } from './riff.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** One compressed picture, and its place on the canvas. */
export interface Frame extends Size {
  readonly left: number;
  readonly top: number;
  readonly hasAlpha: boolean;
  readonly picture: Chunk;
  readonly alpha: Chunk | undefined;
}

/** The data of the chunks `ICCP`, `EXIF` and `XMP `. */
export interface Metadata {
  readonly profile?: Uint8Array | undefined;
  readonly exif?: Uint8Array | undefined;
  readonly xmp?: Uint8Array | undefined;
}

export interface Container {
  readonly canvas: Size;
  /** The first frame. */
  readonly frame: Frame;
  /** 0 for a still picture. */
  readonly animationFrames: number;
  readonly metadata: Metadata;
  /** Whether the file is shorter than it says. */
  readonly isCut: boolean;
}

const FLAG = { profile: 0x20, alpha: 0x10, exif: 0x08, xmp: 0x04 };
const KNOWN_TYPES = ['VP8X', 'VP8 ', 'VP8L', 'ALPH', 'ANMF', 'ICCP', 'EXIF', 'XMP '];
const EXTENDED_HEADER_BYTES = 10;
const FRAME_HEADER_BYTES = 16;

export const corrupt = (cause: string): GrafportError => new GrafportError('corrupt', `The WebP file is ${cause}`);

const uint24At = (bytes: Uint8Array, at: number) => bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);

export function readContainer(file: Uint8Array): Container {
  if (file.length < FILE_HEADER_BYTES) throw corrupt('truncated in its header');
  const end = dataViewOf(file).getUint32(4, true) + 8;
  const { first, frames } = indexChunks(file.subarray(FILE_HEADER_BYTES), end - FILE_HEADER_BYTES);
  const header = first.get('VP8X')?.data;
  const animated = first.get('ANMF')?.data;
  let frame = frameOf(animated ? indexChunks(animated.subarray(FRAME_HEADER_BYTES)).first : first);
  const canvas = header ? { width: uint24At(header, 4) + 1, height: uint24At(header, 7) + 1 } : frame;
  if (animated) frame = { ...frame, left: 2 * uint24At(animated, 0), top: 2 * uint24At(animated, 3) };
  const whole = (type: string) => (first.get(type)?.isCut ? undefined : first.get(type)?.data);
  return {
    canvas,
    frame,
    animationFrames: frames,
    metadata: { profile: whole('ICCP'), exif: whole('EXIF'), xmp: whole('XMP ') },
    // Some programs leave out the last chunk's padding.
    isCut: end > file.length + 1 || [...first.values()].some(({ isCut }) => isCut),
  };
}

/** The first chunk of each known type, and the number of frames. After `end`, only a missing picture is looked for. */
function indexChunks(bytes: Uint8Array, end = bytes.length): { first: Map<string, Chunk>; frames: number } {
  const first = new Map<string, Chunk>();
  let frames = 0;
  for (const chunk of chunksIn(bytes)) {
    const isSpare = chunk.data.byteOffset - bytes.byteOffset > end;
    if (isSpare && (frames > 0 || first.has('VP8 ') || first.has('VP8L'))) break;
    if (chunk.type === 'ANMF') frames++;
    if (KNOWN_TYPES.includes(chunk.type) && !first.has(chunk.type)) first.set(chunk.type, chunk);
  }
  return { first, frames };
}

function frameOf(chunks: ReadonlyMap<string, Chunk>): Frame {
  const picture = chunks.get('VP8L') ?? chunks.get('VP8 ');
  if (!picture) throw corrupt('truncated or damaged: it holds no picture');
  const { data } = picture;
  const isLossless = picture.type === 'VP8L';
  if (data.length < (isLossless ? 5 : 10)) throw corrupt("truncated in its picture's header");
  if (isLossless ? data[0] !== 0x2f : uint24At(data, 3) !== 0x2a019d) {
    throw corrupt('damaged: its picture does not start with the signature');
  }
  const view = dataViewOf(data);
  if (isLossless) {
    const bits = view.getUint32(1, true);
    const [width, height] = [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1];
    return { left: 0, top: 0, width, height, hasAlpha: ((bits >> 28) & 1) === 1, picture, alpha: undefined };
  }
  const [width, height] = [view.getUint16(6, true) & 0x3fff, view.getUint16(8, true) & 0x3fff];
  const alpha = chunks.get('ALPH');
  return { left: 0, top: 0, width, height, hasAlpha: alpha !== undefined, picture, alpha };
}

/** A still file of one frame: a simple one where that can hold it. */
export function writeContainer(frame: Frame, { profile, exif, xmp }: Metadata = {}): Uint8Array {
  const { width, height, hasAlpha, picture, alpha } = frame;
  if (!alpha && !profile && !exif && !xmp) return joinChunks([picture]);
  const header = new Uint8Array(EXTENDED_HEADER_BYTES);
  header[0] =
    (profile ? FLAG.profile : 0) | (hasAlpha ? FLAG.alpha : 0) | (exif ? FLAG.exif : 0) | (xmp ? FLAG.xmp : 0);
  dataViewOf(header).setUint16(4, width - 1, true);
  dataViewOf(header).setUint16(7, height - 1, true);
  const chunk = (type: string, data: Uint8Array | undefined) => data && { type, data };
  const chunks = [
    chunk('VP8X', header),
    chunk('ICCP', profile),
    alpha,
    picture,
    chunk('EXIF', exif),
    chunk('XMP ', xmp),
  ];
  return joinChunks(chunks.filter((present) => present !== undefined));
}
