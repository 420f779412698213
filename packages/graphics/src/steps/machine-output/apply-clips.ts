// Replaces clips by their effect, from the innermost outwards. Each is applied in its own group's coordinates, so a block
// that holds a clip is trimmed once for all its uses, and one that a clip shows whole stays the same object.
import type { Work } from '@grafport/core';
import { Loop } from '@grafport/curves';
import { Rect, Transform } from '@grafport/geometry-2d';
import { PlacedClip } from '../../clip/placed-clip.js';
import type { Drawing } from '../../model/drawing.js';
import { flatCurvesOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import { BlockIndex } from '../../model/tree/block-index.js';
import { withLastingSource } from '../../model/tree/lasting-source.js';
import { Place } from '../../model/tree/place.js';
import { rebuildTree } from '../../model/tree/rebuild.js';
import { isShape } from '../machining/baking.js';
import { reachOf } from '../select/reach.js';
import { shownOf, type StrokedFills } from './shown-shape.js';

/**
 * The root with its shapes trimmed to what the clips show, and whether they hid anything.
 *
 * @param keepsImages - An image cannot be trimmed, so a clip that crosses one stays.
 */
export function* applyClips(
  { root, layers }: Drawing,
  keepsImages: boolean,
  strokedFills: StrokedFills,
): Work<{ root: Group; isTrimmed: boolean }> {
  let isTrimmed = false;
  const blocks = new BlockIndex(root);
  if (!blocks.groups.some(({ clip }) => clip)) return { root, isTrimmed };
  const holders = blocks.groupsHolding((graphic) => graphic instanceof Group && graphic.clip !== undefined);

  function* trim(children: Graphic[], area: NonNullable<Group['clip']>, inside: Place) {
    let crossesImage = false;
    if (area instanceof Rect && area.equals(Rect.INFINITE)) return { shown: children, crossesImage };
    const clip = new PlacedClip(area, Transform.IDENTITY);
    const content = new Group(children);
    const shown = yield* rebuildTree(content, inside.withTransform(Transform.IDENTITY), {
      enter: (group, outer) => outer.enter(group),
      leaf(graphic, outer) {
        if (isShape(graphic)) return shownOf(graphic, outer.enter(graphic), clip, strokedFills);
        const frame = new Loop(flatCurvesOf(reachOf(graphic, outer, 'without pen')));
        const seen = clip.cutArea(frame);
        if (seen.curves.length === 0) return undefined;
        crossesImage ||= seen !== frame;
        return graphic;
      },
      group(group, kept) {
        if (kept.length === 0 && group.children.length > 0) return undefined;
        // A block's name stays with the uses that are whole.
        return group.withChildren(kept) === group ? group : group.with({ children: kept, name: undefined });
      },
    });
    isTrimmed ||= shown !== content && !inside.frozen;
    return { shown: shown.children, crossesImage };
  }

  function* clipped(
    group: Group,
    children: Graphic[],
    area: NonNullable<Group['clip']>,
    inside: Place,
  ): Work<Group | undefined> {
    const { shown, crossesImage } = yield* trim(children, area, inside);
    if (shown.length === 0) return undefined;
    const clip = crossesImage && keepsImages ? area : undefined;
    const isWhole = group.withChildren(shown) === group;
    return group.with({ children: shown, clip, name: isWhole ? group.name : undefined });
  }

  const trimmed = yield* rebuildTree(root, Place.outermost(layers), {
    enter: (group, outer) => (group.clip || holders.has(group) ? outer.enter(group) : undefined),
    keyOf: ({ look, role }) => `${look.key} ${role}`,
    leaf: (graphic) => graphic,
    group(group, children, inside) {
      if (group.clip) return clipped(group, children, group.clip, inside);
      return children.length > 0 ? withLastingSource(group, children) : undefined;
    },
  });
  return { root: trimmed, isTrimmed };
}
