import { BuiltInOrder } from './built-in-order.js';
import type { Cell } from './grid.js';

/**
 * Hilbert's curve on a square whose side is a power of two, and a curve like it on any other grid. Every step crosses
 * an edge. Blocks are cut in two or three, as in Jakub Červený's generalised Hilbert curve.
 */
export class HilbertOrder extends BuiltInOrder {
  readonly id = 'hilbert';

  cellOf(width: number, height: number, item: number): Cell {
    const block = new Block(width, height);
    while (block.breadth > 1) block.enter(block.partOfItem(item));
    const along = item - block.first;
    return { x: block.x + along * block.alongX, y: block.y + along * block.alongY };
  }

  itemOf(width: number, height: number, x: number, y: number): number {
    const block = new Block(width, height);
    while (block.breadth > 1) block.enter(block.partOfCell(x, y));
    return block.first + Math.abs(x - block.x) + Math.abs(y - block.y);
  }

  override listPlaces(width: number, height: number, places: Uint32Array): void {
    const blockAtDepth = [new Block(width, height)];
    const list = (depth: number): void => {
      const block = blockAtDepth[depth];
      if (block.breadth <= 1) {
        const start = block.y * width + block.x;
        const stride = block.alongY * width + block.alongX;
        for (let i = 0; i < block.length; i++) places[block.first + i] = start + i * stride;
        return;
      }
      const inner = (blockAtDepth[depth + 1] ??= new Block(width, height));
      for (const part of block.isLong() ? LONG_PARTS : SQUAT_PARTS) {
        inner.copy(block).enter(part);
        list(depth + 1);
      }
    };
    list(0);
  }
}

/** A long block is a head and a tail, end to end. Any other is a rise from its base, a span, and a fall to the base. */
type Part = 'head' | 'tail' | 'rise' | 'span' | 'fall';
const LONG_PARTS: readonly Part[] = ['head', 'tail'];
const SQUAT_PARTS: readonly Part[] = ['rise', 'span', 'fall'];

/**
 * A rectangle that the curve enters at `x`, `y` and leaves at the other end of the side that runs `along`.
 *
 * On a chessboard's colours, no such path exists if the length is odd and the breadth even. Cuts never make that shape.
 * Where the whole grid has it, its far end is cut off and crossed sideways, as the grid's own end is free.
 */
class Block {
  x = 0;
  y = 0;
  /** The item at `x`, `y`. */
  first = 0;
  alongX: number;
  alongY: number;
  acrossX: number;
  acrossY: number;
  length: number;
  breadth: number;

  constructor(width: number, height: number) {
    this.alongX = this.acrossY = width >= height ? 1 : 0;
    this.alongY = this.acrossX = 1 - this.alongX;
    this.length = Math.max(width, height);
    this.breadth = Math.min(width, height);
  }

  copy(other: Block): this {
    this.x = other.x;
    this.y = other.y;
    this.first = other.first;
    this.alongX = other.alongX;
    this.alongY = other.alongY;
    this.acrossX = other.acrossX;
    this.acrossY = other.acrossY;
    this.length = other.length;
    this.breadth = other.breadth;
    return this;
  }

  isLong(): boolean {
    return 2 * this.length > 3 * this.breadth || this.#isImpassable();
  }

  partOfItem(item: number): Part {
    const offset = item - this.first;
    if (this.isLong()) return offset < this.#headLength() * this.breadth ? 'head' : 'tail';
    const rise = evenHalf(this.breadth);
    const inRise = rise * Math.floor(this.length / 2);
    if (offset < inRise) return 'rise';
    return offset < inRise + this.length * (this.breadth - rise) ? 'span' : 'fall';
  }

  partOfCell(x: number, y: number): Part {
    const along = (x - this.x) * this.alongX + (y - this.y) * this.alongY;
    if (this.isLong()) return along < this.#headLength() ? 'head' : 'tail';
    const across = (x - this.x) * this.acrossX + (y - this.y) * this.acrossY;
    if (across >= evenHalf(this.breadth)) return 'span';
    return along < Math.floor(this.length / 2) ? 'rise' : 'fall';
  }

  /** Becomes that part of itself. */
  enter(part: Part): void {
    const { length, breadth } = this;
    const rise = evenHalf(breadth);
    const half = Math.floor(length / 2);
    if (part === 'head') {
      this.length = this.#headLength();
    } else if (part === 'tail') {
      const head = this.#headLength();
      this.#move(head, 0, head * breadth);
      this.length -= head;
      if (this.#isImpassable()) this.#turn(1, breadth, length - head);
    } else if (part === 'rise') {
      this.#turn(1, rise, half);
    } else if (part === 'span') {
      this.#move(0, rise, rise * half);
      this.breadth -= rise;
    } else {
      this.#move(length - 1, rise - 1, rise * half + length * (breadth - rise));
      this.#turn(-1, rise, length - half);
    }
  }

  #isImpassable(): boolean {
    return this.length % 2 === 1 && this.breadth % 2 === 0;
  }

  #headLength(): number {
    return this.#isImpassable() ? this.length - this.breadth + 1 : evenHalf(this.length);
  }

  #move(along: number, across: number, items: number): void {
    this.x += along * this.alongX + across * this.acrossX;
    this.y += along * this.alongY + across * this.acrossY;
    this.first += items;
  }

  /** Swaps the two directions, and reverses both if `sign` is −1. */
  #turn(sign: number, length: number, breadth: number): void {
    const { alongX, alongY } = this;
    this.alongX = (sign * this.acrossX) | 0;
    this.alongY = (sign * this.acrossY) | 0;
    this.acrossX = (sign * alongX) | 0;
    this.acrossY = (sign * alongY) | 0;
    this.length = length;
    this.breadth = breadth;
  }
}

/** About half of `size`, and even unless `size` is 2. */
function evenHalf(size: number): number {
  return size === 2 ? 1 : 2 * Math.floor((size + 2) / 4);
}
