import type { Work } from '@grafport/core';
import type { Drawing } from '../../model/drawing.js';
import type { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import { BlockIndex } from '../../model/tree/block-index.js';
import { Place } from '../../model/tree/place.js';
import { rebuildTree } from '../../model/tree/rebuild.js';

/** The drawing without its markers and other annotations. Groups that draw nothing, such as tabs, stay. */
export function* withoutAnnotations(drawing: Drawing): Work<Drawing> {
  const paints = (graphic: Graphic) => graphic.bundle.pen !== null || graphic.bundle.fill !== null;
  const isAnnotation = (graphic: Graphic) =>
    graphic instanceof Group && graphic.role === 'annotation' && graphic.children.some(paints);
  const holders = new BlockIndex(drawing.root).groupsHolding(isAnnotation);
  if (holders.size === 0) return drawing;
  const root = yield* rebuildTree(drawing.root, Place.outermost(drawing.layers), {
    enter: (group, outer) => (holders.has(group) ? outer : undefined),
    keyOf: () => '',
    leaf: (graphic) => graphic,
    group: (group, children) => group.withChildren(children.filter((child) => !isAnnotation(child))),
  });
  return drawing.with({ root });
}
