import type { Curve, Curve3 } from '@grafport/curves';
import type { Drawing } from '../drawing.js';
import { placedCurves } from '../placed-curves.js';
import type { Style } from '../port.js';
import { walkGraphics } from './walk.js';

/** One piece of a drawing's line work, in drawing coordinates. */
export interface LayerCurve {
  /** A `Curve3` where the geometry is in space. */
  readonly curve: Curve | Curve3;
  /** The name of its layer, if it is on one. */
  readonly layer: string | undefined;
  /** How its shape looks, as a port without `beginGroup` gets it. A pen that `scales` is in the shape's coordinates. */
  readonly style: Style;
}

export function walkLineWork(drawing: Drawing): ReturnType<typeof walkGraphics> {
  return walkGraphics(drawing, { skip: ({ role }) => role !== undefined });
}

export function* lineWork(drawing: Drawing): Generator<LayerCurve, void, undefined> {
  for (const [graphic, place] of walkLineWork(drawing)) {
    for (const curve of placedCurves(graphic, place.transform)) {
      if (!curve.isEmpty()) yield { curve, layer: place.layer, style: place.style };
    }
  }
}
