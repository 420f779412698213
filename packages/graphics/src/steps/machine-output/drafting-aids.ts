import { quoteValue, type Work } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import type { Drawing } from '../../model/drawing.js';
import type { Graphic } from '../../model/graphic.js';
import type { Group } from '../../model/group.js';
import { ImageGraphic } from '../../model/image-graphic.js';
import type { Layout } from '../../model/layout.js';
import { BlockIndex } from '../../model/tree/block-index.js';
import { withLastingSource } from '../../model/tree/lasting-source.js';
import { Place } from '../../model/tree/place.js';
import { rebuildTree } from '../../model/tree/rebuild.js';
import { writesR12 } from './purpose.js';

const MOST_LISTED = 10;
const AIDS = new Set<string | undefined>(['xline', 'ray', 'image', 'underlay', 'ole']);

/**
 * A CAD drawing's model alone, without construction lines and the frames of other files. Much CAM software would cut
 * those, and the border of a sheet too.
 */
export function* withoutDraftingAids(drawing: Drawing, context: StepContext): Work<Drawing> {
  const { source } = drawing.root;
  // The current sheet stands in for an empty model.
  const others = drawing.layouts.filter(({ name }) => source?.type !== 'layout' || source.name !== name);
  // R12 is not only for cutters, so its writer warns of the sheets whose content is lost.
  const layouts = writesR12(context) ? others.filter(hasOwnContent) : [];
  const sheets = layouts.length > 0 ? [] : others;
  if (sheets.length > 0) {
    const names = sheets.slice(0, MOST_LISTED).map(({ name }) => quoteValue(name));
    const line = `A DXF for cutting holds only the model, so these sheets were left out: ${names.join(', ')}`;
    if (context.optionsInForce?.has('layout')) context.warn(line);
    else context.note({ topic: 'layouts', lines: [line], data: { layouts: sheets.map(({ name }) => name) } });
  }
  let root = yield* withoutAids(drawing);
  if (root !== drawing.root)
    context.note({ topic: 'seen', lines: ['Construction lines and the frames of other files were left out'] });
  if (source?.blocks !== undefined) root = root.with({ source: { ...source, blocks: [], lostBlocks: 0 } });
  return root === drawing.root && drawing.layouts.length === 0 ? drawing : drawing.with({ root, layouts });
}

function hasOwnContent({ root }: Layout): boolean {
  return root.children.some(({ source }) => source?.type !== 'viewport');
}

function* withoutAids({ root, layers }: Drawing): Work<Group> {
  const holders = new BlockIndex(root).groupsHolding(isAid);
  if (holders.size === 0) return root;
  return yield* rebuildTree(root, Place.outermost(layers), {
    enter: (group, outer) => (holders.has(group) && !isAid(group) ? outer : undefined),
    keyOf: () => '',
    leaf: (graphic) => (isAid(graphic) ? undefined : graphic),
    group: withLastingSource,
  });
}

function isAid(graphic: Graphic): boolean {
  return AIDS.has(graphic.source?.type) && !(graphic instanceof ImageGraphic);
}
