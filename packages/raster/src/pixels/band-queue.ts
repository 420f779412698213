import type { EdgeList } from '../boundary/edge-list.js';
import { BAND_ROWS, FULL, ONE, OPAQUE, PAINT, type Kernel, type PixelWindow } from './kernel.js';

const BAND_HEIGHT = BAND_ROWS * ONE;

/** A colour to paint with; every field is from 0 to 1. */
export interface Ink {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

/** The commands that wait for one band. */
class Band {
  readonly top: number;
  words = new Int32Array(16);
  length = 0;
  /** Whether edges have come since the last paint command. */
  awaitsPaint = false;

  constructor(top: number) {
    this.top = top;
  }

  push(a: number, b: number, c: number, d: number): void {
    if (this.length === this.words.length) this.grow();
    const { words, length } = this;
    words[length] = a;
    words[length + 1] = b;
    words[length + 2] = c;
    words[length + 3] = d;
    this.length = length + 4;
  }

  private grow(): void {
    const words = new Int32Array(Math.max(2 * this.length, 256));
    words.set(this.words);
    this.words = words;
  }
}

/** Sorts shapes into bands and holds them back, so that each band is painted in one go while it is in the cache. */
export class BandQueue {
  /** How many commands are waiting. */
  size = 0;
  private readonly target: PixelWindow;
  private readonly bands: (Band | undefined)[];
  private readonly waiting: Band[] = [];
  private readonly unpainted: Band[] = [];

  constructor(target: PixelWindow) {
    this.target = target;
    this.bands = new Array<Band | undefined>(Math.ceil(target.height / BAND_ROWS)).fill(undefined);
  }

  /** Queues the area inside `edges`. */
  add({ words, length }: EdgeList, ink: Ink): void {
    for (let i = 0; i < length; i += 4) this.addEdge(words[i], words[i + 1], words[i + 2], words[i + 3]);
    const redGreen = Math.round(ink.r * FULL) | (Math.round(ink.g * FULL) << 16);
    const blueAlpha = Math.round(ink.b * FULL) | (FULL << 16);
    const alpha = Math.min(Math.round(ink.a * (OPAQUE + 1)), OPAQUE);
    for (let band = this.unpainted.pop(); band; band = this.unpainted.pop()) {
      band.push(PAINT, redGreen, blueAlpha, alpha);
      band.awaitsPaint = false;
      this.size++;
    }
  }

  /** Paints all that is waiting. */
  flush(kernel: Kernel): void {
    for (let band = this.waiting.pop(); band; band = this.waiting.pop()) {
      kernel.paintBand(band.words.subarray(0, band.length), this.target, band.top);
      // A band that has grown beyond its share lets go, or every band could come to hold a whole queue's memory.
      if (band.words.length * this.bands.length > 32 * this.size + 65536) this.bands[band.top / BAND_ROWS] = undefined;
      band.length = 0;
    }
    this.size = 0;
  }

  private addEdge(x0: number, y0: number, x1: number, y1: number): void {
    const down = y0 < y1;
    const last = ((down ? y1 - 1 : y1) / BAND_HEIGHT) | 0;
    let index = ((down ? y0 : y0 - 1) / BAND_HEIGHT) | 0;
    let x = x0;
    let y = y0;
    for (; index !== last; index += down ? 1 : -1) {
      const cutY = (down ? index + 1 : index) * BAND_HEIGHT;
      const cutX = (x0 + ((x1 - x0) / (y1 - y0)) * (cutY - y0) + 0.5) | 0;
      this.addPiece(index, x, y, cutX, cutY);
      x = cutX;
      y = cutY;
    }
    this.addPiece(last, x, y, x1, y1);
  }

  private addPiece(index: number, x0: number, y0: number, x1: number, y1: number): void {
    const band = (this.bands[index] ??= new Band(index * BAND_ROWS));
    if (!band.awaitsPaint) {
      if (band.length === 0) this.waiting.push(band);
      this.unpainted.push(band);
      band.awaitsPaint = true;
    }
    band.push(x0, y0 - index * BAND_HEIGHT, x1, y1 - index * BAND_HEIGHT);
    this.size++;
  }
}
