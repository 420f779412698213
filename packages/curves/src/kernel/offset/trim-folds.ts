// Trimming the loops out of a raw offset. Where the source bends more tightly than the offset's distance, the offset
// runs backwards. That stretch is a fold, and the offset usually crosses itself on its way into and out of it.
//
// The offset comes as a row of lines and arcs, called strands, so crossings are the roots of a quadratic. The search is
// local to each fold. `@grafport/areas` also trims where distant parts of an offset collide.
import { gapBetween, type Pose } from '../arcs/bend.js';

/** A bend of an untrimmed parallel. A fold runs backwards; a cap goes round an open end, and serves only to trim. */
export interface Strand {
  start: Pose;
  end: Pose;
  sweep: number;
  readonly role: 'side' | 'fold' | 'cap';
}

/** Whether a point is as far from the source as the parallel should be, less `margin`. */
export type Clearance = (point: Pose, margin: number) => boolean;

/** What trimming knows of the source: how far the parallel is from it, and the `slack` that rounding needs. */
export interface Surroundings {
  readonly clearance: Clearance;
  readonly reach: number;
  readonly slack: number;
}

/** Where the strand at `before` meets the one at `after`. */
interface Cut {
  readonly before: number;
  readonly after: number;
  readonly point: Pose;
}

/** How many strands to each side of a fold are tried even if they are not clear of the source. */
const NEARBY = 12;
/** The most strands to one side that are tried against those to the other, which bounds the time. */
const MAX_CANDIDATES = 1000;

/**
 * Cuts out the loop around each fold, and drops the caps.
 *
 * The search spreads from the fold both ways until two strands cross at a point that is clear of the source. It does
 * not pass a strand that is clear itself. Failing that, the nearest crossing will do; without any, the fold stays.
 */
export function trimFolds(strands: Strand[], closed: boolean, { clearance, reach, slack }: Surroundings): Strand[] {
  const count = strands.length;
  const links = [-1, 1].map((step) => strands.map((_, i) => (closed ? (i + step + count) % count : i + step)));
  const dropped = new Uint8Array(count);
  /** Strands that a search has passed in vain, and from which another would fare no better. */
  const searched = new Uint8Array(count);

  const findCut = (fold: number): Cut | undefined => {
    const fronts = [fold, fold];
    const isSpreading = [true, true];
    const candidates: number[][] = [[], []];
    const passed: number[] = [];
    let nearest: Cut | undefined;
    for (let steps = 0; (isSpreading[0] || isSpreading[1]) && (steps < NEARBY || !searched[fold]); steps++) {
      for (const side of [0, 1]) {
        const index = links[side][fronts[side]];
        const strand = strands[index] as Strand | undefined;
        isSpreading[side] &&= index !== fronts[1 - side] && candidates[side].length < MAX_CANDIDATES;
        if (!strand || !isSpreading[side]) {
          isSpreading[side] = false;
          continue;
        }
        passed.push((fronts[side] = index));
        const chord = gapBetween(strand.start, strand.end);
        if (strand.role === 'fold' || (steps >= NEARBY && !clearance(middleOf(strand), chord + slack))) continue;
        candidates[side].push(index);
        for (const other of candidates[1 - side]) {
          const [before, after] = side ? [other, index] : [index, other];
          if (strand.role === 'cap' && strands[other].role === 'cap') continue;
          for (const point of crossings(strands[before], strands[after], slack)) {
            if (clearance(point, slack)) return { before, after, point };
            if (steps < NEARBY) nearest ??= { before, after, point };
          }
        }
      }
      for (const side of [0, 1]) {
        const strand = strands[fronts[side]];
        // At a slight corner a short strand is swallowed by less than the slack.
        const mayStop = steps >= NEARBY || gapBetween(strand.start, strand.end) ** 2 > 16 * reach * slack;
        if (!isSpreading[side] || strand.role === 'fold' || !mayStop) continue;
        isSpreading[side] = !clearance(middleOf(strand), slack) && !clearance(side ? strand.end : strand.start, slack);
      }
    }
    for (const index of passed) searched[index] = 1;
    return nearest;
  };

  strands.forEach(({ role }, fold) => {
    const cut = role === 'fold' && !dropped[fold] && findCut(fold);
    if (!cut) return;
    const { before, after, point } = cut;
    for (let i = links[1][before]; i !== after; i = links[1][i]) dropped[i] = 1;
    links[1][before] = after;
    links[0][after] = before;
    shorten(strands[before], 'end', point);
    shorten(strands[after], 'start', point);
  });
  return strands.filter(({ role }, i) => role !== 'cap' && !dropped[i]);
}

function middleOf({ start, end, sweep }: Strand): Pose {
  const [x, y, rise] = [(end.x - start.x) / 2, (end.y - start.y) / 2, Math.tan(sweep / 4)];
  return { x: start.x + x + rise * y, y: start.y + y - rise * x, heading: 0 };
}

function shorten(strand: Strand, which: 'start' | 'end', point: Pose): void {
  const chord = gapBetween(strand.start, strand.end);
  strand[which] = point;
  const share = gapBetween(strand.start, strand.end) / chord;
  if (share < 1) strand.sweep = 2 * Math.asin(share * Math.sin(strand.sweep / 2));
}

/** The direction in which a strand sets out, and half its curvature. */
function departureOf({ start, end, sweep }: Strand): [x: number, y: number, bend: number] {
  const chord = gapBetween(start, end);
  const [x, y] = [(end.x - start.x) / chord, (end.y - start.y) / chord];
  const [cos, sin] = [Math.cos(sweep / 2), Math.sin(sweep / 2)];
  return [x * cos + y * sin, y * cos - x * sin, sin / chord];
}

/** How far a point is outside the circle on a strand's chord, which holds the strand and no more of its own circle. */
function outside({ start, end }: Strand, x: number, y: number): number {
  const middle = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2, heading: 0 };
  return gapBetween(middle, { x, y, heading: 0 }) - gapBetween(start, middle);
}

/** The points that two strands share, the last along `a` first. */
function crossings(a: Strand, b: Strand, slack: number): Pose[] {
  if (outside(a, b.start.x, b.start.y) > gapBetween(b.start, b.end) + slack) return [];
  // The points of a are start + (s · T + bend · s² · N) / (1 + bend² · s²), and those of b satisfy bend · q² = N · q,
  // with q from its start. Neither form minds a line.
  const [ax, ay, bendA] = departureOf(a);
  const [bx, by, bendB] = departureOf(b);
  const [x, y] = [a.start.x - b.start.x, a.start.y - b.start.y];
  const [slopeX, slopeY] = [2 * bendB * x + by, 2 * bendB * y - bx];
  const constant = bendB * (x * x + y * y) + by * x - bx * y;
  const linear = slopeX * ax + slopeY * ay;
  const square = bendB + bendA * (slopeY * ax - slopeX * ay + bendA * constant);
  const root = -(linear + (linear < 0 ? -1 : 1) * Math.sqrt(linear * linear - 4 * square * constant)) / 2;
  return [constant / root, root / square]
    .filter(Number.isFinite)
    .sort((first, second) => second - first)
    .map((s) => {
      const along = s / (1 + (bendA * s) ** 2);
      return { x: a.start.x + along * (ax - bendA * s * ay), y: a.start.y + along * (ay + bendA * s * ax), heading: 0 };
    })
    .filter((point) => outside(a, point.x, point.y) <= slack && outside(b, point.x, point.y) <= slack);
}
