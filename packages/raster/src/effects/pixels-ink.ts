import { concatenate, invert, type Matrix } from '../outline/matrix.js';
import type { Shader } from '../pixels/kernel.js';
import type { VaryingInk } from '../rasterizer.js';
import { MAX_TEXTURE_SIDE, type MipSource } from '../shaders/mip-source.js';
import { spanColors } from '../shaders/span-colors.js';
import { mipShader } from '../shaders/texture-shader.js';
import type { Pixels } from './offscreen.js';
import { textureOf } from './texels.js';

/** In pixels: pixels that lie this near to the bitmap's are copied. */
const SLACK = 1e-3;

/** Copies pixels that lie on those of a pane, whose corner is at `left`, `top` among them. */
class CopyShader implements Shader {
  readonly source: Int16Array;

  constructor(
    private readonly pixels: Pixels,
    private readonly left: number,
    private readonly top: number,
  ) {
    this.source = pixels.data;
  }

  shade(column: number, row: number, count: number): Int16Array {
    const { box, data } = this.pixels;
    const [x, y] = [column + this.left, row + this.top];
    const at = 4 * ((y - box.top) * (box.right - box.left) + x - box.left);
    const isRowInside = y >= box.top && y < box.bottom;
    if (isRowInside && x >= box.left && x + count <= box.right) return data.subarray(at, at + 4 * count);
    const colors = spanColors().fill(0, 0, 4 * count);
    const [first, end] = [Math.max(0, box.left - x), Math.min(count, box.right - x)];
    if (isRowInside && first < end) colors.set(data.subarray(at + 4 * first, at + 4 * end), 4 * first);
    return colors;
  }
}

/** The ink that paints pixels on a geometry which has their coordinates. */
export function pixelsInk(pixels: Pixels, simd: boolean): VaryingInk {
  const { left, top, right, bottom } = pixels.box;
  let texture: MipSource | undefined;
  return {
    a: 1,
    isPassing: true,
    shaderFor(toPixels) {
      const [x, y] = [Math.round(toPixels[2]), Math.round(toPixels[5])];
      if (isNear(toPixels, x, y, Math.max(-left, -top, right, bottom))) return new CopyShader(pixels, -x, -y);
      const pixelsToUv = invert(concatenate([right - left, 0, left, 0, bottom - top, top, 0, 0, 1], toPixels));
      if (!pixelsToUv || Math.max(right - left, bottom - top) > MAX_TEXTURE_SIDE) return undefined;
      return mipShader((texture ??= textureOf(pixels, 'clamp')), pixelsToUv, 'bilinear', simd);
    },
  };
}

/** Whether, within `reach` of the origin, a matrix only moves by `x`, `y`. */
function isNear([a, b, c, d, e, f, g, h]: Matrix, x: number, y: number, reach: number): boolean {
  const turn = Math.abs(a - 1) + Math.abs(b) + Math.abs(d) + Math.abs(e - 1);
  return g === 0 && h === 0 && turn * reach + Math.abs(c - x) + Math.abs(f - y) < SLACK;
}
