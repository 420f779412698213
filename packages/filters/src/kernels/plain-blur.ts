// The twin of assembly/blur.ts.
import { blankResultOf, forEachLine, rounded, WHOLE_WEIGHT, reachOf, type LineFilter, type Pass } from './kernel.js';

export function blur(source: Int16Array, pass: Pass, filter: LineFilter): Int16Array {
  const { fromLength, toLength, shift } = pass;
  const result = blankResultOf(pass);
  const { size, weights } = filter;
  const reach = reachOf(filter);
  const line = new Int16Array(toLength + 2 * reach);
  const first = shift - reach;
  forEachLine(pass, (from, to, step) => {
    line.fill(0);
    const end = Math.min(fromLength, first + line.length);
    for (let at = Math.max(0, first); at < end; at++) line[at - first] = source[from + at * step];
    if (weights) weigh(line, weights);
    else for (const width of [size, size, size | 1]) average(line, width);
    for (let at = 0; at < toLength; at++) result[to + at * step] = line[at];
  });
  return result;
}

/** Makes each sample the mean of the `size` that start with it. */
function average(line: Int16Array, size: number): void {
  const share = Math.fround(1 / size);
  let sum = 0;
  for (let at = 0; at < size - 1; at++) sum += line[at];
  for (let at = 0; at + size <= line.length; at++) {
    sum += line[at + size - 1];
    const mean = rounded(Math.fround(sum) * share);
    sum -= line[at];
    line[at] = mean;
  }
}

function weigh(line: Int16Array, weights: Int16Array): void {
  for (let at = 0; at + weights.length <= line.length; at++) {
    let sum = WHOLE_WEIGHT / 2;
    for (let tap = 0; tap < weights.length; tap++) sum += weights[tap] * line[at + tap];
    line[at] = sum / WHOLE_WEIGHT;
  }
}
