import type { PathSink } from '@grafport/curves';
import type { PenStyle } from '../model/style/pen.js';

/** A direction of length 1. */
export type Heading = readonly [x: number, y: number];

export function headingOf(dx: number, dy: number): Heading {
  const length = Math.hypot(dx, dy);
  return [dx / length, dy / length];
}

/** From a corner to the tip of its miter, in half widths, or undefined if the corner has none. */
export function miterOf([ax, ay]: Heading, [bx, by]: Heading, pen: PenStyle): [x: number, y: number] | undefined {
  const opening = 1 + ax * bx + ay * by;
  if (pen.join !== 'miter' || !(opening * pen.miterLimit ** 2 >= 2)) return undefined;
  const outward = (ax * by - ay * bx < 0 ? -1 : 1) / opening;
  return [(ay + by) * outward, -(ax + bx) * outward];
}

/** Reports the points of a stroke that lie more than half its width from the path: miters, and square caps' corners. */
export class StrokeTips implements PathSink {
  #start = [0, 0];
  #x = 0;
  #y = 0;
  #first: Heading | undefined;
  #last: Heading | undefined;
  #isOpen = false;

  constructor(
    private readonly pen: PenStyle,
    private readonly halfWidth: number,
    private readonly report: (x: number, y: number) => void,
  ) {}

  moveTo(x: number, y: number): void {
    this.finish();
    this.#start = [(this.#x = x), (this.#y = y)];
    this.#isOpen = true;
  }

  lineTo(x: number, y: number): void {
    this.#follow([x, y]);
  }

  conicTo(x1: number, y1: number, x: number, y: number): void {
    this.#follow([x1, y1, x, y]);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.#follow([x1, y1, x2, y2, x, y]);
  }

  bezierTo(controls: Float64Array, order: number): void {
    this.#follow(Array.from(controls.subarray(3, 3 * order)).filter((_, i) => i % 3 < 2));
  }

  closePath(): void {
    this.#follow(this.#start);
    if (!this.#first) return;
    this.#turn(this.#first);
    this.#isOpen = false;
  }

  /** Ends the subpath. */
  finish(): void {
    if (this.#isOpen && this.pen.cap === 'square') {
      this.#cap(this.#start[0], this.#start[1], this.#first ?? [1, 0], -this.halfWidth);
      this.#cap(this.#x, this.#y, this.#last ?? [1, 0], this.halfWidth);
    }
    this.#first = this.#last = undefined;
    this.#isOpen = false;
  }

  /** The first and the last leg of a piece's control polygon give its directions. */
  #follow(xy: readonly number[]): void {
    let hasTurned = false;
    for (let i = 0; i < xy.length; i += 2) {
      const [dx, dy] = [xy[i] - this.#x, xy[i + 1] - this.#y];
      if (Math.abs(dx) + Math.abs(dy) <= 1e-14 * (Math.abs(xy[i]) + Math.abs(xy[i + 1]))) continue;
      const heading = headingOf(dx, dy);
      if (!hasTurned) this.#turn(heading);
      hasTurned = true;
      this.#first ??= heading;
      this.#last = heading;
      this.#x = xy[i];
      this.#y = xy[i + 1];
    }
  }

  #turn(heading: Heading): void {
    const miter = this.#last && miterOf(this.#last, heading, this.pen);
    if (miter) this.report(this.#x + miter[0] * this.halfWidth, this.#y + miter[1] * this.halfWidth);
  }

  #cap(x: number, y: number, [dx, dy]: Heading, reach: number): void {
    this.report(x + (dx - dy) * reach, y + (dy + dx) * reach);
    this.report(x + (dx + dy) * reach, y + (dy - dx) * reach);
  }
}
