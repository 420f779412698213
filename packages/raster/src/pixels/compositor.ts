// A group is painted on the band's one layer. The box that it will touch is first moved to a stack, and is brought back
// under the group when that ends, so a group costs what its box does. A stacked box starts and ends at even columns.
import type { TransferMode } from '@grafport/graphics';
import type { Box } from './box.js';

/** The most that nested groups may put on the stack. */
export const MAX_STACK_BYTES = 256 * 2 ** 20;

/** The loops that composite groups. Rows count from the band's first, and an alpha is up to `OPAQUE`. */
export interface Compositor {
  /** Moves the box from the layer to the stack. */
  save(box: Box): void;
  /** Lays the box, times `alpha`, over the last that was saved. */
  compose(box: Box, alpha: number): void;
  /** Brings back as much of the last box that was saved as the layer covers. */
  mask(box: Box): void;
  /** Multiplies any box by `alpha`. */
  fade(box: Box, alpha: number): void;
  /** Recolours the box so that `compose` gives the mode's result. `groundOf` gives a row under what was saved, as rgba8. */
  transfer(box: Box, mode: TransferMode, groundOf?: (row: number) => Uint8Array): void;
  /** The layer's own numbers for a row of the box, to read or to write. */
  rowOf(box: Box, row: number): Int16Array;
}
