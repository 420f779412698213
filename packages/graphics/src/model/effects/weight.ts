import { IS_TEXTURED, type Graphic } from '../graphic.js';
import { texturesOf, type Bundle } from '../style/bundle.js';

/** The key of how much there is to draw in a group or a pattern. */
export const WEIGHT: unique symbol = /* @__PURE__ */ Symbol('weight');

/** A count of items, and the levels of groups and effects in which they lie. */
export class Weight {
  items = 0;
  depth = 0;

  /** Adds a graphic that lies `levels` further down. */
  addGraphic(graphic: Graphic, levels: number): this {
    const weight = (graphic as Weighed)[WEIGHT];
    if (weight) return this.#add(weight, levels);
    this.items++;
    this.depth = Math.max(this.depth, levels);
    return graphic[IS_TEXTURED] ? this.addPatterns(graphic.bundle, levels) : this;
  }

  addPatterns(bundle: Bundle, levels: number): this {
    for (const texture of texturesOf(bundle)) {
      const weight = (texture as Weighed)[WEIGHT];
      if (weight) this.#add(weight, levels);
    }
    return this;
  }

  #add({ items, depth }: Pick<Weight, 'items' | 'depth'>, levels: number): this {
    this.items += items;
    this.depth = Math.max(this.depth, depth + levels);
    return this;
  }
}

interface Weighed {
  readonly [WEIGHT]?: Pick<Weight, 'items' | 'depth'>;
}
