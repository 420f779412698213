/**
 * A count from 1 to `most` that `fits`, and whose successor does not; 1 is taken to fit.
 * It gallops, so where a test takes time in proportion to its count, cutting n items into runs takes O(n log n).
 */
export function longestRun(most: number, fits: (count: number) => boolean): number {
  let good = 1;
  while (good < most && fits(Math.min(2 * good, most))) good = Math.min(2 * good, most);
  let bad = Math.min(2 * good, most);
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (fits(middle)) good = middle;
    else bad = middle;
  }
  return good;
}
