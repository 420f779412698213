import { norm } from '../outline/matrix.js';
import type { Bezier } from './bezier.js';
import { Evaluator } from './evaluator.js';
import { Station, type Track } from './track.js';

/** The least step in a curve's parameter, which bounds the work when rounding hides the curve's shape. */
const MIN_STEP = 1 / 4096;
/** The most that one step turns, in radians. It keeps the area of small circles, where the tolerance would not. */
const MAX_FILL_TURN = 0.55;
const MAX_STROKE_TURN = 0.27;

/**
 * Walks a tame curve in steps as long as the tolerance allows. Chords alone would cut off every bulge and shrink a
 * circle, so each inner station moves outward by as much as gives the polygon the curve's area.
 */
export class Stepper {
  private readonly evaluator = new Evaluator();
  private from = new Station();
  private to = new Station();
  private halfWidth = 0.5;
  private tolerance = 0.5;

  // The step from `from` to `to`, as `measure` found it.
  private chord = 0.5;
  private length = 0.5;
  /** The signed area between the curve and the chord. */
  private bulge = 0.5;
  /** How many times too long the step is. */
  private excess = 0.5;

  /** Sends the stations after the curve's start to `track`, for a pen that reaches `halfWidth` to each side. */
  walk(curve: Bezier, track: Track, halfWidth: number, tolerance: number): void {
    this.halfWidth = halfWidth;
    this.tolerance = tolerance;
    this.from.copy(curve.start);
    this.to.copy(curve.end);
    this.measure();
    if (this.excess >= 0.4 || curve.order > 4) this.walkInSteps(curve, track);
    else track.advance(curve.end, this.length);
  }

  /** The length of a tame curve. */
  lengthOf(curve: Bezier): number {
    this.evaluator.load(curve);
    return this.evaluator.length();
  }

  private walkInSteps(curve: Bezier, track: Track): void {
    this.evaluator.load(curve);
    // The ends of a step tell its shape only if the curve has no room to wave between them.
    const longest = curve.order > 4 ? 1 / curve.order : 0.5;
    let step = Math.min(1 / this.excess, longest);
    let lastChord = 0;
    let lastLength = 0;
    let lastShare = 0;
    for (let t = 0; t < 1;) {
      const next = this.findStep(curve, t, step);
      const share = t === 0 || next === 1 ? this.bulge : this.bulge / 2;
      const { from } = this;
      if (t > 0) {
        const shift = (2 * (lastShare + share)) / (lastChord + this.chord) || 0;
        from.x -= from.ty * shift;
        from.y += from.tx * shift;
        track.advance(from, lastLength);
      }
      this.from = this.to;
      this.to = from;
      lastChord = this.chord;
      lastLength = this.length;
      lastShare = share;
      step = Math.min((next - t) / Math.max(this.excess, 0.5), longest);
      t = next;
    }
    track.advance(curve.end, lastLength);
  }

  /** Puts `to` about `step` beyond `t`, or nearer if that strays too far, and returns its parameter. */
  private findStep(curve: Bezier, t: number, step: number): number {
    for (;;) {
      const stepsLeft = Math.ceil((1 - t) / (step > MIN_STEP ? step : MIN_STEP) - 1e-6);
      const next = stepsLeft > 1 ? t + (1 - t) / stepsLeft : 1;
      if (next === 1) this.to.copy(curve.end);
      else this.evaluator.locate(next, this.to);
      this.measure();
      if (!(this.excess > 1.1 && step > MIN_STEP)) return next;
      step = (next - t) / this.excess;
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
    const maxTurn = halfWidth > 0 ? MAX_STROKE_TURN : chord > 4 * this.tolerance ? MAX_FILL_TURN : 2;
    this.chord = chord;
    this.length = chord * (1 + (2 * leaving * leaving - leaving * meeting + 2 * meeting * meeting) / 30);
    this.bulge = (chord * chord * (leaving - meeting)) / 12;
    this.excess = Math.max(Math.sqrt(stray / this.tolerance), turn / maxTurn);
  }
}
