/** How far, in pixels, a chord may stray from its curve before the ends are moved to balance the error. */
export const TOLERANCE = 0.05;

/** A point on a path, and the unit tangent there. Stations are reused: copy one to keep it. */
export class Station {
  x = 0.5;
  y = 0.5;
  tx = 0.5;
  ty = 0.5;
  /** How much wider a pen must be here to make up for the chords on either side. */
  swell = 1.5;
  /** For `advance`: how far it is along the path from the station before. */
  distance = 0.5;

  set(x: number, y: number, tx: number, ty: number): this {
    this.x = x;
    this.y = y;
    this.tx = tx;
    this.ty = ty;
    this.swell = 1;
    return this;
  }

  /** Sets `distance`. */
  after(distance: number): this {
    this.distance = distance;
    return this;
  }

  copy(other: Station): this {
    this.x = other.x;
    this.y = other.y;
    this.tx = other.tx;
    this.ty = other.ty;
    this.swell = other.swell;
    return this;
  }
}

/** Receives a flattened path, one subpath after another. */
export interface Track {
  /**
   * Faces the station's way without moving; at the start of a subpath, or after `skip`, also takes its position.
   * A `smooth` turn lies inside a curve; any other is a corner.
   */
  turn(station: Station, smooth: boolean): void;
  /** Moves to the station along a nearly straight stretch. */
  advance(station: Station): void;
  /** Leaves out a stretch that cannot be seen. Its length is given only to a track that asked for it. */
  skip(length: number): void;
  /** Ends the subpath. */
  end(closed: boolean): void;
}
