import type { Rect } from '@grafport/geometry-2d';
import type { Bitmap } from '@grafport/imaging';
import {
  colorModelOf,
  copyBits,
  createRowConverter,
  rowBytesOf,
  toPixelFormat,
  writablePixelsOf,
} from '@grafport/imaging/internal';
import type { BitmapWindow } from './kernel.js';

/** A window on `area` of a bitmap, for one flush. Making it parts the bitmap from its snapshots. */
export function windowOn(bitmap: Bitmap, area: Rect): BitmapWindow {
  if (bitmap.format === toPixelFormat('rgba8')) return new DirectWindow(bitmap, area);
  const fitsBytes =
    colorModelOf(bitmap.format) !== 'cmyk' && bitmap.pixelLayout.channels.every(({ bits }) => bits <= 8);
  return fitsBytes ? new ByteWindow(bitmap, area) : new DeepWindow(bitmap, area);
}

class DirectWindow implements BitmapWindow {
  readonly width: number;
  private readonly data: Uint8Array;
  private readonly rowBytes: number;

  constructor(bitmap: Bitmap, { left, top, width }: Rect) {
    this.width = width;
    this.rowBytes = 4 * bitmap.width;
    this.data = writablePixelsOf(bitmap).subarray(top * this.rowBytes + 4 * left);
  }

  read(y: number, left: number, right: number): Uint8Array {
    return this.data.subarray(y * this.rowBytes + 4 * left, y * this.rowBytes + 4 * right);
  }

  edit(y: number, left: number, right: number, paint: (pixels: Uint8Array) => void): void {
    paint(this.read(y, left, right));
  }
}

/** Paints a copy in rgba8, and stores only the pixels that changed: not every format survives the way there and back. */
abstract class ConvertingWindow implements BitmapWindow {
  readonly width: number;
  protected readonly bitmap: Bitmap;
  protected readonly rgba8 = { format: toPixelFormat('rgba8') };
  private readonly area: Rect;
  private readonly data: Uint8Array;

  constructor(bitmap: Bitmap, area: Rect) {
    this.width = area.width;
    this.bitmap = bitmap;
    this.area = area;
    this.data = writablePixelsOf(bitmap);
  }

  read(y: number, left: number, right: number): Uint8Array {
    const count = right - left;
    const pixels = new Uint8Array(4 * count);
    createRowConverter(this.bitmap, this.rgba8, count)(this.copyOut(this.bitOf(y, left), count), pixels);
    return pixels;
  }

  edit(y: number, left: number, right: number, paint: (pixels: Uint8Array) => void): void {
    const bits = this.bitmap.format.layout.bitsPerPixel;
    const count = right - left;
    const start = this.bitOf(y, left);
    const stored = this.copyOut(start, count);

    const after = new Int32Array(count);
    const pixels = new Uint8Array(after.buffer);
    this.prime(stored, pixels, count);
    const before = after.slice();
    paint(pixels);
    this.store(pixels, stored, count);

    for (let x = 0; x < count; x++) {
      const first = x;
      while (x < count && after[x] !== before[x]) x++;
      if (x > first) copyBits(stored, first * bits, this.data, start + first * bits, (x - first) * bits);
    }
  }

  private bitOf(y: number, x: number): number {
    const { format, width } = this.bitmap;
    return 8 * (this.area.top + y) * rowBytesOf(format, width) + (this.area.left + x) * format.layout.bitsPerPixel;
  }

  private copyOut(start: number, count: number): Uint8Array {
    const { format } = this.bitmap;
    const stored = new Uint8Array(rowBytesOf(format, count));
    copyBits(this.data, start, stored, 0, count * format.layout.bitsPerPixel);
    return stored;
  }

  /** Sets what is painted on. `pixels` starts transparent. */
  protected abstract prime(stored: Uint8Array, pixels: Uint8Array, count: number): void;
  /** Puts the painted pixels into `stored`. */
  protected abstract store(pixels: Uint8Array, stored: Uint8Array, count: number): void;
}

/** For a format whose colours fit in rgba8: the result is that of painting rgba8 and converting. */
class ByteWindow extends ConvertingWindow {
  protected prime(stored: Uint8Array, pixels: Uint8Array, count: number): void {
    createRowConverter(this.bitmap, this.rgba8, count)(stored, pixels);
  }

  protected store(pixels: Uint8Array, stored: Uint8Array, count: number): void {
    createRowConverter(this.rgba8, this.bitmap, count)(pixels, stored);
  }
}

/** For a format that holds more: the paint is taken alone and blended in floats, so what shows through keeps its depth. */
class DeepWindow extends ConvertingWindow {
  protected prime(): void {
    // The paint goes on a clear layer.
  }

  protected store(paint: Uint8Array, stored: Uint8Array, count: number): void {
    const { format, colorTable } = this.bitmap;
    const rgba = new Float32Array(4 * count);
    format.readRow(stored, rgba, count, colorTable);
    for (let at = 0; at < rgba.length; at += 4) {
      if (paint[at + 3] === 0) continue;
      const alpha = paint[at + 3] / 255;
      const kept = rgba[at + 3] * (1 - alpha);
      for (let i = at; i < at + 3; i++) rgba[i] = ((paint[i] / 255) * alpha + rgba[i] * kept) / (alpha + kept);
      rgba[at + 3] = alpha + kept;
    }
    format.writeRow(rgba, stored.fill(0), count, colorTable);
  }
}
