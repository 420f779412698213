import { Transform } from '@grafport/geometry-2d';
import { Group, type Role, type Shape } from '@grafport/graphics';
import { EntityFault } from '../fault.js';

/** Where a copy of a shape goes. */
export interface Placement {
  readonly shape: Shape;
  readonly x: number;
  readonly y: number;
  readonly scaleX: number;
  readonly scaleY: number;
  /** How far x moves for each unit of the shape's y. */
  readonly shear: number;
}

/** How many placements are remembered. A new one takes the slot of an old one, so memory does not grow with the text. */
const SLOTS = 2 ** 14;

/**
 * Makes the groups that place glyphs in their texts. A drawing's labels are alike, so the same letter keeps coming at the
 * same place in its line, and one group serves for all of those.
 */
export class Placements {
  readonly #shapeNumbers = new Map<Shape, number>();
  /** For each slot: the shape's number, which is above 0, and the five numbers of the placement. */
  #keys: Float64Array | undefined;
  #groups: Group[] = [];

  /** A shape must always come with the same role. */
  of({ shape, x, y, scaleX, scaleY, shear }: Placement, role: Role | undefined): Group {
    if (!this.#keys) this.#groups = new Array<Group>(SLOTS);
    const keys = (this.#keys ??= new Float64Array(6 * SLOTS));
    let number = this.#shapeNumbers.get(shape);
    if (number === undefined) this.#shapeNumbers.set(shape, (number = this.#shapeNumbers.size + 1));
    // Any mixture will do that seldom gives two placements one slot.
    const place = ((x + 37.3 * y + 5.77 * shear) / scaleY) * 40_993;
    const slot = (place + 65_537.1 * scaleX + 1031.7 * scaleY + 7919 * number) & (SLOTS - 1);
    const at = 6 * slot;
    const isThere = keys[at] === number && keys[at + 1] === x && keys[at + 2] === y;
    if (isThere && keys[at + 3] === scaleX && keys[at + 4] === scaleY && keys[at + 5] === shear) {
      return this.#groups[slot];
    }

    const matrix = [scaleX, 0, shear, scaleY, x, y];
    if (!matrix.every((value) => Math.abs(value) <= 1e100)) throw new EntityFault('its size is beyond ±1e100');
    keys.set([number, x, y, scaleX, scaleY, shear], at);
    return (this.#groups[slot] = new Group([shape], { transform: Transform.fromAffine(matrix), role }));
  }
}
