import { checkLimit, type Limits } from '@grafport/core';

/** Effects that lie within fewer masks, tiles and filter images than this are ordinary drawing, and are not counted. */
const FREE_LEVELS = 2;
/** Nor are filters within fewer filters than this: a chain of CSS functions nests them. */
const FREE_FILTERS = 8;
/** Starting an effect costs as much as this many pixels. */
const LEAST_PIXELS = 4096;
/** Each pixel is painted, and then painted on what lies under it. */
const PASSES = 2;

/** Bounds the work of effects within effects, which can multiply at every level. */
export class NestedWork {
  #levels = 0;
  #pixels = 0;

  constructor(private readonly limits: Limits) {}

  /** Counts an effect of so many pixels, which lies within so many filters. */
  spend(pixels: number, filters = 0): void {
    if (this.#levels < FREE_LEVELS && filters < FREE_FILTERS) return;
    this.#pixels += PASSES * Math.max(pixels, LEAST_PIXELS);
    checkLimit(this.limits, 'maxPixels', this.#pixels, 'Painting masks, patterns and filters within each other');
  }

  /** Counts an effect, and paints the graphic that it is made of. */
  within(pixels: number, paint: () => void): void {
    this.spend(pixels);
    this.#levels++;
    try {
      paint();
    } finally {
      this.#levels--;
    }
  }

  /** Starts afresh, unless an effect is being painted. */
  reset(): void {
    if (this.#levels === 0) this.#pixels = 0;
  }
}
