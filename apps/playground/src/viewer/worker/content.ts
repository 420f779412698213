import {
  Curve,
  Curve3,
  Drawing,
  Ellipse,
  Graphic,
  Group,
  Line,
  Loop,
  MipMap,
  Polygon,
  Polyline,
  Polyline3,
  RasterImage,
  Rect,
  Shape,
  Shape3,
  type Value,
} from 'grafport';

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
  throw new Error('The file holds data, but no drawing, curve, image or texture');
}
