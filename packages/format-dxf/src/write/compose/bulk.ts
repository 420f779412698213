import { Loop } from '@grafport/curves';
import type { Geometry, Geometry3 } from '@grafport/graphics';

/** Geometry with more points than this takes clearly more room than an INSERT. */
const FEW_POINTS = 32;

/** Whether repeating the geometry costs more than inserting it. */
export function isBulky(geometry: Geometry | Geometry3): boolean {
  const count = (part: Geometry | Geometry3): number => {
    if (part instanceof Loop) return part.curves.reduce((sum, curve) => sum + count(curve), 0);
    return 'numberOfPoints' in part && !('isEmpty' in part && part.isEmpty()) ? part.numberOfPoints : 0;
  };
  return count(geometry) > FEW_POINTS;
}
