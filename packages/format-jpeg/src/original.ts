// A file as PDF and SVG may embed it: the same coded data, under the plainest header that says how to decode it.
import type { FormatContext } from '@grafport/formats';
import { withOriginalData, type Bitmap } from '@grafport/imaging';
import { ADOBE, applicationSegment, JFIF, joinBytes, NO_UNIT } from './applications.js';
import { isFrameMarker } from './decode/frame.js';
import { DHT, DQT, DRI, EOI, RST0, SegmentReader, SOS, uint16At, uint16Bytes, type Segment } from './segments.js';
import { standardHuffmanSegment } from './standard-tables.js';

/** libjpeg reads no more. */
const LONGEST_SIDE = 65_500;

/** A context for the decoder. If that warns, other decoders may make something else of the file. */
export function watchForDamage(context: FormatContext): { context: FormatContext; isDamaged: boolean } {
  const warn: FormatContext['warn'] = (message, count) => {
    watch.isDamaged = true;
    context.warn(message, count);
  };
  const watch = { context: { ...context, warn }, isDamaged: false };
  return watch;
}

/** The image with its sound file attached, unless it was decoded at another size or viewers differ over such files. */
export function keepOriginal(image: Bitmap, file: Uint8Array, isYcc: boolean): Bitmap {
  const reader = new SegmentReader(file, () => undefined);
  const parts: ArrayLike<number>[] = [[0xff, 0xd8]];
  const add = ({ marker, data }: Segment) => parts.push([0xff, marker, ...uint16Bytes(data.length + 2)], data);
  add(colorSegment(image, isYcc));
  let hasCodes = false;
  for (let segment = reader.next(); segment && segment.marker !== EOI; segment = reader.next()) {
    const { marker, data } = segment;
    if (isFrameMarker(marker)) {
      if (!isUsualFrame(data, image)) return image;
    } else if (![DHT, DQT, DRI, SOS].includes(marker)) continue;
    // The frames of a video leave out the standard codes.
    if (marker === SOS && !hasCodes) add({ marker: DHT, data: standardHuffmanSegment() });
    hasCodes ||= marker === DHT || marker === SOS;
    add(segment);
    if (marker === SOS) parts.push(file.subarray(reader.at, (reader.at = endOfScan(file, reader.at))));
  }
  return withOriginalData(image, { mediaType: 'image/jpeg', bytes: joinBytes([...parts, [0xff, EOI]]) });
}

function colorSegment({ colorModel }: Bitmap, isYcc: boolean): Segment {
  const isJfif = colorModel === 'gray' || (colorModel === 'rgb' && isYcc);
  return isJfif
    ? applicationSegment(JFIF, [1, 2, NO_UNIT, 0, 1, 0, 1, 0, 0])
    : applicationSegment(ADOBE, [0, 100, 0, 0, 0, 0, isYcc ? 2 : 0]);
}

/** Whether a frame has the image's size, and no subsampling but that of colour by a power of two. */
function isUsualFrame(header: Uint8Array, { width, height }: Bitmap): boolean {
  if (uint16At(header, 1) !== height || uint16At(header, 3) !== width) return false;
  const [first, ...others] = Array.from({ length: header[5] }, (_, i) => header[7 + 3 * i]);
  const fits = (sampling: number) => sampling >> 4 <= first >> 4 && (sampling & 15) <= (first & 15);
  return (
    Math.max(width, height) <= LONGEST_SIDE &&
    [0x11, 0x12, 0x21, 0x22, 0x41].includes(first) &&
    others.every((sampling) => fits(sampling) && sampling >> 4 !== 3)
  );
}

/** The place of the first marker from `start` on that is no restart. */
function endOfScan(file: Uint8Array, start: number): number {
  for (let at = file.indexOf(0xff, start); at >= 0; at = file.indexOf(0xff, at + 1)) {
    const next = file[at + 1];
    if (next !== 0 && next !== 0xff && (next & 0xf8) !== RST0) return at;
  }
  return file.length;
}
