import { checkChoice, checkInteger, checkObject, checkRange } from '@grafport/core/internal';
import type {} from '@grafport/formats';
import type { ResizeFilter } from '@grafport/imaging';
import { FILTER_NAMES } from '@grafport/imaging/internal';

declare module '@grafport/formats' {
  interface StepOptions {
    /** What a texture or a resized image holds. */
    content?: TextureContent | undefined;
    /** What lies beyond a texture's edges. */
    wrap?: TextureWrap | undefined;
    /** A texture is filtered down until neither side has more texels. */
    maxSize?: number | undefined;
    /** From 0 to 1: the alpha test whose coverage every level of a texture keeps. */
    alphaCutoff?: number | undefined;
  }
}

export const WRAPS = /* @__PURE__ */ Object.freeze(['clamp', 'repeat', 'mirror'] as const);
export const CONTENTS = /* @__PURE__ */ Object.freeze(['color', 'data', 'normal'] as const);

/**
 * What lies beyond a texture's edges: the edge itself, more copies, or mirrored copies.
 *
 * @useDeclaredType
 */
export type TextureWrap = (typeof WRAPS)[number];

/**
 * What texels mean: sRGB colours, four unrelated numbers, or unit vectors with 0 to 1 standing for -1 to 1.
 *
 * @useDeclaredType
 */
export type TextureContent = (typeof CONTENTS)[number];

/** How a MIP map is made from an image. */
export interface MipMapOptions {
  /** A larger image is filtered down until neither side exceeds this. 16384 by default. */
  readonly maxSize?: number | undefined;
  /** `box` by default. */
  readonly filter?: ResizeFilter | undefined;
  /** `clamp` by default. */
  readonly wrap?: TextureWrap | undefined;
  /** `color` by default. */
  readonly content?: TextureContent | undefined;
  /** From 0 to 1. The share of texels with at least this alpha is kept the same at every level. */
  readonly alphaCutoff?: number | undefined;
}

/** Checked options, with their defaults filled in. */
export type Settings = {
  readonly maxSize: number;
  readonly filter: ResizeFilter;
  readonly wrap: TextureWrap;
  readonly content: TextureContent;
  readonly alphaCutoff?: number;
};

export function toSettings(options: MipMapOptions): Settings {
  const { maxSize, filter, wrap, content, alphaCutoff } = checkObject('options', options);
  return {
    maxSize: checkInteger('maxSize', maxSize ?? 16384, 1),
    filter: checkChoice('filter', filter ?? 'box', FILTER_NAMES),
    wrap: checkChoice('wrap', wrap ?? 'clamp', WRAPS),
    content: checkChoice('content', content ?? 'color', CONTENTS),
    ...(alphaCutoff === undefined ? {} : { alphaCutoff: checkRange('alphaCutoff', alphaCutoff, 0, 1) }),
  };
}
