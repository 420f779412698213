import type { Curve, Point } from 'grafport';
import { parameterAt, rangeOf } from './sketch.js';

/** What is selected. `place` and `reach` are shares of the parameter range, so they outlast a change of curve. */
export interface Selection {
  /** Where the marked point of the curve is. */
  readonly place: number;
  /** How far to each side of it a drag may bend the curve. */
  readonly reach: number;
  /** The index of the marked control point. */
  readonly control: number;
}

/** Something that can be moved: where it is, and the curve that has it at another place. */
export interface Grip {
  at(curve: Curve, selection: Selection): Point;
  moved(curve: Curve, selection: Selection, to: Point): Curve;
}

/** A tangent's handle lies where the point would be after this share of the range, if it went straight on. */
const TANGENT_LEAD = 0.07;

/** The parameters between which a drag bends the curve. */
export function bendRange(curve: Curve, { place, reach }: Selection): { from: number; to: number } {
  return { from: parameterAt(curve, place - reach), to: parameterAt(curve, place + reach) };
}

function tangentGrip(side: 1 | -1): Grip {
  const leadOf = (curve: Curve): number => side * TANGENT_LEAD * rangeOf(curve);
  return {
    at(curve, { place }) {
      const { point, tangent } = curve.derivatives(parameterAt(curve, place));
      return point.add(tangent.multiply(leadOf(curve)));
    },
    moved(curve, selection, to) {
      const u = parameterAt(curve, selection.place);
      return curve.dragTangent(u, to.subtract(curve.evaluate(u)).divide(leadOf(curve)), bendRange(curve, selection));
    },
  };
}

/** Everything that a pointer or the keyboard can move. */
export const GRIPS = {
  point: {
    at: (curve, { place }) => curve.evaluate(parameterAt(curve, place)),
    moved: (curve, selection, to) =>
      curve.dragPosition(parameterAt(curve, selection.place), to, bendRange(curve, selection)),
  },
  tangent: tangentGrip(1),
  backTangent: tangentGrip(-1),
  control: {
    at: (curve, { control }) => curve.point(control),
    moved(curve, { control }, to) {
      // A closed curve repeats control points at its seam, and stays closed only if they move together.
      const held = curve.point(control);
      const isTwin = (point: Point): boolean => curve.closed && point.distanceTo(held) <= 1e-12 * (1 + held.length());
      return curve.withPoints(Array.from(curve.points(), (point, i) => (i === control || isTwin(point) ? to : point)));
    },
  },
} satisfies Record<string, Grip>;

export type GripName = keyof typeof GRIPS;
