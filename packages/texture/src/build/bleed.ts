import type { Work } from '@grafport/core';
import type { TextureWrap } from '../options.js';
import { samplesOf, type Level, type Samples } from '../texels.js';
import { wrapIndex } from '../wrap.js';

function hasTransparent({ values, alpha }: Samples, start: number, end: number): boolean {
  for (let at = start + alpha; at < end; at += 4) if (values[at] === 0) return true;
  return false;
}

/**
 * Gives each transparent texel the colour of its most opaque neighbour. A GPU blends texels without regard to their
 * alpha, and would draw a dark fringe from black ones.
 */
export function* bleedColors(level: Level, wrap: TextureWrap): Work {
  const { width, height } = level;
  const samples = samplesOf(level);
  for (let y = 0; y < height; y++) {
    if (hasTransparent(samples, 4 * y * width, 4 * (y + 1) * width)) bleedRow(level, samples, y, wrap);
    yield;
  }
}

function bleedRow({ width, height }: Level, { values, red, alpha }: Samples, y: number, wrap: TextureWrap): void {
  const above = wrapIndex(y - 1, height, wrap) * width;
  const below = wrapIndex(y + 1, height, wrap) * width;
  for (let x = 0, at = 4 * y * width; x < width; x++, at += 4) {
    if (values[at + alpha] !== 0) continue;
    let best = at;
    for (let step = -1; step <= 1; step++) {
      const column = wrapIndex(x + step, width, wrap);
      if (values[4 * (above + column) + alpha] > values[best + alpha]) best = 4 * (above + column);
      if (values[4 * (y * width + column) + alpha] > values[best + alpha]) best = 4 * (y * width + column);
      if (values[4 * (below + column) + alpha] > values[best + alpha]) best = 4 * (below + column);
    }
    for (let lane = red; lane < red + 3; lane++) values[at + lane] = values[best + lane];
  }
}
