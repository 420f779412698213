import type { Work } from '@grafport/core';
import type { BaseImage } from '../base-image.js';
import { Color } from '../color.js';
import { cluster } from './clusters.js';
import { histogramOf } from './histogram.js';
import { placeColor } from './palette-search.js';
import { createRowReader } from './source-rows.js';

const MOST_COLORS = 256;

/**
 * The image's own colours if it has at most 256, and otherwise up to 256 of 8 bits that keep its squared error low.
 * Pure black, white and transparent are kept exactly. Translucent colours come first, which shortens a PNG's table.
 */
export function* choosePalette(source: BaseImage): Work<Color[]> {
  const colors = (yield* ownColors(source)) ?? (yield* clusteredColors(source));
  if (colors.length === 0) return [Color.BLACK];
  return colors.sort((p, q) => p.a - q.a || brightness(p) - brightness(q));
}

function brightness({ r, g, b }: Color): number {
  return 3 * r + 6 * g + b;
}

/** Gives up at the 257th colour, which in a photograph is within a row or two. */
function* ownColors(image: BaseImage): Work<Color[] | undefined> {
  const readRow = createRowReader(image);
  const slotCount = 4 * MOST_COLORS;
  const slots = new Float32Array(4 * slotCount).fill(-1);
  const colors: Color[] = [];
  for (let y = 0; y < image.height; y++) {
    if (!addColors(readRow(y), slots, colors)) return undefined;
    yield;
  }
  return colors;
}

/** Adds a row's new colours to the list and to its hash table. Returns false if they are too many. */
function addColors(rgba: Float32Array, slots: Float32Array, colors: Color[]): boolean {
  for (let at = 0; at < rgba.length; at += 4) {
    const r = rgba[at];
    const g = rgba[at + 1];
    const b = rgba[at + 2];
    const a = rgba[at + 3];
    let slot = 4 * (Math.imul((r * 16777213 + g * 1299709 + b * 104729 + a * 7919) | 0, 0x9e3779b1) >>> 22);
    while (slots[slot] !== r || slots[slot + 1] !== g || slots[slot + 2] !== b || slots[slot + 3] !== a) {
      if (slots[slot] >= 0) slot = (slot + 4) % slots.length;
      else if (colors.push(new Color(widen(r), widen(g), widen(b), widen(a))) > MOST_COLORS) return false;
      else slots.set([r, g, b, a], slot);
    }
  }
  return true;
}

/** The 8-bit or 16-bit fraction that a 32-bit float stands for, if there is one. */
function widen(sample: number): number {
  const fraction = Math.round(sample * 65535) / 65535;
  return Math.abs(fraction - sample) < 2e-7 ? fraction : sample;
}

function* clusteredColors(image: BaseImage): Work<Color[]> {
  const { colors, counts, pure } = yield* histogramOf(image);
  const kept = [Color.BLACK, Color.WHITE, Color.TRANSPARENT].filter((_, i) => pure[i] > 0);
  const fixed = new Float64Array(4 * kept.length);
  kept.forEach(({ r, g, b, a }, i) => placeColor(fixed, 4 * i, r, g, b, a));
  const points = new Float64Array(colors.length);
  for (let at = 0; at < colors.length; at += 4) {
    placeColor(points, at, colors[at], colors[at + 1], colors[at + 2], colors[at + 3]);
  }
  const free = MOST_COLORS - kept.length;
  const labels = cluster({ points, weights: counts }, free, fixed);

  const sums = Array.from({ length: MOST_COLORS }, () => ({ r: 0, g: 0, b: 0, a: 0, count: 0, opaque: 0 }));
  labels.forEach((label, bin) => {
    const sum = sums[label];
    const cover = counts[bin] * colors[4 * bin + 3];
    sum.r += cover * colors[4 * bin];
    sum.g += cover * colors[4 * bin + 1];
    sum.b += cover * colors[4 * bin + 2];
    sum.a += cover;
    sum.count += counts[bin];
    if (colors[4 * bin + 3] === 1) sum.opaque += counts[bin];
  });
  const means = sums
    .slice(0, free)
    .filter(({ count }) => count > 0)
    .map(({ r, g, b, a, count, opaque }) => {
      // An opaque pixel must not come out translucent.
      return new Color(
        toEightBits(r / a),
        toEightBits(g / a),
        toEightBits(b / a),
        opaque > 0 ? 1 : toEightBits(a / count),
      );
    });
  return [...new Map([...kept, ...means].map((color) => [color.toCss(), color])).values()];
}

function toEightBits(sample: number): number {
  return Math.round(sample * 255) / 255;
}
