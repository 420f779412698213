/** A 3×3 matrix, row by row, for column vectors. */
export type Matrix = readonly number[];

/** The matrix that changes nothing. */
export const IDENTITY: Matrix = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** Whether the matrix has no perspective. */
export function isAffine(m: Matrix): boolean {
  return m[6] === 0 && m[7] === 0;
}

/** The same mapping, with the last row of an affine one made 0, 0, 1. */
export function normalize(m: Matrix): Matrix {
  return isAffine(m) && m[8] !== 1 ? m.map((entry) => entry / m[8]) : m;
}

/** The matrix that applies `first` and then `second`. */
export function concatenate(first: Matrix, second: Matrix): Matrix {
  const product: number[] = [];
  for (let row = 0; row < 9; row += 3) {
    for (let column = 0; column < 3; column++) {
      product.push(
        second[row] * first[column] + second[row + 1] * first[column + 3] + second[row + 2] * first[column + 6],
      );
    }
  }
  return normalize(product);
}

/** The matrix that undoes `m`, if there is one. What lies in front of the horizon (w > 0) comes back in front of it. */
export function invert([a, b, c, d, e, f, g, h, i]: Matrix): Matrix | undefined {
  const adjugate = [
    ...[e * i - f * h, c * h - b * i, b * f - c * e],
    ...[f * g - d * i, a * i - c * g, c * d - a * f],
    ...[d * h - e * g, b * g - a * h, a * e - b * d],
  ];
  const determinant = a * adjugate[0] + b * adjugate[3] + c * adjugate[6];
  const inverse = adjugate.map((entry) => entry / determinant);
  return inverse.every(Number.isFinite) ? inverse : undefined;
}

/** The length of a vector. As safe from overflow as `Math.hypot`, and many times as fast. */
export function norm(x: number, y: number): number {
  const squared = x * x + y * y;
  return squared > 1e-280 && squared < 1e280 ? Math.sqrt(squared) : Math.hypot(x, y);
}

/** The most that the matrix with rows `a b` and `c d` lengthens a vector. */
export function greatestStretch(a: number, b: number, c: number, d: number): number {
  return (norm(a + d, c - b) + norm(a - d, c + b)) / 2;
}

/** The least that the matrix with rows `a b` and `c d` lengthens a vector. */
export function leastStretch(a: number, b: number, c: number, d: number): number {
  return Math.abs(norm(a + d, c - b) - norm(a - d, c + b)) / 2;
}
