// RasterImage makes Bitmaps and Bitmap extends it, so the two share a module. The work is done elsewhere, on records.
import { CollectibleValue, equalStates, hashState, type State } from '@grafport/core';
import { checkFinite, checkInteger, checkObject, PEEK_STATE, PREPARE } from '@grafport/core/internal';
import { Point, type PointLike, type Rect, type Transform } from '@grafport/geometry-2d';
import type { Registry } from '@grafport/registry';
import { Profile } from './color-profile.js';
import { Color, type ColorLike } from './color.js';
import { converted, type ConvertOptions } from './convert.js';
import { imageDataOf, recordFromImageData, type ImageDataLike } from './image-data.js';
import {
  bitOf,
  blankRecord,
  checkArea,
  checkData,
  colorTableFor,
  fitTiles,
  RECORD,
  rowOf,
  toAttributes,
  type Attributes,
  type ImageRecord,
  type RasterImageInit,
} from './image-record.js';
import { stateOf } from './image-state.js';
import { toOrientation, type Orientation } from './orientation.js';
import { copyBits } from './pixel-formats/bits.js';
import { toPixelFormat } from './pixel-formats/built-in.js';
import { colorModelOf, hasAlpha, isIndexed, layoutOf, rowBytesOf, type ColorModel } from './pixel-formats/layout.js';
import type { PixelFormat, PixelFormatLike, PixelLayout } from './pixel-formats/pixel-format.js';
import { decodeColor, encodeColors } from './pixel-formats/row-converter.js';
import { OrderedPixelReader, pixelBytesAt, type PixelReader, type PixelReaderOptions } from './pixel-reader.js';
import { cropped, fillPixels, turnedUpright } from './rearrange.js';
import { matchedToSrgb, recoded } from './recode.js';
import { toResolution, type ResolutionLike } from './resolution.js';
import { toScanOrder } from './scan-orders/index.js';
import { placeInWorld, rasterSizeFor, UNITS_PER_INCH } from './world.js';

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
const ATTRIBUTES = /* @__PURE__ */ Symbol('attributes');
const CHANGE = /* @__PURE__ */ Symbol('change');

/** Records that a constructor takes as they are: they are checked, and no user can reach their `data`. */
const trusted = /* @__PURE__ */ new WeakSet<object>();
const isTrusted = (init: RasterImageInit): init is ImageRecord => trusted.has(init);
let lastSeed = 0;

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
export abstract class RasterImage extends CollectibleValue {
  #attributes: Attributes;
  #seed = ++lastSeed;
  /** What a subclass's `pixel` gave since the seed last changed. */
  #sampled: ImageRecord | undefined;

  constructor(init: RasterImageInit) {
    super();
    // Without a record's pixels, which would outlive a copy on write.
    this.#attributes = isTrusted(init) ? ({ ...init, data: undefined } as Attributes) : toAttributes(init);
  }

  /** The pixels, along the stored axes, that cover an upright size in world units. */
  static requiredRasterSize(worldSize: PointLike, resolution?: ResolutionLike, orientation?: Orientation): Point {
    return rasterSizeFor(worldSize, resolution, orientation);
  }

  /** The colour that is stored at a place, without colour matching. */
  abstract pixel(x: number, y: number): Color;

  get typeId(): string {
    return 'grafport.RasterImage';
  }

  /** What `write` knows it by. */
  get kind(): 'image' {
    return 'image';
  }

  /** In pixels, along the stored axes. */
  get width(): number {
    return this.#attributes.width;
  }

  /** In pixels, along the stored axes. */
  get height(): number {
    return this.#attributes.height;
  }

  /** The active area: the part that is drawn, resized and written to image files. */
  get rasterBounds(): Rect {
    return this.#attributes.rasterBounds;
  }

  /** Dots per inch along each axis. */
  get resolution(): Point {
    return this.#attributes.resolution ?? new Point(UNITS_PER_INCH, UNITS_PER_INCH);
  }

  /** False where 72 dpi is only the default. */
  get resolutionKnown(): boolean {
    return this.#attributes.resolution !== undefined;
  }

  /** What must be done to the stored pixels to show them upright. */
  get orientation(): Orientation {
    return this.#attributes.orientation;
  }

  /** A copy of the ICC profile, if there is one. */
  get colorProfile(): Uint8Array | undefined {
    return this.#attributes.profile?.bytes.slice();
  }

  /** The colours of an indexed format. */
  get colorTable(): readonly Color[] | undefined {
    return this.#attributes.colorTable;
  }

  /** In world units. It is added to all that is drawn into the image. */
  get sourceOrigin(): Point {
    return this.#attributes.sourceOrigin;
  }

  /** A key for caches: no other image has it, and it changes whenever this one does. */
  get seed(): number {
    return this.#seed;
  }

  /** The pieces in which the image is best worked on. Its rows are stored whole all the same. */
  get tileSize(): Point {
    return this.#attributes.tileSize ?? new Point(this.width, this.height);
  }

  /** Whether the image holds itself at several scales. Only a subclass can. */
  get containsMultiResolutions(): boolean {
    return false;
  }

  /** How its pixels are stored. */
  get format(): PixelFormat {
    return this.#attributes.format;
  }

  /** The channels of its format, each with its place in a pixel. */
  get pixelLayout(): PixelLayout {
    return layoutOf(this.format);
  }

  /** What its samples mean. An indexed image is `rgb`. */
  get colorModel(): ColorModel {
    return colorModelOf(this.format);
  }

  /** Whether its format or its colour table lets a pixel be other than opaque. The pixels are not examined. */
  get hasAlpha(): boolean {
    return hasAlpha(this);
  }

  /**
   * All the stored rows, laid out as a bitmap's `data`, and not copied. Snapshots and clones may share them, so never
   * write to them; they hold until the image next changes.
   */
  peekData(): Uint8Array {
    return this[RECORD]().data;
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
    return new OrderedPixelReader(native ? part : converted(part, format, {}, snapshotOf), area, order);
  }

  /** All the stored pixels as bytes with straight alpha: not turned, and without colour matching. */
  toRgba8(): Uint8Array {
    return recoded(this[RECORD](), { format: toPixelFormat('rgba8') }).data;
  }

  /** The active area for a canvas: upright, and in sRGB if the profile is prepared. An `ImageData` where there are any. */
  toImageData(): ImageDataLike {
    return imageDataOf(this[RECORD]());
  }

  /** The active area as it is shown: upright, from the origin, in units of 1/72 inch. */
  worldBounds(): Rect {
    return this.worldToPixel().bounds;
  }

  /** Where the active area lies with its corner at `topLeft`, and the way from the world to the stored pixels. */
  worldToPixel(topLeft: PointLike = Point.ORIGIN): { bounds: Rect; transform: Transform } {
    return placeInWorld(this, Point.from(topLeft));
  }

  /**
   * A new bitmap in another pixel format. Grey has the colour's luminance, and without alpha the pixels lie over white.
   *
   * The profile is kept unless the colour model (grey, RGB, CMYK) changes. Then it is applied, if it is prepared.
   */
  convert(format: PixelFormatLike, options: ConvertOptions = {}): Bitmap {
    return bitmapOf(converted(this[RECORD](), format, options, snapshotOf));
  }

  /** A new bitmap that looks the same, and whose orientation is `identity`. */
  upright(): Bitmap {
    return bitmapOf(turnedUpright(this[RECORD]()));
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
    return bitmapOf(matchedToSrgb(this[RECORD]()));
  }

  /** An image that looks as this one does now, and never changes. */
  snapshot(): RasterImage {
    return snapshotOf(this[RECORD]());
  }

  /** Whether `other` is an image with the same pixels and attributes. Seeds do not count, so a bitmap equals its snapshot. */
  override equals(other: unknown): boolean {
    return other === this || (other instanceof RasterImage && equalStates(identityOf(this), identityOf(other)));
  }

  override hash(): number {
    return hashState(identityOf(this));
  }

  /** The image itself. A subclass that can change overrides this. */
  override clone(): this {
    return this;
  }

  toState(): State {
    const state = stateOf(this[RECORD]());
    for (const [key, field] of Object.entries(state)) {
      if (field instanceof Uint8Array || Array.isArray(field)) state[key] = field.slice();
    }
    return state;
  }

  /** Says that the pixels have changed. */
  protected updateSeed(): void {
    this.#seed = ++lastSeed;
    this.#sampled = undefined;
  }

  /** @internal */
  [PEEK_STATE](): State {
    return stateOf(this[RECORD]());
  }

  /** @internal */
  async [PREPARE](registry: Registry, warn: (message: string) => void): Promise<void> {
    await this.#attributes.profile?.prepare(colorModelOf(this.format), registry, warn);
  }

  /** @internal */
  [RECORD](): ImageRecord {
    if (this.#sampled) return this.#sampled;
    // A subclass may override these two.
    const colorTable = colorTableFor(this.format, isIndexed(this.format) ? this.colorTable : undefined);
    const record = blankRecord({ ...this.#attributes, colorTable, tileSize: fitTiles(this.tileSize, this) });
    for (let y = 0; y < record.height; y++) {
      const colors = Array.from({ length: record.width }, (_, x) => Color.from(this.pixel(x, y)));
      rowOf(record, y).set(encodeColors(colors, record));
    }
    return (this.#sampled = record);
  }

  /** @internal */
  get [ATTRIBUTES](): Attributes {
    return this.#attributes;
  }

  /** @internal */
  [CHANGE](changes: Partial<Attributes>): void {
    this.#attributes = { ...this.#attributes, ...changes };
    this.updateSeed();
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
  #data: Uint8Array;
  /** Who else has `#data`: a snapshot, so that it is copied before a change, or a user, who may change it at any time. */
  #sharer: 'snapshot' | 'user' | undefined;

  constructor(init: BitmapInit) {
    super(init);
    const attributes = this[ATTRIBUTES];
    this.#data = init.data === undefined ? blankRecord(attributes).data : checkData(init.data, attributes);
    if (init.data !== undefined && !isTrusted(init)) this.#sharer = 'user';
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
    this.#unshare();
    this.#sharer = 'user';
    return this.#data;
  }

  pixel(x: number, y: number): Color {
    return storedColor(this[RECORD](), x, y);
  }

  /** Sets one pixel to the nearest that the format has to `color`. */
  setPixel(x: number, y: number, color: ColorLike): void {
    checkPlace(this, x, y);
    const pixel = encodeColors([Color.from(color)], this);
    this.#unshare();
    copyBits(pixel, 0, this.#data, bitOf(this[ATTRIBUTES], x, y), this.format.layout.bitsPerPixel);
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
    if (twin.#data === this.#data) twin.#sharer = 'snapshot';
    return twin as this;
  }

  /** @internal */
  override [RECORD](): ImageRecord {
    return { ...this[ATTRIBUTES], data: this.#data };
  }

  /** @internal */
  [WRITABLE](): ImageRecord {
    this.#unshare();
    return this[RECORD]();
  }

  /** A record whose pixels this bitmap will never change. */
  #lend(): ImageRecord {
    if (this.#sharer === 'user') return { ...this[ATTRIBUTES], data: this.#data.slice() };
    this.#sharer = 'snapshot';
    return this[RECORD]();
  }

  #unshare(): void {
    if (this.#sharer !== 'snapshot') return;
    this.#data = this.#data.slice();
    this.#sharer = undefined;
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

/** What is compared and hashed. A subclass with a state of its own is known by that, and by its type. */
function identityOf(image: RasterImage): State {
  return image.toState === RasterImage.prototype.toState ? image[PEEK_STATE]() : [image.typeId, image.toState()];
}

function checkPlace({ width, height }: Pick<Attributes, 'width' | 'height'>, x: number, y: number): void {
  checkInteger('x', x, 0, width - 1);
  checkInteger('y', y, 0, height - 1);
}

function storedColor(record: ImageRecord, x: number, y: number): Color {
  checkPlace(record, x, y);
  return decodeColor(pixelBytesAt(record, x, y), record);
}

/** A bitmap that takes the record's pixels as its own. */
export function bitmapOf(record: ImageRecord): Bitmap {
  trusted.add(record);
  return new Bitmap(record);
}

/** An image of a record whose pixels will not change. */
export function snapshotOf(record: ImageRecord): RasterImage {
  trusted.add(record);
  return new Snapshot(record);
}
