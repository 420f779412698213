import { Curve, Ellipse, Loop, type Unit } from 'grafport';

/** The curve being edited, with what gives its coordinates a meaning. */
export interface Sketch {
  readonly name: string;
  readonly curve: Curve;
  readonly unit: Unit | undefined;
  readonly yAxis: 'up' | 'down';
}

/** With more control points, the handles hide the curve and a drag no longer follows the pointer. */
export const MOST_POINTS = 2000;

// prettier-ignore
const SAMPLE_CURVES = {
  Wave: () => new Curve({ order: 4, points: [[0, 20], [15, 95], [70, 105], [85, 5], [140, -5], [150, 70], [190, 85]] }),
  Circle: () => Curve.arc(new Ellipse([50, 50], 50), 0, 360),
  Pebble: () => Loop.periodic({ order: 4, points: [[0, 10], [70, 25], [140, -10], [160, 80], [80, 115], [5, 85]] }).curves[0].refineToPinned(),
  Bézier: () => Curve.bezier([0, 0], [20, 100], [130, 110], [160, 10]),
};

export type SampleName = keyof typeof SAMPLE_CURVES;
export const SAMPLE_NAMES = Object.keys(SAMPLE_CURVES) as SampleName[];

/** A curve to start from. */
export function sample(name: SampleName): Sketch {
  return { name: name.toLowerCase(), curve: SAMPLE_CURVES[name](), unit: 'mm', yAxis: 'up' };
}

/** The diagonal of the curve's bounds, or 1 for a curve that is a single point. */
export function sizeOf(curve: Curve): number {
  const { width, height } = curve.bounds();
  return Math.hypot(width, height) || 1;
}

/** The parameter that lies `share` of the way through the curve's range. */
export function parameterAt(curve: Curve, share: number): number {
  return share >= 1 ? curve.maxParameter : curve.minParameter + Math.max(share, 0) * rangeOf(curve);
}

/** The width of the curve's parameter range. */
export function rangeOf(curve: Curve): number {
  return curve.maxParameter - curve.minParameter;
}
