const SLACK = 32;

/** Whether a channel lies more than the slack outside the range of the other picture's 3 × 3 neighbourhood. */
function strays(value: number, other: Uint8Array, at: number, width: number): boolean {
  const column = Math.floor(at / 3) % width;
  let [least, most] = [255, 0];
  for (let row = at - 3 * width; row <= at + 3 * width; row += 3 * width) {
    for (let i = column > 0 ? row - 3 : row; i <= (column < width - 1 ? row + 3 : row); i += 3) {
      if (i >= 0 && i < other.length) [least, most] = [Math.min(least, other[i]), Math.max(most, other[i])];
    }
  }
  return value < least - SLACK || value > most + SLACK;
}

/** The resvg suite's measure of how two RGB pictures of one size differ. They match if it is at most 0.0005. */
export function shareOfWrongPixels(a: Uint8Array, b: Uint8Array, width: number): number {
  const wrong = new Set<number>();
  for (let at = 0; at < a.length; at++) {
    if (Math.abs(a[at] - b[at]) <= SLACK) continue;
    if (strays(a[at], b, at, width) || strays(b[at], a, at, width)) wrong.add(Math.floor(at / 3));
  }
  return wrong.size / (a.length / 3);
}
