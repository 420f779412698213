import type { SegmentReader, Warn } from '../segments.js';
import type { BitReader } from './bit-reader.js';
import type { Frame } from './frame.js';
import type { Scan } from './scan.js';

/** Reads the minimum coded units of one scan. */
export interface UnitReader {
  /** Begins on the run that the bit reader has just taken, and forgets what earlier blocks left. */
  startRun(): void;
  read(row: number, column: number, count: number): void;
  /** Leaves the bit reader as it must be to check the run's end. */
  endRun(): void;
}

/** The loops of decoding one frame, and the memory that they work in. */
export interface Decoder {
  readonly bits: BitReader;
  startScan(scan: Scan): UnitReader;
  /** Makes the samples of a row of units, once all of its coefficients are read. Only the last two rows need be kept. */
  transform(unitRow: number): void;
  /** A row of pixels, valid until the next call. `isYcc` says that the first three components must become RGB. */
  pixelRow(y: number, isYcc: boolean): Uint8Array;
  /** Gives its memory up for another decoder to use. */
  release?(): void;
}

/** If the frame `hasOneScan`, each row of units is transformed before the next is read. */
export type CreateDecoder = (frame: Frame, hasOneScan: boolean, segments: SegmentReader, warn: Warn) => Decoder;
