import { dataViewOf } from '@grafport/core';
import { Point } from '@grafport/geometry-2d';
import { readExif } from '@grafport/image-io';
import type { Orientation } from '@grafport/imaging';
import type { Warn } from './chunks.js';
import { LARGEST_NUMBER } from './header.js';

export const METRES_PER_INCH = 0.0254;
export const PER_METRE = 1;

/** The chunks beside the pixels that are read. */
export const METADATA_CHUNKS = ['pHYs', 'iCCP', 'eXIf', 'acTL', 'gAMA', 'cHRM', 'sRGB', 'cICP'];

export interface Metadata {
  readonly resolution: Point | undefined;
  readonly orientation: Orientation | undefined;
}

/** What the chunks beside the pixels say. Whatever is broken is a warning. */
export function readMetadata(chunks: ReadonlyMap<string, Uint8Array>, warn: Warn): Metadata {
  const [density, exifChunk, animation] = ['pHYs', 'eXIf', 'acTL'].map((type) => chunks.get(type));
  const exif = exifChunk && readExif(exifChunk, warn);
  if (animation?.length === 8 && dataViewOf(animation).getUint32(0) > 1) {
    warn('Only the first picture of an animated PNG is read; its further frames are left out');
  }
  return {
    resolution: (density && readDensity(density, warn)) ?? exif?.resolution,
    orientation: exif?.orientation,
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
