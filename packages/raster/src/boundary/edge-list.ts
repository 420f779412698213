import type { PointBuffer } from '../outline/point-buffer.js';
import { ONE } from '../pixels/kernel.js';

/** The nearest fixed-point number to a coordinate in pixels that is not negative. */
export function toFixed(pixels: number): number {
  return (pixels * ONE + 0.5) | 0;
}

/** The boundary of an area that does not overlap itself, as x0, y0, x1, y1 for each edge, in the kernel's format. */
export interface Edges {
  readonly words: Int32Array;
  /** Where it lies among the words. */
  readonly start: number;
  readonly end: number;
  /** What is to be added to each x and y. */
  readonly dx: number;
  readonly dy: number;
  /** Set for coverage that has been worked out already, as outline/imprints.ts explains. */
  readonly areSteps?: true | undefined;
}

/** Edges in a list of their own. */
export class EdgeList implements Edges {
  words = new Int32Array(1024);
  length = 0;
  readonly start = 0;
  readonly dx = 0;
  readonly dy = 0;

  get end(): number {
    return this.length;
  }

  /** Adds an edge that has the area on its right if `side` is 1, and on its left if it is -1. */
  add(topX: number, top: number, bottomX: number, bottom: number, side: number): void {
    if (top < bottom) this.push(topX, top, bottomX, bottom, side);
  }

  /** Replaces the list by a copy of some edges. */
  setWords(words: Int32Array): void {
    this.length = words.length;
    if (this.length > this.words.length) this.words = new Int32Array(2 * this.length);
    this.words.set(words);
  }

  /** Replaces the list by the edges of a polygon that does not overlap itself. */
  setPolygon({ coordinates, length }: PointBuffer): void {
    let area = 0;
    for (let from = length - 2, to = 0; to < length; from = to, to += 2) {
      area += (coordinates[from] + coordinates[to]) * (coordinates[from + 1] - coordinates[to + 1]);
    }
    const side = area > 0 ? 1 : -1;
    this.length = 0;
    for (let to = 0, x = toFixed(coordinates[length - 2]), y = toFixed(coordinates[length - 1]); to < length; to += 2) {
      const nextX = toFixed(coordinates[to]);
      const nextY = toFixed(coordinates[to + 1]);
      if (y !== nextY) this.push(x, y, nextX, nextY, side);
      x = nextX;
      y = nextY;
    }
  }

  /** Adds an edge as it is given if `way` is 1, and reversed if it is -1. */
  private push(x0: number, y0: number, x1: number, y1: number, way: number): void {
    if (this.length === this.words.length) this.grow();
    const { words, length } = this;
    const start = length + 1 - way;
    const end = length + 1 + way;
    words[start] = x0;
    words[start + 1] = y0;
    words[end] = x1;
    words[end + 1] = y1;
    this.length = length + 4;
  }

  private grow(): void {
    const words = new Int32Array(2 * this.length);
    words.set(this.words);
    this.words = words;
  }
}
