/** A k-d tree that finds the points nearest to a place, among those that have not been removed. */
export class PointTree {
  /** The points' numbers. The middle of each range is the node that splits it, by x and y in turn. */
  readonly #order: Int32Array;
  readonly #slots: Int32Array;
  /** For each node, how many points are left in its range. */
  readonly #left: Int32Array;
  readonly #isRemoved: Uint8Array;
  readonly #distances: number[] = [];
  #found: number[] = [];
  #wanted = 0;

  /** @param points - x and y of each. */
  constructor(private readonly points: Float64Array) {
    const count = points.length / 2;
    this.#order = new Int32Array(count);
    for (let at = 0; at < count; at++) this.#order[at] = at;
    this.#left = new Int32Array(count);
    this.#isRemoved = new Uint8Array(count);
    this.#build(0, count, 0);
    this.#slots = new Int32Array(count);
    for (let slot = 0; slot < count; slot++) this.#slots[this.#order[slot]] = slot;
  }

  /** The numbers of up to `count` points, the nearest first. */
  nearest(x: number, y: number, count: number): number[] {
    this.#found = [];
    this.#wanted = count;
    this.#search(0, this.#order.length, 0, x, y);
    return this.#found;
  }

  remove(point: number): void {
    this.#isRemoved[point] = 1;
    const slot = this.#slots[point];
    for (let from = 0, to = this.#order.length, node = -1; node !== slot;) {
      node = (from + to) >> 1;
      this.#left[node]--;
      if (slot < node) to = node;
      else from = node + 1;
    }
  }

  #build(from: number, to: number, axis: number): void {
    if (from >= to) return;
    const node = (from + to) >> 1;
    this.#select(from, to - 1, node, axis);
    this.#left[node] = to - from;
    this.#build(from, node, 1 - axis);
    this.#build(node + 1, to, 1 - axis);
  }

  /** Hoare's selection: afterwards nothing before `node` is greater than it, and nothing after it is less. */
  #select(low: number, high: number, node: number, axis: number): void {
    const order = this.#order, points = this.points; // prettier-ignore
    while (low < high) {
      const pivot = points[2 * order[node] + axis];
      let i = low, j = high; // prettier-ignore
      while (i <= j) {
        while (points[2 * order[i] + axis] < pivot) i++;
        while (points[2 * order[j] + axis] > pivot) j--;
        if (i > j) break;
        const swapped = order[i];
        order[i++] = order[j];
        order[j--] = swapped;
      }
      if (j < node) low = i;
      if (node < i) high = j;
    }
  }

  #search(from: number, to: number, axis: number, x: number, y: number): void {
    const node = (from + to) >> 1;
    if (from >= to || this.#left[node] === 0) return;
    const point = this.#order[node];
    const dx = x - this.points[2 * point], dy = y - this.points[2 * point + 1]; // prettier-ignore
    if (!this.#isRemoved[point]) this.#offer(point, dx * dx + dy * dy);
    const beyond = axis === 0 ? dx : dy;
    this.#search(beyond < 0 ? from : node + 1, beyond < 0 ? node : to, 1 - axis, x, y);
    if (this.#isWanted(beyond * beyond))
      this.#search(beyond < 0 ? node + 1 : from, beyond < 0 ? to : node, 1 - axis, x, y);
  }

  #isWanted(squared: number): boolean {
    return this.#found.length < this.#wanted || squared < this.#distances[this.#wanted - 1];
  }

  #offer(point: number, squared: number): void {
    if (!this.#isWanted(squared)) return;
    const found = this.#found, distances = this.#distances; // prettier-ignore
    let at = Math.min(found.length, this.#wanted - 1);
    for (; at > 0 && distances[at - 1] > squared; at--) {
      found[at] = found[at - 1];
      distances[at] = distances[at - 1];
    }
    found[at] = point;
    distances[at] = squared;
  }
}
