import { norm } from '@grafport/geometry-2d/internal';

/** The distance between the points whose x, y and z start at offsets `a` and `b`. */
export function distanceBetween(values: ArrayLike<number>, a: number, b: number): number {
  return norm(values[b] - values[a], values[b + 1] - values[a + 1], values[b + 2] - values[a + 2]);
}

/** The distance from the point at offset `at` to the line segment between the points at offsets `a` and `b`. */
export function distanceToChord(values: ArrayLike<number>, at: number, a: number, b: number): number {
  const chordX = values[b] - values[a];
  const chordY = values[b + 1] - values[a + 1];
  const chordZ = values[b + 2] - values[a + 2];
  const x = values[at] - values[a];
  const y = values[at + 1] - values[a + 1];
  const z = values[at + 2] - values[a + 2];
  const along = x * chordX + y * chordY + z * chordZ;
  const t = along > 0 ? Math.min(1, along / (chordX * chordX + chordY * chordY + chordZ * chordZ)) : 0;
  return norm(x - t * chordX, y - t * chordY, z - t * chordZ);
}
