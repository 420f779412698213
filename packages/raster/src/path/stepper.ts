// Flattening a curve that turns little, in adaptive steps. The rest of the curve is planned as equal steps of its
// parameter. Each step's error is estimated from the angles between its chord and the tangents at its ends. The error
// grows with the square of the step, which tells how to plan again when a step proves much too long or too short.
import { norm } from '../outline/matrix.js';
import type { Bezier } from './bezier.js';
import { Evaluator } from './evaluator.js';
import { Station, type Track } from './track.js';

/** The least step in a curve's parameter, which bounds the work when rounding hides the curve's shape. */
const MIN_STEP = 1 / 4096;
/** The most that one step turns, in radians. It keeps the area of small circles, where the tolerance would not. */
const MAX_TURN = 0.55;
/** The plan stands while a step's excess is between these. */
const SLACK = 0.45;
const STRAIN = 1.15;

/**
 * Walks a tame curve in steps as long as the tolerance allows. Chords alone would cut off every bulge and shrink a
 * circle, so each inner station moves outward by as much as gives the polygon the curve's area, and swells
 * the pen likewise.
 */
export class Stepper {
  private readonly evaluator = new Evaluator();
  private from = new Station();
  private to = new Station();
  private halfWidth = 0.5;
  private tolerance = 0.5;

  /** The parameter at `from`, and the equal steps that are planned from there to the end. */
  private t = 0.5;
  private step = 0.5;
  private stepsLeft = 0;
  private longestStep = 0.5;

  // The step from `from` to `to`, as `measure` found it.
  private length = 0.5;
  /** The angle by which the curve turns against the normal. */
  private bend = 0.5;
  /** The square of how many times too long the step is. */
  private excess = 0.5;

  /** Sends the stations after the curve's start to `track`, for a pen that reaches `halfWidth` to each side. */
  walk(curve: Bezier, track: Track, halfWidth: number, tolerance: number): void {
    this.halfWidth = halfWidth;
    this.tolerance = tolerance;
    this.from.copy(curve.start);
    this.to.copy(curve.end);
    this.measure();
    if (this.excess >= 0.16 || curve.order > 4) this.walkInSteps(curve, track);
    else track.advance(curve.end.after(this.length));
  }

  /** The length of a tame curve. */
  lengthOf(curve: Bezier): number {
    this.evaluator.load(curve);
    return this.evaluator.length();
  }

  private walkInSteps(curve: Bezier, track: Track): void {
    this.evaluator.load(curve);
    // The ends of a step tell its shape only if the curve has no room to wave between them.
    this.longestStep = curve.order > 4 ? 1 / curve.order : 0.5;
    this.t = 0;
    this.step = 1;
    this.replan();
    let lastLength = 0;
    let lastBend = 0;
    let lastShare = 0;
    while (this.stepsLeft > 0) {
      this.findStep(curve);
      const { t, from, length, bend } = this;
      // A chord cuts off length² · bend / 12. Its two stations share that, but the curve's ends stay where they are.
      const share = t === 0 || this.stepsLeft === 1 ? 1 / 6 : 1 / 12;
      if (t > 0) {
        const cutOff = lastShare * lastLength * lastLength * lastBend + share * length * length * bend;
        const shift = cutOff / (lastLength + length) || 0;
        from.x -= from.ty * shift;
        from.y += from.tx * shift;
        from.swell = 1 + (lastShare * lastBend * lastBend + share * bend * bend) / 2;
        track.advance(from.after(lastLength));
      }
      this.from = this.to;
      this.to = from;
      lastLength = length;
      lastBend = bend;
      lastShare = share;
      this.t = t + this.step;
      if (--this.stepsLeft > 1 && this.excess < SLACK) this.replan();
    }
    track.advance(curve.end.after(lastLength));
  }

  /** Divides the rest of the curve into steps of the length that the last measurement calls for. */
  private replan(): void {
    const wanted = Math.min(this.step / Math.sqrt(this.excess), 2 * this.step, this.longestStep);
    this.stepsLeft = Math.ceil((1 - this.t) / Math.max(wanted || 0, MIN_STEP)) | 0;
    this.step = (1 - this.t) / this.stepsLeft;
  }

  /** Puts `to` at the end of the next step, which is shortened if it strays too far. */
  private findStep(curve: Bezier): void {
    for (;;) {
      if (this.stepsLeft === 1) this.to.copy(curve.end);
      else this.evaluator.locate(this.t + this.step, this.to);
      this.measure();
      if (!(this.excess > STRAIN && this.step > MIN_STEP)) return;
      this.replan();
    }
  }

  /** Takes the step for a cubic that leaves the chord at one small angle and meets it at another. */
  private measure(): void {
    const { from, to, halfWidth } = this;
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const chord = norm(dx, dy);
    const perChord = chord > 0 ? 1 / chord : 0;
    const leaving = (dx * from.ty - dy * from.tx) * perChord;
    const meeting = (dx * to.ty - dy * to.tx) * perChord;
    const turn = Math.abs(leaving) + Math.abs(meeting);
    const stray = ((chord + halfWidth * turn) * turn) / 8;
    const maxTurn = chord + halfWidth > 4 * this.tolerance ? MAX_TURN : 2;
    this.length = chord * (1 + (2 * leaving * leaving - leaving * meeting + 2 * meeting * meeting) * (1 / 30));
    this.bend = leaving - meeting;
    this.excess = Math.max(stray * (1 / this.tolerance), turn * turn * (1 / (maxTurn * maxTurn)));
  }
}
