// Expanding a span into powers of its parameter. The k-th Taylor coefficient is the k-th derivative over k!. A spline's
// derivative is a spline of one degree less, whose control points are scaled differences of its own. So the basis
// functions of every degree are computed once, and each round of differences gives the next coefficient.
import { MAX_ORDER, type Spline } from './spline.js';

/**
 * A span's homogeneous polynomial in t = (u − centre) / width, about a nearby origin so that far-away curves keep
 * their digits. It holds the span's start and end, centre, width and the origin's x, y and z; then x, y, z and w for
 * each power of t from 0 up.
 */
export type Expansion = number[];

/** Where an {@link Expansion} keeps each of its parts. An enum, because bundlers write its values into the code. */
export const enum Slot {
  Start = 0,
  End = 1,
  Centre = 2,
  Width = 3,
  Origin = 4,
  Terms = 7,
}

/** Row d holds the basis functions of degree d. */
const basis = /* @__PURE__ */ new Float64Array(MAX_ORDER * MAX_ORDER);
const controls = /* @__PURE__ */ new Float64Array(MAX_ORDER * 4);

/** Room for an expansion with this many powers of t. */
export function createExpansion(terms: number): Expansion {
  return new Array<number>(Slot.Terms + 4 * terms).fill(NaN);
}

/**
 * Fills `expansion` with the Taylor series of `span` about `u`.
 *
 * Derivatives come from differences of control points (de Boor, *A Practical Guide to Splines*, chapter X), which
 * stays accurate on spans of any width. Where the curve passes through a control point at `u`, that point is exact.
 */
export function expandSpan(spline: Spline, span: number, u: number, expansion: Expansion): Expansion {
  const { knots, degree } = spline;
  const width = knots[span + 1] - knots[span];
  expansion[Slot.Start] = knots[span];
  expansion[Slot.End] = knots[span + 1];
  expansion[Slot.Centre] = u;
  expansion[Slot.Width] = width;
  loadControls(spline, span, u - knots[span] <= width / 2 ? span - degree : span, expansion);
  computeBasis(knots, span, degree, u);

  for (let at = Slot.Terms, power = 0; at < expansion.length; at += 4, power++) {
    const left = degree - power;
    for (let lane = 0; lane < 4; lane++) {
      let sum = 0;
      for (let i = 0; i <= left; i++) sum += basis[left * MAX_ORDER + i] * controls[4 * i + lane];
      expansion[at + lane] = sum;
    }
    for (let i = 0; i < left; i++) {
      const scale = (width / (knots[span + 1 + i] - knots[span + 1 + i - left])) * (left / (power + 1));
      for (let j = 4 * i; j < 4 * i + 4; j++) controls[j] = (controls[j + 4] - controls[j]) * scale;
    }
  }
  // The basis functions sum to 1 only within rounding.
  if (spline.weights === null) expansion[Slot.Terms + 3] = 1;
  return expansion;
}

function loadControls(spline: Spline, span: number, origin: number, expansion: Expansion): void {
  const { coordinates, dimension, degree } = spline;
  for (let axis = 0; axis < 3; axis++) {
    expansion[Slot.Origin + axis] = axis < dimension ? coordinates[origin * dimension + axis] : 0;
  }
  for (let i = 0, index = span - degree; i <= degree; i++, index++) {
    const weight = spline.weight(index);
    controls[4 * i + 2] = 0;
    controls[4 * i + 3] = weight;
    for (let axis = 0; axis < dimension; axis++) {
      controls[4 * i + axis] = (coordinates[index * dimension + axis] - expansion[Slot.Origin + axis]) * weight;
    }
  }
}

/** The Cox–de Boor recurrence. */
function computeBasis(knots: readonly number[], span: number, degree: number, u: number): void {
  basis[0] = 1;
  for (let d = 1; d <= degree; d++) {
    let carried = 0;
    for (let i = 0; i < d; i++) {
      const low = knots[span + 1 + i - d];
      const high = knots[span + 1 + i];
      const lower = basis[(d - 1) * MAX_ORDER + i];
      basis[d * MAX_ORDER + i] = carried + lower * ((high - u) / (high - low));
      carried = lower * ((u - low) / (high - low));
    }
    basis[d * MAX_ORDER + d] = carried;
  }
}
