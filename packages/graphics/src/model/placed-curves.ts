import { invalidArgument } from '@grafport/core/internal';
import { Curve3, type Curve } from '@grafport/curves';
import { Transform } from '@grafport/geometry-2d';
import { curveOf3, flatCurvesOf, isGeometry, isGeometry3, type Geometry, type Geometry3 } from './geometry.js';
import { checkTransform, fromAbove, inSpace, keepsPlane, type AnyTransform } from './transforms.js';

/** The line work of a shape, transformed. Other graphics have none. */
export function placedCurves(graphic: object, transform: AnyTransform): readonly (Curve | Curve3)[] {
  const { geometry } = graphic as { geometry?: Geometry | Geometry3 };
  return geometry ? curvesOf(geometry, transform) : [];
}

/** Flat geometry as exact curves: one for each outline. */
export function curvesOf(geometry: Geometry): readonly Curve[];
/** Any geometry as exact curves, transformed. They are `Curve3`s if it lies in space or the transform takes it there. */
export function curvesOf(geometry: Geometry | Geometry3, transform?: AnyTransform): readonly (Curve | Curve3)[];
export function curvesOf(
  geometry: Geometry | Geometry3,
  transform: AnyTransform = Transform.IDENTITY,
): readonly (Curve | Curve3)[] {
  const inPlace = checkTransform(transform) === Transform.IDENTITY;
  if (!isGeometry(geometry)) {
    if (!isGeometry3(geometry)) throw invalidArgument('geometry', 'what a Shape or a Shape3 can hold', geometry);
    return [inPlace ? curveOf3(geometry) : curveOf3(geometry).transformBy(inSpace(transform))];
  }
  const curves = flatCurvesOf(geometry);
  if (inPlace) return curves;
  if (keepsPlane(transform)) return curves.map((curve) => curve.transformBy(fromAbove(transform)));
  return curves.map((curve) => Curve3.fromCurve(curve).transformBy(inSpace(transform)));
}
