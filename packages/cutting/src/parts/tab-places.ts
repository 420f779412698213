// Where tabs go on an outline. They are spaced evenly, and the whole set is slid to where it is furthest from the corners.
// A tab that still lies on a corner moves by itself, as little as it can. A corner is any place where the outline turns
// much in a short way, so a fillet and the round join of a kerf count too.
import type { Curve } from '@grafport/curves';

/** As a share of the outline's length: how near its polygon is. */
const FLATNESS = 2e-5;
/** How many places are tried, within one spacing. */
const TRIALS = 96;
/** In radians: a tab may turn by this much more than it would on a circle of the outline's length. */
const MOST_TURN = 0.15;

interface Turn {
  /** The distance from the outline's start. */
  readonly along: number;
  readonly angle: number;
}

/** The distances of the tabs' middles from the outline's start, rising. Tabs take up at most half of the outline. */
export function tabPlacesOn(outline: Curve, count: number, width: number): number[] {
  const length = outline.arcLength();
  const turns = turnsOf(outline, length);
  const spacing = length / count;
  const trials = Array.from({ length: TRIALS }, (_, at) => (at * spacing) / TRIALS);
  const nearnessOf = (first: number) =>
    turns.reduce((sum, { along, angle }) => sum + angle * (0.5 - apart(along, first, spacing) / spacing) ** 4, 0);
  const first = leastOf(trials, nearnessOf);

  // A tab keeps half of its width clear on either side, and never moves so far that it could meet the next.
  const allowed = MOST_TURN + (4 * Math.PI * width) / length;
  const mostShift = 0.45 * (spacing - width);
  const shifts = Array.from({ length: TRIALS + 1 }, (_, at) => (at % 2 === 0 ? at : -at - 1) * (mostShift / TRIALS));
  return Array.from({ length: count }, (_, tab) => {
    const even = first + tab * spacing;
    const near = turns.filter(({ along }) => apart(along, even, length) <= mostShift + width);
    const excessAt = (shift: number) =>
      Math.max(
        allowed,
        near.reduce((sum, { along, angle }) => sum + (apart(along, even + shift, length) < width ? angle : 0), 0),
      );
    return even + leastOf(shifts, excessAt);
  });
}

function turnsOf(outline: Curve, length: number): Turn[] {
  const points = outline.flatten(FLATNESS * length).flatMap((polyline) => polyline.points());
  const edges = points
    .map((point, at) => points[(at + 1) % points.length].subtract(point))
    .filter((edge) => edge.length() > 1e-9 * length);
  const stretch = length / edges.reduce((sum, edge) => sum + edge.length(), 0);
  let along = 0;
  return edges.map((edge, at) => {
    const next = edges[(at + 1) % edges.length];
    along += stretch * edge.length();
    return { along, angle: Math.abs(Math.atan2(edge.cross(next), edge.dot(next))) };
  });
}

/** The distance between two places on a ring of this length. */
function apart(a: number, b: number, length: number): number {
  const distance = Math.abs(a - b) % length;
  return Math.min(distance, length - distance);
}

/** The first of those that cost least. */
function leastOf(trials: readonly number[], costOf: (trial: number) => number): number {
  const costs = trials.map(costOf);
  return trials[costs.indexOf(Math.min(...costs))];
}
