import { distanceToChord } from '../numeric/distance.js';
import { roundingError } from './rounding.js';
import { MAX_ORDER, type Spline } from './spline.js';

/**
 * A reusable workspace that holds one rational Bézier, so that walking a spline's spans allocates nothing.
 *
 * Points are Euclidean and are blended as such: a point that needs no blending stays exact, and so does a coordinate
 * or weight that its neighbours share.
 */
export class Bezier {
  order = 0;
  /** x, y, z and weight of each control point; z is 0 in the plane. */
  readonly values = new Float64Array(4 * MAX_ORDER);
  #part: Bezier | undefined;

  /** The offset of the last control point in `values`. */
  get last(): number {
    return 4 * this.order - 4;
  }

  /** Becomes a span of `spline` that is not empty. */
  load(spline: Spline, span: number): this {
    this.#copyControls(spline, span);
    this.#clamp(spline.knots, span, spline.knots[span], spline.knots[span + 1]);
    return this;
  }

  /**
   * Becomes the part of a span between two parameters, as seen from `origin`: by default a nearby point, so that it
   * keeps all its digits.
   */
  loadShape(spline: Spline, span: number, from: number, to: number, origin: Float64Array = this.values): this {
    this.#copyControls(spline, span);
    const { values } = this;
    for (let at = this.last; at >= 0; at -= 4) {
      for (let axis = 0; axis < 3; axis++) values[at + axis] -= origin[axis];
    }
    this.#clamp(spline.knots, span, from, to);
    return this;
  }

  /** Becomes the part after `t`, and returns the part before it, which is valid until the next split. */
  splitOff(t: number): Bezier {
    const part = (this.#part ??= new Bezier());
    part.order = this.order;
    for (let at = 0; at <= this.last; at += 4) {
      for (let lane = 0; lane < 4; lane++) part.values[at + lane] = this.values[lane];
      for (let i = 0; i < this.last - at; i += 4) this.#blend(i, i + 4, t, 1 - t);
    }
    return part;
  }

  /** Makes both end weights 1. The shape stays, but not its parameters. */
  normalizeWeights(): this {
    const { values, last } = this;
    const first = values[3];
    const final = values[last + 3];
    if (first === 1 && final === 1) return this;
    for (let at = 4; at < last; at += 4) {
      values[at + 3] /= first === final ? first : first ** (1 - at / last) * final ** (at / last);
    }
    values[3] = values[last + 3] = 1;
    return this;
  }

  /** The largest weight over the smallest: 1 for a polynomial. */
  weightSpread(): number {
    let lightest = Infinity;
    let heaviest = 0;
    for (let at = this.last + 3; at > 0; at -= 4) {
      const weight = this.values[at];
      if (weight < lightest) lightest = weight;
      if (weight > heaviest) heaviest = weight;
    }
    return heaviest / lightest;
  }

  /** How far the control points stray from the chord, which bounds how far the curve does. */
  deviation(): number {
    let most = 0;
    for (let at = 4; at < this.last; at += 4) most = Math.max(most, distanceToChord(this.values, at, 0, this.last));
    return most;
  }

  /** The {@link roundingError} of the control points. */
  roundingError(): number {
    const { values, last } = this;
    let size = 0;
    for (let at = 4; at <= last; at += 4) {
      const reach =
        Math.abs(values[at] - values[0]) + Math.abs(values[at + 1] - values[1]) + Math.abs(values[at + 2] - values[2]);
      if (reach > size) size = reach;
    }
    return roundingError(size, Math.abs(values[0]) + Math.abs(values[1]) + Math.abs(values[2]));
  }

  #copyControls({ order, dimension, coordinates, weights }: Spline, span: number): void {
    const { values } = this;
    this.order = order;
    for (let index = span - order + 1, at = 0; index <= span; index++, at += 4) {
      values[at] = coordinates[index * dimension];
      values[at + 1] = coordinates[index * dimension + 1];
      values[at + 2] = dimension === 3 ? coordinates[index * 3 + 2] : 0;
      values[at + 3] = weights === null ? 1 : weights[index];
    }
  }

  /** Inserts `from` and `to` until the span's control points are those of a Bézier between them. */
  #clamp(knots: readonly number[], span: number, from: number, to: number): void {
    const degree = this.order - 1;
    for (let round = 1; round <= degree; round++) {
      for (let i = 0; i <= degree - round; i++) {
        const low = knots[span - degree + i + round];
        if (low === from) break;
        const high = knots[span + 1 + i];
        this.#blend(4 * i, 4 * i + 4, (from - low) / (high - low), (high - from) / (high - low));
      }
      if (knots[span - degree + round] === from) break;
    }
    for (let round = 1; round <= degree && knots[span + 1 + degree - round] !== to; round++) {
      for (let i = degree; i >= round; i--) {
        const high = knots[span + 1 + i - round];
        if (high === to) break;
        this.#blend(4 * i, 4 * i - 4, (high - to) / (high - from), (to - from) / (high - from));
      }
    }
  }

  /** Moves the point at `at` by `share` of the way to the one at `towards`, in homogeneous space. */
  #blend(at: number, towards: number, share: number, rest: number): void {
    const { values } = this;
    let step = share;
    if (values[at + 3] !== values[towards + 3]) {
      const pull = share * values[towards + 3];
      values[at + 3] = rest * values[at + 3] + pull;
      step = pull / values[at + 3];
    }
    values[at] += step * (values[towards] - values[at]);
    values[at + 1] += step * (values[towards + 1] - values[at + 1]);
    values[at + 2] += step * (values[towards + 2] - values[at + 2]);
  }
}
