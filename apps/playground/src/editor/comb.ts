import type { Curve, Point } from 'grafport';

/** One tooth of a curvature comb: from the curve, away from the centre of curvature. */
export interface Tooth {
  readonly root: Point;
  readonly tip: Point;
}

/** Teeth at the ends of `steps` equal lengths, that are `gain` times the curvature long, but no longer than `longest`. */
export function curvatureComb(curve: Curve, steps: number, gain: number, longest: number): Tooth[] {
  const length = curve.arcLength();
  return Array.from({ length: steps + 1 }, (_, i) => {
    const u = curve.parameterAtLength(length * (i / steps));
    const { point, tangent, second, curvature } = curve.derivatives(u);
    const { x, y } = curve.direction(u);
    const reach = Math.sign(tangent.cross(second)) * Math.min(gain * curvature, longest);
    return { root: point, tip: point.add([y * reach, -x * reach]) };
  });
}
