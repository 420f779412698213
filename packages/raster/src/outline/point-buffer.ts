/** A list of points that keeps its memory when it is emptied. */
export class PointBuffer {
  /** x and y of each point. */
  coordinates = new Float64Array(256);
  /** How many of the coordinates are in use. */
  length = 0;

  add(x: number, y: number): void {
    if (this.length === this.coordinates.length) this.reserve(2);
    this.coordinates[this.length] = x;
    this.coordinates[this.length + 1] = y;
    this.length += 2;
  }

  addAll(other: PointBuffer): void {
    const to = this.reserve(other.length);
    for (let i = 0; i < other.length; i++) to[this.length + i] = other.coordinates[i];
    this.length += other.length;
  }

  /** Adds the points of `other`, last first. */
  addReversed(other: PointBuffer): void {
    const to = this.reserve(other.length);
    const from = other.coordinates;
    let { length } = this;
    for (let i = other.length - 2; i >= 0; i -= 2) {
      to[length++] = from[i];
      to[length++] = from[i + 1];
    }
    this.length = length;
  }

  /** Takes back the last `count` points. */
  drop(count: number): void {
    this.length -= 2 * count;
  }

  /** Makes room for `extra` more coordinates, and returns the array. */
  reserve(extra: number): Float64Array {
    if (this.length + extra > this.coordinates.length) {
      const coordinates = new Float64Array(Math.max(2 * this.coordinates.length, this.length + extra));
      coordinates.set(this.coordinates);
      this.coordinates = coordinates;
    }
    return this.coordinates;
  }
}
