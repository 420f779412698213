import { deflate, Deflater, deflateRuns, type DeflateLevel } from '@grafport/deflate';
import { runInTurns, type FormatContext } from '@grafport/formats';
import { deflateFlat, fitsBlocks, flatSizeOf } from './flat-deflate.js';
import { LAST_FILTER, RowFilters } from './row-filters.js';
import { copyRows, type Rows } from './rows.js';
import { simdModule } from './simd-module.js';

/** A band is tall enough to show repeats from row to row. */
const BAND_ROWS = 8;
const MOST_BANDS = 8;
/** The most bytes of a row that are tried. */
const MOST_SAMPLED = 1 << 14;
/** One row in this many is tried, where that makes at least two bands. */
const SAMPLING = 48;
/** How much larger a sample may be, to be compressed three times as fast. */
const PRICE_OF_SPEED = 1.03;
/** On a filtered photo, zlib's usual level takes three times as long as this one, to save a few percent. */
const PHOTO_LEVEL = 4;
const USUAL_LEVEL = 6;
/** How much larger a sample may be, to be compressed as a flat picture; and the bytes that do not count. */
const PRICE_OF_FLAT = 1.1;
const FLAT_SLACK = 64;
/** About this many bytes are filtered between two pauses. */
const BATCH_BYTES = 1 << 19;

/** How rows are stored: with the best filter from 0 to `lastType`, and at a level. */
interface Method {
  readonly lastType: number;
  readonly level: DeflateLevel;
  /** Set if flat-deflate.ts does nearly as well. */
  readonly isFlat?: boolean;
}

/** Filters `count` rows from each of `tops`, choosing among the types up to `lastType`. */
function filterBands(rows: Rows, tops: readonly number[], count: number, lastType: number): Uint8Array {
  const output = new Uint8Array(tops.length * count * (rows.length + 1));
  const filters = new RowFilters(rows.length, rows.bitsPerPixel);
  let at = 0;
  for (const top of tops) {
    if (top > 0) rows.copy(top - 1, filters.advance());
    for (let y = top; y < top + count; y++, at += rows.length + 1) {
      rows.copy(y, filters.advance());
      filters.filterInto(output, at, lastType);
    }
  }
  return output;
}

/**
 * No one method suits all: line work and palettes are smallest unfiltered, gradients filtered, and in a filtered photo
 * the search for repeats is slow and finds little. So each is tried on a few bands.
 */
function chooseMethod(rows: Rows): Method {
  const { height } = rows;
  const isLow = height <= 4 * BAND_ROWS && height * rows.length <= BATCH_BYTES;
  // Of very long rows, the middle will do.
  const part = rows.length > MOST_SAMPLED ? middleOf(rows) : rows;
  const count = isLow ? height : Math.min(height, BAND_ROWS);
  const bands = Math.max(2, Math.min(MOST_BANDS, Math.floor(height / SAMPLING / BAND_ROWS)));
  const tops = Array.from({ length: bands }, (_, i) => Math.floor(((i + 0.5) * (height - count)) / bands));
  const sample = (lastType: number) => filterBands(part, isLow ? [0] : tops, count, lastType);

  const filtered = sample(LAST_FILTER);
  const quick = deflateRuns(filtered).length;
  // Blank bands say nothing of the rest, so only a noisy sample may cut the search short.
  const isNoisy = !isLow && quick * 16 > filtered.length;
  const level = isNoisy ? PHOTO_LEVEL : USUAL_LEVEL;
  const unfiltered = sample(0);
  const [plain, searched] = [deflate(unfiltered, USUAL_LEVEL).length, deflate(filtered, level).length];
  const least = Math.min(plain, searched);
  if (isLow ? quick < least : isNoisy && quick <= PRICE_OF_SPEED * least)
    return { lastType: LAST_FILTER, level: 'runs' };
  if (plain > searched) return { lastType: LAST_FILTER, level };
  const module = !isLow && fitsBlocks(rows) && simdModule();
  const isFlat = !!module && flatSizeOf(module, unfiltered, part) <= PRICE_OF_FLAT * plain + FLAT_SLACK;
  return { lastType: 0, level: USUAL_LEVEL, isFlat };
}

function middleOf(rows: Rows): Rows {
  const row = new Uint8Array(rows.length);
  const start = (rows.length - MOST_SAMPLED) >> 1;
  return {
    ...rows,
    length: MOST_SAMPLED,
    copy(y, into) {
      rows.copy(y, row);
      into.set(row.subarray(start, start + MOST_SAMPLED));
    },
  };
}

/** Makes the zlib stream of an image that comes in one part or in several. Other threads compress while it filters. */
export class RowCompressor {
  readonly #deflater: Deflater;
  readonly #context: FormatContext;
  readonly #height: number;
  #done = 0;
  #stream: Uint8Array[] | undefined;
  /** The last row so far. */
  #above: Uint8Array | undefined;

  constructor(height: number, context: FormatContext) {
    this.#deflater = new Deflater({ signal: context.signal });
    this.#context = context;
    this.#height = height;
  }

  async add(rows: Rows): Promise<void> {
    const { lastType, level, isFlat } = chooseMethod(rows);
    const module = isFlat && rows.height === this.#height && simdModule();
    if (module) {
      this.#stream = await runInTurns(deflateFlat(module, rows), this.#context);
      return;
    }
    this.#deflater.level = level;
    const step = Math.min(rows.height, Math.ceil(BATCH_BYTES / rows.length));
    const batch = new Uint8Array(step * (rows.length + 1));
    const above = (this.#above ??= new Uint8Array(rows.length));
    for (let top = 0; top < rows.height; top += step) {
      const count = Math.min(step, rows.height - top);
      if (lastType === 0) copyRows(rows, top, count, batch);
      else filterRows(rows, top, count, above, batch);
      rows.copy(top + count - 1, above);
      this.#deflater.write(batch.subarray(0, count * (rows.length + 1)));
      this.#done += count;
      this.#context.progress?.(this.#done / this.#height);
      await this.#deflater.ready();
    }
  }

  /** The stream, in parts. */
  async finish(): Promise<Uint8Array[]> {
    return this.#stream ?? this.#deflater.finishInPieces();
  }
}

function filterRows(rows: Rows, top: number, count: number, above: Uint8Array, output: Uint8Array): void {
  const filters = new RowFilters(rows.length, rows.bitsPerPixel);
  filters.advance().set(above);
  for (let y = top, at = 0; y < top + count; y++, at += rows.length + 1) {
    rows.copy(y, filters.advance());
    filters.filterInto(output, at, LAST_FILTER);
  }
}
