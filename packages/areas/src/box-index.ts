import type { Work } from '@grafport/core';

/** Anything with four sides. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const LEAF_SIZE = 6;
const SAMPLES = 24;
/** The pairs among this many boxes are visited without a pause. */
const BATCH = 128;
/** Below this depth a node is halved by count, so that boxes which crowd ever closer cannot make the tree deep. */
const DEEPEST_BY_PLACE = 60;

export function boxAround(boxes: readonly Box[]): Box {
  let left = Infinity, top = Infinity, right = -Infinity, bottom = -Infinity; // prettier-ignore
  for (const box of boxes) {
    if (box.left < left) left = box.left;
    if (box.top < top) top = box.top;
    if (box.right > right) right = box.right;
    if (box.bottom > bottom) bottom = box.bottom;
  }
  return { left, top, right, bottom };
}

/** A tree of boxes, which finds those that touch a box or each other. They are named by their place in the given list. */
export class BoxIndex {
  readonly #items: Int32Array;
  /** Four sides for each of the items, in their order. */
  readonly #boxes: Float64Array;
  /** For each node: four sides; and its first item, its end, and its second child or 0. The first child comes next. */
  readonly #sides: number[] = [];
  readonly #links: number[] = [];

  /** Each box is taken to be larger by `margin` on every side. */
  constructor(boxes: readonly Box[], margin = 0) {
    this.#items = new Int32Array(boxes.length);
    this.#boxes = new Float64Array(4 * boxes.length);
    for (let i = 0; i < boxes.length; i++) {
      const box = boxes[i];
      this.#items[i] = i;
      this.#boxes[4 * i] = box.left - margin;
      this.#boxes[4 * i + 1] = box.top - margin;
      this.#boxes[4 * i + 2] = box.right + margin;
      this.#boxes[4 * i + 3] = box.bottom + margin;
    }
    this.#build(0, boxes.length, 0);
  }

  forEachTouching(
    left: number,
    top: number,
    right: number,
    bottom: number,
    visit: (item: number) => void,
    node = 0,
  ): void {
    const sides = this.#sides;
    const at = 4 * node;
    if (sides[at] > right || sides[at + 1] > bottom || sides[at + 2] < left || sides[at + 3] < top) return;
    const second = this.#links[3 * node + 2];
    if (second > 0) {
      this.forEachTouching(left, top, right, bottom, visit, node + 1);
      this.forEachTouching(left, top, right, bottom, visit, second);
      return;
    }
    const boxes = this.#boxes;
    for (let i = this.#links[3 * node], end = this.#links[3 * node + 1]; i < end; i++) {
      if (boxes[4 * i] <= right && boxes[4 * i + 1] <= bottom && boxes[4 * i + 2] >= left && boxes[4 * i + 3] >= top) {
        visit(this.#items[i]);
      }
    }
  }

  /** Visits each pair of boxes that touch, once. */
  forEachPair(visit: (a: number, b: number) => void, one = 0, other = 0): void {
    const links = this.#links;
    if (one !== other && !touch(this.#sides, one, other)) return;
    const secondOfOne = links[3 * one + 2];
    const secondOfOther = links[3 * other + 2];
    if (secondOfOne === 0 && secondOfOther === 0) {
      for (let i = links[3 * one]; i < links[3 * one + 1]; i++) {
        for (let j = one === other ? i + 1 : links[3 * other]; j < links[3 * other + 1]; j++) {
          if (touchItems(this.#boxes, i, j)) visit(this.#items[i], this.#items[j]);
        }
      }
    } else if (one === other) {
      this.forEachPair(visit, one + 1, one + 1);
      this.forEachPair(visit, secondOfOne, secondOfOne);
      this.forEachPair(visit, one + 1, secondOfOne);
    } else if (secondOfOther === 0 || (secondOfOne > 0 && this.#sizeOf(one) > this.#sizeOf(other))) {
      this.forEachPair(visit, one + 1, other);
      this.forEachPair(visit, secondOfOne, other);
    } else {
      this.forEachPair(visit, one, other + 1);
      this.forEachPair(visit, one, secondOfOther);
    }
  }

  /** As `forEachPair`, and in its order. */
  *pairsInTurns(visit: (a: number, b: number) => void, one = 0, other = 0): Work {
    if (one !== other && !touch(this.#sides, one, other)) return;
    const [secondOfOne, secondOfOther] = [this.#links[3 * one + 2], this.#links[3 * other + 2]];
    if (this.#sizeOf(one) + this.#sizeOf(other) <= BATCH) {
      this.forEachPair(visit, one, other);
      yield one === other ? this.#links[3 * one] / (this.#items.length || 1) : undefined;
    } else if (one === other) {
      yield* this.pairsInTurns(visit, one + 1, one + 1);
      yield* this.pairsInTurns(visit, secondOfOne, secondOfOne);
      yield* this.pairsInTurns(visit, one + 1, secondOfOne);
    } else if (this.#sizeOf(one) > this.#sizeOf(other)) {
      yield* this.pairsInTurns(visit, one + 1, other);
      yield* this.pairsInTurns(visit, secondOfOne, other);
    } else {
      yield* this.pairsInTurns(visit, one, other + 1);
      yield* this.pairsInTurns(visit, one, secondOfOther);
    }
  }

  #sizeOf(node: number): number {
    return this.#links[3 * node + 1] - this.#links[3 * node];
  }

  #build(start: number, end: number, depth: number): void {
    const node = this.#links.length / 3;
    this.#links.push(start, end, 0);
    this.#sides.push(0.5, 0.5, 0.5, 0.5);
    if (end - start <= LEAF_SIZE) return this.#encloseItems(node, start, end);
    let middle = depth > DEEPEST_BY_PLACE ? start : this.#divide(start, end);
    if (middle === start || middle === end) middle = (start + end) >> 1;
    this.#build(start, middle, depth + 1);
    const second = (this.#links[3 * node + 2] = this.#links.length / 3);
    this.#build(middle, end, depth + 1);
    const sides = this.#sides;
    for (let k = 0; k < 2; k++) {
      sides[4 * node + k] = Math.min(sides[4 * node + 4 + k], sides[4 * second + k]);
      sides[4 * node + 2 + k] = Math.max(sides[4 * node + 6 + k], sides[4 * second + 2 + k]);
    }
  }

  #encloseItems(node: number, start: number, end: number): void {
    const boxes = this.#boxes;
    for (let k = 0; k < 2; k++) {
      let least = Infinity;
      let most = -Infinity;
      for (let at = 4 * start + k; at < 4 * end; at += 4) {
        if (boxes[at] < least) least = boxes[at];
        if (boxes[at + 2] > most) most = boxes[at + 2];
      }
      this.#sides[4 * node + k] = least;
      this.#sides[4 * node + 2 + k] = most;
    }
  }

  /** Parts some items across the middle of their longer side, as far as a sample shows that. */
  #divide(start: number, end: number): number {
    const boxes = this.#boxes;
    let leastX = Infinity, leastY = Infinity, mostX = -Infinity, mostY = -Infinity; // prettier-ignore
    const stride = 4 * (1 + (((end - start) / SAMPLES) | 0));
    for (let at = 4 * start; at < 4 * end; at += stride) {
      const x = boxes[at] + boxes[at + 2];
      const y = boxes[at + 1] + boxes[at + 3];
      if (x < leastX) leastX = x;
      if (x > mostX) mostX = x;
      if (y < leastY) leastY = y;
      if (y > mostY) mostY = y;
    }
    const isWide = mostX - leastX > mostY - leastY;
    return this.#partition(start, end, isWide ? 0 : 1, (isWide ? leastX + mostX : leastY + mostY) / 2);
  }

  /** Moves the items whose two sides on an axis add up to less than `sum` to the front, and returns where the rest start. */
  #partition(start: number, end: number, axis: number, sum: number): number {
    const boxes = this.#boxes;
    const items = this.#items;
    let low = start;
    for (let high = end - 1; ; low++, high--) {
      while (low <= high && boxes[4 * low + axis] + boxes[4 * low + axis + 2] < sum) low++;
      while (low <= high && !(boxes[4 * high + axis] + boxes[4 * high + axis + 2] < sum)) high--;
      if (low >= high) return low;
      const item = items[low];
      items[low] = items[high];
      items[high] = item;
      for (let k = 0; k < 4; k++) {
        const side = boxes[4 * low + k];
        boxes[4 * low + k] = boxes[4 * high + k];
        boxes[4 * high + k] = side;
      }
    }
  }
}

// Two functions, so that each sees one kind of array and stays quick.

function touch(sides: readonly number[], a: number, b: number): boolean {
  return (
    sides[4 * a] <= sides[4 * b + 2] &&
    sides[4 * b] <= sides[4 * a + 2] &&
    sides[4 * a + 1] <= sides[4 * b + 3] &&
    sides[4 * b + 1] <= sides[4 * a + 3]
  );
}

function touchItems(boxes: Float64Array, a: number, b: number): boolean {
  const i = 4 * a;
  const j = 4 * b;
  return (
    boxes[i] <= boxes[j + 2] && boxes[j] <= boxes[i + 2] && boxes[i + 1] <= boxes[j + 3] && boxes[j + 1] <= boxes[i + 3]
  );
}
