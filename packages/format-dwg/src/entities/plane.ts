import type { XYZ } from '@node-projects/acad-ts';
import type { TagWriter } from '../tags/tag-writer.js';

/** Writes an entity's thickness and normal, unless they are the usual ones. */
export function writePlane(out: TagWriter, { thickness, normal }: { thickness?: number; normal: XYZ }): void {
  if (thickness) out.tags(39, thickness);
  if (normal.x !== 0 || normal.y !== 0 || (normal.z !== 1 && normal.z !== 0)) out.tags(210, normal);
}
