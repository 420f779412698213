import { hashState } from '@grafport/core';
import { checkArray, checkInteger, checkObject, checkString, invalidArgument } from '@grafport/core/internal';
import type { Color } from '../color.js';
import type { PixelFormat, PixelLayout } from './pixel-format.js';

/** What a pixel's samples mean, and so which profiles fit it. */
export type ColorModel = 'gray' | 'rgb' | 'cmyk';

const MAX_BITS_PER_PIXEL = 1024;
const layouts = /* @__PURE__ */ new WeakMap<PixelFormat, PixelLayout>();

/** A format's layout, checked and completed. */
export function layoutOf(format: PixelFormat): PixelLayout {
  let layout = layouts.get(format);
  if (!layout) layouts.set(format, (layout = completeLayout(format)));
  return layout;
}

function completeLayout({ id, layout }: PixelFormat): PixelLayout {
  const owner = `pixel format "${id}"`;
  checkObject(`The layout of ${owner}`, layout);
  const bitsPerPixel = checkInteger(`bitsPerPixel of ${owner}`, layout.bitsPerPixel, 1, MAX_BITS_PER_PIXEL);
  let next = 0;
  const channels = checkArray(`The channels of ${owner}`, layout.channels).map((channel) => {
    const fields = checkObject(`A channel of ${owner}`, channel);
    const name = checkString(`A channel’s name in ${owner}`, fields.name);
    const bits = checkInteger(`bits of ${name} in ${owner}`, fields.bits, 1, bitsPerPixel);
    const bitOffset = checkInteger(
      `bitOffset of ${name} in ${owner}`,
      fields.bitOffset ?? next,
      0,
      bitsPerPixel - bits,
    );
    next = bitOffset + bits;
    return Object.freeze({ name, bits, bitOffset });
  });
  if (channels.length === 0) throw invalidArgument(`The channels of ${owner}`, 'one or more', channels);
  return Object.freeze({ bitsPerPixel, channels: Object.freeze(channels), hash: hashState([bitsPerPixel, channels]) });
}

/** The bytes in a row of `width` pixels. */
export function rowBytesOf(format: PixelFormat, width: number): number {
  return Math.ceil((format.layout.bitsPerPixel * width) / 8);
}

function hasChannel(format: PixelFormat, name: string): boolean {
  return format.layout.channels.some((channel) => channel.name === name);
}

export function colorModelOf(format: PixelFormat): ColorModel {
  if (hasChannel(format, 'cyan')) return 'cmyk';
  return hasChannel(format, 'gray') ? 'gray' : 'rgb';
}

/** Whether a format's pixels are places in a colour table. */
export function isIndexed(format: PixelFormat): boolean {
  return hasChannel(format, 'index');
}

/** A format, with the table that gives an indexed one its colours. Every image is one. */
export interface Encoding {
  readonly format: PixelFormat;
  readonly colorTable?: readonly Color[] | undefined;
}

/** Whether pixels can be other than opaque. */
export function hasAlpha({ format, colorTable }: Encoding): boolean {
  if (hasChannel(format, 'alpha') || hasChannel(format, 'a')) return true;
  return colorTable?.some((color) => color.a < 1) ?? false;
}
