// A thin stroke that is tangled within a few pixels, as much of a large drawing is, has far more crossings than pixels.
// Following them costs ten times what counting samples does. Each pixel has 128 samples, on 16 lines and in 8 columns:
//   1. Each edge notes a change of winding number wherever it cuts a line.
//   2. The changes are summed from left to right, 16 lines at once, and the samples inside are counted.
//   3. Each change of the count along a row of pixels becomes an upright edge, as tall as the change.
// The lines rise by one line in each pixel, and each line's columns are shifted. So no two samples share an x or a y, and
// level and upright edges are placed to 1/128 of a pixel.
import { CONTOUR_ENDS, EDGES, POINTS } from '../boundary/layout';
import { SHIFT } from '../layout';
import { CHANGES, COUNTS, PATCH_SIDE, REACHED, WINDINGS } from './layout';
import { xOf, yOf } from './vector';

/** With fewer, the sweep is quick enough. With more, a winding number might not fit in a byte. */
const FEWEST_POINTS = 24;
const MOST_POINTS = 750;
/** Samples leave a noise of one or two percent in a pixel, so they are only for detail that is too fine to make out. */
const PIXELS_PER_POINT = 6;
/** In pixels. The lines that pass just above and below the outline must be in the patch too. */
const LEEWAY: f64 = 0.13;

let left = 0;
let top = 0;
let columns = 0;
let rows = 0;
/** The bytes from one column of samples to the next. */
let pitch = 0;

/** Sets the patch to the outline's bounds. Returns whether it is better sampled than swept. */
export function choosePatch(points: i32): bool {
  if (points < FEWEST_POINTS || points > MOST_POINTS) return false;
  left = floor<f64>(load<f64>(REACHED)) as i32;
  top = floor<f64>(load<f64>(REACHED + 8) - LEEWAY) as i32;
  columns = (ceil<f64>(load<f64>(REACHED + 16)) as i32) - left + 1;
  rows = (ceil<f64>(load<f64>(REACHED + 24) + LEEWAY) as i32) - top;
  pitch = 16 * rows + columns;
  return max(columns, rows) <= PATCH_SIDE && columns * rows <= PIXELS_PER_POINT * points;
}

/** A point's column, in fixed point with 16 bits of fraction, and its line. */
function onGrid(point: v128): v128 {
  const own = f64x2.sub(point, f64x2(left as f64, top as f64));
  return f64x2(xOf(own) * 524288, yOf(own) * 16 + xOf(own));
}

function cutLines(from: v128, to: v128): void {
  const fromLine = yOf(from) as i32;
  const toLine = yOf(to) as i32;
  const slope = (xOf(to) - xOf(from)) / (yOf(to) - yOf(from));
  const way = select(1, -1, fromLine < toLine);
  const end = max(fromLine, toLine);
  let line = min(fromLine, toLine);
  // Where no line is cut the slope may be anything, and is not used.
  let x = (xOf(from) + (((line + 1) as f64) - yOf(from)) * slope) as i32;
  const step = nearest<f64>(slope) as i32;
  // The shift of a line's columns goes by the line's place in the whole picture.
  let shift = (2 * 7 * (line + left) + 1) << 11;
  for (; line < end; line++, x += step, shift += (2 * 7) << 11) {
    const at = ((x + (shift & 0xffff)) >> 16) * pitch + line;
    store<i8>(at, load<i8>(at, CHANGES) + way, CHANGES);
  }
}

/** Counts the samples of one pixel whose first is at `at` among the changes, and on the line `line`. */
function countPixel(at: i32, line: i32): i32 {
  const zero = i32x4.splat(0);
  let winding = v128.load(line, WINDINGS);
  let inside = i8x16.splat(8);
  for (let column = 0; column < 8; column += 2, at += 2 * pitch) {
    winding = i8x16.add(winding, v128.load(at, CHANGES));
    inside = i8x16.add(inside, i8x16.eq(winding, zero));
    winding = i8x16.add(winding, v128.load(at + pitch, CHANGES));
    inside = i8x16.add(inside, i8x16.eq(winding, zero));
    v128.store(at, zero, CHANGES);
    v128.store(at + pitch, zero, CHANGES);
  }
  v128.store(line, winding, WINDINGS);
  // The product's top byte is the sum of all four.
  const halves = i64x2.extract_lane(inside, 0) + i64x2.extract_lane(inside, 1);
  return (((halves + (halves >>> 32)) as i32) * 0x01010101) >>> 24;
}

function writeRow(row: i32, written: i32): i32 {
  const y = (top + row) << SHIFT;
  for (let column = 0, before = 0; column < columns; column++) {
    const count = load<u8>(row * PATCH_SIDE + column, COUNTS) as i32;
    const change = (count - before) << (SHIFT - 7);
    const x = (left + column) << SHIFT;
    const sinks = change >> 31;
    store<i32>(written, x, EDGES);
    store<i32>(written, y - (change & sinks), EDGES + 4);
    store<i32>(written, x, EDGES + 8);
    store<i32>(written, y + (change & ~sinks), EDGES + 12);
    written += ((change !== 0) as i32) << 4;
    before = count;
  }
  return written;
}

/** Writes edges that give each pixel of the chosen patch its coverage, and returns how many words they take. */
export function samplePatch(contours: i32): i32 {
  for (let contour = 0, at = 0; contour < contours; contour++) {
    const end = load<i32>(contour << 2, CONTOUR_ENDS) << 3;
    for (let from = onGrid(v128.load(end - 16, POINTS)); at < end; at += 16) {
      const to = inline.always(onGrid(v128.load(at, POINTS)));
      inline.always(cutLines(from, to));
      from = to;
    }
  }
  for (let column = 0; column < columns; column++) {
    for (let row = 0, line = column; row < rows; row++, line += 16) {
      store<u8>(row * PATCH_SIDE + column, inline.always(countPixel(8 * column * pitch + line, line)), COUNTS);
    }
  }
  for (let line = 0; line < pitch; line += 16) v128.store(line, i32x4.splat(0), WINDINGS);
  let written = 0;
  for (let row = 0; row < rows; row++) written = writeRow(row, written);
  return written >> 2;
}
