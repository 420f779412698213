// Intersecting two splines, in three stages:
//   1. contacts.ts finds the pairs of small parts that come within the tolerance.
//   2. runs.ts groups the contacts between which the curves do not part.
//   3. meetings.ts makes a point or an overlap of each group.
// The stages treat their two curves differently, and near the tolerance that can tip a decision. So the curves are
// always taken in one order, whichever was asked, and the answer is turned round if need be.
import { endGap } from '../spline/closure.js';
import type { Spline } from '../spline/spline.js';
import { ContactSearch } from './contacts.js';
import { frameOf } from './frame.js';
import { toMeetings, type Meeting } from './meetings.js';
import { partTreeOf, surveyOf } from './part-tree.js';
import type { Frame } from './part.js';
import { Ruler } from './ruler.js';
import { toRuns } from './runs.js';

/**
 * V8 throws optimised code away when a collection finds no object of a class that it uses, and the next calls run
 * several times slower. Holding on to the last small search prevents that.
 */
const lastWork: unknown[] = [];
const MAX_KEPT = 400;

/** Where two splines of one dimension come within `tolerance` of each other, in order along the first. */
export function intersect(first: Spline, second: Spline, tolerance?: number): Meeting[] {
  if (first.order === 0 || second.order === 0) return [];
  if (compare(first, second) <= 0) return meet(first, second, tolerance).sort(byParameters);
  const meetings = meet(second, first, tolerance);
  // A whole lap has no start of its own, and is given from the seam of the curve that was asked.
  const hasLap = meetings.some((meeting) => isWholeLap(meeting, second, first, tolerance));
  return (hasLap ? meet(first, second, tolerance) : meetings.map(swap)).sort(byParameters);
}

/** Sorts meetings along the first curve, and then along the second. */
export const byParameters = (p: Meeting, q: Meeting): number => p.u - q.u || p.v - q.v;

/** The same meeting, as the second curve sees it. */
export function swap({ u, v, crossing, overlap }: Meeting): Meeting {
  if (!overlap) return { u: v, v: u, crossing };
  const { reversed } = overlap;
  const [start, end] = reversed ? [1, 0] : [0, 1];
  const swapped = { u: [overlap.v[start], overlap.v[end]], v: [overlap.u[start], overlap.u[end]], reversed } as const;
  return { u: swapped.u[0], v: swapped.v[0], crossing, overlap: swapped };
}

function meet(first: Spline, second: Spline, tolerance: number | undefined): Meeting[] {
  const a = surveyOf(first);
  const b = surveyOf(second);
  const frame = frameOf(a, b, tolerance);
  const search = new ContactSearch(frame);
  const trees = [partTreeOf(a, frame), partTreeOf(b, frame)];
  search.search(trees[0], trees[1]);
  const { contacts } = search;
  if (first.count + second.count + contacts.length <= MAX_KEPT) lastWork.splice(0, 2, search, trees);
  // Contacts can only run into each other at the ends of their parts.
  if (contacts.every((marks) => marks[0].isClear)) return contacts.map(([{ u, v }]) => ({ u, v, crossing: true }));
  const [alongA, alongB] = [first, second].map((spline) => new Ruler(spline, toleranceOf(frame)));
  return toMeetings(toRuns(contacts, alongA, alongB, frame.scale), alongA, alongB, frame);
}

const toleranceOf = ({ tolerance, scale }: Frame): number => tolerance / scale;

function isWholeLap({ overlap }: Meeting, first: Spline, second: Spline, given: number | undefined): boolean {
  if (overlap?.u[0] !== first.minParameter || overlap.u[1] !== first.maxParameter) return false;
  return Math.max(endGap(first), endGap(second)) <= toleranceOf(frameOf(surveyOf(first), surveyOf(second), given));
}

/** Any order would do that tells all splines apart. */
function compare(a: Spline, b: Spline): number {
  return (
    compareLists(a.coordinates, b.coordinates) ||
    compareLists(a.knots, b.knots) ||
    compareLists(a.weights ?? [], b.weights ?? [])
  );
}

function compareLists(a: readonly number[], b: readonly number[]): number {
  if (a.length !== b.length) return a.length - b.length;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}
