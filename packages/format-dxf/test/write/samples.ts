import { Curve, CurveBuilder } from '@grafport/curves';
import { Ellipse } from '@grafport/geometry-2d';

const from = (x: number, y: number) => new CurveBuilder().moveTo(x, y);
const corner = Math.SQRT1_2;
const zigzag = Float64Array.of(10, 10, 15, 40, 25, 15, 30, 40, 40, 10, 45, 35, 50, 15);

/** Curves within 60 × 50 mm that LibreCAD or Inkscape misdraws as one SPLINE. */
export const AWKWARD_CURVES: Record<string, Curve> = {
  'a closed path': from(10, 10).lineTo(50, 10).lineTo(50, 30).cubicTo(40, 50, 20, 20, 10, 40).closePath().curves()[0],
  'a quadratic path': from(10, 10).lineTo(40, 10).conicTo(50, 25, 40, 40).lineTo(10, 40).closePath().curves()[0],
  'oval corners': from(22, 10)
    .lineTo(30, 10)
    .conicTo(42, 10, 42, 16, corner)
    .lineTo(42, 34)
    .conicTo(42, 40, 30, 40, corner)
    .lineTo(22, 40)
    .conicTo(10, 40, 10, 34, corner)
    .lineTo(10, 16)
    .conicTo(10, 10, 22, 10, corner)
    .closePath()
    .curves()[0],
  'arcs among cubics': from(10, 10).bulgeTo(40, 10, -0.5).cubicTo(60, 20, 50, 45, 30, 40).closePath().curves()[0],
  'a quadratic with uneven knots': new Curve({ degree: 2, points: zigzag, knots: [0, 0, 0, 1, 2, 6, 7, 9, 9, 9] }),
  'a cubic with short spans': new Curve({ degree: 3, points: zigzag, knots: [0, 0, 0, 0, 1, 2, 3, 99, 99, 99, 99] }),
  'a cubic with a double knot': new Curve({ degree: 3, points: zigzag, knots: [0, 0, 0, 0, 2, 3, 3, 5, 5, 5, 5] }),
  'an unclamped cubic': new Curve({ degree: 3, points: zigzag, knots: 'floating' }),
};

/** Closed outlines with part of a tilted ellipse, in both directions. */
export const OVAL_SLICES: Curve[] = [Curve.arc(new Ellipse([30, 25], 20, 10, 30), 20, 250)].flatMap((arc) => [
  arc,
  arc.reverseDirection(),
]);
