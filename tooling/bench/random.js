/** Repeatable numbers from 0 up to 1 (xorshift32), so that every run measures the same work. */
export function seededRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b9) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}
