// Grouping contacts into runs. The search reports a contact for each pair of small parts that come within the
// tolerance, so one tangent or one shared stretch gives many. A run is all the contacts between which the curves do not
// part. Each mark of a contact becomes a station, which knows its distance along both curves, and then:
//   1. `chain` strings the contacts together, in order along the first curve.
//   2. A run is a shared stretch if two joints (ends, knots or cusps) span most of it.
//   3. `absorb` merges the runs that still touch, such as those on both sides of a seam.
import { searchKnots } from '../spline/knots.js';
import type { Contact, Mark } from './contacts.js';
import type { Range, Ruler } from './ruler.js';

/** A mark with its distances along both curves, which unlike parameters can be compared with the tolerance. */
export interface Station extends Mark {
  readonly a: number;
  b: number;
  /** Counts against the station as an end of a shared stretch: its gap, and more if its contact has no length. */
  detour: number;
}

/** Contacts that follow one another. */
export interface Run {
  stations: Station[];
  a: Range;
  b: Range;
  /** Where on the second curve the run may go on. */
  front: Range;
  /** 1 if both curves run the same way, −1 if not, and 0 if the run is too short to tell. */
  direction: number;
  /** The ends of the stretch that the curves share here, if they do. */
  shared?: [Station, Station];
  isAbsorbed?: boolean;
}

/** The runs of `contacts`, whose distances are in units of 1 / `scale`. */
export function toRuns(contacts: readonly Contact[], alongA: Ruler, alongB: Ruler, scale: number): Run[] {
  const pieces = contacts.map((contact) => runOf(contact, alongA, alongB, scale));
  const joints = pieces.flatMap(({ stations, direction }) => (direction ? [] : stations.filter((at) => at.isJoint)));
  const runs = chain(pieces, alongA, alongB);
  lendJoints(runs, joints, alongA, alongB);
  for (const run of runs) run.shared = sharedStretchOf(run, alongA.slack);
  absorb(runs, alongA, alongB);
  return runs.filter(({ isAbsorbed }) => !isAbsorbed);
}

/** The first station with the least score. */
export function leastBy(stations: readonly Station[], score: (station: Station) => number): Station {
  return stations.reduce((best, station) => (score(station) < score(best) ? station : best));
}

const hull = (a: Range, b: Range): Range => [Math.min(a[0], b[0]), Math.max(a[1], b[1])];

function runOf(contact: Contact, alongA: Ruler, alongB: Ruler, scale: number): Run {
  const stations = contact.map(({ u, v, distance, isJoint, isClear }) => {
    return { u, v, distance, isJoint, isClear, a: alongA.at(u), b: alongB.at(v), detour: distance / scale };
  });
  stations.sort((p, q) => p.a - q.a);
  const start = stations[0];
  const end = stations[stations.length - 1];
  const b: Range = [leastBy(stations, (at) => at.b).b, leastBy(stations, (at) => -at.b).b];
  const direction = end.a - start.a > alongA.slack ? Math.sign(end.b - start.b) : 0;
  if (direction === 0) for (const station of stations) station.detour += alongA.slack;
  return { stations, a: [start.a, end.a], b, front: b, direction };
}

/** Strings runs together along the first curve, for as long as the second keeps its direction. */
function chain(pieces: Run[], alongA: Ruler, alongB: Ruler): Run[] {
  const runs: Run[] = [];
  let active: Run[] = [];
  for (const piece of pieces.sort((p, q) => p.a[0] - q.a[0])) {
    active = active.filter(({ a }) => piece.a[0] <= a[1] + alongA.slack);
    const fitting = active.filter(({ a, direction, front }) => {
      if (direction * piece.direction < 0 || !alongB.touch(front, piece.b)) return false;
      if (direction * piece.direction === 0 || piece.a[1] <= a[1] + alongA.slack) return true;
      // Where both curves double back, a piece may touch the front from behind.
      const far = direction > 0 ? 1 : 0;
      return direction * (piece.b[far] + alongB.laps(front, piece.b) - front[far]) >= -alongB.slack;
    });
    const run = fitting.find(({ direction }) => direction !== 0) ?? fitting.at(0);
    if (!run) {
      runs.push(piece);
      active.push(piece);
      continue;
    }
    const laps = alongB.laps(run.front, piece.b);
    const b: Range = [piece.b[0] + laps, piece.b[1] + laps];
    for (const station of piece.stations) {
      station.b += laps;
      run.stations.push(station);
    }
    run.front = piece.direction !== 0 && piece.a[1] > run.a[1] ? b : hull(run.front, b);
    run.a = hull(run.a, piece.a);
    run.b = hull(run.b, b);
    run.direction ||= piece.direction;
  }
  return runs;
}

/** The speck at a cusp goes into one run, but it ends all those that come up to it. */
function lendJoints(runs: readonly Run[], joints: Station[], alongA: Ruler, alongB: Ruler): void {
  const places = joints.sort((p, q) => p.a - q.a).map(({ a }) => a);
  const reach = 4 * alongA.slack;
  for (const { stations, direction } of runs) {
    for (const side of direction && joints.length > 0 ? [1, -1] : []) {
      const { a, b } = leastBy(stations, (at) => side * at.a);
      for (let i = searchKnots(places, a - reach, 0, places.length - 1); places[i] <= a + reach; i++) {
        const moved = joints[i].b + alongB.laps([b, b], [joints[i].b, joints[i].b]);
        if (Math.max(a - places[i], Math.abs(moved - b)) <= reach) stations.push({ ...joints[i], b: moved });
      }
    }
  }
}

/** A tangent contact also stays within the tolerance for a while, but mostly beyond its joints, if it has any. */
function sharedStretchOf({ stations, a }: Run, slack: number): [Station, Station] | undefined {
  const joints = stations.filter(({ isJoint }) => isJoint);
  if (joints.length < 2) return undefined;
  const start = leastBy(joints, (at) => at.a + 2 * at.detour);
  const end = leastBy(joints, (at) => 2 * at.detour - at.a);
  const length = Math.min(end.a - start.a, Math.abs(end.b - start.b));
  return length > 4 * slack && end.a - start.a > (a[1] - a[0]) / 2 ? [start, end] : undefined;
}

/** Merges runs that touch, across the first curve's seam too. A shared stretch takes in whatever lies within it. */
function absorb(runs: readonly Run[], alongA: Ruler, alongB: Ruler): void {
  let active: Run[] = [];
  for (const run of runs) {
    active = active.filter(
      ({ a, isAbsorbed }) => !isAbsorbed && (run.a[0] <= a[1] + alongA.slack || a[0] <= alongA.slack),
    );
    for (const other of active) {
      if (!alongA.touch(other.a, run.a) || !alongB.touch(other.b, run.b)) continue;
      if (run.shared && other.shared) {
        const [start, end] = run.shared;
        const [next, last] = other.shared;
        const goesOn = alongA.touch([end.a, end.a], [next.a, next.a]) && alongB.touch([end.b, end.b], [next.b, next.b]);
        if (!goesOn || run.direction !== other.direction) continue;
        run.shared = [start, { ...last, b: end.b + last.b - next.b }];
      } else if (other.shared) {
        for (const station of run.stations) other.stations.push(station);
        run.isAbsorbed = true;
        break;
      }
      for (const station of other.stations) run.stations.push(station);
      for (const [side, ruler] of [['a', alongA] as const, ['b', alongB] as const]) {
        const laps = ruler.laps(run[side], other[side]);
        run[side] = hull(run[side], [other[side][0] + laps, other[side][1] + laps]);
      }
      other.isAbsorbed = true;
    }
    active.push(run);
  }
}
