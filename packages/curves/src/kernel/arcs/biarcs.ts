// Fitting biarcs to the samples of a smooth curve. A biarc is a pair of circular arcs with a common tangent at their
// joint, and one can be drawn between any two points with given headings.
//
// The fit is greedy: each biarc starts where the last one ended, and covers as many samples as it can. Its joint is
// placed so that both arcs have about the same error. It is accepted if it stays within the tolerance at the samples
// and between them, and keeps the curve's length. For an offset, its parallel must stay within the tolerance too.
import { longestRun } from '../numeric/longest-run.js';
import { arcOverChord, gapBetween, wrapAngle, type Bend, type Pose } from './bend.js';

/** The widest sweep of an arc: one conic holds less than half a turn. */
const WIDEST = 2.8;
/** The share of its length that a smooth run may gain or lose. */
const LENGTH_ERROR = 4e-4;

/** A sample of a smooth curve, with the length and the curvature of the step that leads to it. */
export interface Sample extends Pose {
  readonly cos: number;
  readonly sin: number;
  readonly step: number;
  readonly curvature: number;
}

/** Two arcs, and the length that their run has gained by their end. */
interface Fit {
  readonly pair: Bend[];
  readonly gain: number;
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
  // The angle peaks at the joints of arcs, which fall between samples.
  return 2 * Math.abs(distance) * angle * (isNearCusp ? 1 : Math.min(1, angle / speed));
}

/**
 * Pairs of tangent arcs that follow the samples, each pair as far as it can. They, and their parallels at
 * `distance`, are within `tolerance`. One step must be short enough for a pair to fit it.
 */
export function fitBiarcs(samples: readonly Sample[], tolerance: number, distance: number): Bend[][] {
  const pairs: Bend[][] = [];
  const last = samples.length - 1;
  // Arcs need equal shares of this sum to have equal errors: the cube root of the rate at which the curvature changes.
  const efforts = [0];
  const skews = [0];
  let slack = 0;
  for (let i = 1; i <= last; i++) {
    skews.push(skewOf(samples[i - 1], samples[i]));
    efforts.push(efforts[i - 1] + Math.cbrt(Math.abs(skews[i]) * samples[i].step + tolerance / 1e6));
    slack += LENGTH_ERROR * samples[i].step;
  }
  let gained = 0;

  const follow = (start: Pose, end: Pose, from: number, to: number): Fit | undefined => {
    const half = (efforts[from] + efforts[to]) / 2;
    let middle = from;
    let reach = 0;
    while (efforts[middle + 1] < half) reach += samples[++middle].step;
    reach += (samples[middle + 1].step * (half - efforts[middle])) / (efforts[middle + 1] - efforts[middle]);
    let length = 0;
    for (let i = from + 1; i <= to; i++) length += samples[i].step;
    const pair = biarc(start, end, reach / length);
    if (!(Math.abs(pair[0].sweep) < WIDEST && Math.abs(pair[1].sweep) < WIDEST)) return undefined;
    const joint = pair[0].end;
    const chords = [gapBetween(start, joint), gapBetween(joint, end)];
    const [cos, sin] = [Math.cos(joint.heading), Math.sin(joint.heading)];
    const before = (2 * Math.sin(pair[0].sweep / 2)) / chords[0];
    const after = (2 * Math.sin(pair[1].sweep / 2)) / chords[1];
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
      if (!(alongX * sample.cos + alongY * sample.sin > 0.5 * scale)) return undefined;
      const gap = Math.abs(curvature * (x * x + y * y) - 2 * (y * cos - x * sin)) / (1 + scale);
      const slope = Math.abs(alongX * sample.sin - alongY * sample.cos) / scale;
      const step = i > from ? sample.step : 0;
      // Between samples the gap is close to a cubic, which its control points bound.
      let error = gap + (slope * Math.max(step, next.step)) / 3;
      if (distance) {
        const [a, b] = [sample.curvature, next.curvature];
        error += parallelError(distance, slope, curvature, Math.abs(a - curvature) > Math.abs(b - curvature) ? a : b);
      }
      if (!(error <= tolerance)) return undefined;
    }
    const gain = gained + chords[0] * arcOverChord(pair[0].sweep) + chords[1] * arcOverChord(pair[1].sweep) - length;
    return Math.abs(gain) <= slack ? { pair, gain } : undefined;
  };

  for (let from = 0, start: Pose = samples[0]; from < last;) {
    let best: Fit | undefined;
    from += longestRun(last - from, (steps) => {
      const to = from + steps;
      const exact = samples[to];
      // Arcs that cross a spiral at about this angle weave evenly about it, and reach 1.4 times as far as tangent ones.
      const lean = (skews[to] / 9) * ((efforts[to] - efforts[from]) / (efforts[to] - efforts[to - 1])) ** 2;
      const leaning = { x: exact.x, y: exact.y, heading: exact.heading - lean };
      let fit = to < last ? follow(start, leaning, from, to) : undefined;
      if (!fit || !follow(leaning, samples[to + 1], to, to + 1)) fit = follow(start, exact, from, to);
      best = fit ?? best;
      return fit !== undefined;
    });
    const pair = best?.pair ?? biarc(start, samples[from], 0.5);
    pairs.push(pair);
    gained = best?.gain ?? gained;
    start = pair[1].end;
  }
  return pairs;
}

/** The two arcs that lead from one pose to another, the first of which takes about `share` of the way. */
function biarc(start: Pose, end: Pose, share: number): Bend[] {
  const chord = Math.atan2(end.y - start.y, end.x - start.x);
  const [a, b] = [wrapAngle(start.heading - chord), wrapAngle(end.heading - chord)];
  // All possible joints lie on one circle through the ends, which meets the chord at this angle.
  const bow = (a - b) / 2;
  const reach = gapBetween(start, end) * (bow ? Math.sin(share * bow) / Math.sin(bow) : share);
  const aim = (1 - share) * bow;
  const middle = 2 * aim - a;
  const joint = {
    x: start.x + reach * Math.cos(chord + aim),
    y: start.y + reach * Math.sin(chord + aim),
    heading: chord + middle,
  };
  return [
    { start, end: joint, sweep: middle - a },
    { start: joint, end, sweep: b - middle },
  ];
}
