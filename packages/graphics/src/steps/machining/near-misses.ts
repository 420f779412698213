import { eachInTurns, type Work } from '@grafport/core';
import { Curve } from '@grafport/curves';
import type { Point } from '@grafport/geometry-2d';
import type { AnyCurve } from '../../model/runs.js';
import { groupBy } from './clusters.js';

/** A gap is at most this share of the larger path's size. Wider ones are part of the design, as in small letters. */
const WIDEST_SHARE = 0.1;
/** The cosine above which two ends lie side by side, as those of hatch lines do. */
const PARALLEL = 0.99;
/** Of the ends in a cell, only so many are compared, so that a crowd takes linear time. */
const MOST_IN_CELL = 8;

interface End {
  readonly at: Point;
  readonly curve: Curve;
  readonly isStart: boolean;
}

/** Two ends that look as if they were meant to meet. */
export interface NearMiss {
  readonly layer: string | undefined;
  readonly from: Point;
  readonly to: Point;
}

/** The pairs of ends on a layer that are from `tolerance` to `widest` apart, as seen from above. No end is in two. */
export function* nearMissesOf(
  open: readonly { readonly curve: AnyCurve; readonly layer: string | undefined }[],
  tolerance: number,
  widest: number,
): Work<NearMiss[]> {
  const misses: NearMiss[] = [];
  for (const onLayer of groupBy(open, ({ layer }) => layer)) {
    const cells = new Map<number, End[]>();
    function takePartnerOf(end: End, column: number, row: number): End | undefined {
      for (let near = 0; near < 9; near++) {
        const cell = cells.get(keyOf(column + (near % 3) - 1, row + Math.floor(near / 3) - 1));
        const at = cell?.findIndex((other) => nearlyMeet(end, other, tolerance, widest)) ?? -1;
        if (at >= 0) return cell?.splice(at, 1)[0];
      }
      return undefined;
    }
    yield* eachInTurns(onLayer, ({ curve: given, layer }) => {
      const curve = given instanceof Curve ? given : given.toCurve();
      for (const isStart of [true, false]) {
        const end = { at: curve.evaluate(isStart ? curve.minParameter : curve.maxParameter), curve, isStart };
        const [column, row] = [Math.floor(end.at.x / widest), Math.floor(end.at.y / widest)];
        const partner = takePartnerOf(end, column, row);
        if (partner) misses.push({ layer, from: partner.at, to: end.at });
        else cells.set(keyOf(column, row), [end, ...(cells.get(keyOf(column, row)) ?? [])].slice(0, MOST_IN_CELL));
      }
    });
  }
  return misses;
}

/** Cells far apart may share a key, which costs only comparisons. */
function keyOf(column: number, row: number): number {
  return (column << 15) ^ (row & 0x7fff);
}

function nearlyMeet(a: End, b: End, tolerance: number, widest: number): boolean {
  const gap = a.at.distanceTo(b.at);
  if (gap <= tolerance || gap > widest) return false;
  const [u, v] = [outwardsAt(a), outwardsAt(b)];
  if (u.dot(v) >= PARALLEL * u.length() * v.length()) return false;
  return [a, b].some(({ curve }) => {
    const { width, height } = curve.bounds();
    return gap <= WIDEST_SHARE * Math.hypot(width, height);
  });
}

/** By the control points, of which several may lie on the end. */
function outwardsAt({ at, curve, isStart }: End): Point {
  const last = curve.numberOfPoints - 1;
  let step = at.subtract(at);
  for (let inner = 1; inner <= last && step.length() === 0; inner++) {
    step = at.subtract(curve.point(isStart ? inner : last - inner));
  }
  return step;
}
