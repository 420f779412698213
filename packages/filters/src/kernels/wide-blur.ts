// Three boxes that are wider than the picture, at a cost that does not depend on their width.
//
// A box is a difference of two running sums, so three are eight terms of the third running sum. Past the end of the
// source that sum is a parabola, and needs no memory. The result is so smooth that most of it is interpolated.
import { FULL } from '../samples.js';
import { blankResultOf, forEachLine, type Pass } from './kernel.js';

/** With this many exact places to a box, the others are within two samples. */
const KNOTS = 64;

export function wideBlur(source: Int16Array, pass: Pass, size: number): Int16Array {
  const { fromLength, toLength, shift } = pass;
  const result = blankResultOf(pass);
  const odd = size % 2 ? size : size + 1;
  const reach = size - 1 + (odd - 1) / 2;
  const gap = Math.max(1, Math.min(Math.floor(size / KNOTS), toLength));
  const sums = new Float64Array(fromLength);
  const totals = new Float64Array(2);
  const sumAt = (at: number) => {
    if (at < fromLength) return at < 0 ? 0 : sums[at];
    const past = at - fromLength + 1;
    return sums[fromLength - 1] + past * totals[1] + ((past * (past + 1)) / 2) * totals[0];
  };
  const twoBoxesAt = (at: number) => sumAt(at) - 2 * sumAt(at - size) + sumAt(at - 2 * size);
  const valueAt = (at: number) =>
    (twoBoxesAt(at + shift + reach) - twoBoxesAt(at + shift + reach - odd)) / (size * size * odd);

  forEachLine(pass, (from, to, step) => {
    let [first, second, third] = [0, 0, 0];
    for (let at = 0; at < fromLength; at++) sums[at] = third += second += first += source[from + at * step];
    if (first === 0) return;
    totals[0] = first;
    totals[1] = second;
    for (let knot = 0, value = valueAt(0); knot < toLength; knot += gap) {
      const next = valueAt(knot + gap);
      const slope = (next - value) / gap;
      const end = Math.min(knot + gap, toLength);
      for (let at = knot; at < end; at++, value += slope) {
        result[to + at * step] = Math.min(Math.max(value, 0), FULL) + 2 ** 52 - 2 ** 52;
      }
      value = next;
    }
  });
  return result;
}
