// What the search for contacts works on: boxes, and in the smallest of them parts, which are Béziers that can be halved
// without end. Their coordinates are those of a frame, in which the curves have a size of about 1.
import { findRoot } from '../numeric/find-root.js';
import { MAX_ORDER } from '../spline/spline.js';

const rows = /* @__PURE__ */ new Float64Array(MAX_ORDER);

/** A box around a {@link Part}, or around two smaller boxes. */
export class Box {
  minX = Infinity;
  minY = Infinity;
  minZ = Infinity;
  maxX = -Infinity;
  maxY = -Infinity;
  maxZ = -Infinity;
  /** The sum of the sides. */
  size = 0;
  left: Box | undefined;
  right: Box | undefined;
  part: Part | undefined;
  /** Makes the halves of a box around several spans, if that was put off. */
  makeHalves: (() => [Box, Box]) | undefined;

  /** Sees to it that the box has its halves. */
  open(): void {
    if (this.left) return;
    if (this.makeHalves) [this.left, this.right] = this.makeHalves();
    else this.part?.split();
  }

  add(x: number, y: number, z: number): void {
    if (x < this.minX) this.minX = x;
    if (x > this.maxX) this.maxX = x;
    if (y < this.minY) this.minY = y;
    if (y > this.maxY) this.maxY = y;
    if (z < this.minZ) this.minZ = z;
    if (z > this.maxZ) this.maxZ = z;
    this.size = this.maxX - this.minX + (this.maxY - this.minY) + (this.maxZ - this.minZ);
  }

  isApartFrom(other: Box, gap: number): boolean {
    return (
      this.minX - other.maxX > gap ||
      other.minX - this.maxX > gap ||
      this.minY - other.maxY > gap ||
      other.minY - this.maxY > gap ||
      this.minZ - other.maxZ > gap ||
      other.minZ - this.maxZ > gap
    );
  }
}

/** How the coordinates of parts are shifted and scaled to about 1, and the lengths that matter at that scale. */
export interface Frame {
  readonly origin: Float64Array;
  readonly scale: number;
  readonly tolerance: number;
  /** What rounding does to a coordinate. */
  readonly noise: number;
}

/** A rational Bézier between two parameters of one span, which keeps its halves once it has been split. */
export class Part {
  readonly box = new Box();
  /** The direction of the chord. */
  dx = 1;
  dy = 0;
  dz = 0;
  /** The sine of the widest angle between a tangent and the chord: 1 if that, or the spread of the weights, is large. */
  turn = 0;
  /** Whether the part is too small to split, and stands for a point. */
  readonly isSpeck: boolean;
  readonly isRational: boolean;
  /** What {@link moveTo} found: a point and the derivative there. */
  x = NaN;
  y = NaN;
  z = NaN;
  tx = NaN;
  ty = NaN;
  tz = NaN;
  /** Whether the curve stands still there, as it does at a cusp. */
  isStill = false;

  constructor(
    /** x, y, z and weight of each control point. */
    readonly values: readonly number[],
    readonly from: number,
    readonly to: number,
    /** The span's first and last parameters. */
    readonly start: number,
    readonly end: number,
    readonly frame: Frame,
  ) {
    const { box } = this;
    box.part = this;
    let lightest = Infinity;
    let heaviest = 0;
    for (let at = 0; at < values.length; at += 4) {
      box.add(values[at], values[at + 1], values[at + 2]);
      lightest = Math.min(lightest, values[at + 3]);
      heaviest = Math.max(heaviest, values[at + 3]);
    }
    const middle = from + (to - from) / 2;
    this.isRational = lightest !== heaviest;
    this.isSpeck = box.size <= frame.tolerance / 4 || !(middle > from && middle < to);
    if (!this.isSpeck) this.turn = Math.max(this.#measureTurn(), heaviest > 3 * lightest ? 1 : 0);
  }

  #measureTurn(): number {
    const { values } = this;
    const last = values.length - 4;
    const x = values[last] - values[0];
    const y = values[last + 1] - values[1];
    const z = values[last + 2] - values[2];
    const length = Math.sqrt(x * x + y * y + z * z);
    if (length === 0) return 1;
    const dx = (this.dx = x / length);
    const dy = (this.dy = y / length);
    const dz = (this.dz = z / length);
    let widest = 0;
    for (let at = 0; at < last; at += 4) {
      const legX = values[at + 4] - values[at];
      const legY = values[at + 5] - values[at + 1];
      const legZ = values[at + 6] - values[at + 2];
      const squared = legX * legX + legY * legY + legZ * legZ;
      // The leg between repeated control points has no direction.
      if (squared <= (this.frame.noise / 8) ** 2) continue;
      const along = legX * dx + legY * dy + legZ * dz;
      if (along <= 0) return 1;
      const across = (legX - along * dx) ** 2 + (legY - along * dy) ** 2 + (legZ - along * dz) ** 2;
      widest = Math.max(widest, across / squared);
    }
    return Math.min(1, Math.sqrt(widest));
  }

  /** The spline's parameter for the part's own, which runs from 0 to 1. */
  parameter(t: number): number {
    return Math.min(t === 1 ? this.to : this.from + t * (this.to - this.from), this.end);
  }

  /** Gives the box its two halves. */
  split(): void {
    const { values, from, to, start, end, frame, box } = this;
    const left = values.slice();
    const right = values.slice();
    for (let done = 4; done < values.length; done += 4) {
      for (let at = 0; at < values.length - done; at += 4) {
        const sum = right[at + 3] + right[at + 7];
        const step = right[at + 7] / sum;
        right[at] += step * (right[at + 4] - right[at]);
        right[at + 1] += step * (right[at + 5] - right[at + 1]);
        right[at + 2] += step * (right[at + 6] - right[at + 2]);
        right[at + 3] = sum / 2;
      }
      for (let lane = 0; lane < 4; lane++) left[done + lane] = right[lane];
    }
    const middle = from + (to - from) / 2;
    box.left = new Part(left, from, middle, start, end, frame).box;
    box.right = new Part(right, middle, to, start, end, frame).box;
  }

  /** Evaluates the point and the derivative at `t`. */
  moveTo(t: number): void {
    const { values, box } = this;
    let weight = 1;
    let growth = 0;
    if (this.isRational) {
      weight = this.#blend(3, t);
      growth = rows[1];
    }
    const x = this.#blend(0, t) / weight;
    this.x = values[0] + x;
    this.tx = (rows[1] - x * growth) / weight;
    const y = this.#blend(1, t) / weight;
    this.y = values[1] + y;
    this.ty = (rows[1] - y * growth) / weight;
    const z = box.minZ === box.maxZ ? (rows[1] = 0) : this.#blend(2, t) / weight;
    this.z = values[2] + z;
    this.tz = (rows[1] - z * growth) / weight;
    const slowest = 1e-7 * box.size + 1e-40;
    this.isStill = this.tx ** 2 + this.ty ** 2 + this.tz ** 2 < slowest * slowest;
    // Newton's method needs a direction even so.
    if (this.isStill) {
      this.tx = slowest * this.dx;
      this.ty = slowest * this.dy;
      this.tz = slowest * this.dz;
    }
  }

  /** One homogeneous lane at `t`, about the first point. Leaves its derivative in `rows[1]`. */
  #blend(lane: number, t: number): number {
    const { values } = this;
    const degree = (values.length >> 2) - 1;
    for (let i = 0; i <= degree; i++) {
      const weight = this.isRational ? values[4 * i + 3] / values[3] : 1;
      rows[i] = lane === 3 ? weight : weight * (values[4 * i + lane] - values[lane]);
    }
    for (let count = degree; count > 1; count--) {
      for (let i = 0; i < count; i++) rows[i] += t * (rows[i + 1] - rows[i]);
    }
    const step = rows[1] - rows[0];
    rows[1] = degree * step;
    return rows[0] + t * step;
  }

  /** Moves to the point nearest to where `other` is, and gives its `t`. The part must be nearly straight. */
  follow({ x, y, z }: Part): number {
    const overshoot = (t: number): number => {
      this.moveTo(t);
      const squared = this.tx ** 2 + this.ty ** 2 + this.tz ** 2;
      const ahead = (this.x - x) * this.tx + (this.y - y) * this.ty + (this.z - z) * this.tz;
      return ahead * ahead <= 1e-31 * squared ? 0 : ahead / squared;
    };
    const before = overshoot(0);
    if (before >= 0) return 0;
    const after = overshoot(1);
    return after <= 0 ? 1 : findRoot(0, 1, before / (before - after), overshoot);
  }

  /** The distance between the points that two parts have moved to. */
  distanceTo({ x, y, z }: Part): number {
    return Math.sqrt((this.x - x) ** 2 + (this.y - y) ** 2 + (this.z - z) ** 2);
  }
}
