// The parallel of one curve, in four stages:
//   1. The curve becomes bends, which are lines and circular arcs, and loses its specks (drop-specks.ts).
//   2. Each bend is moved sideways, and an arc goes round each corner.
//   3. Where that runs backwards, as it does inside a corner, the loop around it is cut out (trim-folds.ts).
//   4. What is left becomes a spline again.
// Trimming is local, and the result is always one curve.
import { norm } from '@grafport/geometry-2d/internal';
import { bendsToSpline, gapBetween, wrapAngle, type Bend, type Pose } from '../arcs/bend.js';
import { toBends } from '../arcs/to-arcs.js';
import { NearestSearch } from '../measure/nearest.js';
import { endsMeet } from '../spline/closure.js';
import { Evaluator } from '../spline/evaluate.js';
import { magnitudeOf, roundingError, sizeOf } from '../spline/rounding.js';
import type { Spline } from '../spline/spline.js';
import { dropSpecks } from './drop-specks.js';
import { trimFolds, type Clearance, type Strand } from './trim-folds.js';

/** A corner that is within this angle of half a turn is a cusp, and has no inner side. */
const CUSP_ANGLE = 1e-3;
/** Specks up to this share of the tolerance are dropped: the bends use half of it. */
const SPECK_SHARE = 0.25;

/** The parallel of a plane spline, to the left at a positive `distance`, as lines and circular arcs. */
export function offset(spline: Spline, distance: number, tolerance: number): Spline {
  if (spline.order === 0 || distance === 0) return spline;
  // Where two sides cross, their errors add up.
  const { origin, runs } = toBends(spline, tolerance / 2, distance);
  const size = sizeOf(spline) + Math.abs(distance);
  const rounding = roundingError(size, magnitudeOf(spline));
  const slack = Math.min(1e-7 * size, tolerance / 50) + rounding;
  const isLoop = spline.closed && endsMeet(spline);
  const connected = connect(runs, isLoop, slack);
  const closed = isLoop && gapBetween(connected[0][0].start, connected[0][connected[0].length - 1].end) <= slack;
  const chains = connected.map((chain) => dropSpecks(chain, closed, SPECK_SHARE * tolerance));
  const clearance = clearanceOf(bendsToSpline({ origin: new Float64Array(2), runs: chains }, false), distance);

  const parallels = chains.map((chain) => {
    const strands = parallelOf(chain, closed, distance, slack).filter(isLongerThan(rounding));
    const bends = trimFolds(strands, closed, { clearance, reach: Math.abs(distance), slack }).filter(
      isLongerThan(rounding),
    );
    if (bends.length === 0) {
      const point = beside(chain[0].start, chain.some(isLongerThan(0)) ? distance : 0);
      return [{ start: point, end: point, sweep: 0 }];
    }
    if (closed) bends[bends.length - 1].end = bends[0].start;
    return bends;
  });
  return bendsToSpline({ origin, runs: parallels }, closed);
}

function isLongerThan(length: number): (bend: Bend) => boolean {
  return ({ start, end }) => gapBetween(start, end) > length;
}

/** Joins the runs across breaks that leave no gap, and across the seam of a loop. */
function connect(runs: Bend[][], isLoop: boolean, slack: number): Bend[][] {
  const chains: Bend[][] = [];
  const [{ start }] = runs[0];
  let end: Pose | undefined;
  for (const run of runs) {
    if (!end || gapBetween(end, run[0].start) > slack) chains.push([]);
    for (const bend of run) chains[chains.length - 1].push(bend);
    end = run[run.length - 1].end;
  }
  if (isLoop && end) {
    const last = chains[chains.length - 1];
    const heading = Math.atan2(start.y - end.y, start.x - end.x);
    if (gapBetween(end, start) > slack) last.push({ start: { ...end, heading }, end: { ...start, heading }, sweep: 0 });
    if (chains.length > 1) chains[0] = chains.splice(-1)[0].concat(chains[0]);
  }
  return chains;
}

function beside({ x, y, heading }: Pose, distance: number): Pose {
  // The cosine of a right angle is not quite 0, which would spoil the round coordinates of an upright side.
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)].map((value) => (Math.abs(value) < 1e-15 ? 0 : value));
  return { x: x - distance * sin, y: y + distance * cos, heading };
}

/** The untrimmed parallel, which goes round every corner, and round the ends of an open chain. */
function parallelOf(chain: Bend[], closed: boolean, distance: number, slack: number): Strand[] {
  const bends = chain.filter(isLongerThan(0));
  const strands: Strand[] = [];
  if (bends.length === 0) return strands;
  const halfTurn = -Math.sign(distance) * Math.PI;
  const add = (start: Pose, end: Pose, sweep: number, role: Strand['role']): void => {
    strands.push({ start: beside(start, distance), end: beside(end, distance), sweep, role });
  };
  const pivot = (from: Pose, sweep: number, role: Strand['role']): void => {
    const turned = (share: number): Pose => ({ ...from, heading: from.heading + share * sweep });
    const parts = Math.abs(sweep) > 2 ? 2 : 1;
    for (let i = 0; i < parts; i++) add(turned(i / parts), turned((i + 1) / parts), sweep / parts, role);
  };

  if (!closed) pivot({ ...bends[0].start, heading: bends[0].start.heading - halfTurn }, halfTurn, 'cap');
  bends.forEach(({ start, end, sweep }, i) => {
    add(start, end, sweep, 2 * Math.sin(sweep / 2) * distance > gapBetween(start, end) ? 'fold' : 'side');
    if (!closed && i === bends.length - 1) return pivot(end, halfTurn, 'cap');
    let turn = wrapAngle(bends[(i + 1) % bends.length].start.heading - end.heading);
    if (turn * distance > 0 && Math.abs(turn) > Math.PI - CUSP_ANGLE) turn += 2 * halfTurn;
    if (Math.abs(turn * distance) > slack) pivot(end, turn, turn * distance > 0 ? 'fold' : 'side');
  });
  return strands;
}

/** Measures from `source`, but first from the nearest point of the call before, which mostly settles the matter. */
function clearanceOf(source: Spline, distance: number): Clearance {
  const evaluator = new Evaluator(source);
  const nearest = Float64Array.of(Infinity, 0, 0, 0);
  return ({ x, y }, margin) => {
    const isClear = (): boolean => norm(x - nearest[0], y - nearest[1], 0) >= Math.abs(distance) - margin;
    if (!isClear()) return false;
    evaluator.point(NearestSearch.of(source, evaluator).find([x, y]), nearest);
    return isClear();
  };
}
