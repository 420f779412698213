// The module's memory and number formats. src/pixels/kernel.ts explains the formats, and holds the same constants.

export const SHIFT = 14;
export const ONE = 1 << SHIFT;
export const FULL = 255 * 128;
const BAND_ROWS = 16;
export const PAINT = -1;
const PAGE_WORDS = 1024;
export const MAX_SIDE = 32768;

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

/** The share of a shader's colour that each pixel of a row gets (i16, twice). */
export const WEIGHTS = LAYER + MAX_CELLS * 8;
/** A span of a shader's colours, in the layer's format. */
export const COLORS = WEIGHTS + (MAX_SIDE + ROW_PADDING) * 4;

/** The boxes of the layer that groups have set aside. The memory grows with it. */
export const STACK = (COLORS + (MAX_SIDE + ROW_PADDING) * 8 + 63) & ~63;

// Samples are counted in an instance of their own, which has no stack. Few pictures need their 32 MB, and V8 answers that
// much new memory with a full collection.

/** The size of one pixel's samples (128 of i32). */
export const SAMPLE_BYTES = 512;
/** The change in winding number at each sample of a row, the lines of one column of samples together. */
export const CHANGES = STACK;
/** The changes that posts make, from which each row starts. */
export const STANDING = CHANGES + (MAX_SIDE + 1) * SAMPLE_BYTES;
/** For each pixel of the row, 1 if it holds any change (u8). */
export const TOUCHED = STANDING + (MAX_SIDE + 1) * SAMPLE_BYTES;
export const SAMPLES_END = TOUCHED + MAX_SIDE + 1;
