import type { Frame } from './frame.js';

/** What the JFIF and Adobe segments say of the colour space. */
export interface ColorHints {
  readonly hasJfif: boolean;
  /** 0 for none, 1 for YCbCr, 2 for YCCK. */
  readonly adobeTransform: number | undefined;
}

/** Whether the first three components are luminance and chrominance. */
export function isYcc({ components }: Frame, { hasJfif, adobeTransform }: ColorHints): boolean {
  if (components.length !== 3) return components.length === 4 && (adobeTransform ?? 0) !== 0;
  if (hasJfif) return true;
  if (adobeTransform !== undefined) return adobeTransform !== 0;
  return String.fromCharCode(...components.map(({ id }) => id)) !== 'RGB';
}

const clamp = (value: number): number => (value < 0 ? 0 : value > 255 ? 255 : value);

/** The matrix of JFIF, with 16 bits of fraction. */
function yccToRgb([lumas, blues, reds]: Uint8Array[], row: Uint8Array, step: number): void {
  for (let x = 0, at = 0; at < row.length; x++, at += step) {
    const luma = (lumas[x] << 16) + 32_768;
    const blue = blues[x] - 128;
    const red = reds[x] - 128;
    row[at] = clamp((luma + 91_882 * red) >> 16);
    row[at + 1] = clamp((luma - 22_554 * blue - 46_802 * red) >> 16);
    row[at + 2] = clamp((luma + 116_130 * blue) >> 16);
  }
}

function copyChannel(samples: Uint8Array, row: Uint8Array, channel: number, step: number, flip: number): void {
  for (let x = 0, at = channel; at < row.length; x++, at += step) row[at] = samples[x] ^ flip;
}

/** Fills a row of pixels from a row of each component. */
export function interleave(channels: Uint8Array[], fromYcc: boolean, row: Uint8Array): void {
  const step = channels.length;
  // Files hold inks inverted, as Photoshop writes them. In YCCK that cancels against the step from RGB to CMY.
  const flip = step === 4 ? 255 : 0;
  if (fromYcc) yccToRgb(channels, row, step);
  for (let channel = fromYcc ? 3 : 0; channel < step; channel++)
    copyChannel(channels[channel], row, channel, step, flip);
}
