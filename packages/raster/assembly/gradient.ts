// Shades spans from a gradient. src/shaders/simd-gradient-shader.ts drives it, and plain-gradient-shader.ts is its twin.
// It runs in an instance of its own, so this layout is apart from layout.ts. src/shaders/ramp.ts explains the tables.
import { MAX_SIDE } from './layout';

const REPEAT = 1;
const REFLECT = 2;
const MOST_STRETCHES = 4096;

/** From pixels to the gradient's plane: the three numbers of u, of v and of w (f64). */
const MAPPING = 2048;
/** The five numbers of a radial gradient's cone (f64). */
const CONE = MAPPING + 72;
/** Where each stretch of the ramp starts, and the last one ends (f64). */
const STARTS = CONE + 40;
/** The colour at the start of each stretch, and its slope (eight f32). */
const STRETCHES = STARTS + (MOST_STRETCHES + 2) * 8;
/** Each pixel's place on the ramp (f64), and then in its stead its colour. */
const SPAN = STRETCHES + MOST_STRETCHES * 32;

export const gradientFieldAddress = MAPPING;
export const gradientStartsAddress = STARTS;
export const gradientStretchesAddress = STRETCHES;
export const gradientSpanAddress = SPAN;
export const gradientEndAddress = SPAN + (MAX_SIDE + 2) * 8;

/** A row of the mapping, at the start of the row of pixels `y`. */
function rowStart(row: usize, y: f64): v128 {
  return f64x2.splat(load<f64>(row, MAPPING + 8) * y + load<f64>(row, MAPPING + 16));
}

function orNothing(place: v128, isPainted: v128): v128 {
  return v128.bitselect(place, f64x2.splat(NaN), isPainted);
}

/** The place of the last circle that passes through each of two points, and whose radius is not negative. */
function placeOnCone(u: v128, v: v128): v128 {
  const zero = f64x2.splat(0);
  const radius = v128.load64_splat(CONE + 16);
  const growth = v128.load64_splat(CONE + 24);
  const a = v128.load64_splat(CONE + 32);
  const along = f64x2.add(f64x2.mul(u, v128.load64_splat(CONE)), f64x2.mul(v, v128.load64_splat(CONE + 8)));
  const b = f64x2.add(along, f64x2.mul(radius, growth));
  const c = f64x2.sub(f64x2.add(f64x2.mul(u, u), f64x2.mul(v, v)), f64x2.mul(radius, radius));
  let place: v128;
  if (load<f64>(CONE + 32) === 0) place = f64x2.div(c, f64x2.add(b, b));
  else {
    // Of nested circles only one has a radius that is not negative: the later if they grow. Otherwise the later wins.
    const root = f64x2.sqrt(f64x2.sub(f64x2.mul(b, b), f64x2.mul(a, c)));
    const takesSum = load<f64>(CONE + 32) > 0 || load<f64>(CONE + 24) < 0;
    place = f64x2.div(takesSum ? f64x2.add(b, root) : f64x2.sub(b, root), a);
  }
  return orNothing(place, f64x2.ge(f64x2.add(radius, f64x2.mul(place, growth)), zero));
}

function spreadOut(place: v128, spread: i32): v128 {
  if (spread === REPEAT) return f64x2.sub(place, f64x2.floor(place));
  if (spread !== REFLECT) return f64x2.pmin(f64x2.pmax(place, f64x2.splat(-1)), f64x2.splat(2));
  const turns = f64x2.floor(f64x2.add(f64x2.mul(place, f64x2.splat(0.5)), f64x2.splat(0.5)));
  return f64x2.abs(f64x2.sub(place, f64x2.add(turns, turns)));
}

function placeSpan(left: i32, top: i32, count: i32, isRadial: bool, spread: i32): void {
  const y = (top as f64) + 0.5;
  const rowU = rowStart(0, y);
  const rowV = rowStart(24, y);
  const rowW = rowStart(48, y);
  const hasPerspective = load<f64>(MAPPING + 48) !== 0 || f64x2.extract_lane(rowW, 0) !== 1;
  let x = f64x2((left as f64) + 0.5, (left as f64) + 1.5);
  for (let at: usize = 0, end: usize = count << 3; at < end; at += 16, x = f64x2.add(x, f64x2.splat(2))) {
    let u = f64x2.add(f64x2.mul(x, v128.load64_splat(MAPPING)), rowU);
    let v = f64x2.add(f64x2.mul(x, v128.load64_splat(MAPPING + 24)), rowV);
    if (hasPerspective) {
      const w = f64x2.add(f64x2.mul(x, v128.load64_splat(MAPPING + 48)), rowW);
      const inverse = inline.always(orNothing(f64x2.div(f64x2.splat(1), w), f64x2.gt(w, f64x2.splat(0))));
      u = f64x2.mul(u, inverse);
      v = f64x2.mul(v, inverse);
    }
    if (isRadial) u = inline.always(placeOnCone(u, v));
    v128.store(at, inline.always(spreadOut(u, spread)), SPAN);
  }
}

function stretchAt(place: f64, stretches: i32): i32 {
  let low = 0;
  for (let high = stretches; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (load<f64>(middle << 3, STARTS) <= place) low = middle;
    else high = middle;
  }
  return low;
}

/** Leaves at `gradientSpanAddress` the colours of `count` pixels from `left, top`. */
export function shadeGradient(left: i32, top: i32, count: i32, isRadial: bool, spread: i32, stretches: i32): void {
  placeSpan(left, top, count, isRadial, spread);
  for (let at: usize = 0, end: usize = count << 3; at < end;) {
    let place = load<f64>(at, SPAN);
    if (isNaN(place)) {
      store<i64>(at, 0, SPAN);
      at += 8;
      continue;
    }
    const stretch = inline.always(stretchAt(place, stretches));
    const start = load<f64>(stretch << 3, STARTS);
    const next = load<f64>(stretch << 3, STARTS + 8);
    const base = v128.load(stretch << 5, STRETCHES);
    const slope = v128.load(stretch << 5, STRETCHES + 16);
    do {
      const color = f32x4.add(base, f32x4.mul(slope, f32x4.splat((place - start) as f32)));
      const alpha = f32x4.pmax(f32x4.splat(0), v128.shuffle<f32>(color, color, 3, 3, 3, 3));
      const straight = f32x4.pmax(f32x4.splat(0), f32x4.replace_lane(color, 3, 1));
      const rounded = f32x4.add(f32x4.mul(straight, alpha), f32x4.splat(8388608));
      v128.store64_lane(at, v128.shuffle<i16>(rounded, rounded, 0, 2, 4, 6, 0, 2, 4, 6), 0, SPAN);
      at += 8;
      place = load<f64>(at, SPAN);
    } while (at < end && place >= start && place < next);
  }
}
