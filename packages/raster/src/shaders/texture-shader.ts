import type { Sampling } from '@grafport/graphics';
import { ImageTextureMap, MipMap, type TextureMap } from '@grafport/texture';
import { greatestStretch, invert, isAffine, type Matrix } from '../outline/matrix.js';
import type { Shader } from '../pixels/kernel.js';
import { MapShader } from './map-shader.js';
import { MAX_TEXTURE_SIDE, mipSourceOf, type MipSource } from './mip-source.js';
import { PlainMipShader } from './plain-mip-shader.js';
import { simdMipShader } from './simd-mip-shader.js';

/** How a texture is read. */
export interface TextureSettings {
  readonly sampling: Sampling;
  readonly enlargesInSrgb: boolean | undefined;
  readonly simd: boolean;
  /** Takes what a texture map throws while it is sampled. */
  readonly failures: unknown[];
}

/** The largest level of each source, to be blended as sRGB values. */
const enlarged = /* @__PURE__ */ new WeakMap<MipSource, MipSource>();

/** The quickest shader for a texture map, or `undefined` if the texture is flattened to a line. */
export function textureShader(map: TextureMap, uvToPixels: Matrix, settings: TextureSettings): Shader | undefined {
  const { sampling, enlargesInSrgb, simd, failures } = settings;
  const pixelsToUv = invert(uvToPixels);
  if (!pixelsToUv) return undefined;
  const mipMap = colorLevelsOf(map);
  if (!mipMap) return new MapShader(map, pixelsToUv, sampling, failures);
  const source = mipSourceOf(mipMap);
  if (!enlargesInSrgb || sampling === 'nearest' || !isEnlarged(source, pixelsToUv))
    return mipShader(source, pixelsToUv, sampling, simd);
  let finest = enlarged.get(source);
  if (!finest) {
    const [level] = source.levels;
    enlarged.set(source, (finest = { ...source, levels: [level], byteLength: level.data.length, blendsSrgb: true }));
  }
  return mipShader(finest, pixelsToUv, 'bilinear', simd);
}

/** Whether no pixel is longer than a texel. */
function isEnlarged({ levels: [{ width, height }] }: MipSource, m: Matrix): boolean {
  return isAffine(m) && greatestStretch(m[0] * width, m[1] * width, m[3] * height, m[4] * height) < 1 + 1e-6;
}

export function mipShader(source: MipSource, pixelsToUv: Matrix, sampling: Sampling, simd: boolean): Shader {
  return (simd && simdMipShader(source, pixelsToUv, sampling)) || new PlainMipShader(source, pixelsToUv, sampling);
}

/** The MIP map of colours that is all there is to `map`, if there is one. A subclass may sample in its own way. */
function colorLevelsOf(map: TextureMap): MipMap | undefined {
  const mipMap = map instanceof ImageTextureMap ? map.mipMap : map;
  if (!(mipMap instanceof MipMap) || map.sample !== MipMap.prototype.sample || mipMap.content !== 'color')
    return undefined;
  return Math.max(mipMap.size.x, mipMap.size.y) <= MAX_TEXTURE_SIDE ? mipMap : undefined;
}
