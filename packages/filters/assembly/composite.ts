// Compositing of premultiplied pixels, into the bottom ones. src/kernels/plain-composite.ts is the twin.
import { encodedAddress, FULL, linearAddress, OPAQUE } from './layout';

/** The nearest whole numbers to floats from 0 to 2²³. */
function rounded(floats: v128): v128 {
  const shift = f32x4.splat(8388608);
  return i32x4.sub(f32x4.add(floats, shift), shift);
}

const UNIT: f32 = <f32>(1.0 / <f64>FULL);

function pixelAt(address: usize): v128 {
  return f32x4.convert_i32x4_s(v128.load16x4_u(address));
}

function alphaOf(pixel: v128): v128 {
  return v128.shuffle<f32>(pixel, pixel, 3, 3, 3, 3);
}

function storePixel(address: usize, pixel: v128): void {
  const whole = rounded(pixel);
  v128.store64_lane(address, i16x8.narrow_i32x4_s(whole, whole), 0);
}

/** Looks up a pixel's straight colour, which is from 0 to FULL. */
function lookUp(table: usize, color: v128): v128 {
  const places = i32x4.shl(rounded(f32x4.pmin(color, f32x4.splat(<f32>FULL))), 1);
  let found = i32x4.splat(load<u16>(table + i32x4.extract_lane(places, 0)));
  found = i32x4.replace_lane(found, 1, load<u16>(table + i32x4.extract_lane(places, 1)));
  found = i32x4.replace_lane(found, 2, load<u16>(table + i32x4.extract_lane(places, 2)));
  return f32x4.convert_i32x4_s(i32x4.replace_lane(found, 3, FULL));
}

/** With `inLinearLight`, the pixels are sRGB, and are decoded only where two of them mix. */
export function over(top: usize, bottom: usize, count: i32, inLinearLight: bool): void {
  const full = f32x4.splat(<f32>FULL);
  const unit = f32x4.splat(UNIT);
  for (; count > 0; count--, top += 8, bottom += 8) {
    const alpha = <i32>load<u16>(top, 6);
    if (alpha === 0) continue;
    if (alpha >= OPAQUE || load<u16>(bottom, 6) === 0) {
      store<u64>(bottom, load<u64>(top));
      continue;
    }
    const above = pixelAt(top);
    const below = pixelAt(bottom);
    const aboveAlpha = alphaOf(above);
    const mixed = f32x4.add(above, f32x4.mul(below, f32x4.mul(f32x4.sub(full, aboveAlpha), unit)));
    if (!inLinearLight) {
      storePixel(bottom, mixed);
      continue;
    }
    const cover = alphaOf(mixed);
    const aboveLight = lookUp(linearAddress, f32x4.mul(above, f32x4.div(full, aboveAlpha)));
    const belowLight = lookUp(linearAddress, f32x4.mul(below, f32x4.div(full, alphaOf(below))));
    const light = f32x4.add(belowLight, f32x4.mul(f32x4.sub(aboveLight, belowLight), f32x4.div(aboveAlpha, cover)));
    storePixel(bottom, f32x4.mul(lookUp(encodedAddress, light), f32x4.mul(cover, unit)));
  }
}

/** Takes pixels to the other colour space, through one of the two tables. */
export function convert(at: usize, count: i32, table: usize): void {
  for (; count > 0; count--, at += 8) {
    if (load<u16>(at, 6) === 0) continue;
    const pixel = pixelAt(at);
    const alpha = alphaOf(pixel);
    const color = lookUp(table, f32x4.mul(pixel, f32x4.div(f32x4.splat(<f32>FULL), alpha)));
    storePixel(at, f32x4.mul(color, f32x4.mul(alpha, f32x4.splat(UNIT))));
  }
}

/** The sum that `Terms` of src/kernels/kernel.ts describes. */
export function combine(
  top: usize,
  bottom: usize,
  count: i32,
  product: f32,
  ofTop: f32,
  topByAlpha: f32,
  ofBottom: f32,
  bottomByAlpha: f32,
  constant: f32,
): void {
  for (; count > 0; count--, top += 8, bottom += 8) {
    const above = pixelAt(top);
    const below = pixelAt(bottom);
    let aboveShare = f32x4.add(f32x4.splat(ofTop), f32x4.mul(f32x4.splat(topByAlpha), alphaOf(below)));
    aboveShare = f32x4.add(aboveShare, f32x4.mul(f32x4.splat(product), below));
    const belowShare = f32x4.add(f32x4.splat(ofBottom), f32x4.mul(f32x4.splat(bottomByAlpha), alphaOf(above)));
    let sum = f32x4.add(f32x4.add(f32x4.mul(above, aboveShare), f32x4.mul(below, belowShare)), f32x4.splat(constant));
    sum = f32x4.pmin(f32x4.pmax(sum, f32x4.splat(0)), f32x4.splat(<f32>FULL));
    storePixel(bottom, f32x4.pmin(sum, alphaOf(sum)));
  }
}

/** Pixels of one colour, from their alphas. Its components are from 0 to 32768. It may do one pixel too many. */
export function tint(alphas: usize, to: usize, count: i32, red: i32, green: i32, blue: i32): void {
  // Both factors are negated, as 16 bits hold -32768 but not 32768.
  const color = i16x8(<i16>-red, <i16>-green, <i16>-blue, -32768, <i16>-red, <i16>-green, <i16>-blue, -32768);
  for (; count > 0; count -= 2, alphas += 4, to += 16) {
    const pair = v128.load32_zero(alphas);
    v128.store(to, i16x8.q15mulr_sat_s(i16x8.neg(v128.shuffle<i16>(pair, pair, 0, 0, 0, 0, 1, 1, 1, 1)), color));
  }
}
