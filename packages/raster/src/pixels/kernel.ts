// Pixels are painted one band of rows at a time, from a list of commands of four 32-bit words each:
//
//   x0, y0, x1, y1                                    an edge, in fixed point from the band's corner. The shape is right
//                                                     of an edge that runs down, and left of one that runs up
//   PAINT, red | green << 16, blue | FULL << 16, alpha    paints the area inside the edges since the last PAINT
//   STEPS | row << 16 | x, six 16-bit numbers             adds those to the changes of coverage along a row, from x on
//
// A shape whose colour varies has no PAINT: after its edges, `shade` blends a shader's colours through their coverage.
//
// Shapes gather in a premultiplied 15-bit layer, which is laid over the bitmap once, so rounding does not pile up.
// assembly/layout.ts holds the same constants.

import type { Compositor } from './compositor.js';
import type { Counter } from './counter.js';

/** The bits after the point, in coordinates and in coverage. */
export const SHIFT = 14;
/** One pixel, and full coverage. */
export const ONE = 1 << SHIFT;
/** A channel of the layer at its brightest. */
export const FULL = 255 * 128;
/** The alpha of an opaque paint. */
export const OPAQUE = 32767;
/** The bits of a row's place in its band. */
export const BAND_BITS = 4;
/** The height of a band. */
export const BAND_ROWS = 1 << BAND_BITS;
/** The most pixels that a kernel's coordinates span. */
export const MAX_SIDE = 32768;
/** The most words of commands that a kernel takes at once. */
export const PAGE_WORDS = 1024;
/** The first word of a paint command. */
export const PAINT = -1;

/** The bit that marks a command of steps, and how many steps it holds. */
export const STEPS = 1 << 31;
export const STEPS_PER_COMMAND = 6;

/** An opacity from 0 to 1, as the kernel takes it. */
export function fixedAlpha(alpha: number): number {
  return Math.min(Math.round(alpha * (OPAQUE + 1)), OPAQUE);
}

/** A rectangle of what is painted. */
export type PixelWindow = BitmapWindow | LayerWindow;

/** A rectangle of pixels that are kept as the layer keeps them. */
export interface LayerWindow extends Pick<BitmapWindow, 'width' | 'read'> {
  /** Lays part of a row of the layer over row `y`, from `left` on. */
  takeRow(y: number, left: number, row: Int16Array, isBlank: boolean): void;
}

/** A rectangle of a bitmap, seen as straight-alpha rgba8 whatever its format. */
export interface BitmapWindow {
  readonly width: number;
  /** The pixels of row `y` from `left` up to `right`, only to look at. */
  read(y: number, left: number, right: number): Uint8Array;
  /** Lets `paint` lay colour over the pixels of row `y` from `left` up to `right`. */
  edit(y: number, left: number, right: number, paint: (pixels: Uint8Array) => void): void;
}

/** A paint whose colour varies from pixel to pixel. */
export interface Shader {
  /**
   * The colours of `count` pixels from `x, y` to the right: premultiplied sRGB and alpha, each from 0 to `FULL`.
   * They are read before the next call, so shaders may share the array, and it may be longer.
   */
  shade(x: number, y: number, count: number): Int16Array;
  /** What it keeps at hand while it works, if that is large. Shaders that share it give the same object. */
  readonly source?: { readonly byteLength: number };
}

/** The most bytes of shaders' sources that are kept at hand. */
export const MAX_SOURCE_BYTES = 256 * 2 ** 20;

/** The coverage and compositing loops. A kernel keeps nothing between bands, so ports share it. */
export interface Kernel {
  readonly counter: Counter;
  readonly compositor: Compositor;
  /** Starts a band, with a clear layer. */
  begin(width: number): void;
  /** Carries out a page of commands on the layer. */
  run(commands: Int32Array): void;
  /** Paints the area inside the edges since the last paint. `top` is the band's first row; `alpha` is up to `OPAQUE`. */
  shade(shader: Shader, alpha: number, top: number): void;
  /** Lays the layer over the rows of `target` from `top`. If they are known to be blank, they need not be read. */
  merge(target: PixelWindow, top: number, isBlank: boolean): void;
}
