import { stageOf, type Work } from '@grafport/core';
import { axisOf, writeWeights, type Axis, type BlendingFilter } from './filters.js';
import {
  MOST_RATIO,
  PIXEL_BYTES,
  RING_ROWS,
  SLOT_BYTES,
  SLOTS,
  STRIP_PIXELS,
  TAPS,
  WINDOW,
  type Kernel,
} from './kernel.js';

/** Moves `count` pixels of row `y`, from column `left` on, to or from the linear row at `address`. 8 divides `left`. */
export type RowStage = (y: number, left: number, count: number, address: number) => void;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface RowSource extends Size {
  readonly decode: RowStage;
}

export interface RowTarget extends Size {
  readonly encode: RowStage;
}

/** Moves one row of the present strip to or from `address`. */
type StripStage = (y: number, address: number) => void;

/** A first, box-filtered pass leaves this many pixels for each final one, so it hardly changes the filter's shape. */
const LEAST_OVERSAMPLING = 32;
/** The rows of a strip between two pauses. */
const BATCH = 64;
const LOOSE_ROW = SLOTS + 2 * RING_ROWS * SLOT_BYTES;

const ringRow = (ring: 0 | 1, y: number): number => SLOTS + (ring * RING_ROWS + (y % RING_ROWS)) * SLOT_BYTES;

function copyRow(kernel: Kernel, to: number, from: number, count: number): void {
  kernel.bytes.copyWithin(to, from, from + count * PIXEL_BYTES);
}

/** Adds each source row to the few unfinished rows that it touches, so that none has to be kept. */
function* shrinkRowsInTurns(kernel: Kernel, axis: Axis, count: number, take: StripStage, give: StripStage): Work {
  const most = Math.min(axis.from, Math.ceil((6 * axis.from) / axis.to) + 2);
  const weights = new Float32Array(RING_ROWS * most);
  let started = 0;
  let finished = 0;
  for (let y = 0; y < axis.from; y++) {
    take(y, LOOSE_ROW);
    for (let row = finished; row < started; row++) {
      const weight = weights[(row % RING_ROWS) * most + y - axis.first(row)];
      kernel.addDifference(ringRow(0, row), LOOSE_ROW, ringRow(1, row), count, weight);
    }
    for (; started < axis.to && axis.first(started) === y; started++) {
      writeWeights(axis, started, weights, (started % RING_ROWS) * most);
      copyRow(kernel, ringRow(0, started), LOOSE_ROW, count);
      copyRow(kernel, ringRow(1, started), LOOSE_ROW, count);
    }
    for (; finished < started && axis.end(finished) === y + 1; finished++) give(finished, ringRow(0, finished));
    if (y % BATCH === 0) yield y / axis.from;
  }
}

/** Makes each row from the last few source rows. */
function* enlargeRows(kernel: Kernel, axis: Axis, count: number, take: StripStage, give: StripStage): Work {
  const weights = new Float32Array(RING_ROWS);
  let taken = 0;
  for (let row = 0; row < axis.to; row++) {
    const first = axis.first(row);
    const taps = writeWeights(axis, row, weights, 0);
    for (; taken < first + taps; taken++) take(taken, ringRow(0, taken));
    const base = ringRow(0, first);
    copyRow(kernel, LOOSE_ROW, base, count);
    for (let tap = 1; tap < taps; tap++)
      kernel.addDifference(LOOSE_ROW, ringRow(0, first + tap), base, count, weights[tap]);
    give(row, LOOSE_ROW);
    if (row % BATCH === 0) yield row / axis.to;
  }
}

function writeTaps({ words, floats }: Kernel, axis: Axis, left: number, count: number, windowLeft: number): void {
  let at = TAPS >> 2;
  for (let index = left; index < left + count; index++) {
    let taps = writeWeights(axis, index, floats, at + 2);
    while (taps % 4 !== 0) floats[at + 2 + taps++] = 0;
    words[at] = axis.first(index) - windowLeft;
    words[at + 1] = taps;
    at += 2 + taps;
  }
}

/** Works down one strip of columns after another, so that the rows in use fit the kernel's memory and the cache. */
export function* resampleStrips(
  kernel: Kernel,
  { decode }: RowSource,
  { encode }: RowTarget,
  across: Axis,
  down: Axis,
): Work {
  const stripWidth = Math.max(8, Math.min(STRIP_PIXELS, (2 * STRIP_PIXELS * across.to) / across.from) & ~7);
  const resampleRows = down.to < down.from ? shrinkRowsInTurns : enlargeRows;
  for (let left = 0; left < across.to; left += stripWidth) {
    const count = Math.min(stripWidth, across.to - left);
    const [from, to] = [left / across.to, (left + count) / across.to];
    const windowLeft = 8 * Math.floor(across.first(left) / 8);
    const windowCount = across.end(left + count - 1) - windowLeft;
    const take: StripStage = (y, address) => decode(y, windowLeft, windowCount, address);
    const give: StripStage = (y, address) => encode(y, left, count, address);
    if (across.to === across.from) {
      yield* stageOf(resampleRows(kernel, down, count, take, give), from, to);
      continue;
    }
    writeTaps(kernel, across, left, count, windowLeft);
    if (across.to > across.from && down.to < down.from) {
      // Widening first would take the source's height times the result's width.
      yield* stageOf(
        resampleRows(kernel, down, windowCount, take, (y, address) => {
          kernel.filterRow(address, LOOSE_ROW + SLOT_BYTES, count, TAPS);
          give(y, LOOSE_ROW + SLOT_BYTES);
        }),
        from,
        to,
      );
    } else {
      const takeFiltered: StripStage = (y, address) => {
        take(y, WINDOW);
        kernel.filterRow(WINDOW, address, count, TAPS);
      };
      yield* stageOf(resampleRows(kernel, down, count, takeFiltered, give), from, to);
    }
  }
}

/** An image of linear rows outside the kernel's memory. */
export function createLinearImage(
  { floats }: Kernel,
  { width, height }: Size,
  pixels: Float32Array = new Float32Array(4 * width * height),
): RowSource & RowTarget {
  return {
    width,
    height,
    decode(y, left, count, address) {
      const start = 4 * (y * width + left);
      floats.set(pixels.subarray(start, start + 4 * count), address >> 2);
    },
    encode(y, left, count, address) {
      pixels.set(floats.subarray(address >> 2, (address >> 2) + 4 * count), 4 * (y * width + left));
    },
  };
}

/** The length to which an axis must shrink first, if one pass cannot take it all the way. */
function halfwayLength(from: number, to: number): number {
  return from > to * MOST_RATIO ? to * Math.max(LEAST_OVERSAMPLING, Math.ceil(from / to / MOST_RATIO)) : from;
}

/** Fills `target` from `source`. Neither may be empty. */
export function* resample(kernel: Kernel, source: RowSource, target: RowTarget, filter: BlendingFilter): Work {
  const width = halfwayLength(source.width, target.width);
  const height = halfwayLength(source.height, target.height);
  if (width === source.width && height === source.height) {
    yield* resampleStrips(
      kernel,
      source,
      target,
      axisOf(filter, width, target.width),
      axisOf(filter, height, target.height),
    );
    return;
  }
  const halfway = createLinearImage(kernel, { width, height });
  yield* resample(kernel, source, halfway, 'box');
  yield* resample(kernel, halfway, target, filter);
}
