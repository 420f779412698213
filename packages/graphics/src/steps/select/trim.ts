import { intersection } from '@grafport/areas';
import { Curve, Loop } from '@grafport/curves';
import { Transform, type Rect } from '@grafport/geometry-2d';
import { isEven, PlacedClip } from '../../clip/placed-clip.js';
import { fillRuleOf, transformGeometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { curvesOf } from '../../model/placed-curves.js';
import type { AnyCurve } from '../../model/runs.js';
import { Shape } from '../../model/shape.js';
import { fromAbove, type AnyTransform } from '../../model/transforms.js';
import type { Place } from '../../model/tree/place.js';
import { shapeOf, type AnyShape } from '../machining/baking.js';

/**
 * The pieces of a shape that lie in a region, in the shape's own coordinates. Line work is cut open at the edge, and the
 * fill of a letter or a hatch stays an area.
 */
export function trimToRegion(graphic: AnyShape, outer: Place, region: Rect): Graphic[] {
  const { transform, role, style } = outer.enter(graphic);
  const planar = fromAbove(transform);
  const isFlat = graphic instanceof Shape && isEven(planar);
  if (isFlat && role !== undefined && style.fill && !style.pen) {
    const area = new Loop(curvesOf(graphic.geometry), fillRuleOf(graphic.geometry));
    const shown = intersection(area, transformGeometry(region, planar.invert()) as Rect);
    return shown.curves.length > 0 ? [graphic.withGeometry(shown)] : [];
  }

  const clip = new PlacedClip(region, Transform.IDENTITY);
  const pieces = shownPieces(graphic, transform, clip) ?? curvesOf(graphic.geometry, Transform.IDENTITY);
  return pieces.map((piece) => shapeOf(piece, graphic.bundle, graphic.name));
}

/** The pieces of a shape's outline that a clip shows, in the shape's own coordinates; undefined if it shows them all. */
export function shownPieces(shape: AnyShape, transform: AnyTransform, clip: PlacedClip): AnyCurve[] | undefined {
  const planar = fromAbove(transform);
  const isFlat = shape instanceof Shape && isEven(planar);
  const placed = curvesOf(shape.geometry, isFlat ? planar : transform);
  const whole = curvesOf(shape.geometry, Transform.IDENTITY);
  const pieces = whole.flatMap((own, at) => {
    const curve = placed[at];
    if (curve.isEmpty()) return [];
    if (!isFlat && transform !== Transform.IDENTITY)
      return clip.cutAs(own, curve instanceof Curve ? curve : curve.toCurve());
    return clip.cut(curve).map((piece) => {
      if (piece === curve) return own;
      return piece instanceof Curve ? piece.transformBy(planar.invert()) : piece;
    });
  });
  return pieces.length === whole.length && pieces.every((piece, at) => piece === whole[at]) ? undefined : pieces;
}
