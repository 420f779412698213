// Culling for a picture that is painted in bands. One walk over the drawing records the rows that each part can touch.
// Parts are numbered in the order of that walk, and each knows the next part outside it. The walk for a band can then
// skip a whole group in one step.
import type { Transform } from '@grafport/geometry-2d';
import type { Geometry, GroupEffects, PenStyle, Port, Style } from '@grafport/graphics';
import { pixelsTouched, type PartChooser } from '@grafport/graphics/internal';

/** In pixels: room for a hairline, or for a pen that is widened to be seen. */
const THIN_PEN = 2;

/** A port that learns which rows of a picture each part of a drawing can touch, when it is also the walk's chooser. */
export class RowSpans implements Port, PartChooser {
  /** For each part: its first row, the row after its last, and the number of the next part that is not within it. */
  readonly #tops: number[] = [];
  readonly #bottoms: number[] = [];
  readonly #nexts: number[] = [];
  readonly #openParts: number[] = [];
  readonly #toPixels: Transform;
  readonly #height: number;
  #depth = 0;
  /** The outermost filter that is open. It may spread whatever is drawn in it over all of its region. */
  #filter: { readonly depth: number; readonly top: number; readonly bottom: number } | undefined;

  constructor(toPixels: Transform, height: number) {
    this.#toPixels = toPixels;
    this.#height = height;
  }

  /** Chooses the parts that can touch some rows. */
  within(top: number, bottom: number): PartChooser {
    let part = 0;
    return {
      enter: () => {
        const shows = this.#tops[part] < bottom && this.#bottoms[part] > top;
        part = shows ? part + 1 : this.#nexts[part];
        return shows;
      },
    };
  }

  enter(): boolean {
    this.#openParts.push(this.#tops.length);
    this.#tops.push(this.#height);
    this.#bottoms.push(0);
    this.#nexts.push(0);
    return true;
  }

  leave(): void {
    const part = this.#openParts.pop() as number;
    this.#nexts[part] = this.#tops.length;
    this.#add({ top: this.#tops[part], bottom: this.#bottoms[part] });
  }

  drawShape(geometry: Geometry, { pen }: Style, transform: Transform): void {
    this.#add(this.#filter ?? this.#rowsOf(geometry, pen, transform));
  }

  beginGroup({ filter }: GroupEffects): void {
    this.#depth++;
    if (!filter) return;
    this.#filter ??= { depth: this.#depth, ...this.#rowsOf(filter.filter.region, null, filter.transform) };
    this.#add(this.#filter);
  }

  endGroup(): void {
    if (this.#filter?.depth === this.#depth) this.#filter = undefined;
    this.#depth--;
  }

  #rowsOf(geometry: Geometry, pen: PenStyle | null, transform: Transform): { top: number; bottom: number } {
    const margin = THIN_PEN * Math.max(1, pen?.miterLimit ?? 1);
    const { top, bottom } = pixelsTouched(geometry, pen, transform, this.#toPixels, margin);
    // What cannot be measured may be anywhere.
    return { top: top > 0 ? Math.floor(top) : 0, bottom: bottom < this.#height ? Math.ceil(bottom) : this.#height };
  }

  #add({ top, bottom }: { readonly top: number; readonly bottom: number }): void {
    const part = this.#openParts.at(-1);
    if (part === undefined || top >= bottom) return;
    if (top < this.#tops[part]) this.#tops[part] = top;
    if (bottom > this.#bottoms[part]) this.#bottoms[part] = bottom;
  }
}
