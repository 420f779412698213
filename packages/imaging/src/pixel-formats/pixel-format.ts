import { defineExtensionPoint, type ExtensionPoint } from '@grafport/registry';
import type { Color } from '../color.js';

/** One component of a pixel. */
export interface PixelChannel {
  /** Grafport knows `red`, `green`, `blue`, `alpha`, `gray`, `index`, `cyan`, `magenta`, `yellow` and `black`. */
  readonly name: string;
  /** The size of one sample. */
  readonly bits: number;
  /** From the start of the pixel. By default the channel follows the one before it. */
  readonly bitOffset?: number;
}

/** How a format's pixels are stored, with every offset filled in. */
export interface PixelLayout {
  /** The size of a pixel. */
  readonly bitsPerPixel: number;
  /** Each with its place in the pixel. */
  readonly channels: readonly Required<PixelChannel>[];
  /** The same for equal layouts. */
  readonly hash: number;
}

/**
 * A way to store pixels. With these four members it converts to and from every other format.
 *
 * Rows are packed to whole bytes, and the first pixel is in the high bits. `rgba` holds four floats for each pixel:
 * sRGB-encoded, with straight alpha, from 0 to 1.
 */
export interface PixelFormat {
  /** Its name among the pixel formats. */
  readonly id: string;
  /** The size of a pixel, and its channels. */
  readonly layout: { readonly bitsPerPixel: number; readonly channels: readonly PixelChannel[] };
  /** Decodes `width` pixels of `row` into `rgba`. A format with an `index` channel is given the image's table. */
  readRow(row: Uint8Array, rgba: Float32Array, width: number, colorTable?: readonly Color[]): void;
  /** Encodes `width` pixels of `rgba` into `row`, which is all zero. A format without alpha is given opaque pixels. */
  writeRow(rgba: Float32Array, row: Uint8Array, width: number, colorTable?: readonly Color[]): void;
}

/** The ids of the built-in pixel formats. */
export type PixelFormatId =
  | 'rgba8'
  | 'argb8'
  | 'rgb8'
  | 'alpha-gray8'
  | 'gray1'
  | 'gray4'
  | 'gray8'
  | 'gray16'
  | 'indexed8'
  | 'rgba16'
  | 'rgba-float'
  | 'cmyk8';

/** A pixel format, or the id of a built-in one. */
export type PixelFormatLike = PixelFormat | PixelFormatId | (string & {});

/** The pixel formats that streams and the command line can name. */
export const pixelFormats: ExtensionPoint<PixelFormat> = /* @__PURE__ */ defineExtensionPoint('pixelFormats');

/** Moves pixels to and from `rgba8`, which is much quicker than going through floats. */
export interface ByteCodec {
  readonly unpack: (row: Uint8Array, rgba: Uint8Array, width: number, colorTable?: readonly Color[]) => void;
  /** Sets every bit of `row`, and lays the pixels over white if the format has no alpha. */
  readonly pack?: (rgba: Uint8Array, row: Uint8Array, width: number) => void;
}

/** The key of the {@link ByteCodec} of a built-in format whose colours fit in bytes. */
export const BYTE_CODEC: unique symbol = /* @__PURE__ */ Symbol('byteCodec');

export interface BuiltInFormat extends PixelFormat {
  readonly [BYTE_CODEC]?: ByteCodec;
}

export function byteCodecOf(format: BuiltInFormat): ByteCodec | undefined {
  // Not enumerable and not inherited, so that a format made from a built-in one keeps to its own rows.
  return Object.hasOwn(format, BYTE_CODEC) ? format[BYTE_CODEC] : undefined;
}
