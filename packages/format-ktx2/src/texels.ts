import { Color } from '@grafport/imaging';

/**
 * Fills `argb`, which holds zeros, with stored texels as `argb8`.
 *
 * @param channels - The stored ones, in order, such as `bgr`.
 * @param swizzle - Where red, green, blue and alpha come from. As on a GPU, a missing colour is 0 and a missing alpha 1.
 */
export function toArgb(texels: Uint8Array, channels: string, swizzle: string, argb: Uint8Array): void {
  const step = channels.length;
  [3, 0, 1, 2].forEach((channel, place) => {
    const source = swizzle[channel];
    const first = channels.indexOf(source);
    if (first >= 0) for (let to = place, from = first; to < argb.length; to += 4, from += step) argb[to] = texels[from];
    else if (source === '1' || source === 'a') for (let to = place; to < argb.length; to += 4) argb[to] = 255;
  });
}

/** Divides `argb8` colours by their alpha, in place. The format multiplies them before the transfer function. */
export function unpremultiply(argb: Uint8Array, transfer: 'srgb' | 'linear'): void {
  const light = Float32Array.from({ length: 256 }, (_, byte) => Color.srgbToLinear(byte / 255));
  for (let at = 0; at < argb.length; at += 4) {
    const alpha = argb[at] / 255;
    if (alpha === 0 || alpha === 1) continue;
    for (let c = at + 1; c < at + 4; c++) {
      const straight = transfer === 'srgb' ? 255 * Color.linearToSrgb(light[argb[c]] / alpha) : argb[c] / alpha;
      argb[c] = Math.min(255, Math.round(straight));
    }
  }
}
