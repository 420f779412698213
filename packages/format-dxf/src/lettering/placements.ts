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

/** When this many are remembered, they are forgotten, so that text which never repeats costs no memory here. */
const MOST_KNOWN = 2 ** 16;

/**
 * Makes the groups that place glyphs in their texts. A drawing's labels are alike, so the same letter keeps coming at the
 * same place in its line, and one group serves for all of those.
 */
export class Placements {
  readonly #known = new Map<Shape, Map<number, { placement: Placement; group: Group }>>();
  #count = 0;

  /** `placement` must not change afterwards, and a shape must always come with the same role. */
  of(placement: Placement, role: Role | undefined): Group {
    const { shape, x, y, scaleX, scaleY, shear } = placement;
    let ofShape = this.#known.get(shape);
    if (!ofShape) this.#known.set(shape, (ofShape = new Map()));
    // Any mixture will do that seldom gives two placements one key.
    const key = (((x + 37.3 * y + 5.77 * shear) / scaleY) * 4099 + 65_537.1 * scaleX + 1031.7 * scaleY) | 0;
    const known = ofShape.get(key);
    if (known && isSame(known.placement, placement)) return known.group;

    const matrix = [scaleX, 0, shear, scaleY, x, y];
    if (!matrix.every((value) => Math.abs(value) <= 1e100)) throw new EntityFault('its size is beyond ±1e100');
    const group = new Group([shape], { transform: Transform.fromAffine(matrix), role });
    ofShape.set(key, { placement, group });
    if (++this.#count % MOST_KNOWN === 0) this.#known.clear();
    return group;
  }
}

function isSame(a: Placement, b: Placement): boolean {
  return a.x === b.x && a.y === b.y && a.scaleX === b.scaleX && a.scaleY === b.scaleY && a.shear === b.shear;
}
