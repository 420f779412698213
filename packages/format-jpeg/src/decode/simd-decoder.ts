// The decoder in WebAssembly SIMD. It keeps two rows of units as samples, and one as coefficients; only a frame of
// several scans needs all of its coefficients at once.
import { byColumns, ZIGZAG } from '../dct.js';
import { kernelFor, MemoryPlan, release, type Kernel } from '../kernel.js';
import type { SegmentReader, Warn } from '../segments.js';
import { BitReader, INVALID_CODE, runBytesFor, SLACK } from './bit-reader.js';
import { MEAN_OUT_OF_RANGE, OVERRUN, WIDE_REFINEMENT } from './blocks.js';
import type { CreateDecoder, Decoder, UnitReader } from './decoder.js';
import type { Frame } from './frame.js';
import { scaleOf } from './plane.js';
import type { Scan, ScanKind } from './scan.js';
import { QUICK_BITS, type HuffmanTable } from './tables.js';

/** As in assembly/entropy.ts. */
const KINDS: readonly ScanKind[] = ['sequential', 'first-dc', 'refining-dc', 'first-ac', 'refining-ac'];
const FIRST_FAULT = 2;
const FAULTS = [INVALID_CODE, MEAN_OUT_OF_RANGE, OVERRUN, WIDE_REFINEMENT];
const TABLE_BYTES = (4 << QUICK_BITS) + 2 * 68 + 256;
const PART_WORDS = 8;
/** The words of a part from this one on are what earlier blocks left. */
const PART_STATE = 6;
/** The rest of the file lies this far above the run, which is made from it in place. */
const FILE_OFFSET = 16;

type Layout = ReturnType<typeof layOut>;

function layOut(plan: MemoryPlan, frame: Frame, hasOneScan: boolean, runBytes: number) {
  const planes = frame.components.map(({ across, down }) => {
    const columns = frame.columns * across;
    return {
      columns,
      dcTable: plan.reserve(TABLE_BYTES),
      acTable: plan.reserve(TABLE_BYTES),
      scales: plan.reserve(64 * 4),
      blocks: plan.reserve(128 * columns * down * (hasOneScan ? 1 : frame.rows)),
      samples: plan.reserve(64 * columns * down * 2),
      fullRow: plan.reserve(frame.width),
    };
  });
  return {
    hasOneScan,
    planes,
    parts: plan.reserve(4 * PART_WORDS * planes.length),
    frame: plan.reserve(4 * (6 + 7 * planes.length)),
    sums: plan.reserve(2 * frame.width),
    pixels: plan.reserve(frame.width * planes.length),
    // A run lies back to front, so reading past its end goes below its start.
    run: plan.reserve(SLACK + FILE_OFFSET + runBytes) + SLACK,
  };
}

/** `undefined` where the kernel cannot run. */
export function createSimdDecoder(
  ...[frame, hasOneScan, segments, warn]: Parameters<CreateDecoder>
): Decoder | undefined {
  const plan = new MemoryPlan();
  const layout = layOut(plan, frame, hasOneScan, runBytesFor(segments));
  const kernel = kernelFor(plan);
  if (!kernel) return undefined;
  const bits = bitReaderIn(kernel, layout, segments, warn);
  storeFrame(kernel, layout, frame);
  const rowBytes = frame.width * frame.components.length;
  return {
    bits,
    release: () => release(kernel),
    startScan: (scan) => unitReader(kernel, layout, scan, bits),
    transform: (unitRow) => transform(kernel, layout, frame, unitRow),
    pixelRow(y, isYcc) {
      const start = kernel.loops.pixelRow(layout.frame, y, isYcc);
      return kernel.bytes.subarray(start, start + rowBytes);
    },
  };
}

function bitReaderIn({ loops, bytes, words }: Kernel, { run }: Layout, segments: SegmentReader, warn: Warn): BitReader {
  const { file } = segments;
  const fileStart = run + FILE_OFFSET - segments.at;
  const marker = loops.runState.value / 4 + 1;
  bytes.set(file.subarray(segments.at), fileStart + segments.at);
  return new BitReader(segments, warn, bytes.subarray(run), () => {
    const length = loops.unstuff(fileStart + segments.at, fileStart + file.length, run);
    segments.at = words[marker] - fileStart;
    return length;
  });
}

/** As assembly/pixels.ts reads it. */
function storeFrame({ words }: Kernel, layout: Layout, frame: Frame): void {
  const planes = frame.components.flatMap(({ across, down, width, height }, i) => {
    const { samples, columns, fullRow } = layout.planes[i];
    return [samples, 8 * columns, across, down, width, height, fullRow];
  });
  const fields = [frame.width, frame.across, frame.down, frame.components.length, layout.sums, layout.pixels];
  words.set([...fields, ...planes], layout.frame / 4);
}

function storeTable({ bytes, words }: Kernel, address: number, { quick, ends, offsets, symbols }: HuffmanTable): void {
  const start = address / 4;
  for (let i = 0; i < quick.length; i++) {
    const length = quick[i] >> 8;
    const size = quick[i] & 15;
    words[start + i] = (length + size) | (length << 8) | (size << 16) | ((quick[i] & 0xf0) << 20);
  }
  words.set([...ends, ...offsets], start + quick.length);
  bytes.set(symbols, address + TABLE_BYTES - 256);
}

function unitReader(kernel: Kernel, layout: Layout, { kind, band, parts }: Scan, bits: BitReader): UnitReader {
  const { loops, words, floats } = kernel;
  const partAt = (i: number) => layout.parts / 4 + PART_WORDS * i;
  parts.forEach(({ index, across, down, dc, ac, steps }, i) => {
    const { blocks, columns, dcTable, acTable, scales } = layout.planes[index];
    words.set([blocks, columns, across, down, dcTable, acTable], partAt(i));
    if (dc) storeTable(kernel, dcTable, dc);
    if (ac) storeTable(kernel, acTable, ac);
    steps?.forEach((step, k) => (floats[scales / 4 + byColumns(ZIGZAG[k])] = scaleOf(step, k)));
  });
  const position = loops.runState.value / 4;
  const scan = [KINDS.indexOf(kind), layout.parts, parts.length, band.first, band.last, band.shift];
  return {
    startRun() {
      for (let i = 0; i < parts.length; i++) words.fill(0, partAt(i) + PART_STATE, partAt(i + 1));
      words[position] = 0;
      loops.reverseRun(layout.run, bits.length);
    },
    endRun: () => loops.reverseRun(layout.run, bits.length),
    read(row, column, count) {
      const status = loops.readUnits(...scan, layout.hasOneScan ? 0 : row, column, count, 8 * bits.length);
      bits.position = words[position] >>> 0;
      if (status >= FIRST_FAULT) throw bits.failure(FAULTS[status - FIRST_FAULT]);
      bits.checkNotPastEnd();
    },
  };
}

function transform({ loops }: Kernel, layout: Layout, frame: Frame, unitRow: number): void {
  frame.components.forEach(({ down }, i) => {
    const { blocks, columns, scales, samples } = layout.planes[i];
    for (let y = 0; y < down; y++) {
      const from = blocks + 128 * columns * ((layout.hasOneScan ? 0 : unitRow) * down + y);
      const to = samples + 64 * columns * ((unitRow & 1) * down + y);
      loops.transformBlocks(from, columns, frame.progressive, scales, to);
    }
  });
}
