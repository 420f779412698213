import type { Axis } from '@grafport/imaging/internal';

/** From the axis's first source pixel for `index` on. They add up to `total`. */
export function weightsOf(axis: Axis, index: number, total: number): Float64Array {
  const first = axis.first(index);
  const weights = new Float64Array(axis.end(index) - first);
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += weights[i] = axis.weight(index, first + i);
  for (let i = 0; i < weights.length; i++) weights[i] *= total / sum;
  return weights;
}

/** Each rounding error is carried to the next weight, so that the total stays. `margin` zeros lie on either side. */
export function roundedWeights(weights: Float64Array, margin: number): Int16Array {
  const whole = new Int16Array(weights.length + 2 * margin);
  for (let i = 0, owed = 0; i < weights.length; i++) {
    whole[margin + i] = Math.round(owed + weights[i]);
    owed += weights[i] - whole[margin + i];
  }
  return whole;
}

/** Away from the edges, pixels that lie alike over the source have the same weights, so those are made once. */
export function byPhase<Weights>(axis: Axis, make: (index: number) => Weights): (index: number) => Weights {
  const made = new Map<string, Weights>();
  return (index) => {
    const first = axis.first(index);
    const end = axis.end(index);
    if (first === 0 || end === axis.from) return make(index);
    const phase = `${first * axis.to - index * axis.from} ${end - first}`;
    const weights = made.get(phase) ?? make(index);
    made.set(phase, weights);
    return weights;
  };
}
