// Where two simple pieces meet, given that curves within a tolerance of each other count as touching.
//
// A meeting is a whole stretch along which the pieces stay that near, whether they cross in it, touch, or pass by. It gets
// one point, and none if it already has one at a piece's end. So a tangent and a shallow crossing need no cases of their own.
//   1. Halve the pieces until their bounds are apart, until their directions differ throughout, or until both are flat.
//   2. Pieces whose directions differ cross at most once, which Newton's method finds. Flat ones are compared as lines.
//   3. Gather the findings into stretches, and keep the closest point of each.
import { addCrossingsOfArcs } from './circles.js';
import { endX, endY, evaluate, isLine, norm, sample } from './controls.js';
import { foot, type Meeting, type Piece } from './piece.js';

// As shares of the tolerance. Together they keep a meeting's point within the tolerance of both pieces.
const FLAT = 1 / 8;
const TOUCH = 1 / 2;
const ONE_STRETCH = 0.8;

const NEWTON_STEPS = 12;
/** Each narrows a tangent's place by a third, to a millionth in all. */
const NARROWING_STEPS = 34;
const NONE: readonly Meeting[] = [];

/** @param known - The parameters, in the span of `a`, of the meetings that have a point already. */
export function meetingsOf(a: Piece, b: Piece, known: readonly number[], tolerance: number): readonly Meeting[] {
  if (known.length > 0 && (differInDirection(a, b) || (isLine(a.controls) && isLine(b.controls)))) return NONE;
  const found: Meeting[] = [];
  if (known.length === 0 && addCrossingsOfArcs(a, b, tolerance, found)) return found;
  search(a, b, tolerance, found);
  if (found.length === 0 || (found.length === 1 && known.length === 0 && found[0].gap === 0)) return found;
  return oneForEachStretch(a, b, found, known, tolerance);
}

function oneForEachStretch(
  a: Piece,
  b: Piece,
  found: readonly Meeting[],
  known: readonly number[],
  tolerance: number,
): Meeting[] {
  const all = [...found, ...known.map((s) => ({ s, t: NaN, x: NaN, y: NaN, gap: -1 }))].sort((p, q) => p.s - q.s);
  const meetings: Meeting[] = [];
  for (let first = 0, last = 0; first < all.length; first = ++last) {
    let best = all[first];
    while (last + 1 < all.length && staysNear(a, all[last].s, all[last + 1].s, b, ONE_STRETCH * tolerance)) {
      if (all[++last].gap < best.gap) best = all[last];
    }
    if (best.gap >= 0) meetings.push(best.gap > 0 ? closest(a, b, best, tolerance) : best);
  }
  return meetings;
}

/** Whether `a`, between two parameters of its span, stays within `reach` of `b`. Its ends are known to. */
export function staysNear(a: Piece, from: number, to: number, b: Piece, reach: number): boolean {
  for (const share of [0.5, 0.2, 0.8]) {
    a.evaluate(from + share * (to - from));
    if (!b.isNear(sample.x, sample.y, reach)) return false;
  }
  return true;
}

function search(a: Piece, b: Piece, tolerance: number, found: Meeting[]): void {
  const reach = TOUCH * tolerance;
  if (a.left > b.right + reach || b.left > a.right + reach || a.top > b.bottom + reach || b.top > a.bottom + reach)
    return;
  if (liesOffStrip(a, b, reach) || liesOffStrip(b, a, reach)) return;
  if (differInDirection(a, b) && addCrossing(a, b, found)) return;
  if (Math.max(a.thickness, b.thickness) <= FLAT * tolerance) return addTouch(a, b, reach, found);
  const splitsA = a.thickness >= b.thickness;
  const halves = (splitsA ? a : b).halves();
  for (let k = 0; k < 2; k++) search(splitsA ? halves[k] : a, splitsA ? b : halves[k], tolerance, found);
}

function liesOffStrip({ controls }: Piece, strip: Piece, reach: number): boolean {
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < controls.length; i += 3) {
    const across = strip.ux * (controls[i + 1] - strip.controls[1]) - strip.uy * (controls[i] - strip.controls[0]);
    if (across < least) least = across;
    if (across > most) most = across;
  }
  return least > strip.high + reach || most < strip.low - reach;
}

/** Whether no tangent of one is parallel to any of the other. */
function differInDirection(a: Piece, b: Piece): boolean {
  const isNarrow = a.cosine * b.cosine > a.sine * b.sine;
  return isNarrow && Math.abs(a.ux * b.uy - a.uy * b.ux) > a.sine * b.cosine + a.cosine * b.sine + 1e-12;
}

/** False if Newton's method finds none, which does not prove that there is none. */
function addCrossing(a: Piece, b: Piece, found: Meeting[]): boolean {
  const dx = b.controls[0] - a.controls[0];
  const dy = b.controls[1] - a.controls[1];
  const turn = a.ux * b.uy - a.uy * b.ux;
  let s = (dx * b.uy - dy * b.ux) / (turn * a.length);
  let t = (dx * a.uy - dy * a.ux) / (turn * b.length);
  if (!isLine(a.controls) || !isLine(b.controls)) {
    for (let steps = NEWTON_STEPS, moved = 1; moved > 1e-9; steps--) {
      if (steps === 0 || !(s > -0.25 && s < 1.25 && t > -0.25 && t < 1.25)) return false;
      evaluate(a.controls, s);
      const { x, y, dx: ax, dy: ay } = sample;
      evaluate(b.controls, t);
      const slope = ax * sample.dy - ay * sample.dx;
      const ds = ((sample.x - x) * sample.dy - (sample.y - y) * sample.dx) / slope;
      const dt = ((sample.x - x) * ay - (sample.y - y) * ax) / slope;
      s += ds;
      t += dt;
      moved = Math.abs(ds) + Math.abs(dt);
    }
  }
  if (!(s >= 0 && s <= 1 && t >= 0 && t <= 1)) return false;
  evaluate(a.controls, s);
  // A crossing with a level or an upright line lies exactly on it.
  const x = b.left === b.right ? b.left : sample.x;
  const y = b.top === b.bottom ? b.top : sample.y;
  found.push({ s: a.from + s * (a.to - a.from), t: b.from + t * (b.to - b.from), x, y, gap: 0 });
  return true;
}

/** For two flat pieces: where their chords cross, or else the end of one that is nearest to the other. */
function addTouch(a: Piece, b: Piece, reach: number, found: Meeting[]): void {
  const sideOf = (x: number, y: number, { ux, uy, controls }: Piece) => ux * (y - controls[1]) - uy * (x - controls[0]);
  let best: Meeting | undefined;
  const consider = (x: number, y: number): void => {
    if (!a.isNear(x, y, reach)) return;
    const { t: s, offset } = foot;
    if (!b.isNear(x, y, reach)) return;
    const gap = Math.abs(offset) + Math.abs(foot.offset) + Number.MIN_VALUE;
    if (!best || gap < best.gap) best = { s, t: foot.t, x, y, gap };
  };
  for (const { controls } of [a, b]) {
    consider(controls[0], controls[1]);
    consider(endX(controls), endY(controls));
  }
  const [x, y] = a.controls;
  const [before, after] = [sideOf(x, y, b), sideOf(endX(a.controls), endY(a.controls), b)];
  const along = (a.length * before) / (before - after);
  if (before * after < 0) consider(x + along * a.ux, y + along * a.uy);
  if (best) found.push(best);
}

/** The place near `guess` where the pieces are closest, so that a tangent's point lies on both. */
function closest(a: Piece, b: Piece, guess: Meeting, tolerance: number): Meeting {
  const gapAt = (s: number): number => {
    a.evaluate(s);
    b.locate(sample.x, sample.y);
    return Math.abs(foot.offset);
  };
  const rim = (end: number): number => {
    let s = end;
    while (s !== guess.s && gapAt(s) > 2 * tolerance) s = Math.abs(s - guess.s) < 1e-15 ? guess.s : (s + guess.s) / 2;
    return s;
  };
  let [low, high] = [rim(a.from), rim(a.to)];
  for (let step = 0; step < NARROWING_STEPS; step++) {
    const third = (high - low) / 3;
    if (gapAt(low + third) < gapAt(high - third)) high -= third;
    else low += third;
  }
  const s = (low + high) / 2;
  const gap = gapAt(s);
  const { t } = foot;
  // The search may have strayed to another stretch.
  if (!(gap < guess.gap) || !staysNear(a, guess.s, s, b, tolerance)) return guess;
  a.evaluate(s);
  return { s, t, x: sample.x, y: sample.y, gap };
}

/** Whether two pieces that leave one point lie on either side of a line through it. `at…` is where each one's end is. */
export function partAtOnce(a: Piece, atStartOfA: boolean, b: Piece, atStartOfB: boolean): boolean {
  const signA = atStartOfA ? 1 : -1;
  const signB = atStartOfB ? 1 : -1;
  const nx = signA * a.ux - signB * b.ux;
  const ny = signA * a.uy - signB * b.uy;
  return norm(nx, ny) > 1e-3 && liesAhead(a, atStartOfA, nx, ny) && liesAhead(b, atStartOfB, -nx, -ny);
}

function liesAhead({ controls }: Piece, ofStart: boolean, nx: number, ny: number): boolean {
  const end = ofStart ? 0 : controls.length - 3;
  for (let i = 3; i < controls.length - 3; i += 3) {
    if ((controls[i] - controls[end]) * nx + (controls[i + 1] - controls[end + 1]) * ny < 0) return false;
  }
  return true;
}
