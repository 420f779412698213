// Shades spans from a MIP map. src/shaders/simd-mip-shader.ts drives it, and plain-mip-shader.ts is its twin.
// It runs in an instance of its own, whose memory grows with the textures, so this layout is apart from layout.ts.
import { MAX_SIDE } from './layout';
import { across, acrossStep, along, alongStep, coverParallelogram, coverSquare, tapWidth } from './taps';

// src/shaders/mip-source.ts explains these, and holds the same constants.
const NEAREST = 0;
const BILINEAR = 1;
const TRILINEAR = 2;
const REPEAT = 1;
const MIRROR = 2;
const FRACTION_BITS = 14;
const TEXEL = 1 << FRACTION_BITS;
const ROOT_STEPS = 4096;
const MOST_LEVELS = 32;

/** From pixels to uv: the three numbers of u, of v and of w (f64). */
const MAPPING = 2048;
/** Each level's width and height (i32). */
const SIZES = MAPPING + 80;
/** Where each level's texels are (i32; argb8). */
const STARTS = SIZES + MOST_LEVELS * 8;
/** The linear light of each byte (f32). */
const LIGHT = STARTS + MOST_LEVELS * 4;
/** The sRGB value for each step of the square root of the light (f32). */
const ENCODED = LIGHT + 256 * 4;
/** The span's colours. */
const SHADED = ENCODED + (ROOT_STEPS + 4) * 4;

export const mappingAddress = MAPPING;
export const sizesAddress = SIZES;
export const startsAddress = STARTS;
export const lightAddress = LIGHT;
export const encodedAddress = ENCODED;
export const shadedAddress = SHADED;
export const texelsAddress = SHADED + MAX_SIDE * 8;

/** The finer of the two levels that are read, and the share of the coarser. */
let level = 0;
let blend: f32 = 0;

function chooseLevels(lastLevel: i32): void {
  const bits = reinterpret<i64>(tapWidth);
  level = min(((bits >> 52) as i32) - 1023, lastLevel);
  const mantissa = reinterpret<f64>((bits & 0xfffffffffffff) | 0x3ff0000000000000);
  // The series of the logarithm in (m - 1) / (m + 1), to within 2e-5.
  const s = (mantissa - 1) / (mantissa + 1);
  const logarithm = (2 / Math.LN2) * s * (1 + s * s * (1.0 / 3 + s * s * (1.0 / 5 + s * s * (1.0 / 7))));
  blend = level < lastLevel && logarithm > 1e-6 ? (logarithm as f32) : 0;
}

function lengthSquared(side: v128): f64 {
  const squares = f64x2.mul(side, side);
  return f64x2.extract_lane(squares, 0) + f64x2.extract_lane(squares, 1);
}

/** A side of the pixel in texels. NaN becomes a number too. */
function limited(side: v128): v128 {
  return f64x2.pmin(f64x2.splat(4294967296), f64x2.pmax(f64x2.splat(-4294967296), side));
}

function coverPixel(right: v128, down: v128, size: v128, sampling: i32, lastLevel: i32): void {
  right = inline.always(limited(right));
  down = inline.always(limited(down));
  if (sampling <= BILINEAR) coverSquare(1);
  else if (sampling === TRILINEAR) coverSquare(sqrt(max(lengthSquared(right), lengthSquared(down))));
  else {
    const squares = f64x2.add(f64x2.mul(right, right), f64x2.mul(down, down));
    const products = f64x2.mul(v128.shuffle<f64>(right, down, 0, 2), v128.shuffle<f64>(right, down, 1, 3));
    coverParallelogram(
      f64x2.extract_lane(squares, 0),
      f64x2.extract_lane(products, 0) + f64x2.extract_lane(products, 1),
      f64x2.extract_lane(squares, 1),
      f64x2.extract_lane(size, 0),
      f64x2.extract_lane(size, 1),
    );
  }
  inline.always(chooseLevels(lastLevel));
}

/** Brings uv within 0 to 1. NaN becomes 0. */
function wrapped(uv: v128, wrap: i32): v128 {
  const one = f64x2.splat(1);
  if (wrap === REPEAT) uv = f64x2.sub(uv, f64x2.floor(uv));
  else if (wrap === MIRROR) {
    const turns = f64x2.nearest(f64x2.mul(uv, f64x2.splat(0.5)));
    uv = f64x2.abs(f64x2.sub(uv, f64x2.add(turns, turns)));
  }
  return f64x2.pmin(one, f64x2.pmax(f64x2.splat(0), uv));
}

/** The light of one channel of four texels. */
function gather(a: usize, b: usize, c: usize, d: usize, channel: usize): v128 {
  let light = v128.load32_zero((load<u8>(a + channel) as usize) << 2, LIGHT);
  light = v128.load32_lane((load<u8>(b + channel) as usize) << 2, light, 1, LIGHT);
  light = v128.load32_lane((load<u8>(c + channel) as usize) << 2, light, 2, LIGHT);
  return v128.load32_lane((load<u8>(d + channel) as usize) << 2, light, 3, LIGHT);
}

function gatherAlpha(a: usize, b: usize, c: usize, d: usize): v128 {
  const texels = v128.load32_lane(d, v128.load32_lane(c, v128.load32_lane(b, v128.load32_zero(a), 1), 2), 3);
  return f32x4.convert_i32x4_s(v128.and(texels, i32x4.splat(255)));
}

/** The sums of the lanes of a and of b, in pairs: a0 + a2, b0 + b2, a1 + a3, b1 + b3. */
function addPairs(a: v128, b: v128): v128 {
  return f32x4.add(v128.shuffle<f32>(a, b, 0, 4, 1, 5), v128.shuffle<f32>(a, b, 2, 6, 3, 7));
}

/** Red, green and blue light times alpha, and alpha (0 to 255), summed over the taps in one level. */
function sumTaps(first: v128, index: i32, wrap: i32): v128 {
  const start = load<usize>(index << 2, STARTS);
  const rowBytes = load<i32>(index << 3, SIZES) << 2;
  const sizes = v128.load64_splat(index << 3, SIZES);
  const last = i32x4.sub(sizes, i32x4.splat(1));
  const scale = f64x2.mul(f64x2.convert_low_i32x4_s(sizes), f64x2.splat(TEXEL as f64));
  // Adding 1.5 × 2⁵² leaves the nearest whole number in a double's low bits. Texels' centres lie half a texel in.
  const rounder = f64x2.splat(6755399441055744.0 - (TEXEL as f64) / 2);
  const zero = i32x4.splat(0);
  let red = zero;
  let green = zero;
  let blue = zero;
  let alpha = zero;
  for (let row = 0; row < across; row++, first = f64x2.add(first, acrossStep)) {
    for (let tap = 0, uv = first; tap < along; tap++, uv = f64x2.add(uv, alongStep)) {
      const rounded = f64x2.add(f64x2.mul(inline.always(wrapped(uv, wrap)), scale), rounder);
      const fixed = v128.shuffle<i32>(rounded, rounded, 0, 2, 0, 2);
      // Left, top, right and bottom.
      let cells = i32x4.add(i32x4.shr_s(fixed, FRACTION_BITS), i32x4(0, 0, 1, 1));
      if (wrap === REPEAT) cells = v128.andnot(i32x4.min_u(cells, last), i32x4.eq(cells, sizes));
      else cells = i32x4.min_s(i32x4.max_s(cells, zero), last);
      const above = start + i32x4.extract_lane(cells, 1) * rowBytes;
      const below = start + i32x4.extract_lane(cells, 3) * rowBytes;
      const left = i32x4.extract_lane(cells, 0) << 2;
      const right = i32x4.extract_lane(cells, 2) << 2;
      const a = above + left;
      const b = above + right;
      const c = below + left;
      const d = below + right;

      const fractions = v128.and(fixed, i32x4.splat(TEXEL - 1));
      const shares = f32x4.convert_i32x4_s(i32x4.abs(i32x4.sub(i32x4(TEXEL, TEXEL, 0, 0), fractions)));
      const areas = f32x4.mul(
        v128.shuffle<f32>(shares, shares, 0, 2, 0, 2),
        v128.shuffle<f32>(shares, shares, 1, 1, 3, 3),
      );
      const weights = f32x4.mul(areas, inline.always(gatherAlpha(a, b, c, d)));
      red = f32x4.add(red, f32x4.mul(weights, inline.always(gather(a, b, c, d, 1))));
      green = f32x4.add(green, f32x4.mul(weights, inline.always(gather(a, b, c, d, 2))));
      blue = f32x4.add(blue, f32x4.mul(weights, inline.always(gather(a, b, c, d, 3))));
      alpha = f32x4.add(alpha, weights);
    }
  }
  const redGreen = inline.always(addPairs(red, green));
  const blueAlpha = inline.always(addPairs(blue, alpha));
  return f32x4.add(
    v128.shuffle<f32>(redGreen, blueAlpha, 0, 1, 4, 5),
    v128.shuffle<f32>(redGreen, blueAlpha, 2, 3, 6, 7),
  );
}

/** Stores a sum of taps in the layer's format. */
function storeColor(at: usize, sum: v128): void {
  const alpha = v128.shuffle<f32>(sum, sum, 3, 3, 3, 3);
  const root = f32x4.sqrt(f32x4.pmin(f32x4.splat(1), f32x4.div(sum, alpha)));
  const steps = f32x4.add(f32x4.mul(root, f32x4.splat(ROOT_STEPS as f32)), f32x4.splat(8388608));
  const places = i32x4.shl(steps, 16);
  let color = f32x4.splat(1);
  color = v128.load32_lane(i32x4.extract_lane(places, 0) >> 14, color, 0, ENCODED);
  color = v128.load32_lane(i32x4.extract_lane(places, 1) >> 14, color, 1, ENCODED);
  color = v128.load32_lane(i32x4.extract_lane(places, 2) >> 14, color, 2, ENCODED);
  const unit = (128 as f32) / ((TEXEL * TEXEL) as f32);
  const scale = f32x4.mul(alpha, f32x4.splat(unit / ((along * across) as f32)));
  const rounded = f32x4.add(f32x4.mul(color, scale), f32x4.splat(8388608));
  v128.store64_lane(at, v128.shuffle<i16>(rounded, rounded, 0, 2, 4, 6, 0, 2, 4, 6), 0, SHADED);
}

/** Leaves at `shadedAddress` the colours of `count` pixels from `left, top`. */
export function shadeSpan(left: i32, top: i32, count: i32, sampling: i32, wrap: i32, lastLevel: i32): void {
  const size = f64x2.convert_low_i32x4_s(v128.load(SIZES));
  const byX = f64x2(load<f64>(MAPPING), load<f64>(MAPPING + 24));
  const byY = f64x2(load<f64>(MAPPING + 8), load<f64>(MAPPING + 32));
  const wByX = load<f64>(MAPPING + 48);
  const wByY = load<f64>(MAPPING + 56);
  const y = (top as f64) + 0.5;
  const rowUv = f64x2.add(f64x2.mul(byY, f64x2.splat(y)), f64x2(load<f64>(MAPPING + 16), load<f64>(MAPPING + 40)));
  const rowW = wByY * y + load<f64>(MAPPING + 64);
  const varies = (wByX !== 0 || wByY !== 0) && sampling > BILINEAR;
  let isCovered = false;
  let x = (left as f64) + 0.5;
  for (let at: usize = 0, end: usize = count << 3; at < end; at += 8, x += 1) {
    const w = wByX * x + rowW;
    if (!(w > 0)) {
      store<i64>(at, 0, SHADED);
      continue;
    }
    const inverse = f64x2.splat(1 / w);
    let uv = f64x2.mul(f64x2.add(f64x2.mul(byX, f64x2.splat(x)), rowUv), inverse);
    if (varies || !isCovered) {
      const scale = f64x2.mul(size, inverse);
      const right = f64x2.mul(f64x2.sub(byX, f64x2.mul(uv, f64x2.splat(wByX))), scale);
      const down = f64x2.mul(f64x2.sub(byY, f64x2.mul(uv, f64x2.splat(wByY))), scale);
      coverPixel(right, down, size, sampling, lastLevel);
      isCovered = true;
    }
    if (sampling === NEAREST) {
      uv = f64x2.div(f64x2.add(f64x2.floor(f64x2.mul(uv, size)), f64x2.splat(0.5)), size);
    } else if (along * across > 1) {
      const reach = f64x2.add(f64x2.mul(alongStep, f64x2.splat((along - 1) as f64)), acrossStep);
      uv = f64x2.sub(uv, f64x2.mul(reach, f64x2.splat(0.5)));
    }
    let sum = inline.always(sumTaps(uv, level, wrap));
    if (blend > 0) {
      const coarse = inline.always(sumTaps(uv, level + 1, wrap));
      sum = f32x4.add(sum, f32x4.mul(f32x4.sub(coarse, sum), f32x4.splat(blend)));
    }
    inline.always(storeColor(at, sum));
  }
}
