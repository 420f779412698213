import { BitReader, runBytesFor } from './bit-reader.js';
import {
  firstAcReader,
  firstDcReader,
  refiningAcReader,
  refiningDcReader,
  sequentialReader,
  type BlockReader,
} from './blocks.js';
import type { CreateDecoder, UnitReader } from './decoder.js';
import { Plane } from './plane.js';
import type { Scan, ScanPart } from './scan.js';
import { interleave } from './to-pixels.js';
import { createUpsampler } from './upsample.js';

/** The decoder in plain JavaScript. It keeps all of the frame's samples. */
export const createPlainDecoder: CreateDecoder = (frame, _hasOneScan, segments, warn) => {
  const { components, columns, rows, progressive } = frame;
  const bits = new BitReader(segments, warn, new Uint8Array(runBytesFor(segments)));
  const planes = components.map(({ across, down }) => new Plane(columns * across, rows * down, progressive));
  const upsamplers = components.map((component, i) => createUpsampler(frame, component, planes[i]));
  const row = new Uint8Array(frame.width * components.length);
  return {
    bits,
    startScan(scan) {
      for (const { index, steps } of scan.parts) if (steps) planes[index].setQuantization(steps);
      return unitReader(scan, planes, bits);
    },
    transform(unitRow) {
      if (progressive) components.forEach(({ down }, i) => planes[i].setBlocks(unitRow * down, down));
    },
    pixelRow(y, isYcc) {
      const channels = upsamplers.map((rowAt) => rowAt(y));
      interleave(channels, isYcc, row);
      return row;
    },
  };
};

function blockReader({ kind, band }: Scan, { dc, ac }: ScanPart, plane: Plane, bits: BitReader): BlockReader {
  if (dc) return ac ? sequentialReader(bits, plane, dc, ac) : firstDcReader(bits, plane, band, dc);
  if (ac) return (kind === 'first-ac' ? firstAcReader : refiningAcReader)(bits, plane, band, ac);
  return refiningDcReader(bits, plane, band);
}

function unitReader(scan: Scan, planes: readonly Plane[], bits: BitReader): UnitReader {
  const { parts } = scan;
  const readers = parts.map((part) => blockReader(scan, part, planes[part.index], bits));
  return {
    startRun: () => readers.forEach((reader) => reader.reset()),
    endRun: () => undefined,
    read(row, first, count) {
      for (let column = first; column < first + count; column++) {
        for (let i = 0; i < parts.length; i++) {
          const { across, down } = parts[i];
          for (let y = 0; y < down; y++) {
            for (let x = 0; x < across; x++) {
              readers[i].read(column * across + x, row * down + y);
              bits.checkNotPastEnd();
            }
          }
        }
      }
    },
  };
}
