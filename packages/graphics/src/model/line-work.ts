import type { Curve, Curve3 } from '@grafport/curves';
import type { Graphic } from './graphic.js';
import { Group } from './group.js';
import { placedCurves } from './placed-curves.js';
import type { Style } from './port.js';
import type { Scope } from './scope.js';

/** One piece of a drawing's line work, in drawing coordinates. */
export interface LayerCurve {
  /** A `Curve3` where the geometry is in space. */
  readonly curve: Curve | Curve3;
  /** The name of its layer, if it is on one. */
  readonly layer: string | undefined;
  /** How its shape looks, as a port without `beginGroup` gets it. A pen that `scales` is in the shape's coordinates. */
  readonly style: Style;
}

export function* lineWork(graphic: Graphic, scope: Scope): Generator<LayerCurve, void, undefined> {
  if (graphic instanceof Group) {
    const inside = graphic.role === undefined && scope.enter(graphic);
    if (inside) for (const child of graphic.children) yield* lineWork(child, inside);
  } else if (scope.showsShapes) {
    for (const curve of placedCurves(graphic, scope.transform)) {
      if (!curve.isEmpty()) yield { curve, layer: scope.look.layerName, style: scope.styleOf(graphic.bundle) };
    }
  }
}
