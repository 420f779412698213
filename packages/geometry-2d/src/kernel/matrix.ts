import { unitScale } from './scalars.js';

/** A square matrix, row by row. It acts on column vectors, whose last coordinate is the homogeneous one. */
export type Matrix = readonly number[];

/** The matrix that applies `b`, then `a`. */
export function multiplyMatrices(a: Matrix, b: Matrix, size: number): number[] {
  if (size === 3) return multiplyPlanar(a, b);
  const product = a.slice();
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      let sum = 0;
      for (let k = 0; k < size; k++) sum += a[row * size + k] * b[k * size + column];
      product[row * size + column] = sum;
    }
  }
  return product;
}

/** Written out, since it runs for every copy of a block. Adding 0 turns −0 into 0. */
function multiplyPlanar(a: Matrix, b: Matrix): number[] {
  const { 0: a0, 1: a1, 2: a2, 3: a3, 4: a4, 5: a5, 6: a6, 7: a7, 8: a8 } = a;
  const { 0: b0, 1: b1, 2: b2, 3: b3, 4: b4, 5: b5, 6: b6, 7: b7, 8: b8 } = b;
  // prettier-ignore
  return [
    a0 * b0 + a1 * b3 + a2 * b6 + 0, a0 * b1 + a1 * b4 + a2 * b7 + 0, a0 * b2 + a1 * b5 + a2 * b8 + 0,
    a3 * b0 + a4 * b3 + a5 * b6 + 0, a3 * b1 + a4 * b4 + a5 * b7 + 0, a3 * b2 + a4 * b5 + a5 * b8 + 0,
    a6 * b0 + a7 * b3 + a8 * b6 + 0, a6 * b1 + a7 * b4 + a8 * b7 + 0, a6 * b2 + a7 * b5 + a8 * b8 + 0,
  ];
}

/** Whether the rows from `firstRow` on are those of the identity. */
export function hasIdentityRows(matrix: Matrix, size: number, firstRow: number): boolean {
  for (let row = firstRow; row < size; row++) {
    for (let column = 0; column < size; column++) {
      if (matrix[row * size + column] !== (row === column ? 1 : 0)) return false;
    }
  }
  return true;
}

/** The determinant, expanded by minors. */
export function determinantOf(matrix: Matrix, size: number): number {
  return expand(matrix, size, 0, 0, -1);
}

/**
 * The inverse, or undefined if the determinant is lost in the rounding of its own terms. That test does not depend on
 * the scale of any row or column, nor on an affine matrix's translation. An affine matrix has an affine inverse.
 */
export function invertMatrix(matrix: Matrix, size: number): number[] | undefined {
  const balanced = matrix.slice();
  const columnScales = balance(balanced, size, 1, size);
  const rowScales = balance(balanced, size, size, 1);
  const determinant = determinantOf(balanced, size);
  const sumOfTerms = expand(balanced.map(Math.abs), size, 0, 0, 1);
  if (Math.abs(determinant) <= Number.EPSILON * sumOfTerms) return undefined;

  const inverse = matrix.slice();
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      const minor = expand(balanced, size, 1 << column, 1 << row, -1);
      const cofactor = (row + column) % 2 === 0 ? minor : 0 - minor;
      inverse[row * size + column] = (cofactor / determinant) * columnScales[row] * rowScales[column] + 0;
    }
  }
  return inverse.every(Number.isFinite) ? inverse : undefined;
}

/** Scales each row or each column, as the strides say, so that its largest entry is near 1. Returns the scales. */
function balance(matrix: number[], size: number, lineStride: number, entryStride: number): number[] {
  const scales: number[] = [];
  for (let line = 0; line < size; line++) {
    let largest = 0;
    for (let k = 0; k < size; k++) largest = Math.max(largest, Math.abs(matrix[line * lineStride + k * entryStride]));
    const scale = unitScale(largest);
    for (let k = 0; k < size; k++) matrix[line * lineStride + k * entryStride] *= scale;
    scales.push(scale);
  }
  return scales;
}

/**
 * Laplace's expansion of what is left without the rows and columns in two bit sets. An `alternation` of −1 gives the
 * determinant, and 1 the permanent.
 */
function expand(matrix: Matrix, size: number, usedRows: number, usedColumns: number, alternation: number): number {
  let row = size - 1;
  while (row >= 0 && usedRows & (1 << row)) row--;
  if (row < 0) return 1;
  let sum = 0;
  let sign = 1;
  for (let column = size - 1; column >= 0; column--) {
    if (usedColumns & (1 << column)) continue;
    const entry = sign * matrix[row * size + column];
    if (entry !== 0)
      sum += entry * expand(matrix, size, usedRows | (1 << row), usedColumns | (1 << column), alternation);
    sign *= alternation;
  }
  return sum;
}

/** The matrix times a homogeneous vector. */
export function applyMatrix(matrix: Matrix, vector: readonly number[]): number[] {
  const size = vector.length;
  return vector.map((_, row) => vector.reduce((sum, value, column) => sum + matrix[row * size + column] * value, 0));
}

/** The images of a flat list of points. A point on the horizon of a perspective gets coordinates that are not finite. */
export function mapCoordinates(matrix: Matrix, coordinates: readonly number[], dimension: number): number[] {
  const images = coordinates.slice();
  for (let at = 0; at < coordinates.length; at += dimension) {
    const w = rowTimesPoint(matrix, dimension, coordinates, at, dimension);
    for (let axis = 0; axis < dimension; axis++) {
      images[at + axis] = rowTimesPoint(matrix, axis, coordinates, at, dimension) / w;
    }
  }
  return images;
}

/** Whether a perspective's horizon touches or divides the points, so that what they enclose has no bounded image. */
export function meetsHorizon(matrix: Matrix, coordinates: readonly number[], dimension: number): boolean {
  const side = Math.sign(rowTimesPoint(matrix, dimension, coordinates, 0, dimension));
  for (let at = 0; at < coordinates.length; at += dimension) {
    if (rowTimesPoint(matrix, dimension, coordinates, at, dimension) * side <= 0) return true;
  }
  return false;
}

/** One row times the point whose coordinates begin at `at`, with a w of 1. */
export function rowTimesPoint(
  matrix: Matrix,
  row: number,
  points: readonly number[],
  at: number,
  dimension: number,
): number {
  const start = row * (dimension + 1);
  let sum = 0;
  for (let axis = 0; axis < dimension; axis++) sum += matrix[start + axis] * points[at + axis];
  return sum + matrix[start + dimension];
}
