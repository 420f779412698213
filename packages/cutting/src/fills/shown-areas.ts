import { intersection, union, type AreaOptions } from '@grafport/areas';
import { runAtOnce } from '@grafport/core';
import type { Loop } from '@grafport/curves';
import { Group, type Graphic } from '@grafport/graphics';
import { itemsOf, type Item } from '../items.js';
import { areaOf } from '../looks.js';

/** Finds what fills cover inside their clips. */
export class ShownAreas {
  readonly #clips = new Map<Graphic, Loop>();

  constructor(private readonly options: AreaOptions) {}

  of(item: Item): Loop {
    return item.clips.reduce((area, clip) => intersection(area, this.#ofClip(clip), this.options), areaOf(item));
  }

  #ofClip(clip: Graphic): Loop {
    let area = this.#clips.get(clip);
    if (!area) {
      const shapes = runAtOnce(itemsOf({ root: new Group([clip]), layers: [] })).map((item) => this.of(item));
      this.#clips.set(clip, (area = union(shapes, this.options)));
    }
    return area;
  }
}
