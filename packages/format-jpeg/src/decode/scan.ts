import { damaged } from '../segments.js';
import type { BitReader } from './bit-reader.js';
import {
  firstAcReader,
  firstDcReader,
  refiningAcReader,
  refiningDcReader,
  sequentialReader,
  type Band,
  type BlockReader,
} from './blocks.js';
import type { Component, Frame } from './frame.js';
import type { Tables } from './tables.js';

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
function claimBand({ lowestBits, plane, quantizationId }: Component, band: ScanBand, tables: Tables): void {
  const isFirst = lowestBits[0] < 0;
  const claimed = lowestBits.subarray(band.first, band.last + 1);
  if ((isFirst && band.first > 0) || claimed.some((bit) => bit !== band.previousShift)) {
    throw damaged('a scan is missing, repeated or out of order');
  }
  claimed.fill(band.shift);
  if (isFirst) plane.setQuantization(tables.quantization(quantizationId));
}

/** Reads the scan that has `header` into the frame's components. */
export function readScan(header: Uint8Array, frame: Frame, tables: Tables, bits: BitReader): void {
  const count = header[0];
  if (count === 0 || header.length !== 4 + 2 * count) throw damaged('a scan header has the wrong length');
  const band = readBand(header.subarray(-3), frame, count);

  function readerFor(component: Component, tableIds: number): BlockReader {
    const dc = () => tables.huffman('DC', tableIds >> 4);
    const ac = () => tables.huffman('AC', tableIds & 15);
    if (!frame.progressive) return sequentialReader(bits, component, dc(), ac());
    const refines = band.previousShift >= 0;
    if (band.first > 0) return (refines ? refiningAcReader : firstAcReader)(bits, component, band, ac());
    return refines ? refiningDcReader(bits, component, band) : firstDcReader(bits, component, band, dc());
  }

  // Some writers give all components one id, so each is taken only once.
  const unused = [...frame.components];
  const parts = Array.from({ length: count }, (_, i) => {
    const index = unused.findIndex(({ id }) => id === header[1 + 2 * i]);
    if (index < 0) throw damaged('a scan names a component that the frame lacks');
    const [component] = unused.splice(index, 1);
    claimBand(component, band, tables);
    const { across, down } = count === 1 ? { across: 1, down: 1 } : component;
    return { component, across, down, reader: readerFor(component, header[2 + 2 * i]) };
  });

  // A scan of one component runs over its own blocks, without the padding to whole units.
  const { width, height } = parts[0].component;
  const grid = count === 1 ? { columns: Math.ceil(width / 8), rows: Math.ceil(height / 8) } : frame;
  readUnits(parts, grid, tables.restartInterval, bits);
}

function readUnits(
  parts: readonly { across: number; down: number; reader: BlockReader }[],
  { columns, rows }: { columns: number; rows: number },
  restartInterval: number,
  bits: BitReader,
): void {
  let restarts = 0;
  let unitsLeft = restartInterval || columns * rows;
  bits.startRun();
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, unitsLeft--) {
      if (unitsLeft === 0) {
        bits.restart(restarts++);
        for (const { reader } of parts) reader.reset();
        unitsLeft = restartInterval;
      }
      for (let i = 0; i < parts.length; i++) {
        const { across, down, reader } = parts[i];
        for (let y = 0; y < down; y++) {
          for (let x = 0; x < across; x++) {
            reader.read(column * across + x, row * down + y);
            bits.checkNotPastEnd();
          }
        }
      }
    }
  }
  bits.finishRun();
}
