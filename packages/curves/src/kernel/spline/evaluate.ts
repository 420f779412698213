// Evaluating a spline, with more preparation the more it is used:
//   1. The first use of a span expands it into a polynomial about its middle (taylor.ts).
//   2. After many searches for a span, the range is divided into equal buckets, each of which remembers its polynomial.
//   3. After many more uses, a spline that suits it gets a table of cubics (cubic-table.ts).
import { CubicTable } from './cubic-table.js';
import { curvatureOf } from './curvature.js';
import { checkParameter, findSpan } from './knots.js';
import type { Spline } from './spline.js';
import { createExpansion, expandSpan, Slot, type Expansion } from './taylor.js';

/** The most that a cached polynomial may magnify rounding errors, which keeps them near 1e-12 of the span's size. */
const MAX_ERROR_GROWTH = 4096;
/** With this many buckets to a span few of them hold a knot, so that few parameters need a search. */
const BUCKETS_PER_SPAN = 16;
const MAX_BUCKETS = 1 << 22;
/** Every expansion is at least a cubic, for the sake of {@link valueAt}. */
const LEAST_TERMS = 4;
/** A table pays once a curve has been evaluated this often for each control point. */
const USES_FOR_TABLE = 64;

const localExpansion = /* @__PURE__ */ createExpansion(LEAST_TERMS);

/**
 * Evaluates a spline by Horner's rule, from polynomials that it makes span by span as they are needed.
 *
 * At knots, and in spans whose order or spread of weights would cost a polynomial its accuracy, it goes back to the
 * control points. No result depends on what has been cached. It checks its parameters, at no cost where they fall
 * in a cached span.
 */
export class Evaluator {
  readonly #spline: Spline;
  /** By span; null where a polynomial would not be accurate. */
  readonly #polynomials: (Expansion | null | undefined)[];
  /** The polynomial last used in each of equal parts of the range. There is one part until more would pay. */
  #buckets = new Array<Expansion | undefined>(1);
  #bucketScale = 0;
  readonly #start: number;
  #searches = 0;
  #table: CubicTable | undefined;
  /** How many more evaluations would pay for the table. */
  #untilTable: number;

  constructor(spline: Spline) {
    this.#spline = spline;
    this.#start = spline.minParameter;
    this.#polynomials = new Array<undefined>(spline.count);
    this.#untilTable = USES_FOR_TABLE * spline.count;
  }

  /** Writes x, y, z and the weight of the point at `u` to `out`. */
  point(u: number, out: Float64Array): void {
    const terms = this.#cachedAt(u) ?? this.#search(u);
    const t = offsetIn(terms, u);
    const w = (out[3] = valueAt(terms, 3, t));
    for (let axis = 0; axis < 3; axis++) out[axis] = terms[Slot.Origin + axis] + valueAt(terms, axis, t) / w;
  }

  /** Writes the coordinates of the point at each parameter to `out`. */
  points(parameters: ArrayLike<number>, out: Float64Array | Float32Array): void {
    const table = this.#tableAfter(parameters.length);
    if (!table) return this.#pointsBetween(0, parameters.length, parameters, out);
    for (let i = 0; (i = table.points(parameters, i, out)) < parameters.length; i++) {
      this.#pointsBetween(i, i + 1, parameters, out);
    }
  }

  #pointsBetween(from: number, to: number, parameters: ArrayLike<number>, out: Float64Array | Float32Array): void {
    const { dimension } = this.#spline;
    for (let i = from, at = from * dimension; i < to; i++, at += dimension) {
      const u = parameters[i];
      const terms = this.#cachedAt(u) ?? this.#search(u, i);
      const t = offsetIn(terms, u);
      const w = valueAt(terms, 3, t);
      out[at] = terms[Slot.Origin] + valueAt(terms, 0, t) / w;
      out[at + 1] = terms[Slot.Origin + 1] + valueAt(terms, 1, t) / w;
      if (dimension === 3) out[at + 2] = terms[Slot.Origin + 2] + valueAt(terms, 2, t) / w;
    }
  }

  /** Writes x, y and z of the point at `u`, then of its first and second derivatives, to the nine places of `out`. */
  derivatives(u: number, out: Float64Array): void {
    const terms = this.#cachedAt(u) ?? this.#search(u);
    const t = offsetIn(terms, u);
    const rate = 1 / terms[Slot.Width];
    const top = terms.length - 4;
    let w = 0;
    let slopeOfW = 0;
    let bendOfW = 0;
    for (let at = top + 3; at >= Slot.Terms; at -= 4) {
      bendOfW = bendOfW * t + 2 * slopeOfW;
      slopeOfW = slopeOfW * t + w;
      w = w * t + terms[at];
    }
    const overW = 1 / w;
    out[2] = out[5] = out[8] = 0;
    for (let axis = this.#spline.dimension - 1; axis >= 0; axis--) {
      let value = 0;
      let slope = 0;
      let bend = 0;
      for (let at = top + axis; at >= Slot.Terms; at -= 4) {
        bend = bend * t + 2 * slope;
        slope = slope * t + value;
        value = value * t + terms[at];
      }
      value /= w;
      slope = (slope - slopeOfW * value) * overW;
      out[axis] = terms[Slot.Origin + axis] + value;
      out[3 + axis] = slope * rate;
      out[6 + axis] = (bend - 2 * slopeOfW * slope - bendOfW * value) * overW * rate * rate;
    }
  }

  /** As {@link derivatives}, with the curvature in a tenth place. */
  derivativesAndCurvature(u: number, out: Float64Array): void {
    if (!this.#table?.derivatives(u, out)) this.#withoutTable(u, out);
  }

  #withoutTable(u: number, out: Float64Array): void {
    this.#tableAfter(1);
    this.derivatives(u, out);
    out[9] = curvatureOf(out);
  }

  #tableAfter(uses: number): CubicTable | undefined {
    if (this.#table || !CubicTable.suits(this.#spline) || (this.#untilTable -= uses) > 0) return this.#table;
    return (this.#table = new CubicTable(this.#spline, (span) => this.#polynomialOf(span)));
  }

  #cachedAt(u: number): Expansion | undefined {
    if (typeof u !== 'number') return undefined;
    const terms = this.#buckets[this.#bucketOf(u)];
    return terms !== undefined && u > terms[Slot.Start] && u < terms[Slot.End] ? terms : undefined;
  }

  #bucketOf(u: number): number {
    return ((u - this.#start) * this.#bucketScale) | 0;
  }

  /** The expansion for `given`, which is item `index` of a list, if any. */
  #search(given: number, index?: number): Expansion {
    const spline = this.#spline;
    const { knots, count, minParameter, maxParameter } = spline;
    const u =
      typeof given === 'number' && given >= minParameter && given <= maxParameter
        ? given
        : checkParameter(spline, index === undefined ? 'u' : `parameters[${index}]`, given);
    const span = findSpan(spline, u);
    const terms = u > knots[span] && u < knots[span + 1] && this.#polynomialOf(span);
    if (!terms) return expandSpan(spline, span, u, localExpansion);
    if (++this.#searches === count + BUCKETS_PER_SPAN) {
      const buckets = Math.min(count * BUCKETS_PER_SPAN, MAX_BUCKETS);
      this.#buckets = new Array<undefined>(buckets + 1);
      this.#bucketScale = buckets / (maxParameter - minParameter);
    }
    return (this.#buckets[this.#bucketOf(u)] = terms);
  }

  #polynomialOf(span: number): Expansion | null {
    const known = this.#polynomials[span];
    if (known !== undefined) return known;
    const spline = this.#spline;
    const middle = spline.knots[span] + (spline.knots[span + 1] - spline.knots[span]) / 2;
    const isAccurate = errorGrowth(spline, span) <= MAX_ERROR_GROWTH;
    return (this.#polynomials[span] = isAccurate
      ? expandSpan(spline, span, middle, createExpansion(Math.max(spline.order, LEAST_TERMS)))
      : null);
  }
}

/** The t of an expansion at `u`. An expansion that is not cached is centred on `u` once that is moved into range. */
function offsetIn(terms: Expansion, u: number): number {
  return terms === localExpansion ? 0 : (u - terms[Slot.Centre]) / terms[Slot.Width];
}

/** Horner's rule for x, y, z or w. The four lowest powers are written out, since a loop over them is slower. */
function valueAt(terms: Expansion, lane: number, t: number): number {
  const first = Slot.Terms + lane;
  let value = 0;
  for (let at = terms.length - 4 + lane; at > first + 12; at -= 4) value = (value + terms[at]) * t;
  return (((value + terms[first + 12]) * t + terms[first + 8]) * t + terms[first + 4]) * t + terms[first];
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
