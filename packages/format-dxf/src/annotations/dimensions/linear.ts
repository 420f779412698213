import { Point } from '@grafport/geometry-2d';
import { directionTo, leftOf, stepped } from '../plane.js';
import type { Figure, Points } from './figure.js';
import { straightTrack } from './track.js';

/** The distance from point 13 to point 14 along a unit vector, shown on a line through point 10. */
export function linearFigure(points: Points, direction: Point, oblique: number): Figure {
  const origins = [points(13), points(14)];
  const onLine = points(10);
  const slanted = Point.fromPolar(direction.angle() + oblique);
  const extension = Math.abs(direction.cross(slanted)) < 1e-6 ? leftOf(direction) : slanted;
  const [start, end] = origins.map((origin) =>
    stepped(origin, extension, direction.cross(onLine.subtract(origin)) / direction.cross(extension)),
  );
  return {
    value: Math.abs(origins[1].subtract(origins[0]).dot(direction)),
    draw(drafter) {
      drafter.extensionLine(1, origins[0], start);
      drafter.extensionLine(2, origins[1], end);
      const forwards = end.subtract(start).dot(direction) < 0 ? direction.negate() : direction;
      drafter.dimensionLine(straightTrack(start, forwards, start.distanceTo(end)), origins[0]);
    },
  };
}

/** How far point 13 lies from point 10 along an axis, shown at the end of a leader to point 14. */
export function ordinateFigure(points: Points, axis: Point): Figure {
  const [feature, end] = [points(13), points(14)];
  const outward = leftOf(axis).multiply(end.subtract(feature).dot(leftOf(axis)) < 0 ? -1 : 1);
  return {
    value: Math.abs(feature.subtract(points(10)).dot(axis)),
    draw(drafter) {
      const { style, placing, sketch } = drafter;
      const [leg, offset] = [2 * style.size('ASZ'), style.size('EXO')];
      const length = end.subtract(feature).dot(outward);
      const bend = Math.max(length - 2 * leg, Math.min(leg, length), offset);
      const jog = [stepped(feature, outward, bend), stepped(end, outward, -Math.min(leg, Math.max(length - bend, 0)))];
      const isStraight = Math.abs(directionTo(feature, end, outward).cross(outward)) < 1e-9;

      const direction = placing.direction ?? drafter.readable(outward);
      const reach = drafter.reach({ direction }, outward);
      const up = leftOf(drafter.readable(outward));
      const lift = style.isOn('TAD') ? drafter.reach({ direction }, up) : 0;
      const middle = placing.middle ?? stepped(stepped(end, outward, reach), up, lift);
      const underText = lift > 0 ? Math.max(middle.subtract(end).dot(outward) + reach - drafter.gap, 0) : 0;
      const path = [stepped(feature, outward, offset), ...(isStraight ? [] : jog), stepped(end, outward, underText)];
      sketch.path(path, style.look('LTEX1'));
      drafter.text({ middle, direction });
    },
  };
}
