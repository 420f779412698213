import { GrafportError } from '@grafport/core';
import { Curve, Curve3, Loop } from '@grafport/curves';
import type { Value } from '@grafport/formats';
import { Ellipse, Line, Polygon, Polyline, Rect } from '@grafport/geometry-2d';
import { Polyline3 } from '@grafport/geometry-3d';
import { Drawing, Graphic, Group, Shape, Shape3 } from '@grafport/graphics';
import { RasterImage } from '@grafport/imaging';
import { MipMap } from '@grafport/texture';

/** What the viewer can show. */
export type Content =
  | { readonly kind: 'drawing'; readonly value: Drawing }
  | { readonly kind: 'image'; readonly value: RasterImage; readonly image: RasterImage }
  | { readonly kind: 'texture'; readonly value: MipMap; readonly image: RasterImage };

/** A .graf file may hold any value: loose geometry and graphics, or a list of them, become a drawing. */
export function toContent(value: Value): Content {
  if (value instanceof Drawing) return { kind: 'drawing', value };
  if (value instanceof RasterImage) return { kind: 'image', value, image: value };
  if (value instanceof MipMap) return { kind: 'texture', value, image: value.levels[0] };
  return { kind: 'drawing', value: new Drawing({ root: toGraphic(value) }) };
}

function toGraphic(value: unknown): Graphic {
  if (value instanceof Graphic) return value;
  if (Array.isArray(value)) return new Group(value.map(toGraphic));
  if (value instanceof Curve3 || value instanceof Polyline3) return new Shape3(value);
  for (const type of [Curve, Loop, Polyline, Polygon, Line, Ellipse, Rect]) {
    if (value instanceof type) return new Shape(value);
  }
  throw new GrafportError('unsupported', 'The file holds data, but no drawing, curve, image or texture');
}
