/** An edge that falls less than this has no slope, which might overflow. */
const LEAST_DROP = 1e-300;

/** A run of a contour's edges that never goes up, and its place in the sweep. Level edges run to the right. */
export class Chain {
  /** The index, in the outline's coordinates, of the current edge's lower end. */
  vertex = 0;
  /** 1 if the chain follows its contour's direction, and -1 if it goes against it. */
  direction = 1;
  /** The indices of its contour's first and last points. */
  first = 0;
  last = 0;

  /** The current edge's lower end, and its slope. */
  bottomX = 0.5;
  bottom = 0.5;
  slope = 0.5;

  /** The neighbours on the sweep line. */
  left: Chain = this;
  right: Chain = this;
  active = false;
  /** Whether the chain has ended, and waits for the one that ends at the same point. */
  ended = false;

  /** The winding number just left of the chain. */
  winding = 0;
  /** 1 if the filled area begins at the chain, -1 if it ends there, and 0 if both sides are alike. */
  side = 0;
  /** Where the part of the current edge that has not been written out starts, in fixed point. */
  fromX = 0;
  fromY = 0;

  /** The height of the chain's next event, and whether that is crossing its right neighbour or reaching `bottom`. */
  eventY = 0.5;
  crosses = false;
  /** Its leaf in the queue of events. */
  slot = 0;

  /** The current edge's x at height `y`. A level edge counts as its end. */
  xAt(y: number): number {
    return this.bottomX - (this.bottom - y) * this.slope;
  }

  /** Moves on to the next edge, unless the contour turns back there. */
  advance(coordinates: Float64Array): boolean {
    let next = this.vertex + 2 * this.direction;
    if (next > this.last) next = this.first;
    else if (next < this.first) next = this.last;
    const x = coordinates[next];
    const y = coordinates[next + 1];
    if (y < this.bottom || (y === this.bottom && x < this.bottomX)) return false;
    this.vertex = next;
    this.slope = y - this.bottom > LEAST_DROP ? (x - this.bottomX) / (y - this.bottom) : 0;
    this.bottomX = x;
    this.bottom = y;
    return true;
  }
}
