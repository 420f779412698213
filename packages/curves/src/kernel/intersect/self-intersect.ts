// Where a spline meets itself. The stages are those of intersect.ts, with one tree searched against itself. Parts that
// follow one another always meet, so the runs that hold such a contact are dropped: the curve has not left and come back.
import type { Spline } from '../spline/spline.js';
import { ContactSearch } from './contacts.js';
import { frameOf } from './frame.js';
import { byParameters, swap } from './intersect.js';
import { overlapOf, toMeetings, type Meeting } from './meetings.js';
import { partTreeOf, surveyOf } from './part-tree.js';
import { Ruler } from './ruler.js';
import { toRuns, type Run, type Station } from './runs.js';

/** Where two passes of a spline come within `tolerance` of each other, each place once, with `u` before `v`. */
export function selfIntersect(spline: Spline, tolerance?: number): Meeting[] {
  if (spline.order === 0) return [];
  const survey = surveyOf(spline);
  const frame = frameOf(survey, survey, tolerance);
  const search = new ContactSearch(frame);
  search.searchWithin(partTreeOf(survey, frame));
  const along = new Ruler(spline, frame.tolerance / frame.scale);
  const runs = toRuns(search.contacts, along, along, frame.scale).filter((run) => isOfTwoPasses(run, along));
  return toMeetings(withoutSeamTwins(runs, along), along, along, frame)
    .map((meeting) => (meeting.u > meeting.v ? swap(meeting) : meeting))
    .sort(byParameters);
}

function isOfTwoPasses(run: Run, along: Ruler): boolean {
  const isOnePlace = ({ a, b }: Station): boolean => along.between(a, b) <= 2 * along.slack;
  const overlap = overlapOf(run, along, along);
  // A curve that doubles back on itself is in one place at the turn.
  if (overlap && run.shared) return overlap.reversed || !run.shared.every(isOnePlace);
  return !run.stations.some(isOnePlace);
}

/** A pass through the seam of a loop is met twice: by the loop's start, and by its end. */
function withoutSeamTwins(runs: Run[], along: Ruler): Run[] {
  if (!along.isLoop) return runs;
  const atSeam = new Set(runs.filter(({ a, b }) => along.touch(a, [0, 0]) || along.touch(b, [0, 0])));
  const twins = new Set<Run>();
  for (const run of atSeam) {
    if (run.shared) continue;
    for (const other of atSeam) {
      if (other === run || twins.has(other)) continue;
      if (along.touch(run.a, other.b) && along.touch(run.b, other.a)) twins.add(run);
    }
  }
  return runs.filter((run) => !twins.has(run));
}
