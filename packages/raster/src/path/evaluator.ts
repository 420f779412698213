import { norm } from '../outline/matrix.js';
import type { Bezier } from './bezier.js';
import { Station } from './track.js';

/** Gauss–Legendre nodes on 0 to 1, each with its weight. */
const QUADRATURE = [
  [0.03376524289842, 0.085662246189585],
  [0.16939530676687, 0.180380786524069],
  [0.3806904069584, 0.233956967286346],
  [0.6193095930416, 0.233956967286346],
  [0.83060469323313, 0.180380786524069],
  [0.96623475710158, 0.085662246189585],
];

/** Finds points and tangents on one surveyed curve at a time. It works from the curve's start, to keep its digits. */
export class Evaluator {
  private order = 0;
  private originX = 0.5;
  private originY = 0.5;
  /** The control points; up to a cubic, the polynomial's coefficients instead. */
  private terms = new Float64Array(12);
  private scratch = new Float64Array(12);
  /** w·x, w·y and w, then their derivatives. */
  private readonly value = new Float64Array(6);
  private speed = 0.5;
  private readonly probe = new Station();

  load({ controls, order, start }: Bezier): void {
    if (this.terms.length < 3 * order) {
      this.terms = new Float64Array(3 * order);
      this.scratch = new Float64Array(3 * order);
    }
    const { terms } = this;
    this.order = order;
    this.originX = start.x;
    this.originY = start.y;
    for (let i = 0; i < 3 * order; i += 3) {
      const weight = controls[i + 2] / controls[2];
      terms[i] = controls[i] / controls[2] - start.x * weight;
      terms[i + 1] = controls[i + 1] / controls[2] - start.y * weight;
      terms[i + 2] = weight;
    }
    if (order <= 4) this.toPowerBasis();
  }

  /** Sets `station` to the curve at `t`, from 0 to 1. */
  locate(t: number, station: Station): void {
    if (this.order <= 4) this.evaluateCubic(t);
    else this.evaluateAnyOrder(t);
    const { value } = this;
    // The derivative of the quotient, times the square of the weight.
    const dx = value[3] * value[2] - value[0] * value[5];
    const dy = value[4] * value[2] - value[1] * value[5];
    const perWeight = 1 / value[2];
    const length = norm(dx, dy);
    this.speed = length * perWeight * perWeight;
    station.set(this.originX + value[0] * perWeight, this.originY + value[1] * perWeight, dx / length, dy / length);
  }

  /** The length of a tame curve. */
  length(): number {
    let sum = 0;
    for (const [t, weight] of QUADRATURE) {
      this.locate(t, this.probe);
      sum += weight * this.speed;
    }
    return sum;
  }

  private toPowerBasis(): void {
    const { terms, order } = this;
    const degree = order - 1;
    for (let i = 0; i < 3; i++) {
      const first = terms[i + 3] - terms[i];
      const second = terms[i + 6] - terms[i + 3] - first;
      terms[i + 9] = order === 4 ? terms[i + 9] - terms[i] - 3 * (first + second) : 0;
      terms[i + 6] = order >= 3 ? ((degree * (degree - 1)) / 2) * second : 0;
      terms[i + 3] = degree * first;
    }
  }

  private evaluateCubic(t: number): void {
    const { terms, value } = this;
    for (let i = 0; i < 3; i++) {
      const inner = terms[i + 9] * t + terms[i + 6];
      const outer = inner * t + terms[i + 3];
      value[i] = outer * t + terms[i];
      value[i + 3] = (terms[i + 9] * t + inner) * t + outer;
    }
  }

  private evaluateAnyOrder(t: number): void {
    const { scratch, value, order } = this;
    scratch.set(this.terms);
    for (let end = 3 * order - 3; end > 3; end -= 3) {
      for (let i = 0; i < end; i++) scratch[i] += (scratch[i + 3] - scratch[i]) * t;
    }
    for (let i = 0; i < 3; i++) {
      const step = scratch[i + 3] - scratch[i];
      value[i] = scratch[i] + step * t;
      value[i + 3] = (order - 1) * step;
    }
  }
}
