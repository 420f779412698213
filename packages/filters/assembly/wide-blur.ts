// The twin of src/kernels/wide-blur.ts, which explains the method, on one line of vectors. It does two samples at a time.
import { FULL } from './layout';

const KNOTS: f64 = 64;

let sums: usize = 0;
let length: f64 = 0;
let firstTotal = f64x2.splat(0);
let secondTotal = f64x2.splat(0);

function sumAt(at: f64): v128 {
  if (at < length) return at < 0 ? f64x2.splat(0) : v128.load(sums + ((<i32>at) << 4));
  const past = at - length + 1;
  const straight = f64x2.add(v128.load(sums + ((<i32>length - 1) << 4)), f64x2.mul(f64x2.splat(past), secondTotal));
  return f64x2.add(straight, f64x2.mul(f64x2.splat((past * (past + 1)) / 2), firstTotal));
}

function twoBoxesAt(at: f64, size: f64): v128 {
  return f64x2.add(f64x2.sub(sumAt(at), f64x2.mul(f64x2.splat(2), sumAt(at - size))), sumAt(at - 2 * size));
}

function threeBoxesAt(at: f64, size: f64, odd: f64): v128 {
  return f64x2.div(f64x2.sub(twoBoxesAt(at, size), twoBoxesAt(at - odd, size)), f64x2.splat(size * size * odd));
}

export function wideBoxes(
  line: usize,
  result: usize,
  scratch: usize,
  fromLength: i32,
  toLength: i32,
  shift: f64,
  size: f64,
): void {
  sums = scratch;
  length = fromLength;
  const odd = <f64>((<i64>size) | 1);
  const lead = shift + size - 1 + (odd - 1) / 2;
  const gap = <i32>max(1, min(floor(size / KNOTS), <f64>toLength));
  for (let pair = 0; pair < 16; pair += 4) {
    let first = f64x2.splat(0);
    let second = first;
    let third = first;
    for (let at = 0; at < fromLength; at++) {
      first = f64x2.add(first, f64x2.convert_low_i32x4_s(v128.load16x4_u(line + pair + (at << 4))));
      second = f64x2.add(second, first);
      third = f64x2.add(third, second);
      v128.store(scratch + (at << 4), third);
    }
    firstTotal = first;
    secondTotal = second;
    let value = threeBoxesAt(lead, size, odd);
    for (let knot = 0; knot < toLength; knot += gap) {
      const next = threeBoxesAt(lead + <f64>(knot + gap), size, odd);
      const slope = f64x2.div(f64x2.sub(next, value), f64x2.splat(<f64>gap));
      for (let at = knot, end = min(knot + gap, toLength); at < end; at++, value = f64x2.add(value, slope)) {
        const clamped = f64x2.pmin(f64x2.pmax(value, f64x2.splat(0)), f64x2.splat(<f64>FULL));
        // Adding 2⁵² leaves the nearest whole number in the lowest bits.
        const whole = f64x2.add(clamped, f64x2.splat(4503599627370496));
        v128.store32_lane(result + pair + (at << 4), v128.shuffle<i16>(whole, whole, 0, 4, 0, 4, 0, 4, 0, 4), 0);
      }
      value = next;
    }
  }
}
