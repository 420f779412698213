// Rounded data leaves specks in an outline: a corner that is given twice, or a line that bridges two ends. A speck is
// far too short to see, but it may point any way, and a parallel would swing round it at the full distance. So a speck
// that makes the outline turn to and fro is dropped, and the longer of its neighbours is stretched to meet the other.
import { gapBetween, wrapAngle, type Bend, type Pose } from '../arcs/bend.js';

/** A neighbour must be this many times as long as the gap, so that stretching it hardly turns it. */
const LEAST_STRETCHED = 4;
/** Radians of turning to and fro that are only rounding. */
const NO_DETOUR = 1e-9;

const lengthOf = ({ start, end }: Bend): number => gapBetween(start, end);

/** The chain without the specks between its bends that are, with those next to them, no longer than `size`. */
export function dropSpecks(chain: Bend[], closed: boolean, size: number): Bend[] {
  const long = chain.flatMap((bend, i) => (lengthOf(bend) > size ? i : []));
  if (long.length === chain.length) return chain;
  const bends: (Bend | undefined)[] = chain.slice();
  for (let i = 0; i < long.length - (closed ? 0 : 1); i++) {
    const [from, to] = [long[i], long[(i + 1) % long.length]];
    const between = Array.from({ length: (to - from - 1 + chain.length) % chain.length }, (_, step) => {
      return (from + 1 + step) % chain.length;
    });
    const specks = between.map((index) => chain[index]);
    const [before, after] = [bends[from] as Bend, bends[to] as Bend];
    if (from === to || specks.reduce((sum, speck) => sum + lengthOf(speck), 0) > size) continue;
    if (detourOf(before.end, specks, after.start) <= NO_DETOUR) continue;
    if (Math.max(lengthOf(before), lengthOf(after)) < LEAST_STRETCHED * gapBetween(before.end, after.start)) continue;
    for (const index of between) bends[index] = undefined;
    if (lengthOf(before) >= lengthOf(after)) bends[from] = stretched(before, before.start, after.start);
    else bends[to] = stretched(after, before.end, after.end);
  }
  return bends.filter((bend) => bend !== undefined);
}

/** How much more the outline turns through the specks than it would without them. */
function detourOf(from: Pose, specks: readonly Bend[], to: Pose): number {
  let { heading } = from;
  let turning = 0;
  for (const { start, end, sweep } of specks) {
    turning += Math.abs(wrapAngle(start.heading - heading)) + Math.abs(sweep);
    heading = end.heading;
  }
  return turning + Math.abs(wrapAngle(to.heading - heading)) - Math.abs(wrapAngle(to.heading - from.heading));
}

/** The bend with the same sweep between other points. */
function stretched({ sweep }: Bend, start: Pose, end: Pose): Bend {
  const heading = Math.atan2(end.y - start.y, end.x - start.x);
  return { start: { ...start, heading: heading - sweep / 2 }, end: { ...end, heading: heading + sweep / 2 }, sweep };
}
