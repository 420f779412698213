import type { FilterPrimitive } from '@grafport/imaging';
import type { Box, Placement } from '../box.js';
import type { Space } from '../color-space.js';
import type { Picture } from '../picture.js';

/** The primitives of some types. */
export type Primitive<Type extends FilterPrimitive['type']> = FilterPrimitive & { readonly type: Type };

/** Where a primitive works. Boxes are in pixels. */
export interface Setting extends Placement {
  readonly space: Space;
  /** Its subregion, within the filter's region. */
  readonly region: Box;
  /** The same of its first input. */
  readonly inputRegion: Box;
  /** For each input, the box outside which it is transparent. */
  readonly extents: readonly Box[];
}

/** A stage that has one input, and reads it beyond the box that it makes. */
export interface ReachingStage extends Stage {
  needs(box: Box): Box;
}

/** A primitive, made ready for pixels of one size. */
export interface Stage {
  /** The result is transparent outside this. */
  readonly extent: Box;
  /** The work for one pixel, where copying it is 1. */
  readonly cost: number;
  /** What is read of an input to make a box of the result. By default it is that box. */
  needs?(box: Box, input: number): Box;
  /** The result in a box that is not empty and lies within `extent`. It may cover less, but no more. */
  run(inputs: readonly Picture[], box: Box): Picture;
}
