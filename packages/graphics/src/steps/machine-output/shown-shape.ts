import { Loop } from '@grafport/curves';
import type { StepContext } from '@grafport/formats';
import { isEven, type PlacedClip } from '../../clip/placed-clip.js';
import { fillRuleOf, flatCurvesOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import { Shape } from '../../model/shape.js';
import { Bundle } from '../../model/style/bundle.js';
import { fromAbove } from '../../model/transforms.js';
import type { Place } from '../../model/tree/place.js';
import type { Replacement } from '../../model/tree/rebuild.js';
import { shapeOf, type AnyShape } from '../machining/baking.js';
import { shownPieces } from '../select/trim.js';

/** What becomes of the fill of a stroked shape that a clip crosses: nothing, an area beside the stroke, or one closed shape. */
export type StrokedFills = 'dropped' | 'apart' | 'closed';

/** The name of a fill that is kept apart. By it the step `hide-covered` knows that nobody wants it written. */
const FILL_NAME = 'grafport.fill';

/** What the format and the later steps need. */
export function strokedFillsFor({ format, optionsInForce }: StepContext): StrokedFills {
  if (optionsInForce?.has('weld')) return 'closed';
  return !format?.outlinesOnly || optionsInForce?.has('hatch') || optionsInForce?.has('hideCovered')
    ? 'apart'
    : 'dropped';
}

/** A stroke is cut open at the clip's edge. A fill without one stays an area, whose outline follows that edge. */
export function shownOf(
  shape: AnyShape,
  { transform, role, style: { fill, pen } }: Place,
  clip: PlacedClip,
  strokedFills: StrokedFills,
): Replacement {
  const planar = fromAbove(transform);
  const areas: Graphic[] = [];
  const isStrokedLineWork = pen !== null && role === undefined;
  if (fill && (!isStrokedLineWork || strokedFills !== 'dropped') && shape instanceof Shape && isEven(planar)) {
    const placed = new Loop(flatCurvesOf(shape.geometry), fillRuleOf(shape.geometry)).transformBy(planar);
    const shown = clip.cutArea(placed);
    if (shown === placed) return shape;
    if (shown.curves.length > 0) {
      const geometry = shown.transformBy(planar.invert());
      const bundle = { ...shape.bundle, pen: null };
      if (!isStrokedLineWork) areas.push(shape.withGeometry(geometry).withBundle(bundle));
      else if (strokedFills === 'closed') return shape.withGeometry(geometry);
      else areas.push(new Group([new Shape(geometry, bundle, { name: FILL_NAME })], { role: 'hatch' }));
    }
    if (!pen) return areas;
  }
  const stroke = fill && pen ? new Bundle({ ...shape.bundle, fill: null }) : shape.bundle;
  const pieces = shownPieces(shape, transform, clip);
  if (!pieces) return areas.length > 0 ? [...areas, shape.withBundle(stroke)] : shape;
  return [...areas, ...pieces.map((piece) => shapeOf(piece, stroke, shape.name))];
}
