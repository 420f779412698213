import { dataViewOf, GrafportError, type Limits } from '@grafport/core';
import { inflate } from '@grafport/deflate';
import { Point } from '@grafport/geometry-2d';
import { readExif } from '@grafport/image-io';
import type { Orientation } from '@grafport/imaging';
import type { Warn } from './chunks.js';
import { LARGEST_NUMBER } from './header.js';

export const METRES_PER_INCH = 0.0254;
export const PER_METRE = 1;

/** Several times the largest printer profiles. */
const LARGEST_PROFILE = 32 * 2 ** 20;
const SRGB_GAMMA = 45_455;

/** The chunks that {@link readMetadata} looks at. */
export const METADATA_CHUNKS = ['pHYs', 'iCCP', 'eXIf', 'acTL', 'gAMA', 'sRGB', 'cICP'];

export interface Metadata {
  readonly resolution: Point | undefined;
  readonly orientation: Orientation | undefined;
  readonly profile: Uint8Array | undefined;
}

/** What the chunks beside the pixels say. Whatever is broken is a warning. */
export function readMetadata(chunks: ReadonlyMap<string, Uint8Array>, limits: Limits, warn: Warn): Metadata {
  const [density, embedded, exifChunk, animation] = ['pHYs', 'iCCP', 'eXIf', 'acTL'].map((type) => chunks.get(type));
  const exif = exifChunk && readExif(exifChunk, warn);
  const profile = embedded && readProfile(embedded, limits, warn);
  if (!profile) warnOfOtherColorSpace(chunks, warn);
  if (animation?.length === 8 && dataViewOf(animation).getUint32(0) > 1) {
    warn('Only the first picture of an animated PNG is read; its further frames are left out');
  }
  return {
    resolution: (density && readDensity(density, warn)) ?? exif?.resolution,
    orientation: exif?.orientation,
    profile,
  };
}

function readDensity(chunk: Uint8Array, warn: Warn): Point | undefined {
  const [x, y] = chunk.length === 9 ? [0, 4].map((at) => dataViewOf(chunk).getUint32(at)) : [];
  if (chunk[8] === 0 && x !== undefined) {
    if (x !== y) warn('The pHYs chunk gives the shape of a pixel but no unit, and is ignored');
    return undefined;
  }
  if (chunk[8] === PER_METRE && Math.min(x, y) >= 1 && Math.max(x, y) <= LARGEST_NUMBER) {
    return new Point((x * 254) / 10_000, (y * 254) / 10_000);
  }
  warn('The resolution (the pHYs chunk) is broken and is ignored');
  return undefined;
}

function readProfile(chunk: Uint8Array, { maxBytes }: Limits, warn: Warn): Uint8Array | undefined {
  try {
    // A name, its closing zero and the compression method come first.
    return inflate(chunk.subarray(chunk.indexOf(0) + 2), Math.min(maxBytes, LARGEST_PROFILE));
  } catch (error) {
    if (!(error instanceof GrafportError)) throw error;
    warn(`The colour profile is ignored. ${error.message}`);
    return undefined;
  }
}

function warnOfOtherColorSpace(chunks: ReadonlyMap<string, Uint8Array>, warn: Warn): void {
  const [codePoints, gamma] = [chunks.get('cICP'), chunks.get('gAMA')];
  if (codePoints) {
    if (codePoints[0] !== 1 || codePoints[1] !== 13) warn('The cICP chunk is ignored: the pixels count as sRGB');
  } else if (
    gamma?.length === 4 &&
    !chunks.has('sRGB') &&
    Math.abs(dataViewOf(gamma).getUint32(0) - SRGB_GAMMA) > 2000
  ) {
    warn('The gamma (the gAMA chunk) is ignored: the pixels count as sRGB');
  }
}
