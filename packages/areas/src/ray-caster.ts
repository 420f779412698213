import { boxAround, BoxIndex, type Box } from './box-index.js';

/** A group of up to this many boxes is searched one by one. */
const FEW = 24;

/**
 * Finds the edges that decide how often some closed outlines wind round a point. An outline whose box does not hold the
 * point winds round it no times, so its edges are passed over, even if the ray crosses them.
 */
export class RayCaster {
  readonly #outer: BoxIndex;
  readonly #inner: (BoxIndex | undefined)[] = [];

  /** @param groups - For each set of closed outlines, the boxes of its edges. */
  constructor(
    private readonly groups: readonly (readonly Box[])[],
    private readonly margin: number,
  ) {
    this.#outer = new BoxIndex(groups.map(boxAround), margin);
  }

  /** Visits the edges, outside the group `except`, that the ray from a point towards +x may cross. */
  cast(x: number, y: number, except: number, visit: (group: number, edge: number) => void): void {
    const { margin } = this;
    this.#outer.forEachTouching(x, y, x, y, (group) => {
      if (group === except) return;
      const boxes = this.groups[group];
      if (boxes.length > FEW) {
        const index = (this.#inner[group] ??= new BoxIndex(boxes, margin));
        return index.forEachTouching(x, y, Infinity, y, (edge) => visit(group, edge));
      }
      for (let edge = 0; edge < boxes.length; edge++) {
        const { top, right, bottom } = boxes[edge];
        if (top - margin <= y && bottom + margin >= y && right + margin >= x) visit(group, edge);
      }
    });
  }
}
