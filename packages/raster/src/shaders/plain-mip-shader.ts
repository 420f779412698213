// Filtering a MIP map, for each pixel:
//   1. Cover the pixel's footprint with taps. Anisotropic sampling uses a grid of them, and the other kinds a single
//      one.
//   2. Choose the two levels whose texels are nearest to a tap's width.
//   3. On each, sum the four texels around every tap, weighted bilinearly and by their alpha.
//   4. Blend the two sums by the logarithm of the width, and encode the colour.
import { Point } from '@grafport/geometry-2d';
import type { Sampling } from '@grafport/graphics';
import { Taps } from '@grafport/texture/internal';
import type { Matrix } from '../outline/matrix.js';
import type { Shader } from '../pixels/kernel.js';
import { FRACTION_BITS, ROOT_STEPS, tablesOf, type MipSource } from './mip-source.js';
import { PixelFootprint } from './pixel-footprint.js';
import { spanColors } from './span-colors.js';

const { fround } = Math;
const TEXEL = 1 << FRACTION_BITS;

/** Adding 1.5 × 2⁵² leaves a double no bits for a fraction. */
const roundToEven = (value: number): number => value + 6755399441055744 - 6755399441055744;

/** The twin of assembly/texture.ts, which rounds to single precision wherever that does. */
export class PlainMipShader implements Shader {
  private readonly footprint: PixelFootprint;
  private readonly taps: Taps;
  private readonly numbers = new Float64Array(8);
  /** For red, green, blue and alpha, the sum over each of a tap's four texels. */
  private readonly lanes = new Float32Array(16);
  private readonly sum = new Float32Array(4);
  private readonly coarse = new Float32Array(4);

  constructor(
    private readonly texture: MipSource,
    pixelsToUv: Matrix,
    private readonly sampling: Sampling,
  ) {
    const { width, height } = texture.levels[0];
    this.footprint = new PixelFootprint(pixelsToUv, width, height);
    this.taps = new Taps(new Point(width, height), 1);
  }

  shade(x: number, y: number, count: number): Int16Array {
    const colors = spanColors().fill(0, 0, 4 * count);
    for (let i = 0; i < count; i++) {
      if (!this.footprint.moveTo(x + i, y)) continue;
      this.cover();
      this.sumLevels();
      if (this.sum[3] > 0) this.storeColor(colors, 4 * i);
    }
    return colors;
  }

  private cover(): void {
    const { footprint, taps, numbers, sampling } = this;
    if (sampling === 'nearest') footprint.snap();
    taps.u = footprint.u;
    taps.v = footprint.v;
    if (sampling === 'anisotropic') {
      footprint.writeCorners(numbers, 0);
      taps.coverQuadrilateral(numbers, 0);
    } else {
      if (sampling === 'trilinear') footprint.writeWidth(numbers, 0);
      taps.coverSquare(numbers, 0);
    }
  }

  private sumLevels(): void {
    const { sum, coarse, taps } = this;
    const lastLevel = this.texture.levels.length - 1;
    const level = Math.min(31 - Math.clz32(Math.min(taps.width, 2 ** 30)), lastLevel);
    this.sumTaps(level, sum);
    const mantissa = taps.width / (1 << level);
    const s = (mantissa - 1) / (mantissa + 1);
    const logarithm = (2 / Math.LN2) * s * (1 + s * s * (1 / 3 + s * s * (1 / 5 + s * s * (1 / 7))));
    if (level === lastLevel || !(logarithm > 1e-6)) return;
    this.sumTaps(level + 1, coarse);
    for (let i = 0; i < 4; i++) sum[i] += fround(fround(coarse[i] - sum[i]) * fround(logarithm));
  }

  private sumTaps(level: number, sum: Float32Array): void {
    const { taps, lanes } = this;
    const { width, height, data } = this.texture.levels[level];
    const { light } = tablesOf(this.texture);
    lanes.fill(0);
    for (let row = 0; row < taps.across; row++) {
      let u = taps.u + row * taps.acrossU;
      let v = taps.v + row * taps.acrossV;
      for (let tap = 0; tap < taps.along; tap++, u += taps.alongU, v += taps.alongV) {
        const x = this.fixedPlace(u, width);
        const y = this.fixedPlace(v, height);
        for (let corner = 0; corner < 4; corner++) {
          const column = this.cell((x >> FRACTION_BITS) + (corner & 1), width);
          const at = 4 * (this.cell((y >> FRACTION_BITS) + (corner >> 1), height) * width + column);
          const across = corner & 1 ? x & (TEXEL - 1) : TEXEL - (x & (TEXEL - 1));
          const down = corner >> 1 ? y & (TEXEL - 1) : TEXEL - (y & (TEXEL - 1));
          const weight = fround(fround(across * down) * data[at]);
          for (let i = 0; i < 3; i++) lanes[4 * i + corner] += fround(weight * light[data[at + 1 + i]]);
          lanes[12 + corner] += weight;
        }
      }
    }
    for (let i = 0; i < 16; i += 4) sum[i >> 2] = fround(lanes[i] + lanes[i + 2]) + fround(lanes[i + 1] + lanes[i + 3]);
  }

  /** Where u or v lies among the centres of `size` texels, in fixed point. */
  private fixedPlace(place: number, size: number): number {
    const { wrap } = this.texture;
    if (wrap === 'repeat') place -= Math.floor(place);
    else if (wrap === 'mirror') place = Math.abs(place - 2 * Math.round(place / 2));
    return (roundToEven((place > 0 ? Math.min(place, 1) : 0) * (size * TEXEL)) - TEXEL / 2) | 0;
  }

  private cell(index: number, size: number): number {
    if (index >= 0 && index < size) return index;
    return index < 0 === (this.texture.wrap === 'repeat') ? size - 1 : 0;
  }

  private storeColor(colors: Int16Array, at: number): void {
    const { sum, taps } = this;
    const { encoded } = tablesOf(this.texture);
    const scale = fround(sum[3] * fround(128 / TEXEL ** 2 / (taps.along * taps.across)));
    for (let i = 0; i < 3; i++) {
      const root = fround(Math.sqrt(Math.min(1, fround(sum[i] / sum[3]))));
      colors[at + i] = roundToEven(fround(encoded[roundToEven(root * ROOT_STEPS)] * scale));
    }
    colors[at + 3] = roundToEven(scale);
  }
}
