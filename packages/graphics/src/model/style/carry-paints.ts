import { Transform } from '@grafport/geometry-2d';
import { Bundle, hasTextures } from './bundle.js';
import { boundsOf, isEmptyGeometry, type Geometry } from '../geometry.js';
import { Gradient } from './gradient.js';
import type { Paint } from './paint.js';
import { TexturePaint } from './texture-paint.js';

/** Whether a bundle has a paint that differs from place to place. */
export function hasPlacedPaints(bundle: Bundle): boolean {
  return hasTextures(bundle) || bundle.fill instanceof Gradient || bundle.pen?.paint instanceof Gradient;
}

/** The bundle whose paints lie on the transformed geometry as those of `bundle` lie on `geometry`. */
export function carryPaints(bundle: Bundle, geometry: Geometry, transform: Transform): Bundle {
  if (!hasPlacedPaints(bundle) || isEmptyGeometry(geometry)) return bundle;
  const move = facing(geometry, transform);
  const carry = <Other>(paint: Paint | Other) => {
    if (paint instanceof Gradient) return paint.transformBy(move);
    if (paint instanceof TexturePaint)
      return new TexturePaint(paint.texture, move.multiply(paint.transformOn(geometry)));
    return paint;
  };
  const { fill, pen } = bundle;
  return new Bundle({ ...bundle, fill: carry(fill), pen: pen?.paint ? { ...pen, paint: carry(pen.paint) } : pen });
}

/** The same mapping, with the sign that puts the geometry in front of its horizon, where paint shows. */
function facing(geometry: Geometry, transform: Transform): Transform {
  const { x, y } = boundsOf(geometry).center;
  const m = transform.toArray();
  return m[6] * x + m[7] * y + m[8] < 0 ? new Transform(m.map((entry) => -entry)) : transform;
}
