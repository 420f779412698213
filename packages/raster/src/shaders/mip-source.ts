// What the two MIP shaders share. assembly/texture.ts holds the same constants.
import type { Sampling } from '@grafport/graphics';
import { linearTable, toEncoded } from '@grafport/imaging/internal';
import { MipMap, type TextureWrap } from '@grafport/texture';
import { levelsOf, type Level } from '@grafport/texture/internal';

export const SAMPLING_CODES: Readonly<Record<Sampling, number>> = {
  nearest: 0,
  bilinear: 1,
  trilinear: 2,
  anisotropic: 3,
};
export const WRAP_CODES: Readonly<Record<TextureWrap, number>> = { clamp: 0, repeat: 1, mirror: 2 };
/** The bits after the point, in a place among texels. */
export const FRACTION_BITS = 14;
/** The longest side whose places fit 32 bits. */
export const MAX_TEXTURE_SIDE = 2 ** (30 - FRACTION_BITS);
/** Light is encoded by a table over its square root, where the sRGB curve is nearly straight. */
export const ROOT_STEPS = 4096;

/** A MIP map of colours as the shaders read it: `argb8` levels, down to 1 × 1. */
export interface MipSource {
  readonly levels: readonly Pick<Level, 'width' | 'height' | 'data'>[];
  readonly wrap: TextureWrap;
  readonly byteLength: number;
  /** Set if its texels are blended as they are stored, and not as light. */
  readonly blendsSrgb?: boolean;
}

const sources = /* @__PURE__ */ new WeakMap<MipMap, MipSource>();

/** Made once for each MIP map. Levels of 8 bits are not copied. */
export function mipSourceOf(mipMap: MipMap): MipSource {
  let source = sources.get(mipMap);
  if (!source) {
    const { wrap } = mipMap;
    // A chain that stops early would alias.
    const rest = MipMap.fromImage(mipMap.levels[mipMap.levels.length - 1], { wrap, maxSize: MAX_TEXTURE_SIDE });
    const levels = [...byteLevelsOf(mipMap), ...byteLevelsOf(rest).slice(1)];
    source = { levels, wrap, byteLength: levels.reduce((sum, { data }) => sum + data.length, 0) };
    sources.set(mipMap, source);
  }
  return source;
}

function byteLevelsOf(mipMap: MipMap): MipSource['levels'] {
  const levels = levelsOf(mipMap);
  return levels[0].format.layout.bitsPerPixel === 32 ? levels : mipMap.levels.map((level) => level.convert('argb8'));
}

/** What a shader blends for each byte, and the sRGB value for each step of the root of that. */
export interface Tables {
  readonly light: ArrayLike<number>;
  readonly encoded: Float32Array;
}

let lightTables: Tables | undefined;
let srgbTables: Tables | undefined;

export function tablesOf({ blendsSrgb }: Pick<MipSource, 'blendsSrgb'>): Tables {
  if (!blendsSrgb) return (lightTables ??= tablesFor(linearTable(), toEncoded));
  return (srgbTables ??= tablesFor(
    Float32Array.from({ length: 256 }, (_, byte) => byte / 255),
    (value) => value,
  ));
}

/** The step nearest to what is blended for a byte gives that byte exactly. */
function tablesFor(light: ArrayLike<number>, encode: (light: number) => number): Tables {
  const encoded = Float32Array.from({ length: ROOT_STEPS + 1 }, (_, step) => encode((step / ROOT_STEPS) ** 2));
  for (let byte = 0; byte < 256; byte++) encoded[Math.round(Math.sqrt(light[byte]) * ROOT_STEPS)] = byte / 255;
  return { light, encoded };
}
