// A line saved as a cubic often has a handle that rounding has left just beside its end. The curve then turns within
// a speck, and a wide pen would swing its cap or join right round. Browsers leave that turn out.
import { norm } from '../outline/matrix.js';

/** A handle is negligible below this share of half the pen's width. */
const SHARE_OF_PEN = 1 / 16;
/** A cubic passes for a line if its handles keep within this share of its length from the chord. */
const SHARE_OF_CHORD = 1 / 300;
/** A handle that points along the chord, to within this slope, makes no hook. */
const SLOPE = 0.01;
/** The share of the parameter range in which a hook is over. A chord across it strays by a tenth of the handle. */
const HOOK = 1 / 8;

export type HookedEnds = 'none' | 'start' | 'end' | 'both';

/** The ends at which a straight cubic, given as x, y and 1 for each point, turns in a stretch far smaller than the pen. */
export function hookedEnds(controls: Float64Array, halfWidth: number): HookedEnds {
  const dx = controls[9] - controls[0];
  const dy = controls[10] - controls[1];
  const chord = norm(dx, dy);
  const speck = Math.min(halfWidth * SHARE_OF_PEN, chord * SHARE_OF_CHORD);
  let start = false;
  let end = false;
  for (let at = 3; at <= 6; at += 3) {
    const x = at === 3 ? controls[3] - controls[0] : controls[9] - controls[6];
    const y = at === 3 ? controls[4] - controls[1] : controls[10] - controls[7];
    const along = (x * dx + y * dy) / chord;
    const across = Math.abs(x * dy - y * dx) / chord;
    if (!(across <= speck && along <= chord + speck)) return 'none';
    const isHook = norm(x, y) <= speck && across > SLOPE * along;
    if (at === 3) start = isHook;
    else end = isHook;
  }
  return start ? (end ? 'both' : 'start') : end ? 'end' : 'none';
}

/** One coordinate of the control points of the part of a cubic that lies between its hooks. */
export function splitHooks(p0: number, p1: number, p2: number, p3: number, ends: HookedEnds): number[] {
  const from = ends === 'end' ? 0 : HOOK;
  const to = ends === 'start' ? 1 : 1 - HOOK;
  const mix = (a: number, b: number, t: number): number => a * (1 - t) + b * t;
  const blossom = (r: number, s: number, t: number): number => {
    const middle = mix(p1, p2, r);
    return mix(mix(mix(p0, p1, r), middle, s), mix(middle, mix(p2, p3, r), s), t);
  };
  return [blossom(from, from, from), blossom(from, from, to), blossom(from, to, to), blossom(to, to, to)];
}
