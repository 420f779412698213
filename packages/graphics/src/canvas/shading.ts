// For the paints that a canvas lacks: gradients that repeat or are distorted, and textures.
import type { Transform } from '@grafport/geometry-2d';
import { matrixOf } from '@grafport/geometry-2d/internal';
import { ImageTextureMap, MipMap, type TextureMap } from '@grafport/texture';
import { LinearGradient, type Gradient, type RadialGradient } from '../model/style/gradient.js';
import type { Sampling } from '../model/style/texture-paint.js';

/** Gives the colours of one row of pixels from 0 to 1, with straight alpha. */
export type RowShader = (left: number, y: number, count: number) => ArrayLike<number>;

/** `fromPixels` leads to the gradient's coordinates. */
export function gradientShader(gradient: LinearGradient | RadialGradient, fromPixels: Transform): RowShader {
  const m = matrixOf(fromPixels);
  const offsetAt = gradient instanceof LinearGradient ? linearOffsets(gradient) : radialOffsets(gradient);
  return (left, y, count) => {
    const colors = new Float32Array(4 * count);
    for (let i = 0; i < count; i++) {
      const x = left + i;
      const w = m[6] * x + m[7] * y + m[8];
      const offset = offsetAt((m[0] * x + m[1] * y + m[2]) / w, (m[3] * x + m[4] * y + m[5]) / w);
      if (!Number.isNaN(offset)) putColor(gradient, spreadOffset(gradient, offset), colors, 4 * i);
    }
    return colors;
  };
}

/** `fromPixels` leads to uv. */
export function textureShader(texture: TextureMap, fromPixels: Transform, sampling: Sampling): RowShader {
  const m = matrixOf(fromPixels);
  const { x: across, y: down } = texture.size ?? { x: 1, y: 1 };
  const hasTexels = texture instanceof ImageTextureMap || texture instanceof MipMap;
  const snap = (uv: number, texels: number) =>
    sampling === 'nearest' && hasTexels ? (Math.floor(uv * texels) + 0.5) / texels : uv;
  const stride = sampling === 'anisotropic' ? 8 : 1;
  return (left, y, count) => {
    const uvs = new Float64Array(2 * count);
    const footprints = new Float64Array(stride * count);
    for (let i = 0; i < count; i++) {
      const x = left + i;
      const w = m[6] * x + m[7] * y + m[8];
      const u = (m[0] * x + m[1] * y + m[2]) / w;
      const v = (m[3] * x + m[4] * y + m[5]) / w;
      // Half a pixel to the right and half a pixel down, in texels.
      const [ux, vx] = [((m[0] - u * m[6]) * across) / w / 2, ((m[3] - v * m[6]) * down) / w / 2];
      const [uy, vy] = [((m[1] - u * m[7]) * across) / w / 2, ((m[4] - v * m[7]) * down) / w / 2];
      if (!Number.isFinite(u + v + ux + vx + uy + vy)) continue;
      uvs[2 * i] = snap(u, across);
      uvs[2 * i + 1] = snap(v, down);
      if (sampling === 'trilinear') footprints[i] = 2 * Math.max(Math.hypot(ux, vx), Math.hypot(uy, vy));
      if (stride === 8)
        footprints.set([-ux - uy, -vx - vy, ux - uy, vx - vy, ux + uy, vx + vy, uy - ux, vy - vx], 8 * i);
    }
    return texture.sampleMany?.(uvs, footprints) ?? sampleEach(texture, uvs, footprints, stride);
  };
}

function sampleEach(texture: TextureMap, uvs: Float64Array, footprints: Float64Array, stride: number): number[] {
  const colors: number[] = [];
  for (let i = 0; i < uvs.length / 2; i++) {
    const footprint = stride === 1 ? footprints[i] : footprints.subarray(8 * i, 8 * i + 8);
    const { r, g, b, a } = texture.sample([uvs[2 * i], uvs[2 * i + 1]], footprint);
    colors.push(r, g, b, a);
  }
  return colors;
}

function linearOffsets({ from, to }: LinearGradient): (x: number, y: number) => number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const square = dx * dx + dy * dy;
  return (x, y) => (square === 0 ? Infinity : ((x - from.x) * dx + (y - from.y) * dy) / square);
}

/** The largest offset whose circle has a radius and passes through the point; NaN if there is none. */
function radialOffsets({ center, radius, focus, focusRadius }: RadialGradient): (x: number, y: number) => number {
  const [dx, dy, growth] = [center.x - focus.x, center.y - focus.y, radius - focusRadius];
  const a = dx * dx + dy * dy - growth * growth;
  const hasRadius = (offset: number) => Number.isFinite(offset) && focusRadius + offset * growth >= 0;
  return (x, y) => {
    if (radius === 0 && focusRadius === 0) return Infinity;
    const b = (x - focus.x) * dx + (y - focus.y) * dy + focusRadius * growth;
    const c = (x - focus.x) ** 2 + (y - focus.y) ** 2 - focusRadius ** 2;
    const q = b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c);
    const [one, other] = [q / a, c / q];
    if (hasRadius(one)) return hasRadius(other) ? Math.max(one, other) : one;
    return hasRadius(other) ? other : NaN;
  };
}

function spreadOffset({ spread }: Gradient, offset: number): number {
  if (spread === 'pad' || offset === Infinity) return offset;
  return spread === 'repeat' ? offset - Math.floor(offset) : Math.abs(offset - 2 * Math.round(offset / 2));
}

function putColor({ stops }: Gradient, offset: number, colors: Float32Array, at: number): void {
  let next = 0;
  while (next < stops.length && stops[next].offset <= offset) next++;
  const before = stops[Math.max(next - 1, 0)];
  const after = stops[Math.min(next, stops.length - 1)];
  const share = before === after ? 0 : (offset - before.offset) / (after.offset - before.offset);
  colors[at] = before.color.r + share * (after.color.r - before.color.r);
  colors[at + 1] = before.color.g + share * (after.color.g - before.color.g);
  colors[at + 2] = before.color.b + share * (after.color.b - before.color.b);
  colors[at + 3] = before.color.a + share * (after.color.a - before.color.a);
}
