// Making one meeting of each run of contacts (see runs.ts), which is what a caller of `intersect` gets:
//   - A run that is a shared stretch becomes an overlap, unless the curves are lines or circles that bend differently.
//     Those only stay near each other around a tangent.
//   - Any other run becomes one point. That is an end of a curve if the run holds one, so that splitting there leaves
//     no sliver, and otherwise the place where the curves are nearest.
//   - A point is a crossing if the search proved so, or if the curves' arms alternate around it (see crossing.ts).
// Places are compared by their distances along the curves, which a Ruler measures: parameters have no unit.
import { bendDifferently } from './constant-curvature.js';
import { CrossingTest } from './crossing.js';
import type { Frame } from './part.js';
import type { Ruler } from './ruler.js';
import { leastBy, type Run, type Station } from './runs.js';

/** A stretch that two curves share. On a closed curve its range may run across the seam. */
export interface Overlap {
  /** Where it starts and ends on the first curve. */
  readonly u: readonly [number, number];
  /** The same two places on the second curve. */
  readonly v: readonly [number, number];
  /** Whether the second curve runs the other way. */
  readonly reversed: boolean;
}

/** A place where two splines meet, or the start of a stretch that they share. */
export interface Meeting {
  readonly u: number;
  readonly v: number;
  readonly crossing: boolean;
  readonly overlap?: Overlap;
}

/** The meeting of each run, in order along the first curve. */
export function toMeetings(runs: readonly Run[], alongA: Ruler, alongB: Ruler, frame: Frame): Meeting[] {
  const test = new CrossingTest(alongA, alongB, frame);
  return runs.map((run, i): Meeting => {
    const overlap = overlapOf(run, alongA, alongB);
    if (overlap) return { u: overlap.u[0], v: overlap.v[0], crossing: false, overlap };
    const place = placeOf(run, alongA, alongB, frame);
    const isProved = run.stations.length === 1 && place.isClear;
    const crossing = isProved || test.crossesAt(place, roomAround(place, runs, i, alongA, alongB));
    return { u: alongA.unwrap(place.u), v: alongB.unwrap(place.v), crossing };
  });
}

/** The stretch that the curves share in a run, if they do. */
export function overlapOf({ shared }: Run, alongA: Ruler, alongB: Ruler): Overlap | undefined {
  if (!shared) return undefined;
  const [start, end] = shared;
  const reversed = end.b < start.b;
  const u = alongA.stretch(start.u, end.u, false);
  const v = alongB.stretch(start.v, end.v, reversed);
  return bendDifferently(alongA, u, alongB, reversed ? [v[1], v[0]] : v) ? undefined : { u, v, reversed };
}

/** The station that stands for a run without an overlap. */
function placeOf({ stations }: Run, alongA: Ruler, alongB: Ruler, { noise }: Frame): Station {
  const flaw = ({ distance, isJoint }: Station): number => distance - (isJoint ? noise : 0);
  const endsOfA = stations.filter(({ u }) => alongA.isEnd(u));
  const endsOfB = stations.filter(({ v }) => alongB.isEnd(v));
  if (endsOfA.length + endsOfB.length === 0) return leastBy(stations, flaw);
  const best = leastBy(endsOfA.concat(endsOfB), flaw);
  // Two ends that are nearly level with each other meet end to end.
  const isLevel = ({ a, b }: Station): boolean =>
    Math.max(Math.abs(a - best.a), alongB.between(b, best.b)) <= alongA.tolerance;
  const { u, a } = alongA.isEnd(best.u) ? best : (endsOfA.find(isLevel) ?? best);
  const { v, b } = alongB.isEnd(best.v) ? best : (endsOfB.find(isLevel) ?? best);
  return { ...best, u, a, v, b };
}

/** Half the way from a place in run `index` to the nearer of the runs before and after it. */
function roomAround({ a, b }: Station, runs: readonly Run[], index: number, alongA: Ruler, alongB: Ruler): number {
  let room = Infinity;
  for (const other of [runs.at(index - 1), runs[(index + 1) % runs.length]]) {
    for (const at of other && other !== runs[index] ? (other.shared ?? [other.stations[0]]) : []) {
      room = Math.min(room, Math.max(alongA.between(a, at.a), alongB.between(b, at.b)) / 2);
    }
  }
  return room;
}
