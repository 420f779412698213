import type { Bitmap } from '@grafport/imaging';
import { concatenate, IDENTITY, isAffine, type Matrix } from './outline/matrix.js';
import { View } from './path/view.js';
import { BandQueue } from './pixels/band-queue.js';
import { MAX_SIDE } from './pixels/kernel.js';

/** A part of a bitmap that the kernel's coordinates can span (nearly always all of it), and the ways to its pixels. */
export class Pane {
  readonly width: number;
  readonly height: number;
  readonly queue: BandQueue;
  readonly pixelView: View;
  readonly worldView: View;
  geometryToWorld = IDENTITY;
  geometryToPixels: Matrix;
  private placedView: View | undefined;

  constructor(bitmap: Bitmap, left: number, top: number, worldToBitmap: Matrix) {
    const width = (this.width = Math.min(bitmap.width - left, MAX_SIDE));
    const height = (this.height = Math.min(bitmap.height - top, MAX_SIDE));
    const bytesPerRow = 4 * bitmap.width;
    this.queue = new BandQueue({ data: bitmap.data, offset: top * bytesPerRow + 4 * left, bytesPerRow, width, height });
    this.geometryToPixels = concatenate(worldToBitmap, [1, 0, -left, 0, 1, -top, 0, 0, 1]);
    this.pixelView = new View(IDENTITY, width, height);
    this.worldView = new View(this.geometryToPixels, width, height);
  }

  /** The view from the geometry's own coordinates. */
  get geometryView(): View {
    return (this.placedView ??= new View(this.geometryToPixels, this.width, this.height));
  }

  /** Whether the way from the geometry to the pixels has perspective. */
  get hasPerspective(): boolean {
    return !isAffine(this.geometryToPixels);
  }

  /** Sets where the geometry that follows lies in the world. */
  place(geometryToWorld: Matrix): void {
    this.geometryToWorld = geometryToWorld;
    this.geometryToPixels = concatenate(geometryToWorld, this.worldView.toPixels);
    this.placedView = undefined;
  }
}

/** The panes that make up a bitmap. */
export function panesOf(bitmap: Bitmap, worldToBitmap: Matrix): Pane[] {
  const panes: Pane[] = [];
  for (let top = 0; top < bitmap.height; top += MAX_SIDE) {
    for (let left = 0; left < bitmap.width; left += MAX_SIDE) panes.push(new Pane(bitmap, left, top, worldToBitmap));
  }
  return panes;
}
