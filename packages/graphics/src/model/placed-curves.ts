import { Curve3, type Curve } from '@grafport/curves';
import { Transform } from '@grafport/geometry-2d';
import { curveOf3, curvesOf, isGeometry, type Geometry, type Geometry3 } from './geometry.js';
import type { Graphic } from './graphic.js';
import { fromAbove, inSpace, keepsPlane, type AnyTransform } from './transforms.js';

/** The line work of a shape, transformed. Other graphics have none. */
export function placedCurves(graphic: Graphic, transform: AnyTransform): readonly (Curve | Curve3)[] {
  const { geometry } = graphic as { geometry?: Geometry | Geometry3 };
  if (!geometry) return [];
  const inPlace = transform === Transform.IDENTITY;
  if (!isGeometry(geometry)) return [inPlace ? curveOf3(geometry) : curveOf3(geometry).transformBy(inSpace(transform))];
  const curves = curvesOf(geometry);
  if (inPlace) return curves;
  if (keepsPlane(transform)) return curves.map((curve) => curve.transformBy(fromAbove(transform)));
  return curves.map((curve) => Curve3.fromCurve(curve).transformBy(inSpace(transform)));
}
