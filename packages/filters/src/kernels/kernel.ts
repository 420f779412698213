import type { Rgb, Space } from '../color-space.js';

/** A filter’s pass along one axis of a picture. */
export interface Pass {
  readonly axis: 'x' | 'y';
  readonly channels: 1 | 4;
  /** Pixels across the axis, in both the source and the result. */
  readonly breadth: number;
  /** Pixels along the axis. */
  readonly fromLength: number;
  readonly toLength: number;
  /** Where the result starts, counted from the start of the source. */
  readonly shift: number;
}

/** What is done to each line of a pass. */
export interface LineFilter {
  /** Boxes are the three of Filter Effects. They are wide if they are longer than source and result together. */
  readonly type: 'boxes' | 'wide-boxes' | 'weights' | 'dilate' | 'erode';
  /** The width of a box, or else the radius. */
  readonly size: number;
  /** One for each place within the radius. They sum to {@link WHOLE_WEIGHT}. */
  readonly weights?: Int16Array;
}

/** How many pixels to either side a filter reads. */
export function reachOf({ type, size }: LineFilter): number {
  return type.endsWith('boxes') ? size - 1 + Math.floor(size / 2) : size;
}

export const WHOLE_WEIGHT = 1 << 14;

/** The factors of top × bottom, top, top × bottom's alpha, bottom, bottom × top's alpha, and 1, for samples as they are stored. */
export type Terms = readonly [number, number, number, number, number, number];

/** The loops that most filters spend their time in. */
export interface Kernel {
  filterLines(from: Int16Array, pass: Pass, filter: LineFilter): Int16Array;
  /** Premultiplied pixels of the other colour space, in `space`. */
  convert(pixels: Int16Array, space: Space): Int16Array;
  /**
   * Lays `top` on the top left corner of `bottom`, which it changes. Widths are in pixels.
   * With `inLinearLight` both are sRGB, and mix as linear light does.
   */
  over(top: Int16Array, topWidth: number, bottom: Int16Array, bottomWidth: number, inLinearLight: boolean): void;
  /** Makes `bottom` the sum of the terms, clamped to a valid pixel. */
  combine(top: Int16Array, bottom: Int16Array, terms: Terms): void;
  /** Pixels of one colour, from their alphas. */
  tint(alphas: Int16Array, color: Rgb): Int16Array;
}

/** A colour as the kernels take it. */
export function fixedColor(color: Rgb): number[] {
  return color.map((component) => Math.round(component * 32768));
}

/** Calls `visit` for each line of one channel along the axis, with its first sample in source and result, and the step to the next. */
export function forEachLine(pass: Pass, visit: (from: number, to: number, step: number) => void): void {
  const { axis, channels, breadth, fromLength, toLength } = pass;
  for (let line = 0; line < breadth * channels; line++) {
    const channel = line % channels;
    if (axis === 'y') visit(line, line, breadth * channels);
    else visit((line - channel) * fromLength + channel, (line - channel) * toLength + channel, channels);
  }
}

export function blankResultOf({ channels, breadth, toLength }: Pass): Int16Array {
  return new Int16Array(channels * breadth * toLength);
}

/** The nearest whole number to a float, as the SIMD kernel rounds. */
export function rounded(value: number): number {
  return Math.fround(Math.fround(value) + 2 ** 23) - 2 ** 23;
}
