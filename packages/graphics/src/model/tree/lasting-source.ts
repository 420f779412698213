import type { Graphic } from '../graphic.js';
import { Group } from '../group.js';

/** These sources describe what holds the children, and a writer takes the content from the children themselves. */
const HOLDERS = new Set([
  'model',
  'layout',
  'viewport',
  'block',
  'clip',
  'insert',
  'attributed',
  'attributes',
  'dimension',
  'table',
]);

/** Whether a group's source leaves its content to its children. */
export function isHolder({ source }: Group): boolean {
  return source !== undefined && HOLDERS.has(source.type);
}

/**
 * The group after a step that only drops or restyles shapes, alike in all copies of an array, or redraws them within a
 * tolerance. It still means the same if it holds other things, or has lost no shape.
 */
export function withLastingSource(group: Group, children: readonly Graphic[]): Group {
  const changed = group.withChildren(children);
  const { source } = group;
  if (changed === group || !source || !(isHolder(group) || changed.itemCount >= group.itemCount)) return changed;
  if (source.type === 'insert' && leadsToBlock(group) && !leadsToBlock(changed)) return changed;
  return group.with({ children, source });
}

function leadsToBlock(graphic: Graphic | undefined): boolean {
  return graphic instanceof Group && (graphic.source?.type === 'block' || leadsToBlock(graphic.children.at(0)));
}
