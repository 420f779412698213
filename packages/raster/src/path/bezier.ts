import { norm } from '../outline/matrix.js';
import { Station } from './track.js';

/** The cosine of the widest angle between a tame curve's chord and a leg of its control polygon: just over 45°. */
const TAME_COSINE = 0.7;
const TAME_WEIGHT_RATIO = 4;

/** A rational Bézier curve of any order, to be filled in and reused. */
export class Bezier {
  order = 0;
  /** w·x, w·y and w of each control point. A point behind the horizon has a w of 0 or less. */
  controls = new Float64Array(12);

  // The rest is set by `survey`.
  readonly start = new Station();
  readonly end = new Station();
  /** The length of the control polygon, which the curve does not exceed. 0 if the curve is a point. */
  size = 0.5;
  /** The chord's length and direction. */
  chord = 0.5;
  chordX = 0.5;
  chordY = 0.5;
  /** The sine of the widest angle between the chord and the curve, if it is tame. */
  spread = 0.5;
  /** Whether the curve keeps near the direction of its chord, at a fairly even pace. It then has no cusp or loop. */
  tame = false;

  setOrder(order: number): void {
    this.order = order;
    if (this.controls.length < 3 * order) this.controls = new Float64Array(3 * order);
  }

  /** How many control points are in front of the horizon. */
  countInFront(): number {
    let count = 0;
    for (let i = 2; i < 3 * this.order; i += 3) if (this.controls[i] > 0) count++;
    return count;
  }

  /** Moves the first half of the curve to `head`, and keeps the second (de Casteljau). */
  splitOff(head: Bezier): void {
    head.setOrder(this.order);
    const { controls } = this;
    for (let to = 0, last = 3 * this.order - 3; last >= 0; to += 3, last -= 3) {
      head.controls[to] = controls[0];
      head.controls[to + 1] = controls[1];
      head.controls[to + 2] = controls[2];
      for (let i = 0; i < last; i++) controls[i] = 0.5 * controls[i] + 0.5 * controls[i + 3];
    }
  }

  /** Works out the curve's ends and shape. It must be in front of the horizon. */
  survey(): void {
    const { controls, start, end } = this;
    const last = 3 * this.order - 3;
    start.set(controls[0] / controls[2], controls[1] / controls[2], 1, 0);
    end.set(controls[last] / controls[last + 2], controls[last + 1] / controls[last + 2], 1, 0);
    this.chord = norm(end.x - start.x, end.y - start.y);
    this.chordX = (end.x - start.x) / this.chord;
    this.chordY = (end.y - start.y) / this.chord;
    this.size = 0;
    this.spread = 0;
    this.tame = this.chord > 0;
    // A leg as short as the rounding of its ends has no direction.
    const noise = 4 * Number.EPSILON * Math.max(Math.abs(start.x), Math.abs(start.y), Math.abs(end.x), Math.abs(end.y));
    for (let i = 3, x = start.x, y = start.y; i <= last; i += 3) {
      const w = controls[i + 2];
      if (w > TAME_WEIGHT_RATIO * controls[2] || controls[2] > TAME_WEIGHT_RATIO * w) this.tame = false;
      const dx = controls[i] / w - x;
      const dy = controls[i + 1] / w - y;
      const length = norm(dx, dy);
      if (length <= noise) continue;
      end.tx = dx / length;
      end.ty = dy / length;
      this.noteLeg(length);
      x += dx;
      y += dy;
    }
  }

  /** Takes in a leg of the control polygon, whose direction is in `end`. */
  private noteLeg(length: number): void {
    const { tx, ty } = this.end;
    if (this.size === 0) this.start.set(this.start.x, this.start.y, tx, ty);
    this.size += length;
    this.spread = Math.max(this.spread, Math.abs(tx * this.chordY - ty * this.chordX));
    if (!(tx * this.chordX + ty * this.chordY >= TAME_COSINE)) this.tame = false;
  }
}
