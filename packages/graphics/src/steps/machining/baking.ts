import { Curve } from '@grafport/curves';
import { Transform } from '@grafport/geometry-2d';
import { Bundle } from '../../model/style/bundle.js';
import { carryPaints, hasPlacedPaints } from '../../model/style/carry-paints.js';
import { boundsOf, curveOf3 } from '../../model/geometry.js';
import { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import type { Style } from '../../model/port.js';
import { Shape } from '../../model/shape.js';
import { Shape3 } from '../../model/shape3.js';
import { affineNear, stretchOf } from '../../model/affine.js';
import { fromAbove, type AnyTransform } from '../../model/transforms.js';
import type { AnyCurve } from '../../model/runs.js';

// Baking moves a transform out of the groups and into the geometry, and keeps the look.

/** A shape of the plane or of space. */
export type AnyShape = Shape | Shape3;

/** Whether a graphic has geometry of its own. */
export function isShape(graphic: Graphic): graphic is AnyShape {
  return graphic instanceof Shape || graphic instanceof Shape3;
}

/** The shape that holds a curve. */
export function shapeOf(curve: AnyCurve, bundle: Bundle, name: string | undefined): AnyShape {
  return curve instanceof Curve ? new Shape(curve, bundle, { name }) : new Shape3(curve, bundle, { name });
}

/** The graphic as it is, under a transform. */
export function under(transform: AnyTransform, graphic: Graphic): Graphic {
  return transform === Transform.IDENTITY ? graphic : new Group([graphic], { transform });
}

/** The group with other children and another transform. `baked` is what these children have taken in. It has no name. */
export function regroup(group: Group, children: Graphic[], transform: AnyTransform, baked: AnyTransform): Group {
  return group.withBaked(children, baked).with({ transform, name: undefined });
}

/** The shape's bundle once its geometry has taken in `transform`. A pen that was stretched unevenly gets its mean width. */
export function bakedBundle(shape: AnyShape, { fill, pen }: Style, transform: AnyTransform): Bundle {
  if (transform === Transform.IDENTITY) return shape.bundle;
  const planar = fromAbove(transform);
  const flat = () => (shape instanceof Shape ? shape.geometry : curveOf3(shape.geometry).toCurve());
  const { major, minor } = stretchOf(
    (planar.isAffine() ? planar : affineNear(planar, boundsOf(flat()).center)).toAffine(),
  );
  const scale = shape instanceof Shape || transform instanceof Transform ? Math.sqrt(major * minor) : 1;
  const scaled = pen?.scales && {
    ...pen,
    width: pen.width === 'hairline' ? pen.width : pen.width * scale,
    dash: pen.dash.map((length) => length * scale),
    dashOffset: pen.dashOffset * scale,
  };
  const bundle = new Bundle({ ...shape.bundle, fill, pen: scaled || pen });
  return hasPlacedPaints(bundle) ? carryPaints(bundle, flat(), planar) : bundle;
}
