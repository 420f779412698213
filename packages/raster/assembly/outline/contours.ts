// Gathers contours, clips them to the scissor, and leaves them where the sweep looks for its outline.
import { CONTOUR_ENDS, EDGES, MOST_POINTS, POINTS } from '../boundary/layout';
import { ONE } from '../layout';
import { LEFT, REACHED, RIGHT, SETTINGS, SIDE_BYTES } from './layout';
import { moved, xOf, yOf } from './vector';

const ROUNDER: f64 = 402653184;

/** Set for a shape that must be left to the general outliner. */
export let isRefused = false;
export let contours = 0;
/** How many points the contours had before they were clipped. */
export let givenPoints = 0;
/** The bytes in use at `LEFT`, `RIGHT` and `POINTS`, and where the last contour starts at `POINTS`. */
let leftBytes = 0;
let rightBytes = 0;
let pointBytes = 0;
let contourStart = 0;

export function refuse(): void {
  isRefused = true;
}

export function scissorLow(): v128 {
  return v128.load(SETTINGS + 48);
}

export function scissorHigh(): v128 {
  return v128.load(SETTINGS + 64);
}

export function beginOutline(): void {
  isRefused = false;
  contours = givenPoints = leftBytes = rightBytes = pointBytes = 0;
  v128.store(REACHED, f64x2.splat(Infinity));
  v128.store(REACHED + 16, f64x2.splat(-Infinity));
}

export function addLeft(point: v128): void {
  v128.store(leftBytes, point, LEFT);
  leftBytes = min(leftBytes + 16, SIDE_BYTES);
}

export function addRight(point: v128): void {
  v128.store(rightBytes, point, RIGHT);
  rightBytes = min(rightBytes + 16, SIDE_BYTES);
}

/** Adds to the left side if `side` is positive, and else to the right. */
export function addOn(side: f64, point: v128): void {
  if (side > 0) addLeft(point);
  else addRight(point);
}

export function replaceLast(left: v128, right: v128): void {
  v128.store(leftBytes - 16, left, LEFT);
  v128.store(rightBytes - 16, right, RIGHT);
}

export function replaceLastOn(side: f64, point: v128): void {
  if (side > 0) v128.store(leftBytes - 16, point, LEFT);
  else v128.store(rightBytes - 16, point, RIGHT);
}

/** Makes each side start where it ends. */
export function closeSides(): void {
  v128.store(LEFT, v128.load(leftBytes - 16, LEFT));
  v128.store(RIGHT, v128.load(rightBytes - 16, RIGHT));
}

/** Continues the left side with the right one, backwards. */
export function comeBack(): void {
  if (leftBytes + rightBytes >= SIDE_BYTES) return refuse();
  let to = leftBytes;
  for (let from = rightBytes - 16; from >= 0; from -= 16, to += 16) v128.store(to, v128.load(from, RIGHT), LEFT);
  leftBytes = to;
  rightBytes = 0;
}

/** Rounds a point as src/outline/outline.ts does, and keeps it unless it repeats the one before. */
function keep(exact: v128): void {
  const point = f64x2.sub(f64x2.add(exact, f64x2.splat(ROUNDER)), f64x2.splat(ROUNDER));
  if (pointBytes > contourStart && i64x2.all_true(f64x2.eq(point, v128.load(pointBytes - 16, POINTS)))) return;
  if (pointBytes === MOST_POINTS * 16) return refuse();
  v128.store(pointBytes, point, POINTS);
  pointBytes += 16;
}

function keepInside(point: v128): void {
  keep(f64x2.pmin(f64x2.pmax(point, scissorLow()), scissorHigh()));
}

/** What lies outside is pressed onto the scissor's sides, which changes no winding number inside. */
function keepClipped(from: v128, to: v128): void {
  const step = f64x2.sub(to, from);
  const atLow = f64x2.div(f64x2.sub(scissorLow(), from), step);
  const atHigh = f64x2.div(f64x2.sub(scissorHigh(), from), step);
  for (let done: f64 = 0; ;) {
    let next: f64 = 1;
    if (xOf(atLow) > done && xOf(atLow) < next) next = xOf(atLow);
    if (yOf(atLow) > done && yOf(atLow) < next) next = yOf(atLow);
    if (xOf(atHigh) > done && xOf(atHigh) < next) next = xOf(atHigh);
    if (yOf(atHigh) > done && yOf(atHigh) < next) next = yOf(atHigh);
    if (next === 1) break;
    keepInside(moved(from, step, next));
    done = next;
  }
  keepInside(to);
}

/** Makes the left side a contour of the outline. */
export function takeContour(): void {
  const end = leftBytes;
  leftBytes = 0;
  if (end === SIDE_BYTES) return refuse();
  if (end < 48) return;
  givenPoints += end >> 4;
  let least = v128.load(LEFT);
  let most = least;
  // A NaN would slip through the comparisons, but not through a sum.
  let sum = least;
  for (let at = 16; at < end; at += 16) {
    const point = v128.load(at, LEFT);
    least = f64x2.pmin(least, point);
    most = f64x2.pmax(most, point);
    sum = f64x2.add(sum, point);
  }
  if (!isFinite<f64>(xOf(sum) + yOf(sum))) return refuse();
  v128.store(REACHED, f64x2.pmin(v128.load(REACHED), least));
  v128.store(REACHED + 16, f64x2.pmax(v128.load(REACHED + 16), most));

  contourStart = pointBytes;
  if (v128.any_true(v128.or(f64x2.lt(least, scissorLow()), f64x2.gt(most, scissorHigh())))) {
    for (let from = end - 16, to = 0; to < end; from = to, to += 16) {
      keepClipped(v128.load(from, LEFT), v128.load(to, LEFT));
    }
  } else for (let at = 0; at < end; at += 16) inline.always(keep(v128.load(at, LEFT)));
  if (isRefused) return;
  if (i64x2.all_true(f64x2.eq(v128.load(contourStart, POINTS), v128.load(pointBytes - 16, POINTS)))) pointBytes -= 16;
  if (pointBytes - contourStart < 48) pointBytes = contourStart;
  else store<i32>(contours++ << 2, pointBytes >> 3, CONTOUR_ENDS);
}

/** Two fixed-point coordinates, in the low half. Adding 1.5 · 2⁵² leaves the nearest whole number in a double's low bits. */
function toFixed(point: v128): v128 {
  const rounded = moved(f64x2.splat(6755399441055744), point, ONE as f64);
  return v128.shuffle<i32>(rounded, rounded, 0, 2, 0, 2);
}

/** Writes the edges of a stroke's one contour that does not overlap itself, and returns how many words they take. */
export function writeEdges(): i32 {
  let written = 0;
  let from = inline.always(toFixed(v128.load(pointBytes - 16, POINTS)));
  for (let at = 0; at < pointBytes; at += 16) {
    const to = inline.always(toFixed(v128.load(at, POINTS)));
    v128.store(written, v128.shuffle<i32>(from, to, 0, 1, 4, 5), EDGES);
    written += ((i32x4.extract_lane(from, 1) !== i32x4.extract_lane(to, 1)) as i32) << 4;
    from = to;
  }
  return written >> 2;
}
