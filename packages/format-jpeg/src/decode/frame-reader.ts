import { GrafportError, type Work } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import { damaged, DHT, DQT, DRI, EOI, SegmentReader, SOS, truncated, type Segment, type Warn } from '../segments.js';
import type { CreateDecoder, Decoder } from './decoder.js';
import { isFrameMarker, readFrame, type Frame } from './frame.js';
import { createPlainDecoder } from './plain-decoder.js';
import { readScanHeader, readUnitRows, type Scan } from './scan.js';
import { createSimdDecoder } from './simd-decoder.js';
import { Tables } from './tables.js';

/** Real files have about ten. A scan of a few bytes can make the decoder visit every block. */
const MOST_SCANS = 256;

const createQuickestDecoder: CreateDecoder = (...job) => createSimdDecoder(...job) ?? createPlainDecoder(...job);

/**
 * Gives a file's pixels row by row. A frame of one scan is decoded as its rows are asked for, so it is never held whole.
 */
export class FrameReader {
  readonly frame: Frame;
  private readonly decoder: Decoder;
  /** What is left to read. It pauses after each row of units. */
  private readonly work: Generator<void, void>;
  private unitRowsMade = 0;
  private readonly hasOneScan: boolean;

  /** Each segment that is not about the samples goes to `onOther`; those before the first scan do so at once. */
  constructor(
    file: Uint8Array,
    context: Pick<FormatContext, 'limits' | 'warn'>,
    onOther: (segment: Segment) => void,
    createDecoder = createQuickestDecoder,
  ) {
    const segments = new SegmentReader(file, context.warn);
    const scans = scansIn(segments, context, onOther);
    const [frame, first] = scans.next().value as [Frame, Scan];
    const hasOneScan = !frame.progressive && first.parts.length === frame.components.length;
    const decoder = createDecoder(frame, hasOneScan, segments, context.warn);
    const rowsOf = (scan: Scan) => readUnitRows(scan, decoder.startScan(scan), decoder.bits);
    this.work = (function* () {
      yield* rowsOf(first);
      for (const [, scan] of scans) yield* rowsOf(scan);
    })();
    this.frame = frame;
    this.decoder = decoder;
    this.hasOneScan = hasOneScan;
  }

  /** Reads a frame of several scans to its end. Do this before asking for a row. */
  *readScans(): Work {
    if (this.hasOneScan) return;
    // Scans differ in number and size, so the share is a guess: ten of them come to a half.
    const usual = 10 * this.frame.rows;
    for (let rows = 0; !this.work.next().done; rows++) yield rows / (rows + usual);
  }

  /** Rows must be asked for from the top down. Each is valid until the next call. */
  row(y: number, isYcc: boolean): Uint8Array {
    // Upsampling looks one row ahead.
    const needed = Math.min(this.frame.rows - 1, Math.floor((y + 1) / (8 * this.frame.down)));
    while (this.unitRowsMade <= needed) {
      this.work.next();
      this.decoder.transform(this.unitRowsMade++);
    }
    return this.decoder.pixelRow(y, isYcc);
  }

  /** Reads and checks the rest of the file. Call it after the last row. */
  finish(): void {
    while (!this.work.next().done);
    this.decoder.release?.();
  }
}

/** Walks through the segments, and pauses where a scan's coded data must be read. It throws if there is no scan. */
function* scansIn(
  segments: SegmentReader,
  { limits, warn }: Pick<FormatContext, 'limits' | 'warn'>,
  onOther: (segment: Segment) => void,
): Generator<[Frame, Scan], void> {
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
      frame = readFrame(segment, segments.file.length - segments.at, limits);
    } else if (marker === SOS) {
      if (!frame) throw damaged('its image data comes before any frame header');
      if (++scans > MOST_SCANS) throw new GrafportError('limit', `A JPEG file may have at most ${MOST_SCANS} scans`);
      yield [frame, readScanHeader(data, frame, tables)];
    } else onOther(segment);
  }
  if (!frame || scans === 0) throw (segment ? damaged : truncated)('it ends before its image data');
  checkComplete(frame, segment?.marker, warn);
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
