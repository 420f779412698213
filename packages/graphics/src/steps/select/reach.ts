import { Transform, type Rect } from '@grafport/geometry-2d';
import { shapeExtent } from '../../hit/bounds-port.js';
import { isEmptyGeometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import { Shape } from '../../model/shape.js';
import type { Place } from '../../model/tree/place.js';

/** The bounds of a graphic in the drawing's coordinates, with the pen if one is wanted. `outer` is the place around it. */
export function reachOf(graphic: Graphic, outer: Place, withPen: 'with pen' | 'without pen'): Rect {
  const { transform } = outer;
  const pen = withPen === 'with pen' ? outer.enter(graphic).style.pen : null;
  if (graphic instanceof Shape && transform instanceof Transform && !isEmptyGeometry(graphic.geometry)) {
    return shapeExtent(graphic.geometry, pen, transform).toRect();
  }
  const placed = new Group([graphic], { transform });
  return withPen === 'with pen' ? placed.looseFitBounds({ bundle: { pen } }) : placed.geometricBounds();
}

/** Unlike the methods of `Rect`, these hold for the bounds of a point or of a level line too. */
export function touches(a: Rect, b: Rect): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

export function holds(outer: Rect, inner: Rect): boolean {
  return (
    outer.left <= inner.left && inner.right <= outer.right && outer.top <= inner.top && inner.bottom <= outer.bottom
  );
}
