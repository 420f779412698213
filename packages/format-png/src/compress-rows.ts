import { deflate, deflateRuns } from '@grafport/deflate';
import { LAST_FILTER, RowFilters } from './row-filters.js';

/** An image's rows, with samples as the file has them. */
export interface Rows {
  readonly height: number;
  readonly length: number;
  readonly bitsPerPixel: number;
  copy(y: number, into: Uint8Array): void;
}

/** A band is tall enough to show repeats from row to row. */
const BAND_ROWS = 8;
const MOST_BANDS = 8;
/** One row in this many is tried, where that makes at least two bands. */
const SAMPLING = 48;
/** How much larger a file may be, to be written twice as fast. */
const PRICE_OF_SPEED = 1.03;
/** On a filtered photo, zlib's usual level takes three times as long as this one, to save a few percent. */
const PHOTO_LEVEL = 4;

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
 * The zlib stream of the image. No one method suits all: line work and palettes are smallest unfiltered, gradients
 * filtered, and in a filtered photo the search for repeats is slow and finds little. So each is tried on a few bands.
 */
export function compressRows(rows: Rows): Uint8Array {
  const { height } = rows;
  const isLow = height <= 4 * BAND_ROWS;
  const bands = Math.max(2, Math.min(MOST_BANDS, Math.floor(height / SAMPLING / BAND_ROWS)));
  const tops = Array.from({ length: bands }, (_, i) => Math.floor(((i + 0.5) * height) / bands - BAND_ROWS / 2));
  const sample = (lastType: number) => filterBands(rows, isLow ? [0] : tops, isLow ? height : BAND_ROWS, lastType);
  const whole = (lastType: number) => filterBands(rows, [0], height, lastType);

  const filtered = sample(LAST_FILTER);
  const quick = deflateRuns(filtered);
  // Blank bands say nothing of the rest, so only a noisy sample may cut the search short.
  const isNoisy = !isLow && quick.length * 16 > filtered.length;
  const level = isNoisy ? PHOTO_LEVEL : undefined;
  const [plain, searched] = [deflate(sample(0)), deflate(filtered, level)];
  if (isLow) return [searched, quick].reduce((best, other) => (other.length < best.length ? other : best), plain);
  if (isNoisy && quick.length <= PRICE_OF_SPEED * Math.min(plain.length, searched.length)) {
    return deflateRuns(whole(LAST_FILTER));
  }
  return plain.length < searched.length ? deflate(whole(0)) : deflate(whole(LAST_FILTER), level);
}
