import type { Rect } from '@grafport/geometry-2d';
import Flatbush from 'flatbush';

/** Finds the rects of a list that touch another. */
export class Boxes {
  readonly #index: Flatbush | undefined;

  constructor(rects: readonly Rect[]) {
    if (rects.length === 0) return;
    this.#index = new Flatbush(rects.length);
    for (const { left, top, right, bottom } of rects) this.#index.add(left, top, right, bottom);
    this.#index.finish();
  }

  /** Their places in the list, in no order. */
  touching({ left, top, right, bottom }: Pick<Rect, 'left' | 'top' | 'right' | 'bottom'>): number[] {
    return this.#index?.search(left, top, right, bottom) ?? [];
  }
}
