import { Transform, type Rect } from '@grafport/geometry-2d';
import { Color } from '@grafport/imaging';
import type { Drawing } from '../model/drawing.js';
import { Group } from '../model/group.js';
import { Bundle } from '../model/style/bundle.js';
import { contrastWith } from '../model/style/paint.js';
import { compose } from '../model/transforms.js';
import { mapShapes } from '../model/tree/map-shapes.js';
import type { Scope } from '../model/tree/scope.js';
import type { Sheet } from './sheet.js';

/**
 * A drawing of nothing but a group's children and its filter, with all that they inherit, whose page is `area`.
 *
 * @param place - From the coordinates of `inside`'s outermost scope to those of `area`.
 */
export function isolateFiltered(
  { children, filter }: Group,
  inside: Scope,
  place: Transform,
  area: Rect,
  source: Pick<Sheet.Frame, 'drawing' | 'background'> & Pick<Required<Sheet.Style>, 'scale' | 'yAxis'>,
): Drawing {
  // Pens that do not scale are measured in the drawing's unit.
  const toUnits = Transform.scaling(1 / source.scale);
  let root = new Group(children, { filter, transform: compose(toUnits.multiply(place), inside.transform) });
  for (let scope: Scope | undefined = inside; scope?.group; scope = scope.outer) {
    const { bundle, layer } = scope.group;
    if (bundle === Bundle.EMPTY && layer === undefined) continue;
    root = new Group([root], { layer, bundle: { ...bundle, opacity: undefined, transferMode: undefined } });
  }
  const page = toUnits.transformRect(area);
  const drawing = source.drawing.with({ root, page, yAxis: source.yAxis, background: undefined, layouts: [] });
  const foreground = contrastWith(source.background);
  if (foreground.equals(Color.BLACK)) return drawing;
  return mapShapes(drawing, (shape, { style: { fill, pen } }) =>
    shape.withBundle({
      ...shape.bundle,
      ...(fill === 'foreground' && { fill: foreground }),
      ...(pen?.paint === 'foreground' && { pen: { ...pen, paint: foreground } }),
    }),
  );
}
