// Most curves are flat, and cubic at most. For those that are evaluated often, this holds the polynomials of all spans in
// one array, a row for each. Each of many equal parts of the range names the first row that it meets, so a parameter is
// nearly always in that row or the next. The arithmetic is that of `Evaluator`, in the same order, so the results are the
// same to the last bit.

import { planeCurvature } from './curvature.js';
import type { Spline } from './spline.js';
import { Slot, type Expansion } from './taylor.js';

/** With this many parts to a span, few parameters lie past the first row of their part. */
const PARTS_PER_SPAN = 16;
const MOST_SPANS = 1 << 20;

/** Where a row keeps each of its numbers. The coefficients run from the cube down. */
const enum Row {
  Start = 0,
  End = 1,
  Centre = 2,
  Width = 3,
  OriginX = 4,
  OriginY = 5,
  X = 6,
  Y = 10,
  W = 14,
  Rate = 18,
  Size = 19,
  /** Masking a row's place shows the compiler that adding to it cannot overflow. */
  Bits = 0xfffffff,
}

export class CubicTable {
  readonly #rows: Float64Array;
  readonly #rowOfPart: Int32Array;
  readonly #start: number;
  readonly #scale: number;

  /** @param polynomialOf - Null for a span that has no accurate one. */
  constructor(spline: Spline, polynomialOf: (span: number) => Expansion | null) {
    const { knots, count, minParameter, maxParameter } = spline;
    const parts = count * PARTS_PER_SPAN;
    // No parameter lies in a row of NaN, such as the one after the last.
    const rows = (this.#rows = new Float64Array((count + 1) * Row.Size).fill(NaN));
    this.#rowOfPart = new Int32Array(parts);
    this.#start = minParameter;
    this.#scale = parts / (maxParameter - minParameter);
    for (let span = spline.firstSpan, row = 0, part = 0; span < count; span = spline.spanAfter(span), row += Row.Size) {
      const last = Math.min((knots[span + 1] - minParameter) * this.#scale, parts - 1);
      while (part <= last) this.#rowOfPart[part++] = row;
      rows[row + Row.End] = knots[span + 1];
      const terms = polynomialOf(span);
      if (!terms) continue;
      for (let at = 0; at < Row.X; at++) rows[row + at] = terms[at];
      rows[row + Row.Rate] = 1 / terms[Slot.Width];
      for (let power = 0; power < 4; power++) {
        rows[row + Row.X + 3 - power] = terms[Slot.Terms + 4 * power];
        rows[row + Row.Y + 3 - power] = terms[Slot.Terms + 4 * power + 1];
        rows[row + Row.W + 3 - power] = terms[Slot.Terms + 4 * power + 3];
      }
    }
  }

  static suits({ dimension, order, count }: Spline): boolean {
    return dimension === 2 && order <= 4 && count <= MOST_SPANS;
  }

  /** Writes the points from parameter `from` on. It stops at one that it has no row for, and returns its index. */
  points(parameters: ArrayLike<number>, from: number, out: Float64Array | Float32Array): number {
    const rows = this.#rows;
    const rowOfPart = this.#rowOfPart;
    const start = +this.#start;
    const scale = +this.#scale;
    const { length } = parameters;
    for (let i = from; i < length; i++) {
      const u = parameters[i];
      if (typeof u !== 'number') return i;
      const part = ((u - start) * scale) | 0;
      if (part < 0 || part >= rowOfPart.length) return i;
      let row = rowOfPart[part] & Row.Bits;
      if (!(u < rows[row + Row.End])) {
        row = (row + Row.Size) & Row.Bits;
        if (!(u < rows[row + Row.End])) return i;
      }
      if (!(u > rows[row + Row.Start])) return i;
      const t = (u - rows[row + Row.Centre]) / rows[row + Row.Width];
      const w =
        ((rows[row + Row.W] * t + rows[row + Row.W + 1]) * t + rows[row + Row.W + 2]) * t + rows[row + Row.W + 3];
      const x =
        ((rows[row + Row.X] * t + rows[row + Row.X + 1]) * t + rows[row + Row.X + 2]) * t + rows[row + Row.X + 3];
      const y =
        ((rows[row + Row.Y] * t + rows[row + Row.Y + 1]) * t + rows[row + Row.Y + 2]) * t + rows[row + Row.Y + 3];
      out[2 * i] = rows[row + Row.OriginX] + x / w;
      out[2 * i + 1] = rows[row + Row.OriginY] + y / w;
    }
    return length;
  }

  /** As `Evaluator.derivativesAndCurvature`, without the z. False if it has no row for `u`. */
  derivatives(u: number, out: Float64Array): boolean {
    if (typeof u !== 'number') return false;
    const rows = this.#rows;
    const part = ((u - this.#start) * this.#scale) | 0;
    if (part < 0 || part >= this.#rowOfPart.length) return false;
    let row = this.#rowOfPart[part] & Row.Bits;
    if (u > rows[row + Row.End]) row = (row + Row.Size) & Row.Bits;
    if (!(u > rows[row + Row.Start] && u < rows[row + Row.End])) return false;
    const t = (u - rows[row + Row.Centre]) / rows[row + Row.Width];
    const rate = rows[row + Row.Rate];
    const w3 = rows[row + Row.W];
    const w2 = w3 * t + rows[row + Row.W + 1];
    const w1 = w2 * t + rows[row + Row.W + 2];
    const w = w1 * t + rows[row + Row.W + 3];
    const halfwayOfW = w3 * t + w2;
    const slopeOfW = halfwayOfW * t + w1;
    const bendOfW = 2 * w3 * t + 2 * halfwayOfW;
    const overW = 1 / w;

    const x3 = rows[row + Row.X];
    const x2 = x3 * t + rows[row + Row.X + 1];
    const x1 = x2 * t + rows[row + Row.X + 2];
    const x = (x1 * t + rows[row + Row.X + 3]) / w;
    const halfwayOfX = x3 * t + x2;
    const slopeOfX = (halfwayOfX * t + x1 - slopeOfW * x) * overW;
    const bendOfX = (2 * x3 * t + 2 * halfwayOfX - 2 * slopeOfW * slopeOfX - bendOfW * x) * overW * rate * rate;

    const y3 = rows[row + Row.Y];
    const y2 = y3 * t + rows[row + Row.Y + 1];
    const y1 = y2 * t + rows[row + Row.Y + 2];
    const y = (y1 * t + rows[row + Row.Y + 3]) / w;
    const halfwayOfY = y3 * t + y2;
    const slopeOfY = (halfwayOfY * t + y1 - slopeOfW * y) * overW;
    const bendOfY = (2 * y3 * t + 2 * halfwayOfY - 2 * slopeOfW * slopeOfY - bendOfW * y) * overW * rate * rate;

    out[0] = rows[row + Row.OriginX] + x;
    out[1] = rows[row + Row.OriginY] + y;
    out[9] = planeCurvature(
      (out[3] = slopeOfX * rate),
      (out[4] = slopeOfY * rate),
      (out[6] = bendOfX),
      (out[7] = bendOfY),
    );
    return true;
  }
}
