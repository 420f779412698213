import { Curve3, type Curve } from '@grafport/curves';
import { Transform } from '@grafport/geometry-2d';
import { curveOf3, curvesOf } from './geometry.js';
import type { Graphic } from './graphic.js';
import { Group } from './group.js';
import type { Scope } from './scope.js';
import { Shape } from './shape.js';
import { Shape3 } from './shape3.js';
import { inSpace, keepsPlane } from './transforms.js';

/** One piece of a drawing's line work, in drawing coordinates. */
export interface LayerCurve {
  /** A `Curve3` where the geometry is in space. */
  readonly curve: Curve | Curve3;
  /** The name of its layer, if it is on one. */
  readonly layer: string | undefined;
}

export function* lineWork(graphic: Graphic, scope: Scope): Generator<LayerCurve, void, undefined> {
  if (graphic instanceof Group) {
    const inside = graphic.role === undefined && scope.enter(graphic);
    if (inside) for (const child of graphic.children) yield* lineWork(child, inside);
  } else if (scope.showsShapes) {
    for (const curve of placedCurves(graphic, scope)) {
      if (!curve.isEmpty()) yield { curve, layer: scope.look.layerName };
    }
  }
}

function placedCurves(graphic: Graphic, { transform, planar }: Scope): readonly (Curve | Curve3)[] {
  const inPlace = transform === Transform.IDENTITY;
  if (graphic instanceof Shape3) {
    const curve = curveOf3(graphic.geometry);
    return [inPlace ? curve : curve.transformBy(inSpace(transform))];
  }
  const curves = graphic instanceof Shape ? curvesOf(graphic.geometry) : [];
  if (inPlace) return curves;
  if (keepsPlane(transform)) return curves.map((curve) => curve.transformBy(planar));
  return curves.map((curve) => Curve3.fromCurve(curve).transformBy(inSpace(transform)));
}
