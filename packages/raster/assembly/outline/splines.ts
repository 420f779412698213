// Takes a geometry from its splines to the edges of its area. src/outline/quick-outliner.ts drives it, and explains the input.
import { sweepOutline } from '../boundary/sweep';
import {
  beginOutline,
  contours,
  givenPoints,
  isRefused,
  refuse,
  scissorHigh,
  scissorLow,
  writeEdges,
} from './contours';
import { flattenCubic, setWeights } from './flatten';
import { OUTLINER_END, REACHED, SETTINGS, SPAN, SPLINES } from './layout';
import { mayOverlap } from './overlap';
import { choosePatch, samplePatch } from './patch';
import { endSubpath, halfWidth, here, joinStyle, lineTo, moveTo, penReach, takePen, THIN } from './pen';
import { greater, isApart, lengthOf, lesser, moved, times, xOf, yOf } from './vector';

export const outlinerSettingsAddress = SETTINGS;
export const outlinerReachedAddress = REACHED;
export const outlinerSplinesAddress = SPLINES;
export const outlinerEndAddress = OUTLINER_END;

const REFUSED = -3;
/** Added to the number of words, which is a multiple of four, where the edges only stand for samples. */
const SAMPLED = 1;
/** So few straight lines are swept quickly, and their straight sides are where samples err most. */
const FEW_CORNERS = 12;
const CLOSED = 1;
const HAS_WEIGHTS = 2;
const HAS_KNOTS = 4;
/** In pixels. A shape that reaches farther from the origin needs the general outliner, which homes in on the view. */
const FARTHEST: f64 = 131072;
/** Half the widest pen, in pixels, that may follow a curve. See ./pen.ts. */
const WIDEST_ON_CURVES: f64 = 3;
const MOST_WEIGHT_RATIO: f64 = 4;
/** In pixels. Ends that lie closer together are one point. */
const NO_GAP: f64 = 1e-6;

// The spline at hand. Its arrays are addresses; without weights or knots those are 0.
let order = 0;
let count = 0;
let flags = 0;
let points: usize = 0;
let weights: usize = 0;
let knots: usize = 0;

// The whole geometry.
let subpaths = 0;
let controls = 0;
let isCurved = false;

/** Returns the address of the next spline. */
function readSpline(at: usize): usize {
  order = load<f64>(at) as i32;
  count = load<f64>(at, 8) as i32;
  flags = load<f64>(at, 16) as i32;
  points = at + 24;
  at = points + (count << 4);
  weights = flags & HAS_WEIGHTS ? at : 0;
  if (weights) at += count << 3;
  knots = flags & HAS_KNOTS ? at : 0;
  return knots ? at + ((count + order) << 3) : at;
}

function knot(index: i32): f64 {
  return load<f64>(knots + (index << 3));
}

function controlAt(index: i32): v128 {
  return v128.load(index << 5, SPAN);
}

function weightAt(index: i32): f64 {
  return load<f64>(index << 5, SPAN + 16);
}

function setControl(index: i32, point: v128, weight: f64): void {
  v128.store(index << 5, point, SPAN);
  store<f64>(index << 5, weight, SPAN + 16);
}

/** Moves a control point of the span by `share` of the way to another. */
function blend(index: i32, other: i32, share: f64): void {
  const point = moved(controlAt(index), f64x2.sub(controlAt(other), controlAt(index)), share);
  setControl(index, point, weightAt(index) + (weightAt(other) - weightAt(index)) * share);
}

/** Puts a span at `SPAN` as a Bézier, by inserting its two knots until they are whole. */
function loadSpan(span: i32): void {
  const degree = order - 1;
  const first = span - degree;
  for (let i = 0; i <= degree; i++) {
    const weight = weights ? load<f64>(weights + ((first + i) << 3)) / load<f64>(weights + (first << 3)) : 1;
    setControl(i, times(v128.load(points + ((first + i) << 4)), weight), weight);
  }
  const from = knot(span);
  const to = knot(span + 1);
  if (knot(first + 1) === from && knot(span + degree) === to) return;
  for (let round = 1; round < degree; round++) {
    for (let i = 0; i < degree - round; i++) {
      const low = knot(first + round + i);
      blend(i, i + 1, (from - low) / (knot(span + 1 + i) - low));
    }
  }
  for (let round = 1; round < degree; round++) {
    for (let i = degree; i > round; i--) blend(i, i - 1, 1 - (to - from) / (knot(span + i - round + 1) - from));
  }
}

/** Makes the quadratic at `SPAN` a cubic. */
function raiseOrder(): void {
  setControl(3, controlAt(2), weightAt(2));
  blend(2, 1, 2.0 / 3);
  blend(1, 0, 1.0 / 3);
}

function flattenSpan(): void {
  if (order === 3) raiseOrder();
  const a = weightAt(0);
  const b = weightAt(1);
  const c = weightAt(2);
  const d = weightAt(3);
  if (weights) {
    const heaviest = greater(greater(a, b), greater(c, d));
    if (!(heaviest <= MOST_WEIGHT_RATIO * lesser(lesser(a, b), lesser(c, d)))) return refuse();
  }
  setWeights(a, b, c, d);
  flattenCubic(controlAt(0), controlAt(1), controlAt(2), controlAt(3));
}

/** Starts a subpath, unless the pen is at the point already. Returns how many it started. */
function startAt(point: v128, runs: i32): i32 {
  if (runs > 0 && lengthOf(f64x2.sub(point, here)) <= NO_GAP) return 0;
  if (runs > 0) endSubpath(false);
  moveTo(point);
  return 1;
}

function traceSpline(): void {
  let runs = 0;
  for (let span = order - 1, previous = -order; span < count && !isRefused; span++) {
    if (knots && knot(span) === knot(span + 1)) continue;
    const mayHaveGap = span - previous >= order;
    previous = span;
    if (order === 2) {
      if (mayHaveGap) runs += startAt(v128.load(points + ((span - 1) << 4)), runs);
      lineTo(v128.load(points + (span << 4)), joinStyle);
    } else {
      loadSpan(span);
      if (mayHaveGap) runs += startAt(times(controlAt(0), 1 / weightAt(0)), runs);
      flattenSpan();
    }
  }
  if (runs > 0) endSubpath(runs === 1 && (flags & CLOSED) !== 0);
  subpaths += runs;
}

/** Takes the control points to pixels. Returns false if nothing can show. */
function place(end: usize): bool {
  const xAxis = v128.load(SETTINGS);
  const yAxis = v128.load(SETTINGS + 16);
  const origin = v128.load(SETTINGS + 32);
  let least = f64x2.splat(Infinity);
  let most = f64x2.splat(-Infinity);
  isCurved = false;
  controls = 0;
  for (let at: usize = SPLINES; at < end;) {
    at = readSpline(at);
    if (order > 2) isCurved = true;
    controls += count;
    for (let point = points, last = points + (count << 4); point < last; point += 16) {
      const linear = moved(times(xAxis, load<f64>(point)), yAxis, load<f64>(point, 8));
      const placed = f64x2.add(linear, origin);
      v128.store(point, placed);
      least = f64x2.pmin(least, placed);
      most = f64x2.pmax(most, placed);
    }
  }
  const reach = f64x2.splat(penReach());
  if (isApart(f64x2.sub(least, reach), f64x2.add(most, reach), scissorLow(), scissorHigh())) return false;
  const farthest = f64x2.pmax(f64x2.abs(least), f64x2.abs(most));
  if (!(xOf(farthest) + yOf(farthest) < FARTHEST) || (isCurved && halfWidth > WIDEST_ON_CURVES)) refuse();
  return true;
}

/** Outlines the first `numbers` at `SPLINES`. Returns what `sweepOutline` does, or else `REFUSED`. */
export function outlineSplines(numbers: i32, insideMask: i32, maySample: bool): i32 {
  const end: usize = SPLINES + (numbers << 3);
  beginOutline();
  takePen();
  if (!place(end)) return 0;
  subpaths = 0;
  for (let at: usize = SPLINES; at < end && !isRefused;) {
    at = readSpline(at);
    traceSpline();
  }
  if (isRefused) return REFUSED;
  if (contours === 0 || isApart(v128.load(REACHED), v128.load(REACHED + 16), scissorLow(), scissorHigh())) return 0;
  // A square cap's corner and a right angle's mitre reach √2 half widths.
  if (halfWidth > 0 && subpaths === 1 && !mayOverlap(2.9 * halfWidth)) return writeEdges();
  const isIntricate = isCurved || controls > FEW_CORNERS;
  if (maySample && isIntricate && halfWidth > 0 && halfWidth <= THIN && choosePatch(givenPoints)) {
    return samplePatch(contours) + SAMPLED;
  }
  return sweepOutline(contours, xOf(scissorHigh()) as i32, insideMask);
}
