// The outliner shares the sweep's instance, and its memory follows the sweep's. A point is x and y (f64), in 16 bytes.
import { END, MOST_POINTS } from '../boundary/layout';

export const MOST_NUMBERS = 1 << 18;
export const MOST_STATIONS = 64;
/** In pixels: the longest side of a patch that is sampled. */
export const PATCH_SIDE = 64;
const PATCH_LINES = 17 * PATCH_SIDE + 16;
export const SIDE_BYTES = MOST_POINTS * 8;

/** The matrix, the scissor and the pen, as src/outline/quick-outliner.ts writes them (f64). */
export const SETTINGS = END;
/** The least and the greatest x and y of the outline, before clipping. */
export const REACHED = SETTINGS + 128;
/** The control points of one span, as w·x, w·y and w, in 32 bytes each. */
export const SPAN = REACHED + 32;
/** The first points along a stroke, each with the stroke's heading there, in 32 bytes. */
export const STATIONS = SPAN + 128;
/** The geometry's splines (f64). */
export const SPLINES = STATIONS + (MOST_STATIONS + 1) * 32;
/** The contour that is being made, and the other side of a stroke. Each has room for one point too many. */
export const LEFT = SPLINES + MOST_NUMBERS * 8;
export const RIGHT = LEFT + SIDE_BYTES + 16;
/** The changes in winding number at the samples of a patch, and its winding numbers (i8). All zero between shapes. */
export const CHANGES = RIGHT + SIDE_BYTES + 16;
export const WINDINGS = CHANGES + PATCH_SIDE * 8 * PATCH_LINES;
/** How many samples of each of its pixels are inside (u8). */
export const COUNTS = WINDINGS + PATCH_LINES;
export const OUTLINER_END = COUNTS + PATCH_SIDE * PATCH_SIDE;
