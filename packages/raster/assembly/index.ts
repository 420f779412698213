// The SIMD kernel. src/pixels/simd-kernel.ts drives it, and src/pixels/plain-kernel.ts is its twin.
import { addEdge } from './coverage';
import { COMMANDS, EXTENT, LAYER, MEMORY_END, ONE, PAINT, PIXELS, ROW_PADDING, SHIFT } from './layout';
import { mergePixels } from './merge';
import { listMarkedGroups, paintGroups } from './paint';

export { beginSamples, countSamples, runSamples } from './samples';
export const commandsAddress = COMMANDS;
export const extentAddress = EXTENT;
export const pixelsAddress = PIXELS;

memory.grow((MEMORY_END >> 16) + 1);

let stride = 0;

// The bounds of the edges since the last paint, which may have come in an earlier call.
let left = i32.MAX_VALUE;
let top = i32.MAX_VALUE;
let right = 0;
let bottom = 0;

/** Starts a band. */
export function begin(width: i32): void {
  stride = ((width + 3) & ~3) + ROW_PADDING;
  v128.store(EXTENT, i32x4(i32.MAX_VALUE, i32.MAX_VALUE, 0, 0));
}

function runEdge(x0: i32, y0: i32, x1: i32, y1: i32): void {
  left = min(left, min(x0, x1));
  right = max(right, max(x0, x1));
  top = min(top, min(y0, y1));
  bottom = max(bottom, max(y0, y1));
  const down = y0 < y1;
  const sign = select(1, -1, down);
  inline.always(addEdge(select(x0, x1, down), min(y0, y1), select(x1, x0, down), max(y0, y1), sign, stride));
}

function runPaint(color: i64, alpha: i32): void {
  const firstGroup = left >> (SHIFT + 2);
  const lastGroup = (right + ONE) >> (SHIFT + 2);
  const endRow = (bottom + ONE - 1) >> SHIFT;
  let listed: usize = 0;
  for (let row = top >> SHIFT; row < endRow; row++) {
    const origin = row * (stride >> 2);
    listed = inline.always(listMarkedGroups(origin + firstGroup, origin + lastGroup, listed));
  }
  paintGroups(listed, color, alpha);

  store<i32>(EXTENT, min(load<i32>(EXTENT), firstGroup << 2));
  store<i32>(EXTENT + 4, min(load<i32>(EXTENT + 4), top >> SHIFT));
  store<i32>(EXTENT + 8, max(load<i32>(EXTENT + 8), (lastGroup + 1) << 2));
  store<i32>(EXTENT + 12, max(load<i32>(EXTENT + 12), endRow));
  left = top = i32.MAX_VALUE;
  right = bottom = 0;
}

/** Carries out the first `words` words at `commandsAddress`. */
export function run(words: i32): void {
  const end: usize = COMMANDS + (words << 2);
  for (let command: usize = COMMANDS; command < end; command += 16) {
    const first = load<i32>(command);
    if (first === PAINT) runPaint(load<i64>(command, 4), load<i32>(command, 12));
    else runEdge(first, load<i32>(command, 4), load<i32>(command, 8), load<i32>(command, 12));
  }
}

/** Lays the painted extent of a row of the layer over the pixels at `pixelsAddress`, and clears the row. */
export function mergeRow(row: i32): void {
  const start = load<i32>(EXTENT);
  mergePixels(LAYER + ((row * stride + start) << 3), load<i32>(EXTENT + 8) - start);
}
