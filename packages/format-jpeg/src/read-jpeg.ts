import type { FormatContext } from '@grafport/formats';
import { Point } from '@grafport/geometry-2d';
import { attachColorProfile, attachMetadata, readExif, readPhotoshopResolution } from '@grafport/image-io';
import { Bitmap } from '@grafport/imaging';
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
import { decodeFrame } from './decode/decode-frame.js';
import { isYcc, toPixels } from './decode/to-pixels.js';
import { keepOriginal, watchForDamage } from './original.js';
import { uint16At, type Warn } from './segments.js';

/** A profile has at most 255 parts, and no other kind needs more. */
const MOST_PARTS = 256;

export function readJpeg(file: Uint8Array, context: FormatContext): Bitmap {
  const { warn } = context;
  const kinds = [JFIF, EXIF, ICC, PHOTOSHOP, ADOBE, XMP];
  const found = kinds.map((): Uint8Array[] => []);
  const decoding = watchForDamage(context);
  const frame = decodeFrame(file, decoding.context, (segment) => {
    kinds.forEach((kind, i) => {
      const content = contentOf(segment, kind);
      if (content && found[i].length < MOST_PARTS) found[i].push(content);
    });
  });
  const [[jfif], [exifContent], profileParts, photoshopParts, [adobe], [xmp]] = found;

  // A byte of padding follows the prefix.
  const exif = exifContent && readExif(exifContent.subarray(1), warn);
  const resolution =
    (jfif && readDensity(jfif, warn)) ??
    exif?.resolution ??
    (photoshopParts.length > 0 ? readPhotoshopResolution(joinBytes(photoshopParts), warn) : undefined);
  if (!resolution && jfif?.[2] === NO_UNIT && uint16At(jfif, 3) !== uint16At(jfif, 5)) {
    warn('The JFIF segment gives the shape of a pixel but no unit, and is ignored');
  }

  const hints = { hasJfif: jfif !== undefined, adobeTransform: adobe?.[6] };
  const pixels = toPixels(frame, hints);
  const { width, height } = frame;
  const image = new Bitmap({ width, height, ...pixels, resolution, orientation: exif?.orientation });
  attachColorProfile(image, joinProfile(profileParts, warn), warn);
  attachMetadata(image, { exif: exifContent?.subarray(1), xmp });
  return decoding.isDamaged ? image : keepOriginal(image, file, isYcc(frame, hints));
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
