import { Curve, Loop } from '@grafport/curves';
import { Ellipse, Line, Polygon, Polyline } from '@grafport/geometry-2d';
import { Group, type Drawing, type Geometry, type Graphic, type Role, type Style } from '@grafport/graphics';

/** A shape as a port gets it, seen from above and in the drawing's coordinates. */
export interface Drawn {
  readonly area: Loop;
  readonly length: number;
  readonly style: Style;
}

export function drawnOf(drawing: Drawing): Drawn[] {
  const drawn: Drawn[] = [];
  drawing.draw({
    drawShape(geometry, style, transform) {
      const area = loopOf(geometry).transformBy(transform);
      drawn.push({ area, style, length: area.curves.reduce((sum, curve) => sum + curve.arcLength(), 0) });
    },
  });
  return drawn;
}

function loopOf(geometry: Geometry): Loop {
  if (geometry instanceof Loop) return geometry;
  if (geometry instanceof Curve) return new Loop([geometry]);
  if (geometry instanceof Line) return new Loop([Curve.fromLine(geometry)]);
  if (geometry instanceof Ellipse) return new Loop([Curve.arc(geometry, 0, 360)]);
  const isPath = geometry instanceof Polyline || geometry instanceof Polygon;
  return new Loop([Curve.fromPolyline(isPath ? geometry : Polygon.fromRect(geometry))]);
}

/** The least x and y, then the greatest, rounded to six decimals. */
export function boxOf({ area }: Drawn): number[] {
  const { left, top, right, bottom } = area.bounds();
  return [left, top, right, bottom].map((value) => Math.round(value * 1e6) / 1e6 + 0);
}

/** The outermost role above each shape. */
export function rolesOf(graphic: Graphic, role?: Role): (Role | undefined)[] {
  return graphic instanceof Group ? graphic.children.flatMap((child) => rolesOf(child, role ?? graphic.role)) : [role];
}
