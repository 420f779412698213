import { intersection } from '@grafport/areas';
import { Curve, Loop } from '@grafport/curves';
import { Transform, type Rect } from '@grafport/geometry-2d';
import { isEven, PlacedClip } from '../../clip/placed-clip.js';
import { fillRuleOf, transformGeometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { curvesOf } from '../../model/placed-curves.js';
import { Shape } from '../../model/shape.js';
import { fromAbove } from '../../model/transforms.js';
import type { Place } from '../../model/tree/place.js';
import { isShape, shapeOf } from '../machining/baking.js';

/**
 * The pieces of a shape that lie in a region, in the shape's own coordinates. Line work is cut open at the edge, and the
 * fill of a letter or a hatch stays an area.
 */
export function trimToRegion(graphic: Graphic, outer: Place, region: Rect): Graphic[] {
  if (!isShape(graphic)) return [graphic];
  const { transform, role, style } = outer.enter(graphic);
  const planar = fromAbove(transform);
  const isFlat = graphic instanceof Shape && isEven(planar);
  if (isFlat && role !== undefined && style.fill && !style.pen) {
    const area = new Loop(curvesOf(graphic.geometry), fillRuleOf(graphic.geometry));
    const shown = intersection(area, transformGeometry(region, planar.invert()) as Rect);
    return shown.curves.length > 0 ? [graphic.withGeometry(shown)] : [];
  }

  const clip = new PlacedClip(region, Transform.IDENTITY);
  const placed = curvesOf(graphic.geometry, isFlat ? planar : transform);
  const pieces = curvesOf(graphic.geometry, Transform.IDENTITY).flatMap((own, at) => {
    const curve = placed[at];
    if (curve.isEmpty()) return [];
    if (!isFlat && transform !== Transform.IDENTITY)
      return clip.cutAs(own, curve instanceof Curve ? curve : curve.toCurve());
    return clip.cut(curve).map((piece) => {
      if (piece === curve) return own;
      return piece instanceof Curve ? piece.transformBy(planar.invert()) : piece;
    });
  });
  return pieces.map((piece) => shapeOf(piece, graphic.bundle, graphic.name));
}
