import { norm } from '@grafport/geometry-2d/internal';
import { checkParameter } from './knots.js';
import { SpanFinder } from './span-finder.js';
import type { Spline } from './spline.js';
import { CENTRE, createExpansion, expandSpan, ORIGIN, TERMS, WIDTH, type Expansion } from './taylor.js';

/** The most that a cached polynomial may magnify rounding errors, which keeps them near 1e-12 of the span's size. */
const MAX_ERROR_GROWTH = 4096;

const localExpansion = /* @__PURE__ */ createExpansion(3);

/**
 * Evaluates a spline by Horner's rule, from polynomials that it makes span by span as they are needed.
 *
 * At knots, and in spans whose order or spread of weights would cost a polynomial its accuracy, it goes back to the
 * control points. No result depends on what has been cached.
 */
export class Evaluator {
  readonly #spline: Spline;
  readonly #finder: SpanFinder;
  /** By span; null where a polynomial would not be accurate. */
  readonly #polynomials: (Expansion | null | undefined)[];

  constructor(spline: Spline) {
    this.#spline = spline;
    this.#finder = new SpanFinder(spline);
    this.#polynomials = new Array<undefined>(spline.count);
  }

  /** Writes the point at `u`, which must be in range, to `out` from `offset` on. Returns its weight. */
  point(u: number, out: Float64Array, offset: number): number {
    const terms = this.#expansionAt(u);
    const t = (u - terms[CENTRE]) / terms[WIDTH];
    let at = terms.length - 4;
    let x = terms[at];
    let y = terms[at + 1];
    let z = terms[at + 2];
    let w = terms[at + 3];
    while ((at -= 4) >= TERMS) {
      x = x * t + terms[at];
      y = y * t + terms[at + 1];
      z = z * t + terms[at + 2];
      w = w * t + terms[at + 3];
    }
    out[offset] = terms[ORIGIN] + x / w;
    out[offset + 1] = terms[ORIGIN + 1] + y / w;
    if (this.#spline.dimension === 3) out[offset + 2] = terms[ORIGIN + 2] + z / w;
    return w;
  }

  /** Writes the point at each parameter to `out`, and checks the parameters on the way. */
  points(parameters: ArrayLike<number>, out: Float64Array): void {
    const { dimension, minParameter, maxParameter } = this.#spline;
    for (let i = 0; i < parameters.length; i++) {
      const u = parameters[i];
      if (typeof u === 'number' && u >= minParameter && u <= maxParameter) this.point(u, out, i * dimension);
      else this.point(checkParameter(this.#spline, `parameters[${i}]`, u), out, i * dimension);
    }
  }

  /** Writes x, y and z of the point at `u`, then of its first and second derivatives, to the nine places of `out`. */
  derivatives(u: number, out: Float64Array): void {
    const terms = this.#expansionAt(u);
    const width = terms[WIDTH];
    const t = (u - terms[CENTRE]) / width;
    let w = 0;
    let slopeOfW = 0;
    let bendOfW = 0;
    // The weight comes first, since the quotient rule needs it for each axis.
    for (let lane = 3; lane >= 0; lane--) {
      let value = 0;
      let slope = 0;
      let bend = 0;
      for (let at = terms.length - 4 + lane; at >= TERMS; at -= 4) {
        bend = bend * t + 2 * slope;
        slope = slope * t + value;
        value = value * t + terms[at];
      }
      if (lane === 3) {
        w = value;
        slopeOfW = slope;
        bendOfW = bend;
      } else {
        value /= w;
        slope = (slope - slopeOfW * value) / w;
        out[lane] = terms[ORIGIN + lane] + value;
        out[3 + lane] = slope / width;
        out[6 + lane] = (bend - 2 * slopeOfW * slope - bendOfW * value) / w / width / width;
      }
    }
  }

  #expansionAt(u: number): Expansion {
    const span = this.#finder.find(u);
    const { knots } = this.#spline;
    return (u > knots[span] && u < knots[span + 1] && this.#polynomials[span]) || this.#expand(span, u);
  }

  #expand(span: number, u: number): Expansion {
    const spline = this.#spline;
    const start = spline.knots[span];
    const end = spline.knots[span + 1];
    if (u > start && u < end && this.#polynomials[span] === undefined) {
      this.#polynomials[span] = null;
      if (errorGrowth(spline, span) <= MAX_ERROR_GROWTH) {
        const middle = start + (end - start) / 2;
        return (this.#polynomials[span] = expandSpan(spline, span, middle, createExpansion(spline.order)));
      }
    }
    return expandSpan(spline, span, u, localExpansion);
  }
}

/** The terms of a centred polynomial sum to about √2^order times its control points, and are divided by a weight. */
function errorGrowth(spline: Spline, span: number): number {
  let lightest = Infinity;
  let heaviest = 0;
  for (let i = span - spline.degree; i <= span; i++) {
    lightest = Math.min(lightest, spline.weight(i));
    heaviest = Math.max(heaviest, spline.weight(i));
  }
  return (1 << (spline.order >> 1)) * (heaviest / lightest);
}

/** The curvature that belongs to the output of {@link Evaluator.derivatives}; 0 where the tangent vanishes. */
export function curvatureOf(derivatives: Float64Array): number {
  const speed = norm(derivatives[3], derivatives[4], derivatives[5]);
  if (speed === 0) return 0;
  const x = derivatives[3] / speed;
  const y = derivatives[4] / speed;
  const z = derivatives[5] / speed;
  const across = norm(
    y * derivatives[8] - z * derivatives[7],
    z * derivatives[6] - x * derivatives[8],
    x * derivatives[7] - y * derivatives[6],
  );
  return across / speed / speed;
}
