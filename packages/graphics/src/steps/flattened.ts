import type { StepContext } from '@grafport/formats';
import type { Graphic } from '../model/graphic.js';
import { Group } from '../model/group.js';
import { writesDxf, writesR12 } from './machine-output/purpose.js';

/** Whether the output would hold CAD entities as what they are. */
function keepsEntities(context: StepContext): boolean {
  return writesDxf(context) && !writesR12(context);
}

/** Warns of CAD entities that a step has made plain lines and fills of, if the output would have kept them. */
export function warnOfFlattened(count: number, cause: string, context: StepContext): void {
  if (count > 0 && keepsEntities(context)) context.warn(`Blocks or other CAD entities were flattened ${cause}`, count);
}

/** For a step whose very job it is to change the lines of blocks. */
export function noteFlattened(before: Group, after: Group, cause: string, context: StepContext): void {
  const count = countFlattened(before, after, context);
  const what = count === 1 ? '1 block or other CAD entity was' : `${count} blocks or other CAD entities were`;
  if (count > 0) context.note({ topic: 'expanded', lines: [`${what} expanded ${cause}`], data: { count } });
}

/** How many fewer CAD entities the output gets. */
export function countFlattened(before: Group, after: Group, context: StepContext): number {
  if (before === after || !keepsEntities(context)) return 0;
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
  return count(before) - count(after);
}
