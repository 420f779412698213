// The blend modes of W3C's Compositing and Blending. src/pixels/transfer.ts is the twin, and numbers the modes.
import { FULL, LAYER, PIXELS } from './layout';

const MULTIPLY = 1;
const SCREEN = 2;
const OVERLAY = 3;
const DARKEN = 4;
const LIGHTEN = 5;
const COLOR_DODGE = 6;
const COLOR_BURN = 7;
const HARD_LIGHT = 8;
const SOFT_LIGHT = 9;
const DIFFERENCE = 10;
const HUE = 12;
const SATURATION = 13;
const COLOR = 14;

/** Dodge and burn jump at black and at white, so a backdrop within rounding of those counts as them. */
const NEAR: f32 = 1.0 / 1024;

function screen(below: v128, above: v128): v128 {
  return f32x4.sub(f32x4.add(below, above), f32x4.mul(below, above));
}

function hardLight(below: v128, above: v128): v128 {
  const one = f32x4.splat(1);
  const twice = f32x4.add(above, above);
  return v128.bitselect(f32x4.mul(below, twice), screen(below, f32x4.sub(twice, one)), f32x4.le(twice, one));
}

function dodge(below: v128, room: v128): v128 {
  return v128.and(f32x4.pmin(f32x4.splat(1), f32x4.div(below, room)), f32x4.gt(below, f32x4.splat(NEAR)));
}

function softLight(below: v128, above: v128): v128 {
  const one = f32x4.splat(1);
  const linear = f32x4.sub(f32x4.mul(below, f32x4.splat(16)), f32x4.splat(12));
  const cubic = f32x4.mul(f32x4.add(f32x4.mul(linear, below), f32x4.splat(4)), below);
  const lifted = v128.bitselect(cubic, f32x4.sqrt(below), f32x4.le(below, f32x4.splat(0.25)));
  const lean = f32x4.sub(f32x4.add(above, above), one);
  const darkens = f32x4.le(lean, f32x4.splat(0));
  const reach = v128.bitselect(f32x4.mul(below, f32x4.sub(one, below)), f32x4.sub(lifted, below), darkens);
  return f32x4.add(below, f32x4.mul(lean, reach));
}

function leastOf(color: v128): f32 {
  return min(min(f32x4.extract_lane(color, 0), f32x4.extract_lane(color, 1)), f32x4.extract_lane(color, 2));
}

function greatestOf(color: v128): f32 {
  return max(max(f32x4.extract_lane(color, 0), f32x4.extract_lane(color, 1)), f32x4.extract_lane(color, 2));
}

function luminosityOf(color: v128): f32 {
  const parts = f32x4.mul(color, f32x4(0.3, 0.59, 0.11, 0));
  return f32x4.extract_lane(parts, 0) + f32x4.extract_lane(parts, 1) + f32x4.extract_lane(parts, 2);
}

function saturationOf(color: v128): f32 {
  return greatestOf(color) - leastOf(color);
}

function withSaturation(color: v128, saturation: f32): v128 {
  const range = saturationOf(color);
  return f32x4.mul(f32x4.sub(color, f32x4.splat(leastOf(color))), f32x4.splat(range > 0 ? saturation / range : 0));
}

/** A colour that would leave the gamut is drawn towards its grey. */
function withLuminosity(color: v128, grey: f32): v128 {
  const offsets = f32x4.sub(color, f32x4.splat(luminosityOf(color)));
  const down = -leastOf(offsets);
  const up = greatestOf(offsets);
  const room = max<f32>(0, 1 - grey);
  const gain = min<f32>(down > grey ? grey / down : 1, up > room ? room / up : 1);
  return f32x4.add(f32x4.splat(grey), f32x4.mul(offsets, f32x4.splat(gain)));
}

function mixColors(mode: i32, below: v128, above: v128): v128 {
  if (mode === HUE) return withLuminosity(withSaturation(above, saturationOf(below)), luminosityOf(below));
  if (mode === SATURATION) return withLuminosity(withSaturation(below, saturationOf(above)), luminosityOf(below));
  if (mode === COLOR) return withLuminosity(above, luminosityOf(below));
  return withLuminosity(below, luminosityOf(above));
}

function mix(mode: i32, below: v128, above: v128): v128 {
  if (mode >= HUE) return mixColors(mode, below, above);
  const one = f32x4.splat(1);
  if (mode === MULTIPLY) return f32x4.mul(below, above);
  if (mode === SCREEN) return screen(below, above);
  if (mode === OVERLAY) return hardLight(above, below);
  if (mode === DARKEN) return f32x4.pmin(below, above);
  if (mode === LIGHTEN) return f32x4.pmax(below, above);
  if (mode === COLOR_DODGE) return dodge(below, f32x4.sub(one, above));
  if (mode === COLOR_BURN) return f32x4.sub(one, dodge(f32x4.sub(one, below), above));
  if (mode === HARD_LIGHT) return hardLight(below, above);
  if (mode === SOFT_LIGHT) return softLight(below, above);
  if (mode === DIFFERENCE) return f32x4.abs(f32x4.sub(below, above));
  return f32x4.sub(screen(below, above), f32x4.mul(below, above));
}

function alphaOf(pixel: v128): v128 {
  return v128.shuffle<f32>(pixel, pixel, 3, 3, 3, 3);
}

/**
 * Gives `count` pixels of the layer the colours that, laid over their backdrop as usual, make the mode's result.
 * The backdrop is what was saved, over the pixels at `PIXELS`.
 */
export function transferRow(at: usize, count: i32, saved: usize, mode: i32): void {
  const one = f32x4.splat(1);
  const perFull = f32x4.splat(1.0 / (FULL as f32));
  for (let pixel: usize = 0; pixel < ((count << 2) as usize); pixel += 4, at += 8, saved += 8) {
    if (load<u16>(at, LAYER + 6) === 0) continue;
    const bytes = i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(pixel, PIXELS)));
    const ground = f32x4.mul(f32x4.convert_i32x4_s(bytes), f32x4.splat(1.0 / 255));
    const painted = f32x4.mul(f32x4.convert_i32x4_s(v128.load16x4_u(saved)), perFull);
    const showing = f32x4.mul(alphaOf(ground), f32x4.sub(one, alphaOf(painted)));
    const cover = f32x4.add(alphaOf(painted), showing);
    if (!(f32x4.extract_lane(cover, 0) > 0)) continue;

    const below = f32x4.pmin(one, f32x4.div(f32x4.add(painted, f32x4.mul(ground, showing)), cover));
    const source = f32x4.convert_i32x4_s(v128.load16x4_u(at, LAYER));
    const above = f32x4.pmin(one, f32x4.div(source, alphaOf(source)));
    const color = f32x4.add(above, f32x4.mul(cover, f32x4.sub(inline.always(mix(mode, below, above)), above)));
    const straight = f32x4.replace_lane(f32x4.pmax(f32x4.splat(0), color), 3, 1);
    const rounded = f32x4.add(f32x4.mul(straight, alphaOf(source)), f32x4.splat(8388608));
    v128.store64_lane(at, v128.shuffle<i16>(rounded, rounded, 0, 2, 4, 6, 0, 2, 4, 6), 0, LAYER);
  }
}
