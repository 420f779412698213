/** Enough to halve down to the last bit of a root that extreme weights have pushed against an end. */
const MAX_STEPS = 200;

/**
 * Finds where a function rises through zero between `low` and `high`, by Newton's method from `u`, and by halving
 * whenever that would leave the bracket.
 *
 * `overshoot` gives the function over the size of its slope, or 0 once it is near enough.
 */
export function findRoot(low: number, high: number, u: number, overshoot: (u: number) => number): number {
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    let next = u - overshoot(u);
    if (next < u) high = u;
    else if (next > u) low = u;
    else break;
    if (next <= low || next >= high) next = low + (high - low) / 2;
    if (next === low || next === high) break;
    u = next;
  }
  return u;
}
