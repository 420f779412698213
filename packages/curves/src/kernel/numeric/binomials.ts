const rows: number[][] = [];

/** Row `n` of Pascal's triangle. */
export function binomials(n: number): readonly number[] {
  while (rows.length <= n) {
    const above = rows.at(-1) ?? [];
    rows.push([...above.map((value, k) => (k === 0 ? 1 : value + above[k - 1])), 1]);
  }
  return rows[n];
}
