// The module's memory and number formats. src/pixels/kernel.ts explains the formats, and holds the same constants.

export const SHIFT = 14;
export const ONE = 1 << SHIFT;
export const FULL = 255 * 128;
const BAND_ROWS = 16;
export const PAINT = -1;
const PAGE_WORDS = 1024;
const MAX_SIDE = 32768;

/** Room for the cells right of the last pixel, and for reading 16 marks at once. It also staggers rows in the cache. */
export const ROW_PADDING = 84;
const MAX_CELLS = BAND_ROWS * (MAX_SIDE + ROW_PADDING);

/** The columns and rows of the layer that hold paint, as left, top, right and bottom (i32). */
export const EXTENT = 1024;
export const COMMANDS = EXTENT + 16;
/** One row of the bitmap (rgba8). */
export const PIXELS = COMMANDS + PAGE_WORDS * 4;
/** For each group of four cells, -1 if an edge has touched it (i8). */
export const MARKS = PIXELS + (MAX_SIDE + ROW_PADDING) * 4;
/** The numbers of the marked groups (i32). */
export const GROUPS = MARKS + MAX_CELLS / 4;
/** Each pixel's coverage less that of the pixel to its left (i32). All zero between shapes. */
export const CELLS = GROUPS + MAX_CELLS;
/** What has been painted in the band (premultiplied, four i16). All zero between bands. */
export const LAYER = CELLS + MAX_CELLS * 4;
export const MEMORY_END = LAYER + MAX_CELLS * 8;
