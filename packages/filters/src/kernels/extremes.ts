// The greatest or least sample within a window that slides along a line, at a cost that does not depend on its size.
// The line is cut into blocks as long as the window. Any window is then the end of one block and the start of the next,
// and both are known from one sweep each way.
import { blankResultOf, forEachLine, type Pass } from './kernel.js';

/** The least sample is the greatest of their negatives, for which `sign` is -1. */
export function extremes(source: Int16Array, pass: Pass, radius: number, sign: number): Int16Array {
  const { fromLength, toLength, shift } = pass;
  const result = blankResultOf(pass);
  const block = Math.min(2 * radius + 1, fromLength);
  const lastBlock = Math.floor((fromLength - 1) / block) * block;
  const [sinceStart, untilEnd] = [new Int16Array(fromLength), new Int16Array(fromLength)];
  forEachLine(pass, (from, to, step) => {
    for (let start = 0; start < fromLength; start += block) {
      const end = Math.min(start + block, fromLength);
      for (let at = start, most = -32768; at < end; at++) {
        sinceStart[at] = most = Math.max(most, (untilEnd[at] = sign * source[from + at * step]));
      }
      for (let at = end - 2; at >= start; at--) untilEnd[at] = Math.max(untilEnd[at], untilEnd[at + 1]);
    }
    for (let at = 0; at < toLength; at++) {
      const first = at + shift - radius;
      const last = at + shift + radius;
      const isCut = first < 0 || last >= fromLength;
      if (last < 0 || first >= fromLength || (isCut && sign < 0)) continue;
      const end = sinceStart[Math.min(last, fromLength - 1)];
      const most = first < 0 ? end : first >= lastBlock ? untilEnd[first] : Math.max(untilEnd[first], end);
      result[to + at * step] = sign * most;
    }
  });
  return result;
}
