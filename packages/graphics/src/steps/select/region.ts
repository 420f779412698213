import { checkLimit, GrafportError, unitsPerInch, type Work } from '@grafport/core';
import { assumeUnit, type StepContext } from '@grafport/formats';
import { Rect, Transform } from '@grafport/geometry-2d';
import { PlacedClip } from '../../clip/placed-clip.js';
import { cutEndlessLines } from '../../drafting/endless-lines.js';
import type { Drawing } from '../../model/drawing.js';
import { transformGeometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import { fromAbove } from '../../model/transforms.js';
import { BlockIndex } from '../../model/tree/block-index.js';
import { withLastingSource } from '../../model/tree/lasting-source.js';
import { Place } from '../../model/tree/place.js';
import { rebuildTree, type Replacement } from '../../model/tree/rebuild.js';
import { warnOfFlattened } from '../flattened.js';
import { purposeOf, writesDxf } from '../machine-output/purpose.js';
import { shownOf, strokedFillsFor } from '../machine-output/shown-shape.js';
import { isShape } from '../machining/baking.js';
import type { Coordinate } from './option-values.js';
import { holds, reachOf, touches } from './reach.js';
import { trimToRegion } from './trim.js';

/**
 * The drawing with a region as its page. What lies outside is dropped. What crosses the edge is clipped, or trimmed for a
 * format that has only outlines.
 */
export function* cropDrawing(
  drawing: Drawing,
  region: 'page' | readonly Coordinate[],
  context: StepContext,
): Work<Drawing> {
  const page = region === 'page' ? drawing.page : rectOf(region, drawing, context);
  if (!page) {
    context.warn('The drawing has no page, so the option region (--region) has no effect');
    return drawing;
  }
  checkLimit(context.limits, 'maxItems', drawing.itemCount, 'The drawing');
  const { root } = cutEndlessLines(drawing, page);
  yield;
  const blocks = new BlockIndex(root);
  const trims = context.format?.outlinesOnly === true;
  const isShared = (group: Group) => blocks.blockOf(group).uses > 1;
  const isEntity = ({ source }: Group) =>
    writesDxf(context) && (source?.entity !== undefined || source?.type === 'attributed');
  const crosses = (graphic: Graphic, outer: Place, reach = reachOf(graphic, outer, 'with pen')) =>
    touches(page, reach) && !holds(page, reach) && !holds(page, reachOf(graphic, outer, 'without pen'));
  let isCrossed = false;
  let flattened = 0;
  function counted<Made extends Replacement>(graphic: Graphic, made: Made): Made {
    const isLeft = made !== undefined && (!Array.isArray(made) || made.length > 0);
    if (isLeft && !Object.is(made, graphic) && graphic.source?.entity !== undefined) flattened++;
    return made;
  }
  const kept = yield* rebuildTree(root, Place.outermost(drawing.layers), {
    // Unless it must be trimmed, a block is kept or dropped as a whole, so that it stays shared. So is a group with a
    // filter, which may bring what lies outside into the region, and a CAD entity that is to stay one.
    enter: (group, outer) =>
      (isShared(group) || group.filter || isEntity(group)) && !(trims && crosses(group, outer))
        ? undefined
        : outer.enter(group),
    leaf(graphic, outer) {
      const reach = reachOf(graphic, outer, 'with pen');
      if (!touches(page, reach)) return undefined;
      if (trims)
        return crosses(graphic, outer, reach) ? counted(graphic, trimmed(graphic, outer, page, context)) : graphic;
      isCrossed ||=
        graphic instanceof Group && graphic.isFiltered ? !holds(page, reach) : crosses(graphic, outer, reach);
      return graphic;
    },
    group(group, children) {
      if (children.length === 0) return undefined;
      if (group.source?.type === 'model') return withLastingSource(group, children);
      if (!isShared(group)) return counted(group, group.withChildren(children));
      // The block's name stays with the uses that are whole.
      return counted(group, group.with({ children, name: undefined }));
    },
  });
  if (purposeOf(drawing, context) !== 'cutting')
    warnOfFlattened(flattened, 'where the edge of --region crosses them', context);
  if (kept.children.length === 0 && drawing.root.children.length > 0) {
    const bounds = (yield* drawing.measureInTurns(false)).toArray().map((value) => Number(value.toPrecision(8)));
    context.warn(`Nothing lies in the region; the drawing covers ${bounds.join()}`);
  }
  return drawing.with({ root: isCrossed ? new Group([kept], { clip: page }) : kept, page });
}

function trimmed(graphic: Graphic, outer: Place, region: Rect, context: StepContext): Replacement {
  if (!isShape(graphic)) {
    const planar = fromAbove(outer.transform);
    if (writesDxf(context) || planar.determinant() === 0) return graphic;
    return new Group([graphic], { clip: transformGeometry(region, planar.invert()) });
  }
  const place = outer.enter(graphic);
  const strokedFills = strokedFillsFor(context);
  // An outline that is cut open would fill another area, so the steps that work on fills get the area itself.
  if (!place.style.fill || strokedFills === 'dropped') return trimToRegion(graphic, outer, region);
  return shownOf(graphic, place, new PlacedClip(region, Transform.IDENTITY), strokedFills);
}

function rectOf(corners: readonly Coordinate[], drawing: Drawing, context: StepContext): Rect {
  const perInch = corners.some(({ unit }) => unit) ? unitsPerInch(assumeUnit(drawing, context.warn)) : 1;
  const [x1, y1, x2, y2] = corners.map(({ value, unit }) => (unit ? (value * perInch) / unitsPerInch(unit) : value));
  const rect = new Rect(x1, y1, x2, y2).orderPoints();
  if (rect.isEmpty()) throw new GrafportError('invalid-argument', 'The region has no width or no height');
  return rect;
}
