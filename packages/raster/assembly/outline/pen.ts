// Outlines the area that a round pen covers, as src/stroke/stroker.ts does: a ribbon for each step, a wedge for each
// join, and the caps, all winding the same way. Where a step bends more tightly than the pen is wide, the pen turns on
// the spot and follows the chord. That leaves out what the pen sweeps beyond the bend's centre, which the rest of
// the stroke covers anyway unless it ends there.
import {
  addLeft,
  addOn,
  addRight,
  closeSides,
  comeBack,
  refuse,
  replaceLast,
  replaceLastOn,
  takeContour,
} from './contours';
import { SETTINGS } from './layout';
import { angleOf, beginHeadings, noteOverlap, noteRing, noteStation } from './overlap';
import { cross, dot, greater, lengthOf, lesser, moved, normalOf, times } from './vector';

/** In pixels, as in src/path/track.ts. */
export const TOLERANCE: f64 = 0.05;
/** A mitre that stands out by less than this, in pixels, may take the place of any join. */
const NEGLIGIBLE: f64 = 0.01;

/** Half the width of the widest pen that counts as thin, in pixels. Its folds are too small to matter at its ends. */
export const THIN: f64 = 0.6;

// Caps and joins, numbered as in src/outline/quick-outliner.ts.
const SQUARE = 2;
const MITER = 0;
export const ROUND = 1;

/** 0 for a fill. */
export let halfWidth: f64 = 0;
export let joinStyle = 0;
let capStyle = 0;
let miterLimit: f64 = 0;
/** A turn with a smaller sine needs no join. */
let straightOn: f64 = 0;
/** The cosine of the widest step along an arc of the pen. */
let arcCosine: f64 = 0;

export let here = f64x2(0, 0);
let facing = f64x2(0, 0);
let start = f64x2(0, 0);
let startFacing = f64x2(0, 0);
let startLength: f64 = 0;
let isDown = false;
/** Where the subpath first and last bent more tightly than the pen is wide. */
let hasFolded = false;
let firstFold = f64x2(0, 0);
let lastFold = f64x2(0, 0);
/** The length of the step before, if it was straight and nothing has come since; otherwise 0. */
let straightLength: f64 = 0;

export function takePen(): void {
  halfWidth = load<f64>(SETTINGS + 80);
  capStyle = load<f64>(SETTINGS + 88) as i32;
  joinStyle = load<f64>(SETTINGS + 96) as i32;
  miterLimit = load<f64>(SETTINGS + 104);
  straightOn = lesser(TOLERANCE / (16 * halfWidth), 1e-3);
  arcCosine = greater(1 - (4 * TOLERANCE) / halfWidth, 0.7);
}

/** How far the stroke can reach from its path. */
export function penReach(): f64 {
  return halfWidth * greater(1.5, joinStyle === MITER ? miterLimit : 0);
}

export function moveTo(point: v128): void {
  here = start = point;
  isDown = hasFolded = false;
  if (halfWidth === 0) addLeft(point);
}

function addBeside(point: v128, tangent: v128, offset: f64): void {
  const across = times(normalOf(tangent), offset);
  inline.always(addLeft(f64x2.add(point, across)));
  inline.always(addRight(f64x2.sub(point, across)));
}

/** Adds to a side the points between the ends of an arc, which starts in the direction `from` and turns against the side. */
function addArc(side: f64, center: v128, from: v128, cos: f64): void {
  let steps = 1;
  for (; cos < arcCosine; steps <<= 1) cos = sqrt<f64>(greater(0.5 + 0.5 * cos, 0));
  const sin = sqrt<f64>(greater(1 - cos * cos, 0));
  // The radius that gives the fan of triangles the sector's area, as in src/stroke/arc.ts.
  const wanted = (steps as f64) * (1 + sin * sin * (1.0 / 6 + sin * sin * 0.11));
  const reach = (halfWidth * wanted) / (1 + sqrt<f64>(1 + ((steps - 2) as f64) * wanted));
  for (let step = 1; step < steps; step++) {
    from = moved(times(from, cos), normalOf(from), -side * sin);
    addOn(side, moved(center, from, reach));
  }
}

function join(tangent: v128, style: i32, nextLength: f64, sin: f64, cos: f64): void {
  const outer: f64 = sin >= 0 ? -1 : 1;
  // The two edges of the left side meet at `here` plus this.
  const mitre = times(normalOf(f64x2.add(facing, tangent)), halfWidth / (1 + cos));
  const isMitred =
    (style === MITER && (1 + cos) * miterLimit * miterLimit >= 2) ||
    (cos > 0.9 && halfWidth * sin * sin < 4 * NEGLIGIBLE);
  // Cutting the inner corner takes away a kite that both ribbons cover, if it fits in the near half of each.
  const kite = (2 * halfWidth * abs<f64>(sin)) / lesser(1 + cos, 1);
  const cutsInner = cos > -0.999 && lesser(straightLength, nextLength) > kite;
  if (cutsInner && cos >= 0) noteStation(here, cos > 0.7 ? angleOf(sin) : -outer * (Math.PI / 2 - angleOf(cos)));
  else noteOverlap();
  if (cutsInner && isMitred) return replaceLast(f64x2.add(here, mitre), f64x2.sub(here, mitre));

  if (isMitred) addOn(outer, moved(here, mitre, outer));
  else if (style === ROUND) addArc(outer, here, times(normalOf(facing), outer), cos);
  addOn(outer, moved(here, normalOf(tangent), outer * halfWidth));
  if (cutsInner) return replaceLastOn(-outer, moved(here, mitre, -outer));
  addOn(-outer, here);
  addOn(-outer, moved(here, normalOf(tangent), -outer * halfWidth));
}

/** Faces another way without moving. `nextLength` is that of the step to come if it is straight, and otherwise 0. */
export function turn(tangent: v128, style: i32, nextLength: f64): void {
  if (isDown) {
    const sin = cross(facing, tangent);
    const cos = dot(facing, tangent);
    if (cos < 0 || abs<f64>(sin) > straightOn) join(tangent, style, nextLength, sin, cos);
    else if (abs<f64>(sin) > 1e-9) noteStation(here, sin);
  } else {
    isDown = true;
    startFacing = tangent;
    startLength = nextLength;
    beginHeadings(here);
    addBeside(here, tangent, halfWidth);
  }
  facing = tangent;
  straightLength = 0;
}

/** Goes straight to a point, after a join of that style. */
export function lineTo(point: v128, style: i32): void {
  if (halfWidth === 0) addLeft(point);
  else {
    const step = f64x2.sub(point, here);
    const length = lengthOf(step);
    // A step as short as the rounding of its ends has no direction.
    if (length < 1e-9) return;
    turn(times(step, 1 / length), style, length);
    addBeside(point, facing, halfWidth);
    noteStation(point, 0);
    straightLength = length;
  }
  here = point;
}

/** Strokes a nearly straight stretch of a curve. `swell` widens the pen at its end, to make up for the chords. */
export function curveTo(point: v128, tangent: v128, swell: f64): void {
  const sin = cross(facing, tangent);
  const step = f64x2.sub(point, here);
  const ahead = lesser(dot(step, tangent), dot(step, facing));
  if (ahead > halfWidth * abs<f64>(sin) && dot(facing, tangent) > arcCosine - 0.1) {
    inline.always(addBeside(point, tangent, halfWidth * swell));
    inline.always(noteStation(point, angleOf(sin)));
    here = point;
    facing = tangent;
    straightLength = 0;
  } else {
    if (ahead <= halfWidth * abs<f64>(sin)) {
      if (!hasFolded) firstFold = here;
      hasFolded = true;
      lastFold = point;
    }
    lineTo(point, ROUND);
    turn(tangent, ROUND, 0);
  }
}

export function fillTo(point: v128): void {
  addLeft(point);
  here = point;
}

/** Adds the points between the two sides, ahead of `point` in the direction `ahead`. */
function addCap(point: v128, ahead: v128): void {
  const across = normalOf(ahead);
  if (capStyle === ROUND) addArc(1, point, across, -1);
  else if (capStyle === SQUARE) {
    addLeft(moved(point, f64x2.add(ahead, across), halfWidth));
    addLeft(moved(point, f64x2.sub(ahead, across), halfWidth));
  }
}

export function endSubpath(isClosed: bool): void {
  if (halfWidth === 0) return takeContour();
  // A subpath without length is its caps.
  if (!isDown) return refuse();
  if (hasFolded && !isClosed && capStyle !== ROUND && halfWidth > THIN) {
    if (lesser(lengthOf(f64x2.sub(firstFold, start)), lengthOf(f64x2.sub(lastFold, here))) < 1.5 * halfWidth)
      return refuse();
  }
  if (isClosed) {
    if (lengthOf(f64x2.sub(start, here)) > 1e-6) lineTo(start, joinStyle);
    turn(startFacing, joinStyle, startLength);
    closeSides();
    noteRing();
  } else addCap(here, facing);
  comeBack();
  if (!isClosed) addCap(start, f64x2.neg(startFacing));
  takeContour();
}
