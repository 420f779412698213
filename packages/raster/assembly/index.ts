// The SIMD kernel. src/pixels/simd-kernel.ts drives it, and src/pixels/plain-kernel.ts is its twin.
import { addEdge, addSteps, addUpright } from './coverage';
import {
  COLORS,
  COMMANDS,
  EXTENT,
  GROUPS,
  LAYER,
  ONE,
  PAINT,
  PIXELS,
  ROW_PADDING,
  SAMPLES_END,
  SHIFT,
  STACK,
} from './layout';
import { mergePixels } from './merge';
import { listMarkedGroups, paintGroups } from './paint';
import { blendColors, weighGroups } from './shade';

export { beginSamples, countSamples, runSamples } from './samples';
export * from './boundary/sweep';
export * from './gradient';
export * from './groups';
export * from './outline/splines';
export * from './texture';
export { transferRow } from './transfer';
export const colorsAddress = COLORS;
export const spansAddress = GROUPS;
export const commandsAddress = COMMANDS;
export const extentAddress = EXTENT;
export const pixelsAddress = PIXELS;
export const layerAddress = LAYER;
export const stackAddress = STACK;
export const samplesEndAddress = SAMPLES_END;

let stride = 0;

// The bounds of the edges since the last paint, which may have come in an earlier call.
let left = i32.MAX_VALUE;
let top = i32.MAX_VALUE;
let right = 0;
let bottom = 0;

/** Starts a band, and returns the pixels from one row of the layer to the next. */
export function begin(width: i32): i32 {
  stride = ((width + 3) & ~3) + ROW_PADDING;
  v128.store(EXTENT, i32x4(i32.MAX_VALUE, i32.MAX_VALUE, 0, 0));
  return stride;
}

function runEdge(x0: i32, y0: i32, x1: i32, y1: i32): void {
  left = min(left, min(x0, x1));
  right = max(right, max(x0, x1));
  top = min(top, min(y0, y1));
  bottom = max(bottom, max(y0, y1));
  const down = y0 < y1;
  if (x0 === x1) return inline.always(addUpright(x0, min(y0, y1), max(y0, y1), select(1, -1, down), stride));
  const sign = select(1, -1, down);
  inline.always(addEdge(select(x0, x1, down), min(y0, y1), select(x1, x0, down), max(y0, y1), sign, stride));
}

function runSteps(command: usize): void {
  const x = load<u16>(command) as i32;
  const row = load<u8>(command, 2) as i32;
  left = min(left, x << SHIFT);
  right = max(right, (x + 4) << SHIFT);
  top = min(top, row << SHIFT);
  bottom = max(bottom, (row + 1) << SHIFT);
  inline.always(addSteps(row * stride + x, command));
}

function runPaint(color: i64, alpha: i32): void {
  const firstGroup = left >> (SHIFT + 2);
  const lastGroup = (right + ONE) >> (SHIFT + 2);
  const endRow = shapeEndRow();
  let listed: usize = 0;
  for (let row = top >> SHIFT; row < endRow; row++) {
    const origin = row * (stride >> 2);
    listed = inline.always(listMarkedGroups(origin + firstGroup, origin + lastGroup, listed));
  }
  paintGroups(listed, color, alpha);
  inline.always(endShape());
}

/** The rows that the edges since the last paint touch are those from this one up to `shapeEndRow`. */
export function shapeFirstRow(): i32 {
  return top >> SHIFT;
}

export function shapeEndRow(): i32 {
  return (bottom + ONE - 1) >> SHIFT;
}

/** Readies a row of the shape for `blendSpan`. Returns how many starts and ends of spans are at `spansAddress`. */
export function weighRow(row: i32, alpha: i32): i32 {
  return weighGroups(row * (stride >> 2), left >> (SHIFT + 2), (right + ONE) >> (SHIFT + 2), alpha);
}

/** Blends the colours at `colorsAddress` into a span of the row that was weighed last. */
export function blendSpan(row: i32, start: i32, end: i32): void {
  blendColors(row * stride, start, end);
}

/** Adds a box of whole groups of four pixels to the painted extent. */
export function includeBox(start: i32, firstRow: i32, end: i32, endRow: i32): void {
  store<i32>(EXTENT, min(load<i32>(EXTENT), start));
  store<i32>(EXTENT + 4, min(load<i32>(EXTENT + 4), firstRow));
  store<i32>(EXTENT + 8, max(load<i32>(EXTENT + 8), end));
  store<i32>(EXTENT + 12, max(load<i32>(EXTENT + 12), endRow));
}

/** Adds the shape to the painted extent, and starts the next. */
export function endShape(): void {
  const firstGroup = left >> (SHIFT + 2);
  const lastGroup = (right + ONE) >> (SHIFT + 2);
  inline.always(includeBox(firstGroup << 2, top >> SHIFT, (lastGroup + 1) << 2, shapeEndRow()));
  left = top = i32.MAX_VALUE;
  right = bottom = 0;
}

/** Carries out the first `words` words at `commandsAddress`. */
export function run(words: i32): void {
  const end: usize = COMMANDS + (words << 2);
  for (let command: usize = COMMANDS; command < end; command += 16) {
    const first = load<i32>(command);
    if (first === PAINT) runPaint(load<i64>(command, 4), load<i32>(command, 12));
    else if (first < 0) runSteps(command);
    else runEdge(first, load<i32>(command, 4), load<i32>(command, 8), load<i32>(command, 12));
  }
}

/** Lays the painted extent of a row of the layer over the pixels at `pixelsAddress`, and clears the row. */
export function mergeRow(row: i32): void {
  const start = load<i32>(EXTENT);
  mergePixels(LAYER + ((row * stride + start) << 3), load<i32>(EXTENT + 8) - start);
}
