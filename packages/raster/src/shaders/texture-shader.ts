import type { Sampling } from '@grafport/graphics';
import { ImageTextureMap, MipMap, type TextureMap } from '@grafport/texture';
import { invert, type Matrix } from '../outline/matrix.js';
import type { Shader } from '../pixels/kernel.js';
import { MapShader } from './map-shader.js';
import { MAX_TEXTURE_SIDE, mipSourceOf } from './mip-source.js';
import { PlainMipShader } from './plain-mip-shader.js';
import { simdMipShader } from './simd-mip-shader.js';

/** How a texture is read. */
export interface TextureSettings {
  readonly sampling: Sampling;
  readonly simd: boolean;
  /** Takes what a texture map throws while it is sampled. */
  readonly failures: unknown[];
}

/** The quickest shader for a texture map, or `undefined` if the texture is flattened to a line. */
export function textureShader(map: TextureMap, uvToPixels: Matrix, settings: TextureSettings): Shader | undefined {
  const { sampling, simd, failures } = settings;
  const pixelsToUv = invert(uvToPixels);
  if (!pixelsToUv) return undefined;
  const mipMap = colorLevelsOf(map);
  if (!mipMap) return new MapShader(map, pixelsToUv, sampling, failures);
  const source = mipSourceOf(mipMap);
  return (simd && simdMipShader(source, pixelsToUv, sampling)) || new PlainMipShader(source, pixelsToUv, sampling);
}

/** The MIP map of colours that is all there is to `map`, if there is one. A subclass may sample in its own way. */
function colorLevelsOf(map: TextureMap): MipMap | undefined {
  const mipMap = map instanceof ImageTextureMap ? map.mipMap : map;
  if (!(mipMap instanceof MipMap) || map.sample !== MipMap.prototype.sample || mipMap.content !== 'color')
    return undefined;
  return Math.max(mipMap.size.x, mipMap.size.y) <= MAX_TEXTURE_SIDE ? mipMap : undefined;
}
