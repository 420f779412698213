// A file of its own, so that the code of booleans is fetched only when a closed shape is clicked.
import { union } from '@grafport/areas';
import type { Loop } from '@grafport/curves';

/** The area that a loop fills, also if it crosses itself. */
export function coveredArea(loop: Loop): number {
  return Math.abs(union([loop]).signedArea());
}
