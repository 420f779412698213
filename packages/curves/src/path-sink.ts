/** Receives outlines in the plane, piece by piece and exactly. Each piece starts at the end of the one before. */
export interface PathSink {
  /** Starts a subpath. */
  moveTo(x: number, y: number): void;
  /** A straight line. */
  lineTo(x: number, y: number): void;
  /** A rational quadratic whose end weights are 1. A `weight` of 1 makes a parabola, and less part of an ellipse. */
  conicTo(x1: number, y1: number, x: number, y: number, weight: number): void;
  /** A cubic Bézier without weights. */
  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  /**
   * Any other Bézier. `controls` holds `order` triples of x, y (Euclidean) and weight, the current point first.
   * It is valid only during the call.
   */
  bezierTo(controls: Float64Array, order: number): void;
  /** Joins the subpath's end to its start. */
  closePath(): void;
}
