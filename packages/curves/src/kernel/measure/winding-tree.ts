// The winding number of a point, as the signed crossings of a ray from it towards +x. The outline is held in a tree of
// boxes. A stretch whose box misses the ray adds nothing, and one wholly to the right of the point is judged by its two
// ends. So only the boxes that hold the point are opened.
import { crossing, norm } from '@grafport/geometry-2d/internal';
import type { Bezier } from '../spline/bezier.js';
import { walkOutline } from '../spline/outline.js';
import type { Spline } from '../spline/spline.js';
import { bezierCrossings } from './bezier-crossing.js';

/** A stretch of outline in a box: one line, one Bézier, or two shorter stretches. */
export class WindingTree {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  private constructor(
    /** The y at which it starts, and at which it ends. They are equal if it is made of closed runs. */
    readonly startY: number,
    readonly endY: number,
    /** x, y and weight of each control point, unless it has halves. */
    readonly controls: readonly number[],
    readonly halves?: readonly [WindingTree, WindingTree],
  ) {
    for (let at = 0; at < controls.length; at += 3) {
      this.#enclose(controls[at], controls[at + 1], controls[at], controls[at + 1]);
    }
    if (halves) for (const { left, top, right, bottom } of halves) this.#enclose(left, top, right, bottom);
  }

  /** The outline of plane splines, each of whose runs is closed by a straight line. */
  static of(splines: readonly Spline[]): WindingTree {
    const runs: number[][][] = [];
    for (const spline of splines) {
      walkOutline(spline, (piece, startsRun) => {
        if (startsRun) runs.push([]);
        runs[runs.length - 1].push(controlsOf(piece));
      });
    }
    const rings = runs.map((run) => {
      const closing = [...run[run.length - 1].slice(-3), ...run[0].slice(0, 3)];
      const leaves = [...run, closing].map((c) => new WindingTree(c[1], c[c.length - 2], c));
      return joinInPairs(leaves, (a, b) => new WindingTree(a.startY, b.endY, [], [a, b]));
    });
    if (rings.length === 0) return new WindingTree(0, 0, []);
    return joinInPairs(rings, (a, b) => new WindingTree(0, 0, [], [a, b]));
  }

  /** Its signed crossings of the ray from a point towards +x: for a whole outline, the winding number. */
  crossings(x: number, y: number): number {
    if (y < this.top || y >= this.bottom || x >= this.right) return 0;
    // However it wanders to the right of the point, only its ends matter.
    if (x < this.left) return Number(this.endY > y) - Number(this.startY > y);
    const { halves, controls } = this;
    if (halves) return halves[0].crossings(x, y) + halves[1].crossings(x, y);
    if (controls.length > 6) return bezierCrossings(this, x, y);
    return crossing(controls[0], controls[1], controls[3], controls[4], x, y);
  }

  #enclose(left: number, top: number, right: number, bottom: number): void {
    this.left = Math.min(this.left, left);
    this.top = Math.min(this.top, top);
    this.right = Math.max(this.right, right);
    this.bottom = Math.max(this.bottom, bottom);
  }
}

/** Joins neighbours, and then their results, until one is left. */
function joinInPairs<T>(items: readonly T[], join: (a: T, b: T) => T, from = 0, to = items.length): T {
  if (to - from === 1) return items[from];
  const middle = (from + to) >> 1;
  return join(joinInPairs(items, join, from, middle), joinInPairs(items, join, middle, to));
}

/** x, y and weight of each control point, or of the two ends alone if it is straight. */
function controlsOf(piece: Bezier): number[] {
  const { values, last } = piece;
  const controls: number[] = [];
  for (let at = 0, step = isStraight(piece) ? last : 4; at <= last; at += step) {
    controls.push(values[at], values[at + 1], values[at + 3]);
  }
  return controls;
}

/** Whether the inner points are in line with the ends but for their last bits, as when a line's order was raised. */
function isStraight({ values, last }: Bezier): boolean {
  const length = norm(values[last] - values[0], values[last + 1] - values[1]);
  const cos = (values[last] - values[0]) / length;
  const sin = (values[last + 1] - values[1]) / length;
  const reachX = Math.max(Math.abs(values[0]), Math.abs(values[last]));
  const reachY = Math.max(Math.abs(values[1]), Math.abs(values[last + 1]));
  const slack = 4 * Number.EPSILON * (Math.abs(sin) * reachX + Math.abs(cos) * reachY);
  for (let at = 4; at < last; at += 4) {
    const aside = cos * (values[at + 1] - values[1]) - sin * (values[at] - values[0]);
    if (length === Infinity || !(Math.abs(aside) <= slack)) return false;
  }
  return true;
}
