// Makes textures of painted pixels. They are averaged as sRGB values, which is what painting them smaller would do.
import type { MipSource } from '../shaders/mip-source.js';
import type { Pixels } from './offscreen.js';

type Level = MipSource['levels'][number];

/** Along one axis: each texel is the mean of `span` pixels, and starts `step` pixels after the one before. */
export interface Averaging {
  readonly step: number;
  readonly span: number;
}

const AS_IT_IS: Averaging = { step: 1, span: 1 };

/** A texture of one level. */
export function textureOf(pixels: Pixels, wrap: MipSource['wrap'], across = AS_IT_IS, down = AS_IT_IS): MipSource {
  const level = levelOf(average(pixels, across, down));
  return { levels: [level], wrap, byteLength: level.data.length, blendsSrgb: true };
}

/** A texture that repeats, with every level. The sides of the pixels are powers of two. */
export function mipMapOf(pixels: Pixels): MipSource {
  const levels = [levelOf(pixels)];
  const halving = (side: number) => (side > 1 ? { step: 2, span: 2 } : AS_IT_IS);
  for (let level = pixels, [{ width, height }] = levels; width * height > 1;) {
    level = average(level, halving(width), halving(height));
    ({ right: width, bottom: height } = level.box);
    levels.push(levelOf(level));
  }
  return {
    levels,
    wrap: 'repeat',
    byteLength: levels.reduce((sum, { data }) => sum + data.length, 0),
    blendsSrgb: true,
  };
}

/** A span that runs off one side comes back in at the other. */
function average(pixels: Pixels, across: Averaging, down: Averaging): Pixels {
  if (across.span * down.span === 1) return pixels;
  const { box, data } = pixels;
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  const [columns, rows] = [width / across.step, height / down.step];
  const means = new Int16Array(4 * columns * rows);
  const sums = new Int32Array(4 * width);
  const share = 1 / (across.span * down.span);
  for (let row = 0, to = 0; row < rows; row++) {
    sums.fill(0);
    for (let y = row * down.step; y < row * down.step + down.span; y++) {
      for (let i = 0, at = 4 * width * (y % height); i < sums.length; i++) sums[i] += data[at + i];
    }
    for (let first = 0; first < width; first += across.step) {
      for (let channel = 0; channel < 4; channel++) {
        let sum = 0;
        for (let x = first; x < first + across.span; x++) sum += sums[4 * (x < width ? x : x - width) + channel];
        means[to++] = sum * share + 0.5;
      }
    }
  }
  return { box: { left: 0, top: 0, right: columns, bottom: rows }, data: means };
}

function levelOf({ box, data }: Pixels): Level {
  const argb = new Uint8Array(data.length);
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3];
    if (alpha === 0) continue;
    const scale = 255 / alpha;
    argb[at] = (alpha + 64) >> 7;
    for (let i = 0; i < 3; i++) argb[at + 1 + i] = Math.min(data[at + i], alpha) * scale + 0.5;
  }
  return { width: box.right - box.left, height: box.bottom - box.top, data: argb };
}
