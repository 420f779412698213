import { extentOf, norm } from '@grafport/geometry-2d/internal';
import { Bezier } from '../spline/bezier.js';
import type { Spline } from '../spline/spline.js';

/** A box around a run of spans: one span, or two halves. */
export interface SpanTree {
  /** The least x, y and z, then the greatest. */
  readonly box: readonly number[];
  /** The first span of the run. */
  readonly span: number;
  readonly halves: readonly [SpanTree, SpanTree] | null;
}

const piece = /* @__PURE__ */ new Bezier();

/** The tree of all the spans that are not empty. */
export function spanTreeOf(spline: Spline): SpanTree {
  const leaves: SpanTree[] = [];
  for (let span = spline.firstSpan; span < spline.count; span = spline.spanAfter(span)) {
    leaves.push({ box: boxOf(piece.load(spline, span)), span, halves: null });
  }
  return join(leaves, 0, leaves.length);
}

/** The distance from a point to the box of `tree`; 0 inside it. */
export function distanceToBox({ box }: SpanTree, point: Float64Array): number {
  const gapX = Math.max(box[0] - point[0], point[0] - box[3], 0);
  const gapY = Math.max(box[1] - point[1], point[1] - box[4], 0);
  const gapZ = Math.max(box[2] - point[2], point[2] - box[5], 0);
  // The norm of a zero vector takes a slow path.
  return gapX + gapY + gapZ && norm(gapX, gapY, gapZ);
}

function boxOf({ values, order }: Bezier): number[] {
  const coordinates: number[] = [];
  for (let at = 0; at < 4 * order; at += 4) coordinates.push(values[at], values[at + 1], values[at + 2]);
  return extentOf(coordinates, 3);
}

function join(leaves: readonly SpanTree[], from: number, to: number): SpanTree {
  if (to - from === 1) return leaves[from];
  const middle = (from + to) >> 1;
  const left = join(leaves, from, middle);
  const right = join(leaves, middle, to);
  return { box: extentOf(left.box.concat(right.box), 3), span: left.span, halves: [left, right] };
}
