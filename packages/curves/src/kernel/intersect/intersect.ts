import { GrafportError } from '@grafport/core';
import { unitScale } from '@grafport/geometry-2d/internal';
import { magnitudeOf, roundingError, sizeOf } from '../spline/rounding.js';
import type { Spline } from '../spline/spline.js';
import { ContactSearch } from './contacts.js';
import { toMeetings, type Meeting } from './meetings.js';
import { partTreeOf, type Frame } from './part.js';

/** The default tolerance, as a share of the smaller curve's size. */
const RELATIVE_TOLERANCE = 1e-9;

/**
 * V8 throws optimised code away when a collection finds no object of a class that it uses, and the next calls run
 * several times slower. Holding on to the last small search prevents that.
 */
const lastWork: unknown[] = [];
const MAX_KEPT = 400;

const origin = /* @__PURE__ */ new Float64Array(3);

/** Where two splines of one dimension come within `tolerance` of each other, in order along the first. */
export function intersect(first: Spline, second: Spline, tolerance?: number): Meeting[] {
  if (first.order === 0 || second.order === 0) return [];
  const frame = frameOf(first, second, tolerance);
  const search = new ContactSearch(frame);
  const trees = [partTreeOf(first, frame), partTreeOf(second, frame)];
  search.search(trees[0], trees[1]);
  const { contacts } = search;
  if (first.count + second.count + contacts.length <= MAX_KEPT) lastWork.splice(0, 2, search, trees);
  // Contacts can only run into each other at the ends of their parts.
  const areSeparate = contacts.every((marks) => marks.length === 1 && !marks[0].isJoint);
  const meetings = areSeparate ? contacts.map(([mark]) => mark) : toMeetings(first, second, contacts, frame);
  return meetings.sort((p, q) => p.u - q.u || p.v - q.v);
}

function frameOf(first: Spline, second: Spline, given: number | undefined): Frame {
  const firstSize = sizeOf(first);
  const secondSize = sizeOf(second);
  const size = Math.max(firstSize, secondSize);
  const magnitude = Math.max(magnitudeOf(first), magnitudeOf(second));
  if (given !== undefined && given < (Number.EPSILON / 2) * magnitude) {
    throw new GrafportError('limit', `A tolerance of ${given} is too fine for coordinates as large as ${magnitude}`);
  }
  const tolerance = given ?? RELATIVE_TOLERANCE * Math.min(firstSize, secondSize) + roundingError(size, magnitude);
  const noise = 4 * Number.EPSILON * (magnitude + 2 * size);
  const scale = unitScale(size || magnitude);
  for (let axis = 0; axis < 3; axis++) origin[axis] = axis < first.dimension ? first.coordinates[axis] : 0;
  return { origin, scale, tolerance: scale * Math.max(tolerance, 4 * noise), noise: scale * noise };
}
