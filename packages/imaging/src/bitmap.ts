import { equalStates, hashState, type Collectible, type State } from '@grafport/core';
import { checkChoice, checkInteger, checkObject, invalidArgument } from '@grafport/core/internal';
import { Point } from '@grafport/geometry-2d';
import { Color, type ColorLike } from './color.js';
import { toResolution, type ResolutionLike } from './resolution.js';

/** What a {@link Bitmap} is made from. */
export interface BitmapInit {
  readonly width: number;
  readonly height: number;
  readonly format?: 'rgba8';
  /** The pixels, row by row. They are used as they are, not copied. By default all are zero. */
  readonly data?: Uint8Array;
  /** Dots per inch, for both axes or for each. By default 72, and not known. */
  readonly resolution?: ResolutionLike;
}

/** An image whose pixels can be changed: red, green, blue and straight alpha, a byte each. */
export class Bitmap implements Collectible {
  readonly width: number;
  readonly height: number;
  /** The pixels, row by row. Call {@link updateSeed} after writing to them. */
  readonly data: Uint8Array;
  #resolution: Point | undefined;
  #seed = 0;

  constructor(init: BitmapInit) {
    const { width, height, format = 'rgba8', data, resolution } = checkObject('A bitmap’s options', init);
    this.width = checkInteger('width', width, 0);
    this.height = checkInteger('height', height, 0);
    checkChoice('format', format, ['rgba8']);
    const size = width * height * 4;
    if (data !== undefined && !(data instanceof Uint8Array && data.length === size)) {
      throw invalidArgument('data', `a Uint8Array of ${size} bytes`, data);
    }
    this.data = data ?? new Uint8Array(size);
    if (resolution !== undefined) this.setResolution(resolution);
  }

  get typeId(): string {
    return 'grafport.Bitmap';
  }

  get kind(): 'image' {
    return 'image';
  }

  /** Dots per inch along each axis. */
  get resolution(): Point {
    return this.#resolution ?? new Point(72, 72);
  }

  /** False where 72 dpi is only the default. */
  get resolutionKnown(): boolean {
    return this.#resolution !== undefined;
  }

  /** Changes whenever the bitmap does. */
  get seed(): number {
    return this.#seed;
  }

  updateSeed(): void {
    this.#seed++;
  }

  setResolution(dpi: ResolutionLike): void {
    this.#resolution = toResolution(dpi);
    this.updateSeed();
  }

  pixel(x: number, y: number): Color {
    const at = (checkInteger('y', y, 0, this.height - 1) * this.width + checkInteger('x', x, 0, this.width - 1)) * 4;
    const { data } = this;
    return new Color(data[at] / 255, data[at + 1] / 255, data[at + 2] / 255, data[at + 3] / 255);
  }

  /** Sets every pixel to `color`. */
  fill(color: ColorLike): void {
    const { r, g, b, a } = Color.from(color);
    const { data } = this;
    if (data.length > 0) data.set([r, g, b, a].map((value) => Math.round(value * 255)));
    // Doubles the filled part until it is as large as stays in the cache.
    for (let filled = 4; filled < data.length; filled += Math.min(filled, 65536)) {
      data.copyWithin(filled, 0, Math.min(filled, 65536));
    }
    this.updateSeed();
  }

  /** A copy of the pixels. */
  toRgba8(): Uint8Array {
    return new Uint8Array(this.data);
  }

  equals(other: unknown): boolean {
    return other instanceof Bitmap && equalStates(this.toState(), other.toState());
  }

  hash(): number {
    return hashState(this.toState());
  }

  clone(): this {
    const { width, height } = this;
    return new Bitmap({ width, height, data: this.toRgba8(), resolution: this.#resolution }) as this;
  }

  toState(): State {
    const state = { width: this.width, height: this.height, format: 'rgba8', data: this.toRgba8() };
    return this.#resolution ? { ...state, resolution: this.#resolution } : state;
  }
}
