import { GrafportError } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import { defineExtensionPoint, type ExtensionPoint, type Registry } from '@grafport/registry';
import type { ColorModel } from './pixel-formats/layout.js';

/** Takes colours from a profile's own space to sRGB. */
export interface ColorTransform {
  /**
   * Converts `count` pixels. `source` has 1, 3 or 4 samples for each, without alpha, and 0 is no ink; `rgb` has 3, and
   * is the same type of array.
   */
  apply<Samples extends Uint8Array | Uint16Array>(source: Samples, rgb: Samples, count: number): void;
}

/** An engine for ICC profiles. It is loaded only when an image needs it. */
export interface ColorMatcher {
  /** Its name among the colour matchers. */
  readonly id: string;
  /** `toSrgb` throws a `GrafportError` for a profile that it cannot use. */
  load(): Promise<{ toSrgb(profile: Uint8Array): ColorTransform }>;
}

/** The engines for ICC profiles. The first is used. */
export const colorMatchers: ExtensionPoint<ColorMatcher> = /* @__PURE__ */ defineExtensionPoint('colorMatchers');

const HEADER_BYTES = 128;
const MODELS: Record<string, ColorModel | undefined> = { GRAY: 'gray', 'RGB ': 'rgb', CMYK: 'cmyk' };

/** The colour model that an ICC profile describes; undefined for any other, or if the header is not sound. */
export function profileColorModel(bytes: Uint8Array): ColorModel | undefined {
  if (bytes.length < HEADER_BYTES + 4) return undefined;
  const tagAt = (at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));
  const size = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0);
  return tagAt(36) === 'acsp' && size >= HEADER_BYTES + 4 && size <= bytes.length ? MODELS[tagAt(16)] : undefined;
}

/** For an image that is about to become RGB or grey. */
export function warnOfIdealInks(
  image: { readonly colorModel: ColorModel; readonly colorProfile: Uint8Array | undefined },
  warn: (message: string) => void,
): void {
  if (image.colorModel !== 'cmyk' || image.colorProfile) return;
  warn('The CMYK image has no colour profile, so ideal inks are assumed: its colours are brighter than in print');
}

/** A profile and, once it is prepared, its way to sRGB. Images that derive from one another share one. */
export class Profile {
  readonly bytes: Uint8Array;
  prepared = false;
  /** Stays undefined if the profile cannot be used. */
  transform: ColorTransform | undefined;

  constructor(bytes: Uint8Array) {
    if (!(bytes instanceof Uint8Array)) throw invalidArgument('colorProfile', 'an ICC profile in a Uint8Array', bytes);
    this.bytes = new Uint8Array(bytes);
  }

  async prepare(model: ColorModel, registry: Registry, warn: (message: string) => void): Promise<void> {
    if (this.transform) return;
    const obstacle = await this.#load(model, registry);
    this.prepared = true;
    if (obstacle) warn(`The colour profile cannot be applied, so colours are taken as sRGB: ${obstacle}`);
  }

  /** Returns what stands in the way, if anything does. */
  async #load(model: ColorModel, registry: Registry): Promise<string | undefined> {
    const own = profileColorModel(this.bytes);
    if (!own) return 'it is not a sound ICC profile for grey, RGB or CMYK';
    if (own !== model) return `it is for ${own} pixels, and the image has ${model} ones`;
    const [matcher] = registry.list(colorMatchers);
    if (!matcher) return 'no colour matcher is registered, such as that of @grafport/icc';
    try {
      this.transform = (await matcher.load()).toSrgb(new Uint8Array(this.bytes));
      return undefined;
    } catch (error) {
      if (error instanceof GrafportError) return error.message;
      throw error;
    }
  }
}
