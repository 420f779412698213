import { Transform } from '@grafport/geometry-2d';
import { Bundle, hasTextures } from './bundle.js';
import { boundsOf, isEmptyGeometry, type Geometry } from './geometry.js';
import { TexturePaint } from './texture-paint.js';

/** The bundle whose paints lie on the transformed geometry as those of `bundle` lie on `geometry`. */
export function carryPaints(bundle: Bundle, geometry: Geometry, transform: Transform): Bundle {
  if (!hasTextures(bundle) || isEmptyGeometry(geometry)) return bundle;
  const move = facing(geometry, transform);
  const carry = <Other>(paint: TexturePaint | Other) =>
    paint instanceof TexturePaint ? new TexturePaint(paint.texture, move.multiply(paint.transformOn(geometry))) : paint;
  const { fill, pen } = bundle;
  return new Bundle({ ...bundle, fill: carry(fill), pen: pen?.paint ? { ...pen, paint: carry(pen.paint) } : pen });
}

/** The same mapping, with the sign that puts the geometry in front of its horizon, where paint shows. */
function facing(geometry: Geometry, transform: Transform): Transform {
  const { x, y } = boundsOf(geometry).center;
  const m = transform.toArray();
  return m[6] * x + m[7] * y + m[8] < 0 ? new Transform(m.map((entry) => -entry)) : transform;
}
