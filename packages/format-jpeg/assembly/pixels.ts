// Rows of samples to rows of pixels. src/decode/upsample.ts and to-pixels.ts are the twins.
// The loops read and write up to 64 bytes past a row's end.

/** 3 × near + far, for 8 samples. */
function weighed(near: usize, far: usize): v128 {
  return i16x8.add(i16x8.mul(v128.load8x8_u(near), i16x8.splat(3)), v128.load8x8_u(far));
}

/** A row a quarter of the way from `near` to `far`. */
function blendRows(near: usize, far: usize, to: usize, count: usize, bias: i16): void {
  for (let x: usize = 0; x < count; x += 8) {
    const blend = i16x8.shr_u(i16x8.add(inline.always(weighed(near + x, far + x)), i16x8.splat(bias)), 2);
    v128.store64_lane(to + x, i8x16.narrow_i16x8_u(blend, blend), 0);
  }
}

/** The same at twice the width. `sums` is room for the row as i16, with one more at each end. */
function widenRow(near: usize, far: usize, to: usize, count: usize, sums: usize, even: i16, odd: i16): void {
  for (let x: usize = 0; x < count; x += 8) v128.store(sums + (x << 1), inline.always(weighed(near + x, far + x)), 2);
  const end = sums + (count << 1);
  store<i16>(sums, load<i16>(sums, 2));
  store<i16>(end, load<i16>(end), 2);
  for (; sums < end; sums += 16, to += 16) {
    const here = i16x8.mul(v128.load(sums, 2), i16x8.splat(3));
    const left = i16x8.shr_u(i16x8.add(i16x8.add(here, v128.load(sums)), i16x8.splat(even)), 4);
    const right = i16x8.shr_u(i16x8.add(i16x8.add(here, v128.load(sums, 4)), i16x8.splat(odd)), 4);
    v128.store(to, v128.or(left, i16x8.shl(right, 8)));
  }
}

/** Fills `count` samples from a row that has `own` for every `all` of them. */
function repeatSamples(from: usize, to: usize, count: usize, own: i32, all: i32): void {
  let share = 0;
  for (const end = to + count; to < end; to++) {
    store<u8>(to, load<u8>(from));
    share += own;
    if (share < all) continue;
    share -= all;
    from++;
  }
}

function copyChannel(from: usize, to: usize, count: usize, step: usize, flip: u8): void {
  for (const end = from + count; from < end; from++, to += step) store<u8>(to, load<u8>(from) ^ flip);
}

/**
 * Pairs of i16: the middle; the parts of red, blue and green that fit in 16 bits; and a half, as i32.
 * Loaded, they stay in registers, where a literal would be built anew for each pixel.
 */
const FACTORS = memory.data<i16>([128, 128, 13173, 13173, -7471, -7471, -22554, 18734, -32768, 0]);

function greenOf(pairs: v128, weights: v128, half: v128): v128 {
  return i32x4.shr_s(i32x4.add(i32x4.dot_i16x8_s(pairs, weights), half), 16);
}

/** Fills the first three bytes of pixels that have `step`, which is 3 or 4. */
function yccToRgb(lumas: usize, blues: usize, reds: usize, to: usize, count: usize, step: usize): void {
  const middle = v128.load32_splat(FACTORS);
  const toRed = v128.load32_splat(FACTORS, 4);
  const toBlue = v128.load32_splat(FACTORS, 8);
  const toGreen = v128.load32_splat(FACTORS, 12);
  const half = v128.load32_splat(FACTORS, 16);
  const packing =
    step === 3
      ? i8x16(0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0)
      : i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  for (let x: usize = 0; x < count; x += 8, to += step << 3) {
    const luma = v128.load8x8_u(lumas + x);
    const blue = i16x8.sub(v128.load8x8_u(blues + x), middle);
    const red = i16x8.sub(v128.load8x8_u(reds + x), middle);
    // Each factor is a whole number and a part that fits in 16 bits.
    const r = i16x8.add(i16x8.add(luma, red), i16x8.q15mulr_sat_s(red, toRed));
    const b = i16x8.add(i16x8.add(luma, i16x8.add(blue, blue)), i16x8.q15mulr_sat_s(blue, toBlue));
    const low = inline.always(greenOf(v128.shuffle<i16>(blue, red, 0, 8, 1, 9, 2, 10, 3, 11), toGreen, half));
    const high = inline.always(greenOf(v128.shuffle<i16>(blue, red, 4, 12, 5, 13, 6, 14, 7, 15), toGreen, half));
    const g = i16x8.add(i16x8.sub(luma, red), i16x8.narrow_i32x4_s(low, high));

    const rb = i8x16.narrow_i16x8_u(r, b);
    const gg = i8x16.narrow_i16x8_u(g, g);
    const rg = i8x16.shuffle(rb, gg, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
    const bg = i8x16.shuffle(rb, gg, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
    v128.store(to, i8x16.swizzle(v128.shuffle<i16>(rg, bg, 0, 8, 1, 9, 2, 10, 3, 11), packing));
    v128.store(to + (step << 2), i8x16.swizzle(v128.shuffle<i16>(rg, bg, 4, 12, 5, 13, 6, 14, 7, 15), packing));
  }
}

/** A component, as i32 fields: its samples and their stride, its blocks in a unit, its size, and room for a full row. */
const SAMPLES = 0;
const STRIDE = 4;
const ACROSS = 8;
const DOWN = 12;
const WIDTH = 16;
const HEIGHT = 20;
const FULL_ROW = 24;
const PLANE_BYTES = 28;

/** The frame, as i32 fields: its width, a unit's blocks, its number of components, two rows of room, and its components. */
const FRAME_WIDTH = 0;
const FRAME_ACROSS = 4;
const FRAME_DOWN = 8;
const COUNT = 12;
const SUMS = 16;
const PIXELS = 20;
const PLANES = 24;

/** A plane holds the last two rows of units. */
function rowOf(plane: usize, y: i32): usize {
  return load<usize>(plane, SAMPLES) + <usize>((y % (load<i32>(plane, DOWN) << 4)) * load<i32>(plane, STRIDE));
}

/** The address of a component's row at the frame's full size. */
function upsample(frame: usize, index: i32, y: i32): usize {
  const plane = frame + PLANES + index * PLANE_BYTES;
  const across = load<i32>(plane, ACROSS);
  const down = load<i32>(plane, DOWN);
  const allAcross = load<i32>(frame, FRAME_ACROSS);
  const allDown = load<i32>(frame, FRAME_DOWN);
  const nearRow = (y * down) / allDown;
  const near = rowOf(plane, nearRow);
  if (across === allAcross && down === allDown) return near;

  const to = load<usize>(plane, FULL_ROW);
  const width = load<usize>(plane, WIDTH);
  if ((across !== allAcross && 2 * across !== allAcross) || (down !== allDown && 2 * down !== allDown)) {
    repeatSamples(near, to, load<usize>(frame, FRAME_WIDTH), across, allAcross);
  } else if (down === allDown) {
    widenRow(near, near, to, width, load<usize>(frame, SUMS), 4, 8);
  } else {
    const far = rowOf(plane, max(0, min(load<i32>(plane, HEIGHT) - 1, nearRow + (y & 1 ? 1 : -1))));
    if (across === allAcross) blendRows(near, far, to, width, <i16>(1 + (y & 1)));
    else widenRow(near, far, to, width, load<usize>(frame, SUMS), 8, 7);
  }
  return to;
}

/** Makes a row of pixels, and returns its address. */
export function pixelRow(frame: usize, y: i32, isYcc: bool): usize {
  const step = load<i32>(frame, COUNT);
  if (step === 1) return upsample(frame, 0, y);
  const width = load<usize>(frame, FRAME_WIDTH);
  const to = load<usize>(frame, PIXELS);
  if (isYcc) yccToRgb(upsample(frame, 0, y), upsample(frame, 1, y), upsample(frame, 2, y), to, width, step);
  for (let i = isYcc ? 3 : 0; i < step; i++)
    copyChannel(upsample(frame, i, y), to + i, width, step, step === 4 ? 255 : 0);
  return to;
}
