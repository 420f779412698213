// The tree of boxes around a spline's spans, in the frame of one search. A short spline's is built whole. A long one
// keeps an index, which depends on no frame, and only the boxes that the search opens are made from it.
import { lastParameterOf } from '../measure/nearest.js';
import { spanTreeOf, type SpanTree } from '../measure/span-tree.js';
import { Bezier } from '../spline/bezier.js';
import { magnitudeOf, sizeOf } from '../spline/rounding.js';
import type { Spline } from '../spline/spline.js';
import { Box, Part, type Frame } from './part.js';

/** Up to this many control points, a whole tree takes about as long as a search in it. */
const MOST_WITHOUT_INDEX = 128;

/** The {@link sizeOf} and {@link magnitudeOf} a spline, and the index of a long one. */
export interface Survey {
  readonly spline: Spline;
  readonly size: number;
  readonly magnitude: number;
  readonly index: SpanTree | undefined;
}

const piece = /* @__PURE__ */ new Bezier();
const surveys = /* @__PURE__ */ new WeakMap<Spline, Survey>();

/** Surveys a spline. A long one's survey is kept for as long as the spline is. */
export function surveyOf(spline: Spline): Survey {
  const isLong = spline.count > MOST_WITHOUT_INDEX;
  const kept = isLong && surveys.get(spline);
  if (kept) return kept;
  const index = isLong ? spanTreeOf(spline) : undefined;
  const survey = { spline, size: sizeOf(spline), magnitude: magnitudeOf(spline), index };
  if (isLong) surveys.set(spline, survey);
  return survey;
}

/** The tree of boxes around a spline's spans. Spans that are all in one place count as the first of them. */
export function partTreeOf({ spline, index }: Survey, frame: Frame): Box {
  if (index) return boxOfIndex(spline, index, frame);
  const leaves: Box[] = [];
  for (let span = spline.firstSpan; span < spline.count; span = spline.spanAfter(span)) {
    leaves.push(boxOfSpan(spline, span, frame));
  }
  return gather(leaves, 0, leaves.length, frame.tolerance / 4);
}

function boxOfSpan(spline: Spline, span: number, frame: Frame): Box {
  const { knots, order } = spline;
  const from = knots[span];
  const to = knots[span + 1];
  const shape = piece.loadShape(spline, span, from, to, frame.origin).values;
  const values = new Array<number>(4 * order);
  for (let at = 0; at < 4 * order; at++) values[at] = at % 4 === 3 ? shape[at] : shape[at] * frame.scale;
  return new Part(values, from, to, from, lastParameterOf(spline, span), frame).box;
}

function boxOfIndex(spline: Spline, { box: corners, span, halves }: SpanTree, frame: Frame): Box {
  if (!halves) return boxOfSpan(spline, span, frame);
  const { origin, scale } = frame;
  const box = new Box();
  for (let at = 0; at < 6; at += 3) {
    box.add(
      (corners[at] - origin[0]) * scale,
      (corners[at + 1] - origin[1]) * scale,
      (corners[at + 2] - origin[2]) * scale,
    );
  }
  if (box.size <= frame.tolerance / 4) return boxOfSpan(spline, span, frame);
  box.makeHalves = () => [boxOfIndex(spline, halves[0], frame), boxOfIndex(spline, halves[1], frame)];
  return box;
}

function gather(leaves: readonly Box[], from: number, to: number, speck: number): Box {
  if (to - from === 1) return leaves[from];
  const box = new Box();
  box.left = gather(leaves, from, (from + to) >> 1, speck);
  box.right = gather(leaves, (from + to) >> 1, to, speck);
  for (const half of [box.left, box.right]) {
    box.add(half.minX, half.minY, half.minZ);
    box.add(half.maxX, half.maxY, half.maxZ);
  }
  return box.size <= speck ? box.left : box;
}
