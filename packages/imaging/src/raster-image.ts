// The kinds of image. RasterImage makes the other two and they extend it, so apart they would import each other.
import { runAtOnce } from '@grafport/core';
import { checkFinite, checkObject } from '@grafport/core/internal';
import type { Point, PointLike, Rect } from '@grafport/geometry-2d';
import { ATTRIBUTES, BaseImage, CHANGE, isTrusted, trust } from './base-image.js';
import { Profile } from './color-profile.js';
import { Color, type ColorLike } from './color.js';
import { converted, type ConvertOptions } from './convert.js';
import { recordFromImageData, type ImageDataLike } from './image-data.js';
import {
  bitOf,
  blankRecord,
  checkArea,
  checkData,
  RECORD,
  type ImageRecord,
  type RasterImageInit,
} from './image-record.js';
import { toOrientation, type Orientation } from './orientation.js';
import { copyBits } from './pixel-formats/bits.js';
import { toPixelFormat } from './pixel-formats/built-in.js';
import { rowBytesOf } from './pixel-formats/layout.js';
import type { PixelFormatLike } from './pixel-formats/pixel-format.js';
import { encodeColors } from './pixel-formats/row-converter.js';
import { OrderedPixelReader, type PixelReader, type PixelReaderOptions } from './pixel-reader.js';
import { cropped, fillPixels, turnedUpright } from './rearrange.js';
import { matchedToSrgb } from './recode.js';
import { toResolution, type ResolutionLike } from './resolution.js';
import { toScanOrder } from './scan-orders/index.js';
import { SharedPixels } from './shared-pixels.js';
import { checkPlace, storedColor } from './stored-color.js';
import { rasterSizeFor } from './world.js';

/** Where one channel's samples lie: that of pixel x, y starts at bit `8 × y × rowStride + x × columnStride + bitOffset`. */
export interface Channel {
  /** The pixels, with all their channels. */
  readonly data: Uint8Array;
  /** From the start of a pixel. */
  readonly bitOffset: number;
  /** In bytes. */
  readonly rowStride: number;
  /** In bits. */
  readonly columnStride: number;
}

/** What a {@link Bitmap} is made from. */
export interface BitmapInit extends RasterImageInit {
  /** The pixels, row by row. The array's bytes are used as they are, not copied. By default all are zero. */
  readonly data?: ArrayBufferView | undefined;
}

/** The key of the method that gives a bitmap's record for writing, without handing its array to a user. */
export const WRITABLE: unique symbol = /* @__PURE__ */ Symbol.for('grafport.writableRecord');

/**
 * An image that can be read. Sizes, resolution and places are along the stored axes; only the world is upright.
 *
 * A subclass needs only `pixel`, and calls `updateSeed` when its pixels change. It streams as a snapshot of them.
 *
 * ```ts
 * class Ramp extends RasterImage {
 *   constructor() { super({ width: 256, height: 16, format: 'gray8' }); }
 *   pixel(x) { return new Color(x / 255, x / 255, x / 255); }
 * }
 * ```
 */
export abstract class RasterImage extends BaseImage {
  /** The pixels, along the stored axes, that cover an upright size in world units. */
  static requiredRasterSize(worldSize: PointLike, resolution?: ResolutionLike, orientation?: Orientation): Point {
    return rasterSizeFor(worldSize, resolution, orientation);
  }

  get typeId(): string {
    return 'grafport.RasterImage';
  }

  /** What `write` knows it by. */
  get kind(): 'image' {
    return 'image';
  }

  /** Channel `n` of the layout, if there is one. `data` is a bitmap's own array, and a copy of any other image's. */
  channel(n: number): Channel | undefined {
    const { channels, bitsPerPixel } = this.pixelLayout;
    if (!Object.hasOwn(channels, checkFinite('A channel’s number', n))) return undefined;
    const data = this instanceof Bitmap ? this.data : this[RECORD]().data.slice();
    const rowStride = rowBytesOf(this.format, this.width);
    return { data, bitOffset: channels[n].bitOffset, rowStride, columnStride: bitsPerPixel };
  }

  /** Reads pixels one by one or by the buffer, in any format and scan order. */
  createPixelReader(options: PixelReaderOptions = {}): PixelReader {
    const { format = this.format, scanOrder, bounds = this.rasterBounds } = checkObject('options', options);
    const area = checkArea('bounds', bounds, this);
    const order = scanOrder === undefined ? undefined : toScanOrder(scanOrder);
    const part = cropped(this[RECORD](), area);
    const native = toPixelFormat(format) === this.format;
    return new OrderedPixelReader(native ? part : runAtOnce(converted(part, format, {}, snapshotOf)), area, order);
  }

  /**
   * A new bitmap in another pixel format. Grey has the colour's luminance, and without alpha the pixels lie over white.
   *
   * The profile is kept unless the colour model (grey, RGB, CMYK) changes. Then it is applied, if it is prepared.
   */
  convert(format: PixelFormatLike, options: ConvertOptions = {}): Bitmap {
    return bitmapOf(runAtOnce(converted(this[RECORD](), format, options, snapshotOf)));
  }

  /** A new bitmap that looks the same, and whose orientation is `identity`. */
  upright(): Bitmap {
    return bitmapOf(runAtOnce(turnedUpright(this[RECORD]())));
  }

  /** A new bitmap of the stored pixels in `rect`, which must be whole pixels within the image. */
  crop(rect: Rect): Bitmap {
    return bitmapOf(cropped(this[RECORD](), checkArea('rect', rect, this)));
  }

  /**
   * A new bitmap in sRGB, without a profile. CMYK becomes RGB, and any other format stays.
   *
   * @throws `invalid-argument` if there is a profile that neither `read` nor `prepare` has loaded.
   */
  matchColors(): Bitmap {
    return bitmapOf(runAtOnce(matchedToSrgb(this[RECORD]())));
  }

  /** An image that looks as this one does now, and never changes. */
  snapshot(): RasterImage {
    return snapshotOf(this[RECORD]());
  }
}

/**
 * An image that can be changed.
 *
 * ```ts
 * const label = new Bitmap({ width: 600, height: 300, format: 'gray8', resolution: 300 });
 * label.fill('white');
 * ```
 */
export class Bitmap extends RasterImage {
  #pixels: SharedPixels;

  constructor(init: BitmapInit) {
    super(init);
    const attributes = this[ATTRIBUTES];
    const data = init.data === undefined ? blankRecord(attributes).data : checkData(init.data, attributes);
    this.#pixels = new SharedPixels(data, init.data !== undefined && !isTrusted(init) ? 'user' : undefined);
  }

  /** A bitmap with enough pixels to cover `size`, which is upright and in units of 1/72 inch. */
  static inWorld(init: Omit<BitmapInit, 'width' | 'height'> & { readonly size: PointLike }): Bitmap {
    const { size, resolution, orientation } = checkObject('A bitmap’s options', init);
    const { x: width, y: height } = rasterSizeFor(size, resolution, orientation);
    return new Bitmap({ ...init, width, height });
  }

  /** A copy of a canvas's pixels, in `rgba8`. */
  static fromImageData(imageData: Omit<ImageDataLike, 'colorSpace'>, options?: Pick<BitmapInit, 'resolution'>): Bitmap {
    return bitmapOf(recordFromImageData(imageData, options));
  }

  override get typeId(): string {
    return 'grafport.Bitmap';
  }

  /** The pixels, row by row. It is always the same array. Call {@link updateSeed} after writing to it. */
  get data(): Uint8Array {
    this[ATTRIBUTES].original?.beforeWriting();
    return this.#pixels.handOut();
  }

  pixel(x: number, y: number): Color {
    return storedColor(this[RECORD](), x, y);
  }

  /** Sets one pixel to the nearest that the format has to `color`. */
  setPixel(x: number, y: number, color: ColorLike): void {
    checkPlace(this, x, y);
    const pixel = encodeColors([Color.from(color)], this);
    copyBits(pixel, 0, this.#forWriting(), bitOf(this[ATTRIBUTES], x, y), this.format.layout.bitsPerPixel);
    this.updateSeed();
  }

  /** Sets every pixel, in the active area or not, to the nearest that the format has to `color`. */
  fill(color: ColorLike): void {
    const pixel = encodeColors([Color.from(color)], this);
    fillPixels(this[WRITABLE](), pixel);
    this.updateSeed();
  }

  /** Changes the physical size, and not the pixels. */
  setResolution(dpi: ResolutionLike): void {
    this[CHANGE]({ resolution: toResolution(dpi) });
  }

  /** Changes how the pixels are shown, and not how they are stored. */
  setOrientation(orientation: Orientation): void {
    this[CHANGE]({ orientation: toOrientation(orientation) });
  }

  /** Changes what the pixels mean, and not their values. `undefined` makes them sRGB. */
  setColorProfile(profile: Uint8Array | undefined): void {
    this[CHANGE]({ profile: profile === undefined ? undefined : new Profile(profile) });
  }

  /** Sets the active area, which must be whole pixels within the image. */
  setRasterBounds(bounds: Rect): void {
    this[CHANGE]({ rasterBounds: checkArea('bounds', bounds, this) });
  }

  /** Says that {@link data} has been written to. */
  override updateSeed(): void {
    super.updateSeed();
  }

  /** The pixels are copied only when the bitmap next changes, or at once if its {@link data} has been handed out. */
  override snapshot(): RasterImage {
    return snapshotOf(this.#lend());
  }

  override clone(): this {
    const twin = bitmapOf(this.#lend());
    if (twin.#pixels.forReading() === this.#pixels.forReading()) twin.#pixels.lend();
    return twin as this;
  }

  /** @internal */
  override [RECORD](): ImageRecord {
    return { ...this[ATTRIBUTES], data: this.#pixels.forReading() };
  }

  /** @internal */
  [WRITABLE](): ImageRecord {
    return { ...this[ATTRIBUTES], data: this.#forWriting() };
  }

  #forWriting(): Uint8Array {
    this[ATTRIBUTES].original?.beforeWriting();
    return this.#pixels.forWriting();
  }

  /** A record whose pixels this bitmap will never change. */
  #lend(): ImageRecord {
    return { ...this[ATTRIBUTES], data: this.#pixels.lend() };
  }
}

class Snapshot extends RasterImage {
  readonly #record: ImageRecord;

  constructor(record: ImageRecord) {
    super(record);
    this.#record = record;
  }

  pixel(x: number, y: number): Color {
    return storedColor(this.#record, x, y);
  }

  override snapshot(): RasterImage {
    return this;
  }

  /** @internal */
  override [RECORD](): ImageRecord {
    return this.#record;
  }
}

/** A bitmap that takes the record's pixels as its own. */
export function bitmapOf(record: ImageRecord): Bitmap {
  return new Bitmap(trust(record));
}

/** An image of a record whose pixels will not change. */
export function snapshotOf(record: ImageRecord): RasterImage {
  return new Snapshot(trust(record));
}
