import type { PenStyle } from '@grafport/graphics';
import type { Bitmap } from '@grafport/imaging';
import { concatenate, IDENTITY, isAffine, leastStretch, type Matrix } from './outline/matrix.js';
import { View } from './path/view.js';
import { BandQueue } from './pixels/band-queue.js';
import { MAX_SIDE } from './pixels/kernel.js';

/** How the world is shown on a bitmap. */
export interface Projection {
  readonly worldToBitmap: Matrix;
  /** The least width, in pixels, of a pen that does not scale. */
  readonly minLineWeight: number;
}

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
  /** `minLineWeight` in world units; under perspective, at the world's origin. */
  private readonly thinnest: number;

  constructor(bitmap: Bitmap, left: number, top: number, { worldToBitmap, minLineWeight }: Projection) {
    const width = (this.width = Math.min(bitmap.width - left, MAX_SIDE));
    const height = (this.height = Math.min(bitmap.height - top, MAX_SIDE));
    const bytesPerRow = 4 * bitmap.width;
    this.queue = new BandQueue({ data: bitmap.data, offset: top * bytesPerRow + 4 * left, bytesPerRow, width, height });
    this.geometryToPixels = concatenate(worldToBitmap, [1, 0, -left, 0, 1, -top, 0, 0, 1]);
    this.pixelView = new View(IDENTITY, width, height);
    this.worldView = new View(this.geometryToPixels, width, height);
    const [a, b, , c, d, , , , w] = worldToBitmap;
    const thinnest = Math.abs(minLineWeight * w) / leastStretch(a, b, c, d);
    this.thinnest = Number.isFinite(thinnest) ? thinnest : 0;
  }

  /** The view from the geometry's own coordinates. */
  get geometryView(): View {
    return (this.placedView ??= new View(this.geometryToPixels, this.width, this.height));
  }

  /** Whether the way from the geometry to the pixels has perspective. */
  get hasPerspective(): boolean {
    return !isAffine(this.geometryToPixels);
  }

  /** A pen's width, in the space in which it is round. */
  widthOf({ width, scales }: PenStyle): number {
    if (width === 'hairline') return 1;
    return scales ? width : Math.max(width, this.thinnest);
  }

  /** Sets where the geometry that follows lies in the world. */
  place(geometryToWorld: Matrix): void {
    this.geometryToWorld = geometryToWorld;
    this.geometryToPixels = concatenate(geometryToWorld, this.worldView.toPixels);
    this.placedView = undefined;
  }
}

/** The panes that make up a bitmap. */
export function panesOf(bitmap: Bitmap, projection: Projection): Pane[] {
  const panes: Pane[] = [];
  for (let top = 0; top < bitmap.height; top += MAX_SIDE) {
    for (let left = 0; left < bitmap.width; left += MAX_SIDE) panes.push(new Pane(bitmap, left, top, projection));
  }
  return panes;
}
