import { distanceBetween } from '../numeric/distance.js';

/** A k-d tree from which points can be removed. Each run of `#order` is a subtree, with its root in the middle. */
export class PointTree {
  readonly #points: ArrayLike<number>;
  readonly #order: Int32Array;
  /** For the subtree rooted at each place: how many points it has left, and their first box (least, then greatest). */
  readonly #counts: Int32Array;
  readonly #boxes: Float64Array;
  /** Where each point is in `#order`; −1 if it is not in the tree. */
  readonly #places: Int32Array;
  #best = -1;
  #reach = 0;

  /** `points` holds x, y and z of each point, and `members` lists those that go into the tree. */
  constructor(points: ArrayLike<number>, members: readonly number[]) {
    this.#points = points;
    this.#order = Int32Array.from(members);
    this.#counts = new Int32Array(members.length);
    this.#boxes = new Float64Array(6 * members.length);
    this.#places = new Int32Array(points.length / 3).fill(-1);
    this.#build(0, members.length);
  }

  has(point: number): boolean {
    return this.#places[point] >= 0;
  }

  /** Takes out a point that is in the tree. */
  remove(point: number): void {
    const place = this.#places[point];
    this.#places[point] = -1;
    for (let from = 0, to = this.#order.length, root = -1; root !== place;) {
      root = (from + to) >> 1;
      this.#counts[root]--;
      if (place < root) to = root;
      else from = root + 1;
    }
  }

  /** The nearest other point that is less than `reach` from `point` and is not `skipped`, or −1. */
  nearest(point: number, reach: number, skipped = -1): number {
    this.#best = -1;
    this.#reach = reach;
    this.#search(0, this.#order.length, point, skipped, 0);
    return this.#best;
  }

  #search(from: number, to: number, point: number, skipped: number, gap: number): void {
    if (gap >= this.#reach || from === to) return;
    const root = (from + to) >> 1;
    const other = this.#order[root];
    if (other !== point && other !== skipped && this.has(other)) {
      const distance = distanceBetween(this.#points, 3 * point, 3 * other);
      if (distance < this.#reach) {
        this.#best = other;
        this.#reach = distance;
      }
    }
    const left = this.#gap(from, root, point);
    const right = this.#gap(root + 1, to, point);
    if (left <= right) this.#search(from, root, point, skipped, left);
    this.#search(root + 1, to, point, skipped, right);
    if (left > right) this.#search(from, root, point, skipped, left);
  }

  /** How far `point` is from the box of a subtree. */
  #gap(from: number, to: number, point: number): number {
    const root = (from + to) >> 1;
    if (from === to || this.#counts[root] === 0) return Infinity;
    let sum = 0;
    for (let axis = 0; axis < 3; axis++) {
      const value = this.#points[3 * point + axis];
      sum += Math.max(this.#boxes[6 * root + axis] - value, value - this.#boxes[6 * root + 3 + axis], 0) ** 2;
    }
    return Math.sqrt(sum);
  }

  #build(from: number, to: number): void {
    if (from === to) return;
    const root = (from + to) >> 1;
    let widest = 0;
    for (let axis = 0, width = 0; axis < 3; axis++) {
      let least = Infinity;
      let most = -Infinity;
      for (let at = from; at < to; at++) {
        const value = this.#points[3 * this.#order[at] + axis];
        if (value < least) least = value;
        if (value > most) most = value;
      }
      this.#boxes[6 * root + axis] = least;
      this.#boxes[6 * root + 3 + axis] = most;
      if (most - least > width) {
        widest = axis;
        width = most - least;
      }
    }
    this.#select(from, to - 1, root, widest);
    this.#counts[root] = to - from;
    this.#places[this.#order[root]] = root;
    this.#build(from, root);
    this.#build(root + 1, to);
  }

  /** Hoare's selection. Pivots are scattered by the golden ratio, since outlines rise and fall about their middle. */
  #select(first: number, last: number, place: number, axis: number): void {
    const order = this.#order;
    const points = this.#points;
    for (let share = 0.5; first < last; share = (share + 0.618034) % 1) {
      const pivot = points[3 * order[first + Math.floor(share * (last - first))] + axis];
      let low = first;
      let high = last;
      while (low <= high) {
        while (points[3 * order[low] + axis] < pivot) low++;
        while (points[3 * order[high] + axis] > pivot) high--;
        if (low > high) break;
        const held = order[low];
        order[low++] = order[high];
        order[high--] = held;
      }
      if (high < place) first = low;
      if (place < low) last = high;
    }
  }
}
