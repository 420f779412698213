import { stageOf, type Work } from '@grafport/core';
import { Transform } from '@grafport/geometry-2d';
import { stretchOf } from '../../model/affine.js';
import type { Drawing } from '../../model/drawing.js';
import { ImageGraphic } from '../../model/image-graphic.js';
import { Bundle } from '../../model/style/bundle.js';
import { remembering, restyle } from '../restyle.js';

/** In millimetres: what CAD programs print a line with if it has no lineweight of its own. */
export const DEFAULT_LINEWEIGHT = 0.25;

/** The drawing with a real width for its hairlines, which a fine printer would make all but invisible. */
export function* withoutHairlines(drawing: Drawing, width: number): Work<Drawing> {
  // First where a DXF has them, on layers and inserts, so that its entities go on inheriting.
  const widened = remembering((bundle) => {
    const { pen } = bundle;
    return pen?.width === 'hairline' && pen.scales === false
      ? new Bundle({ ...bundle, pen: { ...pen, width } })
      : bundle;
  });
  const widening = restyle(drawing, {
    inherited: widened,
    leaf: (graphic) =>
      widened(graphic.bundle) === graphic.bundle ? graphic : graphic.withBundle(widened(graphic.bundle)),
  });

  const inheriting = yield* stageOf(widening, 0, 0.5);
  const fixed = remembering((bundle) => new Bundle({ ...bundle, pen: { ...bundle.pen, width, scales: false } }));
  const fixing = restyle(inheriting, {
    inherited: (bundle) => bundle,
    leaf(graphic, { style: { pen }, transform }) {
      if (pen?.width !== 'hairline' || graphic instanceof ImageGraphic) return graphic;
      if (!pen.scales || pen.dash.length === 0) return graphic.withBundle(fixed(graphic.bundle));
      // Its dashes must go on scaling, so its width does too.
      const stretch =
        transform instanceof Transform && transform.isAffine() ? stretchOf(transform.toAffine()).major : 1;
      return graphic.withBundle({ ...graphic.bundle, pen: { ...graphic.bundle.pen, width: width / (stretch || 1) } });
    },
  });
  return yield* stageOf(fixing, 0.5, 1);
}
