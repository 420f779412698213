import { arcOverChord, gapBetween, wrapAngle, type Bend, type Pose } from './bend.js';
import { longestRun } from './longest-run.js';

/** The widest angle between a biarc's chord and either end, which keeps each arc well under half a turn. */
const WIDEST = 1.3;
/** The share of its length that a biarc may gain or lose. */
const LENGTH_ERROR = 4e-4;

/** A sample of a smooth curve, with the length and the curvature of the step that leads to it. */
export interface Sample extends Pose {
  readonly cos: number;
  readonly sin: number;
  readonly step: number;
  readonly curvature: number;
}

/** The sum of the angles from the chord to both headings: 0 on a circle, and otherwise a measure of the spiral. */
export function skewOf(a: Pose, b: Pose): number {
  const chord = Math.atan2(b.y - a.y, b.x - a.x);
  return wrapAngle(a.heading - chord) + wrapAngle(b.heading - chord);
}

/**
 * How far the parallel at `distance` moves when a curve's heading is off by `angle`. It mostly slides along itself,
 * but not near its cusps, where it comes to rest; two estimates of the curvature tell whether one is near.
 */
export function parallelError(distance: number, angle: number, curvature: number, otherCurvature: number): number {
  const speed = Math.abs(1 - distance * curvature);
  const isNearCusp = 2 * Math.abs(distance * (curvature - otherCurvature)) >= speed;
  return Math.abs(distance) * angle * (isNearCusp ? 1 : Math.min(1, (2 * angle) / speed));
}

/**
 * Appends pairs of tangent arcs that follow the samples, each pair as far as it can. They, and their parallels at
 * `distance`, are within `tolerance`. One step must be short enough for a pair to fit it.
 */
export function fitBiarcs(samples: readonly Sample[], tolerance: number, distance: number, out: Bend[]): void {
  const last = samples.length - 1;
  const fits = (start: Pose, end: Pose, from: number, to: number): boolean => {
    const pair = biarc(start, end);
    if (!(Math.abs(pair[0].sweep) < 2 * WIDEST && Math.abs(pair[1].sweep) < 2 * WIDEST)) return false;
    const joint = pair[0].end;
    const chord = gapBetween(start, joint);
    const [cos, sin] = [Math.cos(joint.heading), Math.sin(joint.heading)];
    const before = (2 * Math.sin(pair[0].sweep / 2)) / chord;
    const after = (2 * Math.sin(pair[1].sweep / 2)) / chord;
    let length = 0;
    for (let i = from; i <= to; i++) {
      const sample = samples[i];
      const next = samples[i < to ? i + 1 : i];
      const x = sample.x - joint.x;
      const y = sample.y - joint.y;
      const curvature = x * cos + y * sin < 0 ? before : after;
      // The direction of the concentric circle through the sample, times its radius over the arc's.
      const alongX = cos - curvature * y;
      const alongY = sin + curvature * x;
      const scale = Math.sqrt(alongX * alongX + alongY * alongY);
      if (!(alongX * sample.cos + alongY * sample.sin > 0.9 * scale)) return false;
      const gap = Math.abs(curvature * (x * x + y * y) - 2 * (y * cos - x * sin)) / (1 + scale);
      const slope = Math.abs(alongX * sample.sin - alongY * sample.cos) / scale;
      const step = i > from ? sample.step : 0;
      // Between samples the gap is close to a cubic, which its control points bound.
      let error = gap + (slope * Math.max(step, next.step)) / 3;
      if (distance) {
        const [a, b] = [sample.curvature, next.curvature];
        error += parallelError(distance, slope, curvature, Math.abs(a - curvature) > Math.abs(b - curvature) ? a : b);
      }
      if (!(error <= tolerance)) return false;
      length += step;
    }
    const fitted = chord * (arcOverChord(pair[0].sweep) + arcOverChord(pair[1].sweep));
    return Math.abs(fitted - length) <= LENGTH_ERROR * length;
  };
  for (let from = 0, start: Pose = samples[0]; from < last;) {
    let end: Pose = samples[from + 1];
    from += longestRun(last - from, (steps) => {
      const to = from + steps;
      const exact = samples[to];
      // Arcs that cross a spiral at this angle weave evenly about it, and reach 1.45 times as far as tangent ones.
      const leaning = { x: exact.x, y: exact.y, heading: exact.heading - skewOf(samples[from], exact) / 8 };
      if (to < last && fits(start, leaning, from, to) && fits(leaning, samples[to + 1], to, to + 1)) end = leaning;
      else if (fits(start, exact, from, to)) end = exact;
      else return false;
      return true;
    });
    out.push(...biarc(start, end));
    start = end;
  }
}

/** The two arcs with equal chords that lead from one pose to another. */
function biarc(start: Pose, end: Pose): Bend[] {
  const [x, y] = [(end.x - start.x) / 2, (end.y - start.y) / 2];
  const chord = Math.atan2(y, x);
  const [a, b] = [wrapAngle(start.heading - chord), wrapAngle(end.heading - chord)];
  const rise = Math.tan((a - b) / 4);
  const middle = -(a + b) / 2;
  const joint = { x: start.x + x - rise * y, y: start.y + y + rise * x, heading: chord + middle };
  return [
    { start, end: joint, sweep: middle - a },
    { start: joint, end, sweep: b - middle },
  ];
}
