import { norm } from '@grafport/geometry-2d/internal';
import { Bezier } from './bezier.js';
import type { Spline } from './spline.js';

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
export function distanceToBox({ box }: SpanTree, x: number, y: number, z: number): number {
  const gapX = Math.max(box[0] - x, x - box[3], 0);
  const gapY = Math.max(box[1] - y, y - box[4], 0);
  const gapZ = Math.max(box[2] - z, z - box[5], 0);
  return gapX + gapY + gapZ && norm(gapX, gapY, gapZ);
}

function boxOf({ values, last }: Bezier): number[] {
  const box = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
  for (let at = 0; at <= last; at += 4) {
    for (let axis = 0; axis < 3; axis++) {
      box[axis] = Math.min(box[axis], values[at + axis]);
      box[axis + 3] = Math.max(box[axis + 3], values[at + axis]);
    }
  }
  return box;
}

function join(leaves: readonly SpanTree[], from: number, to: number): SpanTree {
  if (to - from === 1) return leaves[from];
  const middle = (from + to) >> 1;
  const left = join(leaves, from, middle);
  const right = join(leaves, middle, to);
  const box = left.box.map((side, i) => (i < 3 ? Math.min(side, right.box[i]) : Math.max(side, right.box[i])));
  return { box, span: left.span, halves: [left, right] };
}
