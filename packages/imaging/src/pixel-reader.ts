import { GrafportError } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import type { Rect } from '@grafport/geometry-2d';
import type { Color } from './color.js';
import { bitOf, type ImageRecord } from './image-record.js';
import { copyBits } from './pixel-formats/bits.js';
import { rowBytesOf } from './pixel-formats/layout.js';
import type { PixelFormat, PixelFormatLike } from './pixel-formats/pixel-format.js';
import { decodeColor } from './pixel-formats/row-converter.js';
import type { ScanOrder, ScanOrderLike } from './scan-orders/index.js';

/** What a {@link PixelReader} reads, and how. */
export interface PixelReaderOptions {
  /** By default the image's own. */
  readonly format?: PixelFormatLike | undefined;
  /** A scan order, or the id of a built-in one. By default row by row from the top left. */
  readonly scanOrder?: ScanOrderLike | undefined;
  /** In stored pixels. By default the active area. */
  readonly bounds?: Rect | undefined;
}

/** One pixel from a {@link PixelReader}. */
export interface Pixel {
  /** Where it is stored in the image. */
  readonly x: number;
  /** The row in which it is stored. */
  readonly y: number;
  /** As the reader's format holds it. */
  readonly color: Color;
  /** The pixel in the reader's format. */
  readonly data: Uint8Array;
}

/**
 * Gives an image's pixels in a scan order, each once, as they were when the reader was made.
 *
 * ```ts
 * for (const { x, y, color } of image.createPixelReader({ scanOrder: 'serpentine' })) burn(x, y, color);
 * ```
 */
export interface PixelReader extends IterableIterator<Pixel> {
  /** The format in which it gives pixels. */
  readonly format: PixelFormat;
  /** The colours of an indexed format. */
  readonly colorTable: readonly Color[] | undefined;
  /** How many pixels have not been read. */
  readonly remaining: number;
  /** Packs the next pixels into `buffer` as one row, as many as fit. Returns how many: 0 at the end. */
  read(buffer: ArrayBufferView): number;
}

/** The pixel at a place that is known to be in the image, as a row of one. */
export function pixelBytesAt(image: ImageRecord, x: number, y: number): Uint8Array {
  const pixel = new Uint8Array(rowBytesOf(image.format, 1));
  copyBits(image.data, bitOf(image, x, y), pixel, 0, image.format.layout.bitsPerPixel);
  return pixel;
}

export class OrderedPixelReader implements PixelReader {
  readonly format: PixelFormat;
  readonly colorTable: readonly Color[] | undefined;
  readonly #part: ImageRecord;
  readonly #bounds: Rect;
  readonly #order: ScanOrder | undefined;
  readonly #grid: { width: number; height: number };
  #item = 0;

  /** `part` holds the pixels of `bounds`, and must not change. Without an order, whole runs of a row are copied. */
  constructor(part: ImageRecord, bounds: Rect, order: ScanOrder | undefined) {
    this.format = part.format;
    this.colorTable = part.colorTable;
    this.#part = part;
    this.#bounds = bounds;
    this.#order = order;
    this.#grid = Object.freeze({ width: part.width, height: part.height });
  }

  get remaining(): number {
    return this.#grid.width * this.#grid.height - this.#item;
  }

  read(buffer: ArrayBufferView): number {
    const { bitsPerPixel } = this.format.layout;
    if (!ArrayBuffer.isView(buffer) || 8 * buffer.byteLength < bitsPerPixel) {
      throw invalidArgument('buffer', `a typed array with room for a pixel of ${bitsPerPixel} bits`, buffer);
    }
    const count = Math.min(this.remaining, Math.floor((8 * buffer.byteLength) / bitsPerPixel));
    const bytes = new Uint8Array(buffer.buffer, buffer.byteOffset, rowBytesOf(this.format, count)).fill(0);
    for (let done = 0; done < count;) {
      const { x, y } = this.#cell();
      const run = this.#order ? 1 : Math.min(count - done, this.#grid.width - x);
      copyBits(this.#part.data, bitOf(this.#part, x, y), bytes, done * bitsPerPixel, run * bitsPerPixel);
      done += run;
      this.#item += run;
    }
    return count;
  }

  next(): IteratorResult<Pixel, undefined> {
    if (this.remaining === 0) return { done: true, value: undefined };
    const { x, y } = this.#cell();
    this.#item++;
    const data = pixelBytesAt(this.#part, x, y);
    const { left, top } = this.#bounds;
    return { done: false, value: { x: left + x, y: top + y, color: decodeColor(data, this.#part), data } };
  }

  [Symbol.iterator](): this {
    return this;
  }

  #cell(): { x: number; y: number } {
    const { width, height } = this.#grid;
    if (!this.#order) return { x: this.#item % width, y: Math.floor(this.#item / width) };
    const cell = this.#order.itemToCoordinate(this.#grid, this.#item);
    const { x, y } = cell;
    if (Number.isInteger(x) && Number.isInteger(y) && x >= 0 && x < width && y >= 0 && y < height) return cell;
    throw new GrafportError(
      'out-of-range',
      `Scan order "${this.#order.id}" puts item ${this.#item} at ${x}, ${y}, which is no cell of ${width} × ${height}`,
    );
  }
}
