// An outline that is too tangled to sweep is sampled one row of pixels at a time, from commands of four 32-bit words:
//
//   x, slope, line | end << 8, direction    an edge that cuts the row's lines from `line` up to `end`, the first at x
//   x, 0, line | POST << 8, direction       a post: an upright edge from `line` down through all the rows to come
//
// x counts samples, in fixed point. assembly/samples.ts holds the same constants.

/** A pixel is sampled on this many lines. */
export const LINES = 16;
/** The samples on each of a pixel's lines. */
export const POINTS = 8;
/** The bits after the point, in x and slope. */
export const SAMPLE_SHIFT = 12;
/** The `end` of a post. */
export const POST = LINES + 1;

/** The loops that count the samples inside an outline. */
export interface Counter {
  /** Starts an outline, with no posts. */
  begin(width: number): void;
  /** Adds a page of commands to the row. */
  run(commands: Int32Array): void;
  /** Ends the row. Counts, for `width + 1` pixels, the samples whose winding number has a bit of `insideMask`. */
  count(insideMask: number): Uint8Array;
}
