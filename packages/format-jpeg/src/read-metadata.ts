import { Point } from '@grafport/geometry-2d';
import { attachColorProfile, attachMetadata, readExif, readPhotoshopResolution } from '@grafport/image-io';
import { Bitmap, type BitmapInit, type RasterImageInit } from '@grafport/imaging';
import {
  ADOBE,
  contentOf,
  EXIF,
  ICC,
  JFIF,
  joinBytes,
  NO_UNIT,
  PER_CENTIMETRE,
  PHOTOSHOP,
  XMP,
} from './applications.js';
import type { ColorHints } from './decode/to-pixels.js';
import { uint16At, type Segment, type Warn } from './segments.js';

/** A profile has at most 255 parts, and no other kind needs more. */
const MOST_PARTS = 256;
const KINDS = [JFIF, EXIF, ICC, PHOTOSHOP, ADOBE, XMP];

/** Collects the segments that say what the samples mean. */
export class Metadata {
  private readonly found = KINDS.map((): Uint8Array[] => []);

  /** How many segments have been kept. */
  get count(): number {
    return this.found.flat().length;
  }

  add(segment: Segment): void {
    KINDS.forEach((kind, i) => {
      const content = contentOf(segment, kind);
      if (content && this.found[i].length < MOST_PARTS) this.found[i].push(content);
    });
  }

  get colorHints(): ColorHints {
    const [[jfif], , , , [adobe]] = this.found;
    return { hasJfif: jfif !== undefined, adobeTransform: adobe?.[6] };
  }

  /** A bitmap of these pixels, with all that the segments say of them. Resampled ones bring their own resolution. */
  describe(pixels: BitmapInit, warn: Warn): Bitmap {
    const { colorProfile, ...placement } = this.attributes(warn);
    const image = new Bitmap({ ...placement, ...pixels });
    attachColorProfile(image, colorProfile, warn);
    const [, [exif], , , , [xmp]] = this.found;
    attachMetadata(image, { exif: exif?.subarray(1), xmp });
    return image;
  }

  attributes(warn: Warn): Pick<RasterImageInit, 'resolution' | 'orientation' | 'colorProfile'> {
    const [[jfif], [exifContent], profileParts, photoshopParts] = this.found;
    // A byte of padding follows the prefix.
    const exif = exifContent && readExif(exifContent.subarray(1), warn);
    const resolution =
      (jfif && readDensity(jfif, warn)) ??
      exif?.resolution ??
      (photoshopParts.length > 0 ? readPhotoshopResolution(joinBytes(photoshopParts), warn) : undefined);
    if (!resolution && jfif?.[2] === NO_UNIT && uint16At(jfif, 3) !== uint16At(jfif, 5)) {
      warn('The JFIF segment gives the shape of a pixel but no unit, and is ignored');
    }

    return { resolution, orientation: exif?.orientation, colorProfile: joinProfile(profileParts, warn) };
  }
}

function readDensity(jfif: Uint8Array, warn: Warn): Point | undefined {
  const [unit, x, y] = [jfif[2], uint16At(jfif, 3), uint16At(jfif, 5)];
  if (unit === NO_UNIT) return undefined;
  if (jfif.length < 7 || unit > PER_CENTIMETRE || x === 0 || y === 0) {
    warn('The resolution in the JFIF segment is broken and is ignored');
    return undefined;
  }
  return unit === PER_CENTIMETRE ? new Point((x * 254) / 100, (y * 254) / 100) : new Point(x, y);
}

/** Each part starts with its number, from 1, and the number of parts. */
function joinProfile(parts: readonly Uint8Array[], warn: Warn): Uint8Array | undefined {
  if (parts.length === 0) return undefined;
  // Some programs write the whole profile twice.
  const ordered = Array.from({ length: parts[0][1] || 1 }, (_, i) => parts.find((part) => part[0] === i + 1));
  if (ordered.every((part) => part !== undefined)) return joinBytes(ordered.map((part) => part.subarray(2)));
  warn('The colour profile is ignored: a part of it is missing');
  return undefined;
}
