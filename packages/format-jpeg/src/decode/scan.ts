import { damaged } from '../segments.js';
import type { BitReader } from './bit-reader.js';
import type { Band } from './blocks.js';
import type { UnitReader } from './decoder.js';
import type { Component, Frame } from './frame.js';
import type { HuffmanTable, Tables } from './tables.js';

export type ScanKind = 'sequential' | `${'first' | 'refining'}-${'dc' | 'ac'}`;

/** One component in a scan. */
export interface ScanPart {
  /** Its place among the frame's components. */
  readonly index: number;
  /** Its blocks in one of the scan's units. */
  readonly across: number;
  readonly down: number;
  /** The codes that this kind of scan uses. */
  readonly dc: HuffmanTable | undefined;
  readonly ac: HuffmanTable | undefined;
  /** Its quantization steps, if this is its first scan. */
  readonly steps: readonly number[] | undefined;
}

export interface Scan {
  readonly kind: ScanKind;
  readonly band: Band;
  readonly parts: readonly ScanPart[];
  /** The size in units. */
  readonly columns: number;
  readonly rows: number;
  /** Units between restart markers, or 0. */
  readonly restartInterval: number;
}

interface ScanBand extends Band {
  /** The lowest bit that earlier scans must have given, or −1 if this is the band's first. */
  readonly previousShift: number;
}

function readBand([first, last, shifts]: Uint8Array, frame: Frame, componentCount: number): ScanBand {
  // Sequential files often have rubbish in these fields.
  if (!frame.progressive) return { first: 0, last: 63, shift: 0, previousShift: -1 };
  const band = { first, last, shift: shifts & 15, previousShift: shifts >> 4 || -1 };
  const hasRange = first === 0 ? last === 0 : first <= last && last < 64 && componentCount === 1;
  const hasBits = band.shift <= 13 && (band.previousShift < 0 || band.previousShift === band.shift + 1);
  if (!hasRange || !hasBits) throw damaged('a progressive scan has impossible parameters');
  return band;
}

/** Records that the scan gives `band` of the component, which must follow on from earlier scans. */
function claimBand({ lowestBits }: Component, band: ScanBand): void {
  const isFirst = lowestBits[0] < 0;
  const claimed = lowestBits.subarray(band.first, band.last + 1);
  if ((isFirst && band.first > 0) || claimed.some((bit) => bit !== band.previousShift)) {
    throw damaged('a scan is missing, repeated or out of order');
  }
  claimed.fill(band.shift);
}

export function readScanHeader(header: Uint8Array, frame: Frame, tables: Tables): Scan {
  const count = header[0];
  if (count === 0 || header.length !== 4 + 2 * count) throw damaged('a scan header has the wrong length');
  const band = readBand(header.subarray(-3), frame, count);
  const kind: ScanKind = frame.progressive
    ? `${band.previousShift < 0 ? 'first' : 'refining'}-${band.first > 0 ? 'ac' : 'dc'}`
    : 'sequential';

  // Some writers give all components one id, so each is taken only once.
  const unused = [...frame.components];
  const parts = Array.from({ length: count }, (_, i) => {
    const index = unused.findIndex(({ id }) => id === header[1 + 2 * i]);
    if (index < 0) throw damaged('a scan names a component that the frame lacks');
    const [component] = unused.splice(index, 1);
    const isFirst = component.lowestBits[0] < 0;
    claimBand(component, band);
    const tableIds = header[2 + 2 * i];
    return {
      index: frame.components.indexOf(component),
      across: count === 1 ? 1 : component.across,
      down: count === 1 ? 1 : component.down,
      steps: isFirst ? tables.quantization(component.quantizationId) : undefined,
      dc: isFirst ? tables.huffman('DC', tableIds >> 4) : undefined,
      ac: band.last > 0 ? tables.huffman('AC', tableIds & 15) : undefined,
    };
  });

  // A scan of one component runs over its own blocks, without the padding to whole units.
  const { width, height } = frame.components[parts[0].index];
  const { columns, rows } = count === 1 ? { columns: Math.ceil(width / 8), rows: Math.ceil(height / 8) } : frame;
  return { kind, band, parts, columns, rows, restartInterval: tables.restartInterval };
}

/** Reads a scan's coded data, and pauses after each row of units. */
export function* readUnitRows(scan: Scan, units: UnitReader, bits: BitReader): Generator<void, void> {
  const { columns, rows, restartInterval } = scan;
  let restarts = 0;
  let unitsLeft = restartInterval || columns * rows;
  bits.startRun();
  units.startRun();
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns;) {
      if (unitsLeft === 0) {
        units.endRun();
        bits.restart(restarts++);
        units.startRun();
        unitsLeft = restartInterval;
      }
      const count = Math.min(unitsLeft, columns - column);
      units.read(row, column, count);
      column += count;
      unitsLeft -= count;
    }
    yield;
  }
  units.endRun();
  bits.finishRun();
}
