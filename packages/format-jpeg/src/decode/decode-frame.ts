import { GrafportError } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import { damaged, DHT, DQT, DRI, EOI, SegmentReader, SOS, truncated, type Segment, type Warn } from '../segments.js';
import { BitReader } from './bit-reader.js';
import { isFrameMarker, readFrame, type Frame } from './frame.js';
import { readScan } from './scan.js';
import { Tables } from './tables.js';

/** Real files have about ten. A scan of a few bytes can make the decoder visit every block. */
const MOST_SCANS = 256;

/** Decodes a file's samples into the frame's planes. Each segment that is not about them goes to `onOther`. */
export function decodeFrame(file: Uint8Array, context: FormatContext, onOther: (segment: Segment) => void): Frame {
  const { limits, warn } = context;
  const segments = new SegmentReader(file, warn);
  const bits = new BitReader(segments, warn);
  const tables = new Tables();
  let frame: Frame | undefined;
  let scans = 0;
  let segment = segments.next();
  for (; segment && segment.marker !== EOI; segment = segments.next()) {
    const { marker, data } = segment;
    if (marker === DHT) tables.defineHuffman(data);
    else if (marker === DQT) tables.defineQuantization(data);
    else if (marker === DRI) tables.defineRestartInterval(data);
    else if (isFrameMarker(marker)) {
      if (frame) throw damaged('it has a second frame header');
      frame = readFrame(segment, file.length - segments.at, limits);
    } else if (marker === SOS) {
      if (!frame) throw damaged('its image data comes before any frame header');
      if (++scans > MOST_SCANS) throw new GrafportError('limit', `A JPEG file may have at most ${MOST_SCANS} scans`);
      readScan(data, frame, tables, bits);
    } else onOther(segment);
  }
  if (!frame || scans === 0) throw (segment ? damaged : truncated)('it ends before its image data');
  checkComplete(frame, segment?.marker, warn);
  if (frame.progressive) for (const { plane, coefficients } of frame.components) plane.setBlocks(coefficients);
  return frame;
}

function checkComplete({ components }: Frame, lastMarker: number | undefined, warn: Warn): void {
  const isComplete = components.every(({ lowestBits }) => lowestBits.every((bit) => bit === 0));
  if (lastMarker !== EOI) {
    if (!isComplete) throw truncated('it ends before its last scan');
    warn('The JPEG file lacks its end marker, but all of its pixels are there');
  } else if (components.some(({ lowestBits }) => lowestBits[0] < 0)) {
    throw damaged('a component has no image data');
  } else if (!isComplete) {
    warn('The progressive JPEG file ends before its finest detail');
  }
}
