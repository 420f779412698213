// Pixels to symbols, and symbols to coded data. src/encode/plain-scan.ts is the twin.
import { forwardPass, turnColumns } from './dct';
import { ORDER, ORDER_MASKS } from './layout';

/** Four blocks of f32 for each of up to four components. */
const SAMPLES = memory.data(4 * 1024, 16);
const HALVED = memory.data(256, 16);
const TURNED = memory.data(256, 16);
const LEVELS = memory.data(128, 16);

/** Adding this to an f32 leaves the nearest whole number in its low bits. */
const ROUNDER: f32 = 12582912;

/** One channel of the first four pixels. `pick` has the offset of each one's sample in a lane of its own. */
function channelOf(pixels: v128, pick: v128): v128 {
  return f32x4.convert_i32x4_s(i8x16.swizzle(pixels, pick));
}

function pickOf(channel: i32, step: i32): v128 {
  return i32x4.add(i32x4.mul(i32x4(0, 1, 2, 3), i32x4.splat(step)), i32x4.splat(0x80808000 + channel));
}

function takeYcc(from: usize, stride: usize, to: usize): void {
  const reds = inline.always(pickOf(0, 3));
  const greens = inline.always(pickOf(1, 3));
  const blues = inline.always(pickOf(2, 3));
  for (let i: usize = 0; i < 16; i++, to += 16) {
    const pixels = v128.load(from + (i >> 1) * stride + (i & 1) * 12);
    const red = channelOf(pixels, reds);
    const blue = channelOf(pixels, blues);
    const luma = f32x4.add(
      f32x4.add(f32x4.mul(red, f32x4.splat(0.299)), f32x4.mul(channelOf(pixels, greens), f32x4.splat(0.587))),
      f32x4.mul(blue, f32x4.splat(0.114)),
    );
    v128.store(to, f32x4.sub(luma, f32x4.splat(128)));
    v128.store(to, f32x4.mul(f32x4.sub(blue, luma), f32x4.splat(<f32>(1.0 / 1.772))), 1024);
    v128.store(to, f32x4.mul(f32x4.sub(red, luma), f32x4.splat(<f32>(1.0 / 1.402))), 2048);
  }
}

/** Grey, or inks inverted. */
function takeChannels(from: usize, stride: usize, channels: i32): void {
  const flip = i8x16.splat(channels === 4 ? -1 : 0);
  for (let channel = 0; channel < channels; channel++) {
    const pick = pickOf(channel, channels);
    for (let i: usize = 0; i < 16; i++) {
      const pixels = v128.xor(v128.load(from + (i >> 1) * stride + (i & 1) * 4 * channels), flip);
      v128.store(SAMPLES + (channel << 10) + (i << 4), f32x4.sub(channelOf(pixels, pick), f32x4.splat(128)));
    }
  }
}

/** Averages four blocks down to one. */
function halve(blocks: usize): usize {
  for (let i: usize = 0; i < 16; i++) {
    const from = blocks + ((i >> 3) << 9) + ((i & 1) << 8) + ((i & 6) << 5);
    const left = f32x4.add(v128.load(from), v128.load(from, 32));
    const right = f32x4.add(v128.load(from, 16), v128.load(from, 48));
    const sums = f32x4.add(v128.shuffle<f32>(left, right, 0, 2, 4, 6), v128.shuffle<f32>(left, right, 1, 3, 5, 7));
    v128.store(HALVED + (i << 4), f32x4.mul(sums, f32x4.splat(0.25)));
  }
  return HALVED;
}

function levelsOf(offset: usize, scales: usize): v128 {
  const rounder = f32x4.splat(ROUNDER);
  return i32x4.sub(f32x4.add(f32x4.mul(v128.load(offset, TURNED), v128.load(scales + offset)), rounder), rounder);
}

/** Transforms a block into `LEVELS`, and returns a bit for each level that is not zero, in a file's order. */
function quantize(block: usize, scales: usize): u64 {
  inline.always(forwardPass(block, block));
  inline.always(forwardPass(block + 16, block + 16));
  inline.always(turnColumns(block, TURNED));
  inline.always(turnColumns(block + 16, TURNED + 128));
  inline.always(forwardPass(TURNED, TURNED));
  inline.always(forwardPass(TURNED + 16, TURNED + 16));
  let zeros: u64 = 0;
  for (let at: usize = 0; at < 256; at += 32) {
    const levels = i16x8.narrow_i32x4_s(inline.always(levelsOf(at, scales)), inline.always(levelsOf(at + 16, scales)));
    v128.store(at >> 1, levels, LEVELS);
    zeros |= load<u64>((at << 6) + (i16x8.bitmask(i16x8.eq(levels, i16x8.splat(0))) << 3), ORDER_MASKS);
  }
  return ~zeros;
}

/** Lists and counts one entry, as src/encode/symbol-list.ts has them. `symbol` has its table, and lacks the size. */
function addEntry(to: usize, counts: usize, symbol: i32, value: i32): usize {
  const sign = value >> 31;
  const size = 32 - clz((value ^ sign) - sign);
  const count = counts + ((symbol | size) << 2);
  store<u32>(count, load<u32>(count) + 1);
  store<i32>(to, (((value + sign) & ((1 << size) - 1)) << 10) | symbol | size);
  return to + 4;
}

function listBlock(block: usize, pair: i32, scales: usize, mean: usize, counts: usize, to: usize): usize {
  let set = inline.always(quantize(block, scales + (pair << 8))) & ~1;
  const level = <i32>load<i16>(LEVELS);
  to = inline.always(addEntry(to, counts, pair << 9, level - load<i32>(mean)));
  store<i32>(mean, level);
  const ac = (pair << 9) | 256;
  let next = 1;
  for (; set; set &= set - 1) {
    const k = <i32>ctz(set);
    let zeros = k - next;
    for (; zeros > 15; zeros -= 16) to = inline.always(addEntry(to, counts, ac | 0xf0, 0));
    to = inline.always(addEntry(to, counts, ac | (zeros << 4), load<i16>(load<u8>(k, ORDER), LEVELS)));
    next = k + 1;
  }
  return next < 64 ? inline.always(addEntry(to, counts, ac, 0)) : to;
}

/**
 * Lists the symbols of `count` units, whose pixels are at `from` in rows of `stride` bytes, and returns the list's end.
 * A unit is `side` blocks across and down. `means` holds each component's last mean (i32).
 */
export function listUnits(
  from: usize,
  stride: usize,
  count: i32,
  channels: i32,
  side: i32,
  scales: usize,
  means: usize,
  counts: usize,
  to: usize,
): usize {
  for (; count > 0; count--, from += 8 * side * channels) {
    if (channels !== 3) takeChannels(from, stride, channels);
    for (let n = 0; n < side * side; n++) {
      if (channels === 3) takeYcc(from + (n & 1) * 24 + <usize>(n >> 1) * 8 * stride, stride, SAMPLES + (n << 8));
      to = listBlock(SAMPLES + (n << 8), 0, scales, means, counts, to);
    }
    for (let i = 1; i < channels; i++) {
      const blocks = SAMPLES + (i << 10);
      to = listBlock(side === 2 ? halve(blocks) : blocks, i32(channels === 3), scales, means + (i << 2), counts, to);
    }
  }
  return to;
}

/** Copies the bytes from `top` down to `bottom` forwards, with a zero after each 0xFF, and returns their end. */
function stuff(top: usize, bottom: usize, to: usize): usize {
  const backwards = i8x16(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
  while (top > bottom) {
    const bytes = i8x16.swizzle(v128.load(top - 16), backwards);
    v128.store(to, bytes);
    const plain = <usize>ctz(i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(-1))) | 0x10000);
    const count = min<usize>(min<usize>(plain + 1, 16), top - bottom);
    top -= count;
    to += count;
    if (plain < count) store<u8>(to++, 0);
  }
  return to;
}

/**
 * Codes the entries from `from` to `end` into `to`, and returns where the bytes end. They are first written downwards
 * from `top`, which spares swapping them. `pending` holds the bits that are short of a byte, and their number (u32).
 */
export function packSymbols(from: usize, end: usize, codes: usize, pending: usize, top: usize, to: usize): usize {
  let bits = <u64>load<u32>(pending);
  let count = load<u32>(pending, 4);
  let at = top - 8;
  for (; from < end; from += 4) {
    const entry = load<u32>(from);
    const code = load<u32>(codes + ((entry & 1023) << 2));
    const length = (code & 31) + (entry & 15);
    bits = (bits << length) | (((code >> 5) << (entry & 15)) | (entry >> 10));
    count += length;
    store<u64>(at, bits << (64 - count));
    at -= count >> 3;
    count &= 7;
  }
  store<u32>(pending, <u32>bits);
  store<u32>(pending, count, 4);
  return stuff(top, at + 8, to);
}
