import type { EdgeList } from '../boundary/edge-list.js';
import { Band } from './band.js';
import {
  BAND_BITS,
  BAND_ROWS,
  FULL,
  OPAQUE,
  PAINT,
  SHIFT,
  type Kernel,
  type PixelWindow,
  type Shader,
} from './kernel.js';

/** Shifts a fixed-point y to its band's index. */
const BAND_SHIFT = SHIFT + BAND_BITS;

/** A colour to paint with; every field is from 0 to 1. */
export interface Ink {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

function fixedAlpha(alpha: number): number {
  return Math.min(Math.round(alpha * (OPAQUE + 1)), OPAQUE);
}

/** Sorts shapes into bands and holds them back, so that each band is painted in one go while it is in the cache. */
export class BandQueue {
  /** How many pages of commands are waiting. */
  pages = 0;
  private readonly bands: (Band | undefined)[];
  private readonly waiting: Band[] = [];
  private readonly unpainted: Band[] = [];

  constructor(height: number) {
    this.bands = new Array<Band | undefined>(Math.ceil(height / BAND_ROWS)).fill(undefined);
  }

  /** Queues the area inside `edges`, in one colour. */
  add(edges: EdgeList, ink: Ink): void {
    this.addEdges(edges);
    const redGreen = Math.round(ink.r * FULL) | (Math.round(ink.g * FULL) << 16);
    const blueAlpha = Math.round(ink.b * FULL) | (FULL << 16);
    const alpha = fixedAlpha(ink.a);
    for (let band = this.unpainted.pop(); band; band = this.unpainted.pop()) {
      if (band.isFull) this.addPage(band);
      band.push(PAINT, redGreen, blueAlpha, alpha);
      band.awaitsPaint = false;
    }
  }

  /** Queues the area inside `edges`, in a shader's colours. */
  addShaded(edges: EdgeList, shader: Shader, opacity: number): void {
    this.addEdges(edges);
    for (let band = this.unpainted.pop(); band; band = this.unpainted.pop()) {
      band.pushShader(shader, fixedAlpha(opacity));
      band.awaitsPaint = false;
    }
  }

  /** Paints all that is waiting. */
  flush(kernel: Kernel, target: PixelWindow): void {
    for (let band = this.waiting.pop(); band; band = this.waiting.pop()) {
      band.paint(kernel, target);
      this.bands[band.top / BAND_ROWS] = undefined;
    }
    this.pages = 0;
  }

  private addEdges({ words, length }: EdgeList): void {
    for (let i = 0; i < length; i += 4) {
      const y0 = words[i + 1];
      const y1 = words[i + 3];
      if (y0 >> BAND_SHIFT === y1 >> BAND_SHIFT) this.addPiece(y0 >> BAND_SHIFT, words[i], y0, words[i + 2], y1);
      else this.addInPieces(words[i], y0, words[i + 2], y1);
    }
  }

  private addInPieces(x0: number, y0: number, x1: number, y1: number): void {
    const last = (y0 < y1 ? y1 - 1 : y1) >> BAND_SHIFT;
    const step = y0 < y1 ? 1 : -1;
    let x = x0;
    let y = y0;
    for (let index = (y0 < y1 ? y0 : y0 - 1) >> BAND_SHIFT; index !== last; index += step) {
      const cutY = (y0 < y1 ? index + 1 : index) << BAND_SHIFT;
      const cutX = (x0 + ((x1 - x0) / (y1 - y0)) * (cutY - y0) + 0.5) | 0;
      this.addPiece(index, x, y, cutX, cutY);
      x = cutX;
      y = cutY;
    }
    this.addPiece(last, x, y, x1, y1);
  }

  private addPiece(index: number, x0: number, y0: number, x1: number, y1: number): void {
    let band = this.bands[index];
    if (band === undefined || !band.awaitsPaint || band.isFull) band = this.openBand(index);
    band.push(x0, y0 - (index << BAND_SHIFT), x1, y1 - (index << BAND_SHIFT));
  }

  /** Readies a band for an edge of the current shape. */
  private openBand(index: number): Band {
    const band = (this.bands[index] ??= new Band(index * BAND_ROWS));
    if (!band.awaitsPaint) this.unpainted.push(band);
    band.awaitsPaint = true;
    if (band.isFull) this.addPage(band);
    return band;
  }

  private addPage(band: Band): void {
    if (band.pages.length === 0) this.waiting.push(band);
    band.addPage();
    this.pages++;
  }
}
