import type { Work } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import { Loop } from '@grafport/curves';
import { Transform } from '@grafport/geometry-2d';
import { Color, type FilterPrimitive } from '@grafport/imaging';
import { PlacedClip } from '../../clip/placed-clip.js';
import type { Drawing } from '../../model/drawing.js';
import type { Mask } from '../../model/effects/mask.js';
import { Pattern } from '../../model/effects/pattern.js';
import { flatCurvesOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import { TexturePaint } from '../../model/style/texture-paint.js';
import { BlockIndex } from '../../model/tree/block-index.js';
import type { Place } from '../../model/tree/place.js';
import { walkGraphics } from '../../model/tree/walk.js';
import { isShape } from '../machining/baking.js';
import { visitGraphics } from '../visit-graphics.js';
import { isWhite } from './paints.js';
import { writesDxf } from './purpose.js';

const MASKS =
  'Masks are not applied, even black-and-white ones, so the lines that they hide are written too; a clip would trim them';
const FILTERS = 'Filters are not applied: shapes are written as they are without them';
const PATTERNS = 'The lines of a pattern are left out: only the shape that it fills is written';

/** Warns of the masks, filters and patterns that make the picture differ from the lines that a machine gets. */
export function* checkEffects(drawing: Drawing, context: StepContext): Work {
  const hasEffect = (graphic: Graphic) =>
    isPattern(graphic.bundle.fill) || (graphic instanceof Group && (graphic.mask ?? graphic.filter) !== undefined);
  const isInLayers = drawing.layers.some(({ bundle }) => isPattern(bundle.fill));
  if (!isInLayers && !hasEffect(drawing.root) && new BlockIndex(drawing.root).groupsHolding(hasEffect).size === 0)
    return;

  // G-code has no annotations, and an image is engraved with its effects.
  const skip = ({ role }: Group) => role === 'annotation' && !writesDxf(context);
  const matters = new Map<Group, { mask: boolean; filter: boolean }>();
  const warned = new Set<Place>();
  const effects = new Map<Place, Group>();
  yield* visitGraphics(
    drawing,
    (graphic, place) => {
      if (graphic instanceof Group) {
        // What such a filter shows is all its own.
        if (graphic.filter && graphic.children.length === 0 && place.visible) context.warn(FILTERS);
        else if (graphic.mask ?? graphic.filter) effects.set(place, graphic);
      } else if (isShape(graphic) && place.style.opacity > 0 && (place.style.fill || place.style.pen)) {
        if (isPattern(place.style.fill) && !writesDxf(context)) context.warn(PATTERNS);
        for (let outer = place.outer; outer && !warned.has(outer); outer = outer.outer) {
          warned.add(outer);
          const group = effects.get(outer);
          if (!group) continue;
          const { mask, filter } = matters.get(group) ?? {
            mask: group.mask !== undefined && !showsAll(group.mask, group),
            filter:
              group.filter !== undefined &&
              !(group.filter.primitives.length > 0 && group.filter.primitives.every(isIdle)),
          };
          matters.set(group, { mask, filter });
          if (mask) context.warn(MASKS);
          if (filter) context.warn(FILTERS);
        }
      }
    },
    skip,
  );
}

function isPattern(paint: unknown): boolean {
  return paint instanceof TexturePaint && paint.texture instanceof Pattern;
}

/** Whether a mask is plain white all over a group's children, as design programs write for a frame. */
function showsAll({ graphic, channel }: Mask, { children }: Group): boolean {
  const isSolid = (paint: unknown) =>
    paint instanceof Color && paint.a === 1 && (channel === 'alpha' || isWhite(paint));
  for (const [part, { style }] of walkGraphics(graphic)) {
    if (style.opacity < 1 || style.transferMode !== 'normal') return false;
    const isPlain =
      part instanceof Group
        ? !part.mask && !part.filter
        : isShape(part) && isSolid(style.fill) && (!style.pen || isSolid(style.pen.paint));
    if (!isPlain) return false;
  }
  const bounds = new Group(children).geometricBounds();
  // A little smaller, since the mask's edge often is the content's; and never without area.
  const slack = 1e-6 * bounds.size.length();
  const frame = new Loop(
    flatCurvesOf(bounds.inset([bounds.width > 0 ? slack : -slack, bounds.height > 0 ? slack : -slack])),
  );
  return new PlacedClip(graphic, Transform.IDENTITY).cutArea(frame) === frame;
}

function isIdle(primitive: FilterPrimitive): boolean {
  const amounts =
    primitive.type === 'blur' ? primitive.deviation : primitive.type === 'offset' ? primitive.offset : [1];
  const readsPicture = primitive.inputs?.every((input) => input === 'source' || typeof input === 'number');
  return readsPicture === true && amounts.every((amount) => amount === 0);
}
