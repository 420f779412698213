// The SIMD kernel. src/pixels/simd-kernel.ts drives it, and src/pixels/plain-kernel.ts is its twin.
import { addEdge } from './coverage';
import { COMMAND_WORDS, COMMANDS, EXTENTS, LAYER, MEMORY_END, PAINT, PIXELS, ROW_PADDING, SHIFT } from './layout';
import { mergePixels } from './merge';
import { paintRow } from './paint';

export const commandsAddress = COMMANDS;
export const commandCapacity = COMMAND_WORDS;
export const extentsAddress = EXTENTS;
export const pixelsAddress = PIXELS;

memory.grow((MEMORY_END >> 16) + 1);

let stride = 0;

// The bounds of the edges since the last paint, which may have come in an earlier call.
let left = i32.MAX_VALUE;
let top = i32.MAX_VALUE;
let right = 0;
let bottom = 0;

/** Sets the width of the bands that follow. */
export function setWidth(width: i32): void {
  stride = ((width + 3) & ~3) + ROW_PADDING;
}

function runEdge(x0: i32, y0: i32, x1: i32, y1: i32): void {
  left = min(left, min(x0, x1));
  right = max(right, max(x0, x1));
  top = min(top, min(y0, y1));
  bottom = max(bottom, max(y0, y1));
  const down = y0 < y1;
  addEdge(select(x0, x1, down), min(y0, y1), select(x1, x0, down), max(y0, y1), select(1, -1, down), stride);
}

function runPaint(color: v128, alpha: i32): void {
  for (let row = top >> SHIFT; row << SHIFT < bottom; row++) {
    inline.always(paintRow(row, left >> SHIFT, (right >> SHIFT) + 1, stride, color, alpha));
  }
  left = top = i32.MAX_VALUE;
  right = bottom = 0;
}

/** Carries out the first `words` words at `commandsAddress`. */
export function run(words: i32): void {
  const end: usize = COMMANDS + (words << 2);
  for (let command: usize = COMMANDS; command < end; command += 16) {
    const first = load<i32>(command);
    if (first === PAINT) runPaint(v128.load64_splat(command, 4), load<i32>(command, 12));
    else runEdge(first, load<i32>(command, 4), load<i32>(command, 8), load<i32>(command, 12));
  }
}

/** Lays the painted extent of a row of the layer over the pixels at `pixelsAddress`, and clears the row. */
export function mergeRow(row: i32): void {
  const extent: usize = EXTENTS + (row << 3);
  const start = load<i32>(extent);
  mergePixels(LAYER + ((row * stride + start) << 3), load<i32>(extent, 4) - start);
  store<u64>(extent, 0);
}
