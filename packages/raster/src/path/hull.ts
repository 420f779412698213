import type { PathSink } from '@grafport/curves';
import type { Matrix } from '../outline/matrix.js';
import type { Box } from '../pixels/box.js';

/** The bounds of a path's control points under an affine matrix. They hold the path, and cost far less than its own. */
export class Hull implements PathSink, Box {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;
  /** How many points it has had. */
  points = 0;
  isCurved = false;

  constructor(private readonly matrix: Matrix) {}

  moveTo(x: number, y: number): void {
    this.lineTo(x, y);
  }

  lineTo(x: number, y: number): void {
    const m = this.matrix;
    const across = m[0] * x + m[1] * y + m[2];
    const down = m[3] * x + m[4] * y + m[5];
    this.left = Math.min(this.left, across);
    this.right = Math.max(this.right, across);
    this.top = Math.min(this.top, down);
    this.bottom = Math.max(this.bottom, down);
    this.points++;
  }

  conicTo(x1: number, y1: number, x: number, y: number): void {
    this.lineTo(x1, y1);
    this.lineTo(x, y);
    this.isCurved = true;
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.lineTo(x1, y1);
    this.conicTo(x2, y2, x, y);
  }

  bezierTo(controls: Float64Array, order: number): void {
    for (let i = 3; i < 3 * order; i += 3) this.lineTo(controls[i], controls[i + 1]);
    this.isCurved = true;
  }

  closePath(): void {
    // It goes back to a point that is counted.
  }
}
