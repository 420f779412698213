import { Rect } from '@grafport/geometry-2d';
import type { PenStyle } from '@grafport/graphics';
import { concatenate, IDENTITY, isAffine, leastStretch, type Matrix } from './outline/matrix.js';
import { View } from './path/view.js';
import { BandQueue } from './pixels/band-queue.js';
import type { Box } from './pixels/box.js';
import { MAX_SIDE } from './pixels/kernel.js';

/** How the world is shown on a bitmap. */
export interface Projection {
  readonly worldToBitmap: Matrix;
  /** The least width, in pixels, of a pen that does not scale. */
  readonly minLineWeight: number;
  /** The width of a hairline, in pixels. It is 1 unless they are finer than the device's. */
  readonly hairline: number;
}

/** A part of a bitmap that the kernel's coordinates can span (nearly always all of it), and the ways to its pixels. */
export class Pane {
  /** In the bitmap's stored pixels. */
  readonly area: Rect;
  readonly width: number;
  readonly height: number;
  readonly queue: BandQueue;
  geometryToWorld = IDENTITY;
  geometryToPixels: Matrix;
  private readonly worldToPixels: Matrix;
  private visible: Box;
  private straightView: View | undefined;
  private projectedView: View | undefined;
  private placedView: View | undefined;
  /** `minLineWeight` in world units; under perspective, at the world's origin. */
  private readonly thinnest: number;
  private readonly hairline: number;

  constructor(area: Rect, { worldToBitmap, minLineWeight, hairline }: Projection) {
    this.hairline = hairline;
    // `| 0` keeps them small integers for the compiler; a Rect's sides are doubles.
    const width = (this.width = area.width | 0);
    const height = (this.height = area.height | 0);
    const { left, top } = (this.area = area);
    this.queue = new BandQueue(height);
    this.visible = { left: 0, top: 0, right: width, bottom: height };
    this.geometryToPixels = this.worldToPixels = concatenate(worldToBitmap, [1, 0, -left, 0, 1, -top, 0, 0, 1]);
    const [a, b, , c, d, , , , w] = worldToBitmap;
    const thinnest = Math.abs(minLineWeight * w) / leastStretch(a, b, c, d);
    this.thinnest = Number.isFinite(thinnest) ? thinnest : 0;
  }

  /** The whole pixels outside which clips let nothing show. */
  get scissor(): Box {
    return this.visible;
  }

  set scissor(box: Box) {
    if (box !== this.visible) this.straightView = this.projectedView = this.placedView = undefined;
    this.visible = box;
  }

  get pixelView(): View {
    return (this.straightView ??= new View(IDENTITY, this.visible));
  }

  get worldView(): View {
    return (this.projectedView ??= new View(this.worldToPixels, this.visible));
  }

  /** The view from the geometry's own coordinates. */
  get geometryView(): View {
    return (this.placedView ??= new View(this.geometryToPixels, this.visible));
  }

  /** Whether the way from the geometry to the pixels has perspective. */
  get hasPerspective(): boolean {
    return !isAffine(this.geometryToPixels);
  }

  /** A pen's width, in the space in which it is round. */
  widthOf({ width, scales }: PenStyle): number {
    if (width === 'hairline') return this.hairline;
    return scales ? width : Math.max(width, this.thinnest);
  }

  /** Sets where the geometry that follows lies in the world. */
  place(geometryToWorld: Matrix): void {
    this.geometryToWorld = geometryToWorld;
    this.geometryToPixels = concatenate(geometryToWorld, this.worldToPixels);
    this.placedView = undefined;
  }

  /** Sets where a geometry that is only filled lies on the bitmap. */
  placeOnBitmap(geometryToBitmap: Matrix): void {
    this.geometryToPixels = concatenate(geometryToBitmap, [1, 0, -this.area.left, 0, 1, -this.area.top, 0, 0, 1]);
    this.placedView = undefined;
  }
}

/** The panes that make up an area of a bitmap. */
export function panesOf(area: Rect, projection: Projection): Pane[] {
  const panes: Pane[] = [];
  for (let top = area.top; top < area.bottom; top += MAX_SIDE) {
    for (let left = area.left; left < area.right; left += MAX_SIDE) {
      const right = Math.min(left + MAX_SIDE, area.right);
      panes.push(new Pane(new Rect(left, top, right, Math.min(top + MAX_SIDE, area.bottom)), projection));
    }
  }
  return panes;
}
