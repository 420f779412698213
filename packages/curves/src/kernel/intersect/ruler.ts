import { lengthBetween } from '../measure/length-table.js';
import { endGap } from '../spline/closure.js';
import type { Spline } from '../spline/spline.js';

/** From a lesser distance along a curve to a greater. */
export type Range = [number, number];

/** Measures along one curve; around and around it, if its ends meet. */
export class Ruler {
  readonly length: number;
  readonly isLoop: boolean;
  /** Places that are this near along the curve are one. */
  readonly slack: number;

  constructor(
    readonly spline: Spline,
    readonly tolerance: number,
  ) {
    this.length = lengthBetween(spline, spline.minParameter, spline.maxParameter);
    this.slack = 2 * tolerance + 1e-11 * this.length;
    this.isLoop = this.length > 0 && endGap(spline) <= tolerance;
  }

  at(u: number): number {
    return lengthBetween(this.spline, this.spline.minParameter, u);
  }

  /** The whole laps that bring `moved` nearest to `fixed`. */
  laps(fixed: Range, moved: Range): number {
    return this.isLoop ? this.length * Math.round((fixed[0] + fixed[1] - moved[0] - moved[1]) / 2 / this.length) : 0;
  }

  touch(fixed: Range, moved: Range): boolean {
    const laps = this.laps(fixed, moved);
    return moved[0] + laps <= fixed[1] + this.slack && fixed[0] <= moved[1] + laps + this.slack;
  }

  /** How far it is from one place to another, by the shorter way. */
  between(from: number, to: number): number {
    return Math.abs(to + this.laps([from, from], [to, to]) - from);
  }

  /** Whether the curve stops at `u`. A seam is no end. */
  isEnd(u: number): boolean {
    return !this.isLoop && (u === this.spline.minParameter || u === this.spline.maxParameter);
  }

  /** Names the ends of a stretch so that one which only reaches the seam does not run across it. */
  stretch(from: number, to: number, isBackwards: boolean): [number, number] {
    const { minParameter, maxParameter } = this.spline;
    const [low, high] = isBackwards ? [to, from] : [from, to];
    const ends: Range = [this.unwrap(low), this.isLoop && high === minParameter ? maxParameter : high];
    return isBackwards ? [ends[1], ends[0]] : ends;
  }

  /** Names the seam by its lower parameter. */
  unwrap(u: number): number {
    return this.isLoop && u === this.spline.maxParameter ? this.spline.minParameter : u;
  }
}
