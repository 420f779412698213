// The module's memory and number formats. src/pixels/kernel.ts explains the formats, and holds the same constants.

export const SHIFT = 14;
export const ONE = 1 << SHIFT;
export const FULL = 255 * 128;
export const BAND_ROWS = 16;
export const PAINT = -1;
const MAX_WIDTH = 32768;

/** Room for the cells right of the last pixel. It also keeps rows from sharing cache sets. */
export const ROW_PADDING = 20;
const MAX_STRIDE = MAX_WIDTH + ROW_PADDING;

/** Bytes of marks in a row: one bit for each group of four cells. */
export const MARK_STRIDE = MAX_WIDTH / 32 + 8;
export const COMMAND_WORDS = 16384;

/** For each row, the first painted pixel of the layer and the one after the last (i32). */
export const EXTENTS = 1024;
/** Which groups of cells an edge has touched. */
export const MARKS = EXTENTS + BAND_ROWS * 8;
export const COMMANDS = MARKS + BAND_ROWS * MARK_STRIDE;
/** One row of the bitmap (rgba8). */
export const PIXELS = COMMANDS + COMMAND_WORDS * 4;
/** Each pixel's coverage less that of the pixel to its left (i32). All zero between shapes. */
export const CELLS = PIXELS + MAX_STRIDE * 4;
/** What has been painted in the band (premultiplied, four i16). All zero between bands. */
export const LAYER = CELLS + BAND_ROWS * MAX_STRIDE * 4;
export const MEMORY_END = LAYER + BAND_ROWS * MAX_STRIDE * 8;
