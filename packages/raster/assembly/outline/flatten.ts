// Flattens one Bézier of up to four points. It is halved until each piece is tame: its control polygon keeps within 45
// degrees of its chord, so that it has no loop or cusp. A tame piece takes equal steps, as many as its bend calls for.
// Chords alone would cut off every bulge, so the inner points move outward by as much as keeps the area.
import { curveTo, fillTo, halfWidth, joinStyle, lineTo, ROUND, TOLERANCE, turn } from './pen';
import { cross, dot, greater, lengthOf, lesser, moved, times, unit } from './vector';

// The next three are as in src/path.
const FILL_TOLERANCE: f64 = 0.03;
const TAME_COSINE: f64 = 0.7;
const MAX_TURN: f64 = 0.55;
/** A handle shorter than this share of the chord is rounding, and does not set the curve's direction. */
const SPECK: f64 = 1.0 / 300;
const MOST_HALVINGS = 14;

// The coefficients of w·x and w·y, and of w, from the constant up.
let c0 = f64x2(0, 0);
let c1 = f64x2(0, 0);
let c2 = f64x2(0, 0);
let c3 = f64x2(0, 0);
let w0: f64 = 1;
let w1: f64 = 0;
let w2: f64 = 0;
let w3: f64 = 0;
let isRational = false;
/** The join before the next piece: the pen's at the curve's start, and round within it. */
let nextJoin = 0;
/** The derivative at the point that `pointAt` gave last. */
let velocity = f64x2(0, 0);

function pointAt(t: f64): v128 {
  const inner = moved(c2, c3, t);
  const outer = moved(c1, inner, t);
  const point = moved(c0, outer, t);
  velocity = moved(outer, moved(inner, c3, t), t);
  if (!isRational) return point;
  const perWeight = 1 / (w0 + t * (w1 + t * (w2 + t * w3)));
  const projected = times(point, perWeight);
  velocity = times(moved(velocity, projected, -(w1 + t * (2 * w2 + 3 * t * w3))), perWeight);
  return projected;
}

function isAlong(leg: v128, length: f64, direction: v128, speck: f64): bool {
  return length <= speck || dot(leg, direction) >= TAME_COSINE * length;
}

function walk(from: f64, start: v128, to: f64, end: v128, endTangent: v128, steps: i32): void {
  const span = (to - from) / (steps as f64);
  // A chord's mean error is a twelfth of the second difference. The ends stay, so the inner points make up for them.
  const stayed = ((steps - 1) as f64) / (steps as f64);
  const push = -1 / (12 * stayed);
  let before = start;
  let exact = steps > 1 ? inline.always(pointAt(from + span)) : end;
  for (let step = 2; step <= steps; step++) {
    const pace = velocity;
    const next = inline.always(pointAt(from + (step as f64) * span));
    const shift = times(moved(f64x2.add(before, next), exact, -2), push);
    const point = f64x2.add(exact, shift);
    before = exact;
    exact = next;
    if (halfWidth === 0) fillTo(point);
    else {
      const perSpeed = 1 / lengthOf(pace);
      const tangent = times(pace, perSpeed);
      const lean = (cross(shift, tangent) * perSpeed) / span;
      inline.always(curveTo(point, tangent, 1 + lesser(12 * lean * lean * stayed, 0.05)));
    }
  }
  if (halfWidth === 0) fillTo(end);
  else curveTo(end, endTangent, 1);
}

function visit(from: f64, start: v128, startVelocity: v128, to: f64, end: v128, endVelocity: v128, depth: i32): void {
  const chord = f64x2.sub(end, start);
  const first = times(startVelocity, (to - from) * (1.0 / 3));
  const last = times(endVelocity, (to - from) * (1.0 / 3));
  const middle = f64x2.sub(f64x2.sub(chord, first), last);
  const length = lengthOf(chord);
  const firstLength = lengthOf(first);
  const middleLength = lengthOf(middle);
  const lastLength = lengthOf(last);
  const direction = times(chord, 1 / length);
  const speck = length * SPECK;
  const isTame =
    length > 1e-9 &&
    isAlong(first, firstLength, direction, speck) &&
    isAlong(middle, middleLength, direction, speck) &&
    isAlong(last, lastLength, direction, speck);
  if (!isTame && depth < MOST_HALVINGS && firstLength + middleLength + lastLength > TOLERANCE) {
    const half = (from + to) * 0.5;
    const point = pointAt(half);
    const pace = velocity;
    visit(from, start, startVelocity, half, point, pace, depth + 1);
    visit(half, point, pace, to, end, endVelocity, depth + 1);
    return;
  }
  if (length <= 1e-9) return;

  const near = (to - from) / 64;
  const startTangent =
    firstLength > speck ? times(first, 1 / firstLength) : tangentPast(first, middle, chord, from + near);
  const endTangent = lastLength > speck ? times(last, 1 / lastLength) : tangentPast(last, middle, chord, to - near);
  const turning = abs<f64>(cross(startTangent, direction)) + abs<f64>(cross(direction, endTangent));
  const style = nextJoin;
  nextJoin = ROUND;
  if (isTame && turning * (length + halfWidth) < 1e-4) return lineTo(end, style);

  const firstBend = f64x2.sub(middle, first);
  const lastBend = f64x2.sub(last, middle);
  const atEnds = greater(abs<f64>(cross(firstBend, startTangent)), abs<f64>(cross(lastBend, endTangent)));
  const inMiddle = 0.5 * abs<f64>(cross(f64x2.sub(last, first), direction));
  const stray = 0.75 * greater(0.5 * (atEnds + inMiddle), 0.8 * atEnds) + 0.125 * halfWidth * turning * turning;
  const tolerance = halfWidth === 0 ? FILL_TOLERANCE : TOLERANCE;
  const mostTurn = length + halfWidth > 4 * tolerance ? MAX_TURN : 2;
  const needed = greater(sqrt<f64>(stray / tolerance), turning / mostTurn);
  if (halfWidth > 0) turn(startTangent, style, 0);
  // One chord has no inner point to balance it, so it must be far better than the tolerance.
  walk(from, start, to, end, endTangent, needed < 0.4 || !isTame ? 1 : max(ceil<f64>(needed) as i32, 2));
}

/** The direction at an end whose handle is only a speck. `t` is just inside that end. */
function tangentPast(handle: v128, middle: v128, chord: v128, t: f64): v128 {
  let leg = f64x2.add(handle, middle);
  // The legs are those of a cubic that only resembles a rational curve.
  if (isRational) {
    pointAt(t);
    leg = velocity;
  }
  return unit(dot(leg, chord) > 2 * SPECK * dot(chord, chord) ? leg : chord);
}

/** Sets the weights of the curve that comes next. */
export function setWeights(a: f64, b: f64, c: f64, d: f64): void {
  isRational = a !== 1 || b !== 1 || c !== 1 || d !== 1;
  w0 = a;
  w1 = 3 * (b - a);
  w2 = 3 * (c - 2 * b + a);
  w3 = d - a - 3 * (c - b);
}

/** Goes along the cubic with these control points, each times its weight. */
export function flattenCubic(a: v128, b: v128, c: v128, d: v128): void {
  const first = f64x2.sub(b, a);
  const middle = f64x2.sub(c, b);
  c0 = a;
  c1 = times(first, 3);
  c2 = times(f64x2.sub(middle, first), 3);
  c3 = moved(f64x2.sub(d, a), middle, -3);
  nextJoin = joinStyle;
  const start = pointAt(0);
  const startVelocity = velocity;
  const end = pointAt(1);
  visit(0, start, startVelocity, 1, isRational ? end : d, velocity, 0);
}
