import { checkLimit, GrafportError, unitsPerInch } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import { Rect } from '@grafport/geometry-2d';
import type { Drawing } from '../../model/drawing.js';
import { Group } from '../../model/group.js';
import { BlockIndex } from '../../model/tree/block-index.js';
import { Place } from '../../model/tree/place.js';
import { rebuildTree } from '../../model/tree/rebuild.js';
import { unitOf } from '../drawing-step.js';
import type { Coordinate } from './option-values.js';
import { holds, reachOf, touches } from './reach.js';

/** The drawing with a region as its page. What lies outside is dropped, and what crosses the edge is clipped. */
export function cropDrawing(drawing: Drawing, region: 'page' | readonly Coordinate[], context: StepContext): Drawing {
  const page = region === 'page' ? drawing.page : rectOf(region, drawing, context);
  if (!page) {
    context.warn('The drawing has no page, so the option region (--region) has no effect');
    return drawing;
  }
  checkLimit(context.limits, 'maxItems', drawing.itemCount, 'The drawing');
  const blocks = new BlockIndex(drawing.root);
  let isCrossed = false;
  const kept = rebuildTree(drawing.root, Place.outermost(drawing.layers), {
    // A block is kept or dropped as a whole, so that it stays shared.
    enter: (group, outer) => (blocks.blockOf(group).uses > 1 ? undefined : outer.enter(group)),
    leaf(graphic, outer) {
      const reach = reachOf(graphic, outer, 'with pen');
      if (!touches(page, reach)) return undefined;
      isCrossed ||= !holds(page, reach) && !holds(page, reachOf(graphic, outer, 'without pen'));
      return graphic;
    },
    group: (group, children) => (children.length > 0 ? group.withChildren(children) : undefined),
  });
  if (kept.children.length === 0 && drawing.root.children.length > 0) {
    const bounds = drawing
      .geometricBounds()
      .toArray()
      .map((value) => Number(value.toPrecision(8)));
    context.warn(`Nothing lies in the region; the drawing covers ${bounds.join()}`);
  }
  return drawing.with({ root: isCrossed ? new Group([kept], { clip: page }) : kept, page });
}

function rectOf(corners: readonly Coordinate[], drawing: Drawing, context: StepContext): Rect {
  const perInch = corners.some(({ unit }) => unit) ? unitsPerInch(unitOf(drawing, context)) : 1;
  const [x1, y1, x2, y2] = corners.map(({ value, unit }) => (unit ? (value * perInch) / unitsPerInch(unit) : value));
  const rect = new Rect(x1, y1, x2, y2).orderPoints();
  if (rect.isEmpty()) throw new GrafportError('invalid-argument', 'The region has no width or no height');
  return rect;
}
