import type { PixelFormat } from '@grafport/imaging';
import type { Size } from '@grafport/imaging/internal';

/** The texels of one level, with straight alpha, in `argb8`, `rgba16` or `rgba-float`. */
export interface Level extends Size {
  readonly data: Uint8Array;
  readonly format: PixelFormat;
}

/** A level's data as numbers, four to a texel. */
export interface Samples {
  readonly values: Uint8Array | Uint16Array | Float32Array;
  /** The value that stands for 1. */
  readonly top: number;
  /** The place of red in a texel. Green and blue follow it. */
  readonly red: number;
  readonly alpha: number;
}

export function samplesOf({ data, format }: Level): Samples {
  const { buffer, byteOffset, length } = data;
  const { bits } = format.layout.channels[0];
  if (bits === 8) return { values: data, top: 255, red: 1, alpha: 0 };
  if (bits === 16) return { values: new Uint16Array(buffer, byteOffset, length / 2), top: 65535, red: 0, alpha: 3 };
  return { values: new Float32Array(buffer, byteOffset, length / 4), top: 1, red: 0, alpha: 3 };
}
