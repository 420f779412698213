import { axesOf } from './kernel/arcs/arc-axes.js';
import { findStretches } from './kernel/arcs/segments.js';
import { section } from './kernel/edit/refine.js';
import type { Vector } from './kernel/numeric/vector.js';
import type { Spline } from './kernel/spline/spline.js';

/** What every segment of a curve has. `P` is the curve's type of point. */
interface SegmentEnds<P> {
  /** The curve's parameter at the segment's start. */
  readonly from: number;
  /** The curve's parameter at the segment's end. */
  readonly to: number;
  /** The point at which it starts: the end of the segment before, unless a break lies between. */
  readonly start: P;
  /** The point at which it ends. */
  readonly end: P;
}

/** A straight part of a curve. */
export interface LineSegment<P> extends SegmentEnds<P> {
  /** Tells it from the other segments. */
  readonly kind: 'line';
}

/**
 * A circular or elliptical part of a curve: the points `center + xAxis · radiusX · cos a + yAxis · radiusY · sin a`
 * for `a` from `startAngle` to `endAngle`, in degrees.
 */
export interface ArcSegment<P> extends SegmentEnds<P> {
  /** Tells it from the other segments. */
  readonly kind: 'arc';
  /** The centre of the circle or ellipse. */
  readonly center: P;
  /** The larger radius. */
  readonly radiusX: number;
  /** The smaller radius, which equals `radiusX` exactly on a circle. */
  readonly radiusY: number;
  /** The unit vector along the major axis. It is +x for a circle that is parallel to the xy plane. */
  readonly xAxis: P;
  /** `xAxis` turned a quarter from +x towards +y. In space, `xAxis × yAxis` never points towards −z. */
  readonly yAxis: P;
  /** From 0 up to 360. */
  readonly startAngle: number;
  /** `startAngle + sweep`. */
  readonly endAngle: number;
  /** Negative if the arc runs from `yAxis` towards `xAxis`; exactly ±360 for a whole ellipse. */
  readonly sweep: number;
}

/** A part of a curve that is neither a line nor an arc. */
export interface SplineSegment<P, C> extends SegmentEnds<P> {
  /** Tells it from the other segments. */
  readonly kind: 'spline';
  /** The part as a pinned curve without breaks, of the same order and with the same parameters. */
  readonly curve: C;
}

/** A part of a curve of type `C`, whose points are of type `P`. */
export type Segment<P, C> = LineSegment<P> | ArcSegment<P> | SplineSegment<P, C>;

/** The segments of a spline, with points and curves made by the given functions. */
export function segmentsOf<P, C>(
  spline: Spline,
  toPoint: (point: Vector) => P,
  toCurve: (part: Spline) => C,
): Segment<P, C>[] {
  return findStretches(spline).map((stretch): Segment<P, C> => {
    const { kind, from, to, arc } = stretch;
    const start = toPoint(stretch.start);
    const end = toPoint(stretch.end);
    if (kind === 'line') return { kind, from, to, start, end };
    if (!arc) return { kind: 'spline', from, to, start, end, curve: toCurve(section(spline, from, to)) };
    const { center, radiusX, radiusY, xAxis, yAxis, startAngle, sweep } = axesOf(arc);
    return {
      kind: 'arc',
      from,
      to,
      start,
      end,
      center: toPoint(center),
      radiusX,
      radiusY,
      xAxis: toPoint(xAxis),
      yAxis: toPoint(yAxis),
      startAngle,
      endAngle: startAngle + sweep,
      sweep,
    };
  });
}
