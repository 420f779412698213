// Integrating a Bézier's speed, which is the length of its derivative, or hodograph. The quadrature is adaptive: an
// interval is halved until the estimates for its halves add up to the estimate for the whole.
import { norm } from '@grafport/geometry-2d/internal';
import { binomials } from '../numeric/binomials.js';
import type { Bezier } from '../spline/bezier.js';
import { MAX_ORDER } from '../spline/spline.js';

/**
 * The nine-point Gauss–Lobatto rule on −1 to 1, from the centre out. Unlike Gauss–Legendre it samples the ends, so
 * a cusp cannot hide between an interval's end and its first node.
 */
const NODES = [0, 0.3631174638261782, 0.6771862795107377, 0.8997579954114602, 1];
const WEIGHTS = [0.3715192743764172, 0.3464285109730463, 0.2745387125001617, 0.1654953615608055, 0.02777777777777778];

const RELATIVE_TOLERANCE = 1e-12;
const MAX_DEPTH = 40;

/**
 * A reusable workspace that holds the derivative of a Bézier, as a polynomial over the square of its weight.
 * Both are kept as coefficients of tᵏ(1 − t)ⁿ⁻ᵏ, which are accurate at every order.
 */
export class Hodograph {
  readonly #numerator = new Float64Array(6 * MAX_ORDER);
  readonly #weights = new Float64Array(MAX_ORDER);
  #terms = 0;
  #weightTerms = 0;

  load(bezier: Bezier): this {
    if (bezier.weightSpread() === 1) this.#loadPolynomial(bezier);
    else this.#loadRational(bezier);
    return this;
  }

  /** The length of the derivative at `t`, from 0 to 1. */
  speed(t: number): number {
    const numerator = this.#numerator;
    const s = 1 - t;
    let x = numerator[0];
    let y = numerator[1];
    let z = numerator[2];
    for (let at = 3, power = t; at < 3 * this.#terms; at += 3, power *= t) {
      x = x * s + numerator[at] * power;
      y = y * s + numerator[at + 1] * power;
      z = z * s + numerator[at + 2] * power;
    }
    let w = 1;
    for (let k = 1, power = t; k < this.#weightTerms; k++, power *= t) w = w * s + this.#weights[k] * power;
    return norm(x, y, z) / (w * w);
  }

  /** The length of the curve between two values of t, to about 1e-11 of it. */
  length(from: number, to: number): number {
    const estimate = this.#estimate(from, to);
    return this.#refine(from, to, estimate, RELATIVE_TOLERANCE * estimate, MAX_DEPTH);
  }

  #estimate(from: number, to: number): number {
    const radius = (to - from) / 2;
    const middle = from + radius;
    let sum = WEIGHTS[0] * this.speed(middle);
    for (let i = 1; i < NODES.length; i++) {
      sum += WEIGHTS[i] * (this.speed(middle - radius * NODES[i]) + this.speed(middle + radius * NODES[i]));
    }
    return sum * radius;
  }

  #refine(from: number, to: number, estimate: number, tolerance: number, depth: number): number {
    const middle = (from + to) / 2;
    const left = this.#estimate(from, middle);
    const right = this.#estimate(middle, to);
    if (depth === 0 || !(Math.abs(left + right - estimate) > tolerance)) return left + right;
    const allowed = Math.max(tolerance, RELATIVE_TOLERANCE * (left + right));
    return this.#refine(from, middle, left, allowed, depth - 1) + this.#refine(middle, to, right, allowed, depth - 1);
  }

  #loadPolynomial({ values, order }: Bezier): void {
    const degree = order - 1;
    const factors = binomials(degree - 1);
    this.#terms = degree;
    this.#weightTerms = 1;
    for (let i = 0; i < degree; i++) {
      for (let axis = 0; axis < 3; axis++) {
        this.#numerator[3 * i + axis] = degree * factors[i] * (values[4 * i + 4 + axis] - values[4 * i + axis]);
      }
    }
  }

  /** Each pair of control points adds a multiple of the step between them (Sederberg and Wang, 1987). */
  #loadRational({ values, order }: Bezier): void {
    const factors = binomials(order - 1);
    const weights = this.#weights;
    this.#terms = 2 * order - 3;
    this.#weightTerms = order;
    this.#numerator.fill(0, 0, 3 * this.#terms);
    for (let j = 0; j < order; j++) {
      weights[j] = (factors[j] * values[4 * j + 3]) / values[3];
      for (let i = 0; i < j; i++) {
        const factor = (j - i) * weights[i] * weights[j];
        for (let axis = 0; axis < 3; axis++) {
          this.#numerator[3 * (i + j - 1) + axis] += factor * (values[4 * j + axis] - values[4 * i + axis]);
        }
      }
    }
  }
}
