import type { Work } from '@grafport/core';
import { Loop } from '@grafport/curves';
import type { Rect } from '@grafport/geometry-2d';
import type { Drawing } from '../../model/drawing.js';
import { flatCurvesOf, transformGeometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import type { Group } from '../../model/group.js';
import { Shape } from '../../model/shape.js';
import { fromAbove } from '../../model/transforms.js';
import { BlockIndex } from '../../model/tree/block-index.js';
import { Place } from '../../model/tree/place.js';
import { rebuildTree } from '../../model/tree/rebuild.js';
import { holds, reachOf } from '../select/reach.js';
import { isWhite } from './paints.js';

/** The share of a side by which a backdrop may fall short of the page, whose size is often rounded. */
const SHORTFALL = 0.01;
/** A part with rounded corners or with holes fills less of its bounds than this. */
const RECTANGULAR = 1 - 1e-6;

/** The root without the white rectangles that cover the page and have no outline to see. */
export function* withoutBackdrop({ root, page, layers }: Drawing): Work<Group> {
  if (!page) return root;
  const holders = new BlockIndex(root).groupsHolding(({ bundle }) => isWhite(bundle.fill));
  const covered = page.inset([SHORTFALL * page.width, SHORTFALL * page.height]);
  return yield* rebuildTree(root, Place.outermost(layers), {
    enter(group, outer) {
      const inside = outer.enter(group);
      return holders.has(group) || isWhite(inside.style.fill) ? inside : undefined;
    },
    leaf: (graphic, outer) => (isBackdrop(graphic, outer, covered) ? undefined : graphic),
    group: (group, children) => (children.length > 0 ? group.withChildren(children) : undefined),
  });
}

function isBackdrop(graphic: Graphic, outer: Place, covered: Rect): boolean {
  if (!(graphic instanceof Shape)) return false;
  const { style, transform, visible } = outer.enter(graphic);
  if (!visible || !isWhite(style.fill) || (style.pen && !isWhite(style.pen.paint))) return false;
  const bounds = reachOf(graphic, outer, 'without pen');
  if (!holds(bounds, covered)) return false;
  const curves = flatCurvesOf(transformGeometry(graphic.geometry, fromAbove(transform)));
  return curves.length === 1 && Math.abs(new Loop(curves).signedArea()) >= RECTANGULAR * bounds.width * bounds.height;
}
