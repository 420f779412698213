import { norm } from './controls.js';
import type { Meeting, Piece } from './piece.js';

/** As a share of the tolerance: how far a conic may be from a circle for the closed form to serve. */
const ROUND = 1e-6;
/** A flatter arc's centre is too far away to compute with. */
const LEAST_SINE = 1e-3;
/** In tolerances: circles that come nearer than this to being tangent are left to the general search. */
const NEAR_TANGENT = 8;

/**
 * Adds the crossings of two arcs of circles, in closed form. False if they are no such arcs, or are nearly tangent.
 * A crossing within rounding of an end may be missed, so the caller must look at the ends itself.
 */
export function addCrossingsOfArcs(a: Piece, b: Piece, tolerance: number, found: Meeting[]): boolean {
  const radiusA = radiusOf(a, tolerance);
  const radiusB = radiusA === 0 ? 0 : radiusOf(b, tolerance);
  if (radiusB === 0) return false;
  const x = a.controls[0] + (a.length * a.ux) / 2 - radiusA * a.cosine * a.uy;
  const y = a.controls[1] + (a.length * a.uy) / 2 + radiusA * a.cosine * a.ux;
  const dx = b.controls[0] + (b.length * b.ux) / 2 - radiusB * b.cosine * b.uy - x;
  const dy = b.controls[1] + (b.length * b.uy) / 2 + radiusB * b.cosine * b.ux - y;
  const apart = norm(dx, dy);
  const depth = Math.min(
    Math.abs(radiusA) + Math.abs(radiusB) - apart,
    apart - Math.abs(Math.abs(radiusA) - Math.abs(radiusB)),
  );
  if (depth < -tolerance) return true;
  // Circles that are nearly the same cross at a small angle too.
  if (depth < NEAR_TANGENT * tolerance + LEAST_SINE * Math.max(Math.abs(radiusA), Math.abs(radiusB))) return false;

  const along = (apart * apart + radiusA * radiusA - radiusB * radiusB) / (2 * apart * apart);
  const across = Math.sqrt((radiusA * radiusA) / (apart * apart) - along * along);
  for (let side = -1; side <= 1; side += 2) {
    const px = x + along * dx - side * across * dy;
    const py = y + along * dy + side * across * dx;
    if (holds(a, radiusA, px, py) && holds(b, radiusB, px, py)) {
      found.push({ s: parameterOf(a, px, py), t: parameterOf(b, px, py), x: px, y: py, gap: 0 });
    }
  }
  return true;
}

/** Positive if the centre is on the left, and 0 for what is no arc of a circle. */
function radiusOf({ controls, length, ux, uy, cosine, sine, low, high }: Piece, tolerance: number): number {
  if (controls.length !== 9 || sine < LEAST_SINE) return 0;
  const lean = ux * (controls[3] - controls[0]) + uy * (controls[4] - controls[1]) - length / 2;
  const flatness = (controls[5] * controls[5]) / (controls[2] * controls[8]) - cosine * cosine;
  if (!(Math.abs(lean) + length * Math.abs(flatness) <= ROUND * tolerance * sine)) return 0;
  return (-low > high ? length : -length) / (2 * sine);
}

/** Whether a point of the circle lies on the arc's side of the chord. */
function holds({ controls, ux, uy }: Piece, radius: number, x: number, y: number): boolean {
  return radius * (ux * (y - controls[1]) - uy * (x - controls[0])) <= 0;
}

/** On a circle, the parameter follows from the distances to the two ends. */
function parameterOf({ controls, from, to }: Piece, x: number, y: number): number {
  const gone = norm(x - controls[0], y - controls[1]) * Math.sqrt(controls[2] / controls[8]);
  return from + ((to - from) * gone) / (gone + norm(x - controls[6], y - controls[7]));
}
