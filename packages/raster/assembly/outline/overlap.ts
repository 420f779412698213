// Tells whether a stroke without sharp corners can overlap itself. Two of its steps can meet only if the stroke turns
// by about half a turn between them, so only such pairs are compared. A stroke that cannot overlap needs no sweep.
import { MOST_STATIONS, STATIONS } from './layout';
import { cross, dot, greater, isApart, lesser } from './vector';

/** Less than half a turn, by enough to allow for the error in summing angles from their sines. */
const WIDEST_RANGE: f64 = 2.9;
const ONE_TURN: f64 = 6.33;
const FULL = MOST_STATIONS * 32;

let heading: f64 = 0;
let least: f64 = 0;
let most: f64 = 0;
/** The sum of the turns, whichever way each goes. */
let turned: f64 = 0;
let isRing = false;
let stationBytes = 0;

export function beginHeadings(point: v128): void {
  heading = least = most = turned = 0;
  isRing = false;
  stationBytes = 0;
  noteStation(point, 0);
}

/** Notes that the stroke has come to a point, and has turned by `angle` on the way. */
export function noteStation(point: v128, angle: f64): void {
  heading += angle;
  turned += abs<f64>(angle);
  least = lesser(least, heading);
  most = greater(most, heading);
  v128.store(stationBytes, point, STATIONS);
  store<f64>(stationBytes, heading, STATIONS + 16);
  stationBytes = min(stationBytes + 32, FULL);
}

export function noteOverlap(): void {
  most = Infinity;
}

export function noteRing(): void {
  isRing = true;
}

/** The angle of a turn of up to 45 degrees. */
export function angleOf(sin: f64): f64 {
  return sin + sin * sin * sin * 0.2;
}

/** Whether the step from `c` to `d` keeps more than `gap` to one side of the line through `a` and `b`. */
function keepsAside(a: v128, b: v128, c: v128, d: v128, gap: f64): bool {
  const step = f64x2.sub(b, a);
  const first = cross(step, f64x2.sub(c, a));
  const second = cross(step, f64x2.sub(d, a));
  return first * second > 0 && lesser(first * first, second * second) > gap * gap * dot(step, step);
}

/** `gap` is how near two steps may come without their strokes touching. */
export function mayOverlap(gap: f64): bool {
  // A ring that turns no more than once is convex, and so is its inner side.
  if (isRing) return most === Infinity || turned > ONE_TURN;
  if (most - least < WIDEST_RANGE) return false;
  if (most === Infinity || stationBytes === FULL) return true;
  const room = f64x2.splat(gap);
  for (let later = stationBytes - 32; later > 32; later -= 32) {
    const c = v128.load(later - 32, STATIONS);
    const d = v128.load(later, STATIONS);
    const low = f64x2.sub(f64x2.pmin(c, d), room);
    const high = f64x2.add(f64x2.pmax(c, d), room);
    let lowest = load<f64>(later, STATIONS + 16);
    let highest = lowest;
    let at = later - 32;
    for (; at >= 0; at -= 32) {
      lowest = lesser(lowest, load<f64>(at, STATIONS + 16));
      highest = greater(highest, load<f64>(at, STATIONS + 16));
      if (highest - lowest >= WIDEST_RANGE) break;
    }
    if (at < 0) return false;
    for (; at >= 0; at -= 32) {
      const a = v128.load(at, STATIONS);
      const b = v128.load(at + 32, STATIONS);
      if (inline.always(isApart(f64x2.pmin(a, b), f64x2.pmax(a, b), low, high))) continue;
      if (!keepsAside(a, b, c, d, gap) && !keepsAside(c, d, a, b, gap)) return true;
    }
  }
  return false;
}
