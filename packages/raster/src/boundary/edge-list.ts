import { ONE } from '../pixels/kernel.js';

/** The nearest fixed-point number to a coordinate in pixels that is not negative. */
export function toFixed(pixels: number): number {
  return (pixels * ONE + 0.5) | 0;
}

/** The boundary of an area that does not overlap itself, as x0, y0, x1, y1 for each edge, in the kernel's format. */
export class EdgeList {
  words = new Int32Array(1024);
  length = 0;

  /** Adds an edge that has the area on its right if `side` is 1, and on its left if it is -1. */
  add(topX: number, top: number, bottomX: number, bottom: number, side: number): void {
    if (top >= bottom) return;
    if (this.length === this.words.length) this.grow();
    const { words, length } = this;
    const start = length + 1 - side;
    const end = length + 1 + side;
    words[start] = topX;
    words[start + 1] = top;
    words[end] = bottomX;
    words[end + 1] = bottom;
    this.length = length + 4;
  }

  private grow(): void {
    const words = new Int32Array(2 * this.length);
    words.set(this.words);
    this.words = words;
  }
}
