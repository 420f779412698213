import type { FormatContext } from '@grafport/formats';
import type { Point } from '@grafport/geometry-2d';
import { metadataToStore, writeExif } from '@grafport/image-io';
import type { RasterImage } from '@grafport/imaging';
import { ADOBE, applicationSegment, EXIF, ICC, JFIF, NO_UNIT, PER_CENTIMETRE, PER_INCH, XMP } from './applications.js';
import { LARGEST_SEGMENT, uint16Bytes, type Segment, type Warn } from './segments.js';

const LARGEST_DENSITY = 65_535;

type Density = [unit: number, x: number, y: number];

/** The segments that say what the samples mean, and what the picture is. */
export function metadataSegments(image: RasterImage, context: FormatContext): Segment[] {
  const room = { exif: LARGEST_SEGMENT - EXIF.prefix.length - 1, xmp: LARGEST_SEGMENT - XMP.prefix.length };
  const { exif, xmp } = metadataToStore(image, context, room);
  const resolution = image.resolutionKnown ? image.resolution : undefined;
  const [unit, x, y] = resolution ? densityOf(resolution) : [NO_UNIT, 1, 1];
  // JFIF allows only grey and YCbCr.
  const isCmyk = image.colorModel === 'cmyk';
  const segments = isCmyk ? [] : [applicationSegment(JFIF, [1, 2, unit], uint16Bytes(x), uint16Bytes(y), [0, 0])];
  // Many programs take an EXIF segment's resolution over JFIF's, and 72 if it has none.
  if (exif || image.orientation !== 'identity' || (resolution && (isCmyk || unit !== PER_INCH))) {
    segments.push(applicationSegment(EXIF, [0], exif ?? writeExif(image)));
  }
  if (xmp) segments.push(applicationSegment(XMP, xmp));
  const profile = image.colorProfile;
  if (profile) segments.push(...profileSegments(profile, context.warn));
  if (isCmyk) segments.push(applicationSegment(ADOBE, [0, 100, 0, 0, 0, 0, 0]));
  return segments;
}

/** JFIF holds whole numbers. Where none is exact it gives only the pixels' shape, which leaves the size to EXIF. */
function densityOf({ x, y }: Point): Density {
  const isNear = (a: number, b: number) => Math.abs(a - b) <= 1e-9 * b;
  const fits = (value: number) => value >= 0.5 && value < LARGEST_DENSITY + 0.5;
  // 300 dpi comes out of a PNG as 299.9994, its nearest whole number to the metre.
  const isWholeDpi = (dpi: number) =>
    isNear(Math.round(dpi), dpi) || isNear(Math.round(Math.round(dpi) / 0.0254) * 0.0254, dpi);
  if ([x, y].every((dpi) => fits(dpi) && isWholeDpi(dpi))) return [PER_INCH, Math.round(x), Math.round(y)];
  if ([x / 2.54, y / 2.54].every((dots) => fits(dots) && isNear(Math.round(dots), dots))) {
    return [PER_CENTIMETRE, Math.round(x / 2.54), Math.round(y / 2.54)];
  }
  const share = (dpi: number) => (x === y ? 1 : Math.max(1, Math.round((dpi / Math.max(x, y)) * LARGEST_DENSITY)));
  return [NO_UNIT, share(x), share(y)];
}

function profileSegments(profile: Uint8Array, warn: Warn): Segment[] {
  const size = LARGEST_SEGMENT - ICC.prefix.length - 2;
  const count = Math.ceil(profile.length / size);
  if (count > 255) {
    warn('The colour profile is left out: JPEG holds one of 16 MB at most');
    return [];
  }
  return Array.from({ length: count }, (_, i) =>
    applicationSegment(ICC, [i + 1, count], profile.subarray(i * size, (i + 1) * size)),
  );
}
