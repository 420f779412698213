// Gauss–Legendre quadrature rules of any size. The nodes are the roots of a Legendre polynomial, found by Newton's
// method from a cosine that lies close to each. The weights follow from the polynomial's slope there.

/** Where to sample a function on 0 to 1, and how much each sample adds to its integral. */
export interface QuadratureRule {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

/** From the first guess, each step doubles the digits. */
const NEWTON_STEPS = 6;

const rules: QuadratureRule[] = [];

/** The rule of `count` nodes, which is exact for polynomials of a degree below twice that. */
export function gaussLegendre(count: number): QuadratureRule {
  return (rules[count] ??= computeRule(count));
}

function computeRule(count: number): QuadratureRule {
  const roots = Array.from({ length: count }, (_, i) => {
    let x = Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const { value, slope } = legendre(count, x);
      x -= value / slope;
    }
    return x;
  });
  return {
    nodes: roots.map((x) => (1 - x) / 2),
    weights: roots.map((x) => 1 / ((1 - x * x) * legendre(count, x).slope ** 2)),
  };
}

function legendre(degree: number, x: number): { value: number; slope: number } {
  let before = 1;
  let value = x;
  for (let n = 2; n <= degree; n++) [before, value] = [value, ((2 * n - 1) * x * value - (n - 1) * before) / n];
  return { value, slope: (degree * (x * value - before)) / (x * x - 1) };
}
