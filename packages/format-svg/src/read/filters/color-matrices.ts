// The colour matrices of Filter Effects Level 1. Each has four rows of five numbers.

type Rows = readonly (readonly number[])[];

const SAME: Rows = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const LUMINANCE = [0.213, 0.715, 0.072];
const GRAY: Rows = [LUMINANCE, LUMINANCE, LUMINANCE];
const SEPIA: Rows = [
  [0.393, 0.769, 0.189],
  [0.349, 0.686, 0.168],
  [0.272, 0.534, 0.131],
];
const QUARTER_TURN: Rows = [
  [-0.213, -0.715, 0.928],
  [0.143, 0.14, -0.283],
  [-0.787, 0.715, 0.072],
];

/** The weighted sum of matrices for red, green and blue. Alpha stays. */
function sumOf(...terms: (readonly [weight: number, rows: Rows])[]): number[] {
  const cell = (row: number, column: number) =>
    terms.reduce((sum, [weight, rows]) => sum + weight * rows[row][column], 0);
  return [...[0, 1, 2].flatMap((row) => [cell(row, 0), cell(row, 1), cell(row, 2), 0, 0]), 0, 0, 0, 1, 0];
}

export function saturation(amount: number): number[] {
  return sumOf([amount, SAME], [1 - amount, GRAY]);
}

export function sepia(amount: number): number[] {
  return sumOf([1 - amount, SAME], [amount, SEPIA]);
}

export function hueRotation(degrees: number): number[] {
  const angle = (degrees * Math.PI) / 180;
  return sumOf([Math.cos(angle), SAME], [1 - Math.cos(angle), GRAY], [Math.sin(angle), QUARTER_TURN]);
}

export function luminanceToAlpha(): number[] {
  return [...new Array<number>(15).fill(0), 0.2125, 0.7154, 0.0721, 0, 0];
}
