import type { StepContext } from '@grafport/formats';
import type { Graphic } from '../model/graphic.js';
import { Group } from '../model/group.js';
import { writesDxf, writesR12 } from './machine-output/purpose.js';

/** Warns of the CAD entities that a step has made plain lines and fills of, if the output would have kept them. */
export function warnOfFlattened(before: Group, after: Group, cause: string, context: StepContext): void {
  if (before === after || !writesDxf(context) || writesR12(context)) return;
  const counts = new Map<Graphic, number>();
  function count(graphic: Graphic): number {
    const own = graphic.source?.entity === undefined ? 0 : 1;
    if (!(graphic instanceof Group)) return own;
    if (graphic.children.length === 0) return 0;
    if (!counts.has(graphic))
      counts.set(
        graphic,
        graphic.children.reduce((sum, child) => sum + count(child), own),
      );
    return counts.get(graphic) as number;
  }
  const lost = count(before) - count(after);
  if (lost > 0) context.warn(`Blocks or other CAD entities were flattened ${cause}`, lost);
}
