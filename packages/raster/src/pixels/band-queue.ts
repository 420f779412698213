// Deferred painting. Each shape's edges are cut at the borders of the bands of rows, and appended to each band's list
// of commands, followed by the paint (kernel.ts has the format). A flush then runs one band's commands at a time, in
// the order of drawing. A group begins in a band only when something in it first touches that band.
import type { Work } from '@grafport/core';
import type { Edges } from '../boundary/edge-list.js';
import type { Blending } from './band-group.js';
import { Band } from './band.js';
import { NO_BOX, uniteBoxes, type Box } from './box.js';
import { MAX_STACK_BYTES } from './compositor.js';
import {
  BAND_BITS,
  BAND_ROWS,
  fixedAlpha,
  FULL,
  PAGE_WORDS,
  PAINT,
  SHIFT,
  STEPS,
  STEPS_PER_COMMAND,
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

/** Sorts shapes into bands and holds them back, so that each band is painted in one go while it is in the cache. */
export class BandQueue {
  /** How many pages of commands have come since the last flush. */
  pages = 0;
  /** Whether the target is known to be transparent black, until the first flush. */
  isBlank = false;
  private readonly bands: (Band | undefined)[];
  private waiting: Band[] = [];
  private readonly unpainted: Band[] = [];
  /** The groups that have begun and not ended, outermost first, and for each the bands that it has touched. */
  private readonly blendings: Blending[] = [];
  private readonly touched: Band[][] = [];
  /** The bands whose groups need too much memory, and which are left unpainted. */
  private readonly refused = new Set<Band>();

  constructor(height: number) {
    this.bands = new Array<Band | undefined>(Math.ceil(height / BAND_ROWS)).fill(undefined);
  }

  /** Whether there is anything to paint. */
  get isWaiting(): boolean {
    return this.waiting.length > 0;
  }

  /** Queues the area inside `edges`, in one colour. */
  add(edges: Edges, ink: Ink): void {
    if (edges.areSteps) this.addSteps(edges);
    else this.addEdges(edges);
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
  addShaded(edges: Edges, shader: Shader, opacity: number): void {
    if (edges.areSteps) this.addSteps(edges);
    else this.addEdges(edges);
    for (let band = this.unpainted.pop(); band; band = this.unpainted.pop()) {
      band.pushShader(shader, fixedAlpha(opacity));
      band.awaitsPaint = false;
    }
  }

  /** What is queued until `endGroup` is composited as one. It costs nothing in a band that it does not touch. */
  beginGroup(blending: Blending): void {
    const { blendings, touched } = this;
    const { mode } = blending;
    if (mode !== 'normal' && blendings.length > 0) blendings[blendings.length - 1].isIsolated = true;
    blendings.push(blending);
    touched.push([]);
    if (mode !== 'mask') return;
    // A mask also acts where it paints nothing.
    for (const band of touched[touched.length - 2]) {
      this.enterGroups(band);
      const [masked, mask] = band.groups.slice(-2);
      mask.box = masked.box;
    }
  }

  /** The pixels that the innermost group has touched. */
  groupBounds(): Box {
    let bounds = NO_BOX;
    for (const band of this.touched[this.touched.length - 1]) {
      band.settle();
      const { left, top, right, bottom } = band.groups[band.groups.length - 1].box;
      bounds = uniteBoxes(bounds, { left, top: band.top + top, right, bottom: band.top + bottom });
    }
    return bounds;
  }

  endGroup(): void {
    this.blendings.pop();
    for (const band of this.touched.pop() ?? []) {
      if (band.endGroup().stackBytes > MAX_STACK_BYTES) this.refused.add(band);
    }
  }

  /** Paints all that is waiting, apart from unfinished groups. Returns false if some groups needed too much memory. */
  *flush(kernel: Kernel, target: PixelWindow, paintsUnfinished = false): Work<boolean> {
    const { waiting } = this;
    let isWhole = true;
    this.waiting = [];
    this.pages = 0;
    this.isBlank = false;
    for (let at = 0; at < waiting.length; at++) {
      const band = waiting[at];
      if (at > 0) yield at / waiting.length;
      if (band.groups.length > 0) {
        if (this.isWorthPainting(band, paintsUnfinished)) band.paint(kernel, target);
        this.waiting.push(band);
        continue;
      }
      if (this.refused.delete(band)) isWhole = false;
      else band.paint(kernel, target);
      this.bands[band.top / BAND_ROWS] = undefined;
    }
    return isWhole;
  }

  /** Whether the pixels of a band's unfinished groups take less memory than its commands, or than the shaders that it holds. */
  private isWorthPainting(band: Band, holdsMuch: boolean): boolean {
    const bytes = band.measureGroups();
    const fits = band.groups[0].stackBytes <= MAX_STACK_BYTES && !this.refused.has(band);
    return fits && (holdsMuch || bytes < 4 * PAGE_WORDS * (band.pages.length - 1));
  }

  private enterGroups(band: Band): void {
    for (let depth = band.groups.length; depth < this.touched.length; depth++) this.touched[depth].push(band);
    band.beginGroups(this.blendings);
  }

  private addEdges({ words, start, end, dx, dy }: Edges): void {
    const { bands } = this;
    const isGrouped = this.blendings.length > 0;
    for (let i = start; i < end;) {
      const y0 = (words[i + 1] + dy) | 0;
      const y1 = (words[i + 3] + dy) | 0;
      const index = y0 >> BAND_SHIFT;
      if (index !== y1 >> BAND_SHIFT) {
        this.addInPieces((words[i] + dx) | 0, y0, (words[i + 2] + dx) | 0, y1);
        i += 4;
        continue;
      }
      let band = bands[index];
      if (band === undefined || !band.awaitsPaint || band.isFull) band = this.openBand(index);
      const reached = band.pushRun(words, i, end, dx, dy);
      if (isGrouped) band.touchLast(reached - i);
      i = reached;
    }
  }

  private addSteps({ words, start, end, dx, dy }: Edges): void {
    for (let i = start; i < end; i += 4) {
      const x = (words[i] & 0xffff) + dx;
      const y = (words[i] >> 16) + dy;
      const row = y & (BAND_ROWS - 1);
      let band = this.bands[y >> BAND_BITS];
      if (band === undefined || !band.awaitsPaint || band.isFull) band = this.openBand(y >> BAND_BITS);
      band.push(STEPS | (row << 16) | x, words[i + 1], words[i + 2], words[i + 3]);
      if (this.blendings.length > 0) band.touchRow(row, x, x + STEPS_PER_COMMAND);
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
    const top = index << BAND_SHIFT;
    band.push(x0, y0 - top, x1, y1 - top);
    if (this.blendings.length > 0) band.touchLast(4);
  }

  /** Readies a band for an edge of the current shape. */
  private openBand(index: number): Band {
    const band = (this.bands[index] ??= new Band(index * BAND_ROWS, this.isBlank));
    if (!band.awaitsPaint) this.unpainted.push(band);
    band.awaitsPaint = true;
    if (band.isFull) this.addPage(band);
    if (band.groups.length < this.blendings.length) this.enterGroups(band);
    return band;
  }

  private addPage(band: Band): void {
    if (band.pages.length === 0) this.waiting.push(band);
    band.addPage();
    this.pages++;
  }
}
