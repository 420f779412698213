import { stageOf, type Work } from '@grafport/core';
import { byColumns, ZIGZAG } from '../dct.js';
import { kernelFor, MemoryPlan, release, type Kernel } from '../kernel.js';
import { buildScanCodes } from './huffman-code.js';
import { closeScan, scaleOf, type CodedScan, type ScanPlan } from './scan-plan.js';
import type { Picture } from './strips.js';

/** The units that are listed at a time. Each has at most 6 blocks of 64 symbols. */
const BATCH = 256;
const MOST_SYMBOLS = BATCH * 6 * 64;

type Layout = ReturnType<typeof layOut>;

function layOut(plan: MemoryPlan, { width, channels }: Picture, unit: number) {
  const columns = Math.ceil(width / unit);
  const stride = columns * unit * channels;
  return {
    unit,
    columns,
    stride,
    strip: plan.reserve(stride * unit),
    scales: plan.reserve(2 * 64 * 4),
    means: plan.reserve(4 * 4),
    counts: plan.reserve(4 * 256 * 4),
    codes: plan.reserve(4 * 256 * 4),
    pending: plan.reserve(2 * 4),
    symbols: plan.reserve(4 * MOST_SYMBOLS),
    // A symbol and its value take at most 4 bytes, which stuffing could double.
    backwardsTop: plan.reserve(4 * MOST_SYMBOLS) + 4 * MOST_SYMBOLS,
    coded: plan.reserve(8 * MOST_SYMBOLS),
  };
}

/** Codes a picture in WebAssembly SIMD, or returns `undefined` where that cannot run. */
export function* encodeSimdScan(picture: Picture, { components, steps }: ScanPlan): Work<CodedScan | undefined> {
  const plan = new MemoryPlan();
  const layout = layOut(plan, picture, 8 * components[0].blocks);
  const kernel = kernelFor(plan);
  if (!kernel) return undefined;
  const { words, floats } = kernel;
  steps.forEach((table, i) =>
    table.forEach((step, k) => (floats[layout.scales / 4 + 64 * i + byColumns(ZIGZAG[k])] = scaleOf(step, k))),
  );
  const pages = yield* stageOf(listSymbols(kernel, layout, picture), 0, 0.75);
  const { tables, codes, byteCount } = buildScanCodes(new Uint32Array(words.buffer, layout.counts, 512 * steps.length));
  words.set(codes, layout.codes / 4);
  const data = yield* stageOf(pack(kernel, layout, pages, byteCount), 0.75, 1);
  release(kernel);
  return { tables, data };
}

/** Copies in the rows from `top`, and repeats the picture's edges to fill whole units. */
function fillStrip({ bytes }: Kernel, { strip, stride, unit }: Layout, picture: Picture, top: number): void {
  const { width, height, channels, data } = picture;
  const rowBytes = width * channels;
  for (let y = top, start = strip; y < top + unit; y++, start += stride) {
    const from = Math.min(y, height - 1) * rowBytes;
    bytes.set(data.subarray(from, from + rowBytes), start);
    for (let at = start + rowBytes; at < start + stride; at++) bytes[at] = bytes[at - channels];
  }
}

function* listSymbols(kernel: Kernel, layout: Layout, picture: Picture): Work<Int32Array[]> {
  const { unit, columns, stride, strip, scales, means, counts, symbols } = layout;
  const { height, channels } = picture;
  const pages = [];
  for (let top = 0; top < height; top += unit) {
    fillStrip(kernel, layout, picture, top);
    for (let column = 0; column < columns; column += BATCH) {
      const [from, count] = [strip + column * unit * channels, Math.min(BATCH, columns - column)];
      const end = kernel.loops.listUnits(from, stride, count, channels, unit / 8, scales, means, counts, symbols);
      pages.push(kernel.words.slice(symbols / 4, end / 4));
    }
    yield top / height;
  }
  return pages;
}

function* pack(
  { loops, bytes, words }: Kernel,
  layout: Layout,
  pages: Int32Array[],
  byteCount: number,
): Work<Uint8Array> {
  const { symbols, codes, pending, backwardsTop, coded } = layout;
  const data = new Uint8Array(2 * byteCount);
  let length = 0;
  for (const [index, page] of pages.entries()) {
    words.set(page, symbols / 4);
    const end = loops.packSymbols(symbols, symbols + page.byteLength, codes, pending, backwardsTop, coded);
    data.set(bytes.subarray(coded, end), length);
    length += end - coded;
    yield index / pages.length;
  }
  return closeScan(data, length, words[pending / 4], words[pending / 4 + 1]);
}
