import { CollectibleValue, equalStates, hashState, runAtOnce, type State } from '@grafport/core';
import { PEEK_STATE, PREPARE } from '@grafport/core/internal';
import { Point, type PointLike, type Rect, type Transform } from '@grafport/geometry-2d';
import type { Registry } from '@grafport/registry';
import { Color } from './color.js';
import { imageDataOf, type ImageDataLike } from './image-data.js';
import {
  blankRecord,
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
import { toMetadata } from './metadata.js';
import type { Orientation } from './orientation.js';
import { toPixelFormat } from './pixel-formats/built-in.js';
import { colorModelOf, hasAlpha, isIndexed, layoutOf, type ColorModel } from './pixel-formats/layout.js';
import type { PixelFormat, PixelLayout } from './pixel-formats/pixel-format.js';
import { encodeColors } from './pixel-formats/row-converter.js';
import { recoded } from './recode.js';
import { placeInWorld, UNITS_PER_INCH } from './world.js';

/** The keys by which a bitmap reads and changes its attributes. */
export const ATTRIBUTES: unique symbol = /* @__PURE__ */ Symbol('attributes');
export const CHANGE: unique symbol = /* @__PURE__ */ Symbol('change');

const trusted = /* @__PURE__ */ new WeakSet<object>();
let lastSeed = 0;

/** Lets a constructor take a record as it is: it is checked, and no user can reach its `data`. */
export function trust(record: ImageRecord): ImageRecord {
  trusted.add(record);
  return record;
}

export const isTrusted = (init: RasterImageInit): init is ImageRecord => trusted.has(init);

/** What an image tells of itself: its attributes, its pixels and its state. Nothing here makes another image. */
export abstract class BaseImage extends CollectibleValue {
  #attributes: Attributes;
  #seed = ++lastSeed;
  /** What a subclass's `pixel` gave since the seed last changed. */
  #sampled: ImageRecord | undefined;

  constructor(init: RasterImageInit) {
    super();
    // Without a record's pixels, which would outlive a copy on write.
    this.#attributes = isTrusted(init) ? ({ ...init, data: undefined } as Attributes) : toAttributes(init);
  }

  /** The colour that is stored at a place, without colour matching. */
  abstract pixel(x: number, y: number): Color;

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

  /** All the stored pixels as bytes with straight alpha: not turned, and without colour matching. */
  toRgba8(): Uint8Array {
    return runAtOnce(recoded(this[RECORD](), { format: toPixelFormat('rgba8') })).data;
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

  /** Whether `other` is an image with the same pixels and attributes. Seeds do not count, so a bitmap equals its snapshot. */
  override equals(other: unknown): boolean {
    return other === this || (other instanceof BaseImage && equalStates(identityOf(this), identityOf(other)));
  }

  /** Equal for images that are equal. */
  override hash(): number {
    return hashState(identityOf(this));
  }

  /** The image itself. A subclass that can change overrides this. */
  override clone(): this {
    return this;
  }

  toState(): State {
    const state = stateOf({ ...this[RECORD](), metadata: toMetadata(this.#attributes.metadata) });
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

/** What is compared and hashed. A subclass with a state of its own is known by that, and by its type. */
function identityOf(image: BaseImage): State {
  if (image.toState !== BaseImage.prototype.toState) return [image.typeId, image.toState()];
  // What only tells of the file that the pixels came from does not count.
  return stateOf({ ...image[RECORD](), addedAlpha: false, metadata: undefined });
}
