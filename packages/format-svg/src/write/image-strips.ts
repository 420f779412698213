import { Bitmap } from '@grafport/imaging';
import { LONGEST_VALUE } from './long-values.js';

/** With 4 bytes each, and 4 characters for 3 bytes, this many fit an attribute even if PNG makes them no smaller. */
const MOST_PIXELS = Math.floor(LONGEST_VALUE / 6);

/** A part of an image, and the place of its first pixel. */
export interface Strip {
  readonly x: number;
  readonly y: number;
  readonly pixels: Bitmap;
}

/**
 * RGBA pixels in strips that each fit an attribute, from back to front. Viewers let the background through where two
 * strips meet inside a pixel of the screen, so under each joint lies a narrow strip with the opaque pixels around it.
 */
export function* stripsOf(data: Uint8Array, width: number, height: number): Generator<Strip> {
  const isWide = width > height;
  const [length, breadth] = isWide ? [width, height] : [height, width];
  const step = Math.max(1, Math.floor(MOST_PIXELS / breadth));
  const cut = (from: number, to: number): Strip => {
    const size = Math.min(to, length) - from;
    const [x, y, across, down] = isWide ? [from, 0, size, height] : [0, from, width, size];
    const part = new Uint8Array(4 * across * down);
    for (let row = 0; row < down; row++) {
      const at = 4 * ((y + row) * width + x);
      part.set(data.subarray(at, at + 4 * across), 4 * row * across);
    }
    return { x, y, pixels: new Bitmap({ width: across, height: down, data: part }) };
  };

  const reach = Math.ceil(Math.min(step / 8, length / 100));
  for (let joint = step; joint < length; joint += step) {
    const under = cut(joint - reach, joint + reach);
    const bytes = under.pixels.data;
    // A translucent pixel would count twice.
    for (let at = 0; at < bytes.length; at += 4) if (bytes[at + 3] < 255) bytes.fill(0, at, at + 4);
    yield under;
  }
  for (let from = 0; from < length; from += step) yield cut(from, from + step);
}
