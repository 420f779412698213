// Shrinks an opaque image whose rows come one by one, with the weights of `resize` and in linear light:
//   1. Each batch of source rows is added to the few unfinished rows of the result that it touches.
//   2. A finished row is filtered across, and rounded to bytes.
// Going down first leaves the costlier pass across only the result's rows. `resize` is the twin and the fallback.
import { instantiateWasm, type Work } from '@grafport/core';
import { linearTable, PIXEL_BYTES, rowsBetween, toPixelFormat, WINDOW, withKernel } from '@grafport/imaging/internal';
import type { Axis, Kernel } from '@grafport/imaging/internal';
import { WASM_BASE64 } from '../wasm.generated.js';
import { byPhase, roundedWeights, weightsOf } from './weights.js';

/** What assembly/index.ts exports. */
interface Loops {
  readonly memory: WebAssembly.Memory;
  addRows(rows: number, stride: number, targets: number, targetCount: number): void;
  takeSums(sums: number, to: number, count: number): void;
  filterSums(sums: number, channels: number, taps: number, to: number, count: number): void;
}

/** Each axis must shrink by at least this much. */
export const LEAST_RATIO = 2;
const BATCH = 8;
/** A source row touches up to 7 rows of the result, and the rest of its batch 4 more. */
const RING_ROWS = 11;
/** What stands for 1 in the whole numbers of the pass down. The darkest byte but black still has a light of 10. */
const FULL_LIGHT = 32_767;
const FULL_WEIGHT = 32_768;
const TARGET_WORDS = 8;
const PAGE_BYTES = 65_536;
/** As in assembly/index.ts, whose own data lies below. */
const LIGHT_PAIRS = PAGE_BYTES;
const TARGETS = LIGHT_PAIRS + 4 * 256 * 256;
/** Pixels are rounded this many at a time, in the memory of the kernel of `resize`. */
const ROUNDING_PIXELS = 1024;

/** Work takes it, and puts it back when done. */
let idle: Loops | undefined;

function instantiate(): Loops | undefined {
  const loops = instantiateWasm<Loops>(WASM_BASE64);
  if (!loops) return undefined;
  loops.memory.grow(TARGETS / PAGE_BYTES);
  const light = Int32Array.from(linearTable(), (value) => Math.round(value * FULL_LIGHT));
  const pairs = new Int32Array(loops.memory.buffer, LIGHT_PAIRS, 256 * 256);
  for (let i = 0; i < pairs.length; i++) pairs[i] = light[i & 255] | (light[i >> 8] << 16);
  return loops;
}

/** Some megabytes at most, since they follow only the width. */
function layOut(channels: number, across: Axis) {
  // With room for the taps that are padded, or that load a lane too many.
  const stride = 16 * Math.ceil((across.from * channels) / 16) + 16;
  const rows = TARGETS + 4 * TARGET_WORDS * RING_ROWS;
  const sums = rows + BATCH * stride;
  const finished = sums + 4 * stride * RING_ROWS;
  const pixels = finished + 4 * stride;
  const taps = pixels + PIXEL_BYTES * across.to;
  return { stride, rows, sums, finished, pixels, taps, end: taps + 4 * (6 * across.from + 5 * across.to) };
}

function writeTaps({ buffer }: WebAssembly.Memory, address: number, across: Axis): void {
  const [words, floats] = [new Int32Array(buffer), new Float32Array(buffer)];
  const weightsAt = byPhase(across, (x) => weightsOf(across, x, 1 / (FULL_LIGHT * FULL_WEIGHT)));
  for (let x = 0, at = address / 4; x < across.to; x++) {
    const weights = weightsAt(x);
    const count = weights.length + (weights.length % 2);
    words[at] = across.first(x);
    words[at + 1] = count;
    floats.set(weights, at + 2);
    at += 2 + count;
  }
}

/** Rounds rows of linear pixels into `data`, as `resize` does. */
function rounderInto(kernel: Kernel, data: Uint8Array, formatId: string, width: number, height: number) {
  const surface = { data, width, height, format: toPixelFormat(formatId), colorTable: undefined };
  const [, { encode }] = rowsBetween(kernel, surface, surface);
  return (y: number, row: Uint8Array): void => {
    for (let left = 0; left < width; left += ROUNDING_PIXELS) {
      const count = Math.min(ROUNDING_PIXELS, width - left);
      kernel.bytes.set(row.subarray(PIXEL_BYTES * left, PIXEL_BYTES * (left + count)), WINDOW);
      encode(y, left, count, WINDOW);
    }
  };
}

/** The smaller image's bytes. Where WebAssembly SIMD cannot run it is `undefined`, and no row has been asked for. */
export function* filterRows(
  format: 'gray8' | 'rgb8',
  rowAt: (y: number) => Uint8Array,
  across: Axis,
  down: Axis,
): Work<Uint8Array | undefined> {
  const loops = idle ?? instantiate();
  if (!loops) return undefined;
  idle = undefined;
  const data = yield* withKernel((kernel) => filterWith(loops, kernel, format, rowAt, across, down));
  idle = loops;
  return data;
}

function* filterWith(
  loops: Loops,
  kernel: Kernel,
  format: 'gray8' | 'rgb8',
  rowAt: (y: number) => Uint8Array,
  across: Axis,
  down: Axis,
): Work<Uint8Array> {
  const { memory } = loops;
  const channels = format === 'gray8' ? 1 : 3;
  const { stride, rows, sums, finished, pixels, taps, end } = layOut(channels, across);
  memory.grow(Math.max(0, Math.ceil((end - memory.buffer.byteLength) / PAGE_BYTES)));
  const bytes = new Uint8Array(memory.buffer).fill(0, TARGETS, end);
  const [words, halves] = [new Int32Array(memory.buffer), new Int16Array(memory.buffer)];
  writeTaps(memory, taps, across);

  const data = new Uint8Array(across.to * down.to * channels);
  const round = rounderInto(kernel, data, format, across.to, down.to);
  const sumsOf = (y: number) => sums + 4 * stride * (y % RING_ROWS);
  const weightsAt = byPhase(down, (y) => roundedWeights(weightsOf(down, y, FULL_WEIGHT), BATCH));
  const open: { y: number; first: number; weights: Int16Array }[] = [];
  for (let top = 0, next = 0; top < down.from; top += BATCH) {
    const bottom = Math.min(top + BATCH, down.from);
    for (let y = top; y < bottom; y++) bytes.set(rowAt(y), rows + (y - top) * stride);
    for (; next < down.to && down.first(next) < bottom; next++) {
      open.push({ y: next, first: down.first(next), weights: weightsAt(next) });
    }
    open.forEach(({ y, first, weights }, i) => {
      const target = TARGETS / 4 + TARGET_WORDS * i;
      words[target] = sumsOf(y);
      for (let n = 0; n < BATCH; n++) halves[2 * target + 8 + n] = weights[BATCH + top + n - first];
    });
    loops.addRows(rows, stride, TARGETS, open.length);
    while (open.length > 0 && down.end(open[0].y) <= bottom) {
      const [{ y }] = open.splice(0, 1);
      loops.takeSums(sumsOf(y), finished, stride);
      loops.filterSums(finished, channels, taps, pixels, across.to);
      round(y, bytes.subarray(pixels, taps));
    }
    yield top / down.from;
  }
  return data;
}
