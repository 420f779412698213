// Coefficients to samples. src/decode/plane.ts is the twin.
import { inversePass, turnColumns } from './dct';
import { nonZerosOf } from './entropy';
import { ORDER } from './layout';

const BY_COLUMNS = memory.data(128, 16);
const BLOCK = memory.data(256, 16);
const TURNED = memory.data(256, 16);

/** The level shift, and a trifle that makes halves round up. */
const MIDDLE: f32 = 128 + 1.0 / 16384;
/** Adding this to a positive f32 leaves the nearest whole number in its low bits. */
const ROUNDER: f32 = 8388608;

function rounded(samples: v128): v128 {
  const rounder = f32x4.splat(ROUNDER);
  return i32x4.sub(f32x4.add(f32x4.pmax(samples, f32x4.splat(0)), rounder), rounder);
}

function roundedRow(row: usize): v128 {
  return i16x8.narrow_i32x4_s(inline.always(rounded(v128.load(row))), inline.always(rounded(v128.load(row, 16))));
}

/** Scales one column of coefficients into a row of `BLOCK`, clears it, and returns what it was. */
function takeColumn(block: usize, scales: usize, column: usize): v128 {
  const levels = v128.load(block + (column << 4));
  v128.store(block + (column << 4), i32x4.splat(0));
  const low = f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_s(levels));
  const high = f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_s(levels));
  v128.store(BLOCK + (column << 5), f32x4.mul(low, v128.load(scales + (column << 5))));
  v128.store(BLOCK + (column << 5), f32x4.mul(high, v128.load(scales + (column << 5), 16)), 16);
  return levels;
}

function transformBlock(block: usize, scales: usize, to: usize, stride: usize): void {
  let detail = i16x8.replace_lane(inline.always(takeColumn(block, scales, 0)), 0, 0);
  v128.store(BLOCK, f32x4.add(v128.load(BLOCK), f32x4(MIDDLE, 0, 0, 0)));
  for (let column = 1; column < 8; column++) detail = v128.or(detail, inline.always(takeColumn(block, scales, column)));
  if (!v128.any_true(detail)) {
    const flat = <u64>(<i32>nearest(min<f32>(255, max<f32>(0, load<f32>(BLOCK))))) * (u64.MAX_VALUE / 255);
    for (let y = 0; y < 8; y++, to += stride) store<u64>(to, flat);
    return;
  }
  inline.always(inversePass(BLOCK, BLOCK));
  inline.always(inversePass(BLOCK + 16, BLOCK + 16));
  inline.always(turnColumns(BLOCK, TURNED));
  inline.always(turnColumns(BLOCK + 16, TURNED + 128));
  inline.always(inversePass(TURNED, TURNED));
  inline.always(inversePass(TURNED + 16, TURNED + 16));
  for (let row = TURNED; row < TURNED + 256; row += 64, to += stride << 1) {
    const pair = i8x16.narrow_i16x8_u(inline.always(roundedRow(row)), inline.always(roundedRow(row + 32)));
    v128.store64_lane(to, pair, 0);
    v128.store64_lane(to + stride, pair, 1);
  }
}

/** Fills 8 rows of samples from a row of `count` blocks. Blocks that are stored by columns are left cleared. */
export function transformBlocks(blocks: usize, count: i32, isZigzag: bool, scales: usize, to: usize): void {
  for (const end = blocks + (count << 7); blocks < end; blocks += 128, to += 8) {
    if (isZigzag) {
      for (let set = inline.always(nonZerosOf(blocks)); set; set &= set - 1) {
        const k = <usize>ctz(set);
        store<i16>(load<u8>(k, ORDER), load<i16>(blocks + (k << 1)), BY_COLUMNS);
      }
    }
    inline.always(transformBlock(isZigzag ? BY_COLUMNS : blocks, scales, to, count << 3));
  }
}
