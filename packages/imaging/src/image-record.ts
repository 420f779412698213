// An image as plain data. The operations work on these records, and the classes wrap them.
import { GrafportError, type Work } from '@grafport/core';
import { checkBoolean, checkInteger, checkObject, invalidArgument } from '@grafport/core/internal';
import { Point, Rect, type PointLike } from '@grafport/geometry-2d';
import { Profile } from './color-profile.js';
import type { Color, ColorLike } from './color.js';
import type { Metadata } from './metadata.js';
import { toOrientation, type Orientation } from './orientation.js';
import type { Original } from './original.js';
import { toPixelFormat } from './pixel-formats/built-in.js';
import { defaultColorTable, toColorTable } from './pixel-formats/color-table.js';
import { isIndexed, rowBytesOf } from './pixel-formats/layout.js';
import type { PixelFormat, PixelFormatLike } from './pixel-formats/pixel-format.js';
import type { Content } from './resize/content.js';
import { toResolution, type ResolutionLike } from './resolution.js';

/** All that describes an image but its pixels. Sizes and resolution are along the stored axes. */
export interface RasterImageInit {
  /** In pixels, along the stored axes. */
  readonly width: number;
  /** In pixels, along the stored axes. */
  readonly height: number;
  /** `rgba8` by default. */
  readonly format?: PixelFormatLike | undefined;
  /** Dots per inch, for both axes or for each. By default 72, and not known. */
  readonly resolution?: ResolutionLike | undefined;
  /** `identity` by default. */
  readonly orientation?: Orientation | undefined;
  /** An ICC profile. Without one, colours are sRGB. */
  readonly colorProfile?: Uint8Array | undefined;
  /** 1 to 256 colours, for an indexed format. By default the 216 web colours and 40 greys. */
  readonly colorTable?: readonly ColorLike[] | undefined;
  /** The active area, in whole pixels. By default the whole image. */
  readonly rasterBounds?: Rect | undefined;
  /** In world units. It is added to all that is drawn into the image. */
  readonly sourceOrigin?: PointLike | undefined;
  /** The pieces in which the image is best worked on. By default there is one. */
  readonly tileSize?: PointLike | undefined;
  /** Set if the pixels had no alpha before they took this format. While they stay opaque, files get none either. */
  readonly addedAlpha?: boolean | undefined;
}

export interface Attributes {
  readonly width: number;
  readonly height: number;
  readonly format: PixelFormat;
  readonly colorTable: readonly Color[] | undefined;
  /** Undefined if it is not known. */
  readonly resolution: Point | undefined;
  readonly orientation: Orientation;
  readonly profile: Profile | undefined;
  /** It may be out of date: ask it whether it `describes` the pixels. */
  readonly original?: Original | undefined;
  readonly rasterBounds: Rect;
  readonly sourceOrigin: Point;
  /** Undefined if there is one tile. */
  readonly tileSize: Point | undefined;
  readonly addedAlpha?: boolean | undefined;
  readonly metadata?: Metadata | undefined;
  /** What the texture held, on its way to an image file. */
  readonly content?: Content | undefined;
}

export interface ImageRecord extends Attributes {
  readonly data: Uint8Array;
}

/** The key of the method that gives an image's record. Its `data` is the image's own: only read it. */
export const RECORD: unique symbol = /* @__PURE__ */ Symbol.for('grafport.imageRecord');

/** All the stored rows of an image, not copied: only read them. */
export function pixelsOf(image: { [RECORD](): ImageRecord }): Uint8Array {
  return image[RECORD]().data;
}

/** Fresh memory is slow to fill, so even a copy is made in pieces of this many bytes. */
const PIECE_BYTES = 1 << 22;

export function* copyOf(data: Uint8Array, copy: Uint8Array = new Uint8Array(data.length)): Work<Uint8Array> {
  for (let at = 0; at < data.length; at += PIECE_BYTES) {
    copy.set(data.subarray(at, at + PIECE_BYTES), at);
    yield;
  }
  return copy;
}

const MAX_SIDE = 2 ** 31 - 1;

export function toAttributes(init: RasterImageInit): Attributes {
  const { resolution, colorProfile, rasterBounds, sourceOrigin, tileSize } = checkObject('An image’s options', init);
  const width = checkInteger('width', init.width, 0, MAX_SIDE);
  const height = checkInteger('height', init.height, 0, MAX_SIDE);
  const format = toPixelFormat(init.format ?? 'rgba8');
  const size = { width, height };
  return {
    width,
    height,
    format,
    colorTable: colorTableFor(format, init.colorTable),
    resolution: resolution === undefined ? undefined : toResolution(resolution),
    orientation: toOrientation(init.orientation ?? 'identity'),
    profile: colorProfile === undefined ? undefined : new Profile(colorProfile),
    rasterBounds: rasterBounds === undefined ? wholeOf(size) : checkArea('rasterBounds', rasterBounds, size),
    sourceOrigin: sourceOrigin === undefined ? Point.ORIGIN : Point.from(sourceOrigin),
    tileSize: tileSize === undefined ? undefined : fitTiles(toTileSize(tileSize), size),
    addedAlpha: checkBoolean('addedAlpha', init.addedAlpha ?? false),
  };
}

export function colorTableFor(format: PixelFormat, colors?: readonly ColorLike[]): readonly Color[] | undefined {
  if (isIndexed(format)) return colors === undefined ? defaultColorTable() : toColorTable(colors);
  if (colors === undefined) return undefined;
  throw new GrafportError('invalid-argument', `Only an indexed format takes a colorTable, and ${format.id} is not one`);
}

type Size = Pick<Attributes, 'width' | 'height'>;

export function wholeOf({ width, height }: Size): Rect {
  return new Rect(0, 0, width, height);
}

/** Returns `area` if it is a rectangle of whole pixels within an image. */
export function checkArea(name: string, area: Rect, { width, height }: Size): Rect {
  const left = checkInteger(`${name}.left`, checkObject(name, area).left, 0, width);
  const top = checkInteger(`${name}.top`, area.top, 0, height);
  const right = checkInteger(`${name}.right`, area.right, left, width);
  return new Rect(left, top, right, checkInteger(`${name}.bottom`, area.bottom, top, height));
}

function toTileSize(size: PointLike): Point {
  const { x, y } = Point.from(size);
  return new Point(checkInteger('tileSize.x', x, 1), checkInteger('tileSize.y', y, 1));
}

/** Cuts tiles down to the image. */
export function fitTiles(tile: Point | undefined, { width, height }: Size): Point | undefined {
  if (!tile || width * height === 0 || (tile.x >= width && tile.y >= height)) return undefined;
  return new Point(Math.min(tile.x, width), Math.min(tile.y, height));
}

/** An image whose pixels are all zero. */
export function blankRecord(attributes: Attributes): ImageRecord {
  const { width, height, format } = attributes;
  const size = rowBytesOf(format, width) * height;
  try {
    return { ...attributes, original: undefined, data: new Uint8Array(size) };
  } catch (cause) {
    const message = `An image of ${width} × ${height} in ${format.id} needs ${size} bytes, which is more than can be had`;
    throw new GrafportError('limit', message, { cause });
  }
}

/** The bytes of a caller's array, if it has just enough for the image. */
export function checkData(data: unknown, { width, height, format }: Attributes): Uint8Array {
  const size = rowBytesOf(format, width) * height;
  const needed = `${size} bytes for ${width} × ${height} in ${format.id}`;
  if (!ArrayBuffer.isView(data)) throw invalidArgument('data', `a typed array of ${needed}`, data);
  if (data.byteLength !== size) {
    throw new GrafportError('invalid-argument', `data must have ${needed}, but has ${data.byteLength}`);
  }
  // Not a subclass either: the `slice` of Node's own does not copy.
  return data.constructor === Uint8Array ? data : new Uint8Array(data.buffer, data.byteOffset, size);
}

/** One stored row, not copied. */
export function rowOf({ data, format, width }: ImageRecord, y: number): Uint8Array {
  const size = rowBytesOf(format, width);
  return data.subarray(y * size, (y + 1) * size);
}

/** The number of a pixel's first bit in `data`. */
export function bitOf({ format, width }: Attributes, x: number, y: number): number {
  return 8 * y * rowBytesOf(format, width) + x * format.layout.bitsPerPixel;
}
