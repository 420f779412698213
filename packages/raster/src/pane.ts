import { Rect } from '@grafport/geometry-2d';
import type { PenStyle } from '@grafport/graphics';
import { concatenate, IDENTITY, isAffine, leastStretch, type Matrix } from './outline/matrix.js';
import type { PixelPen } from './outline/quick-outliner.js';
import { View } from './path/view.js';
import { BandQueue } from './pixels/band-queue.js';
import type { Box } from './pixels/box.js';
import { MAX_SIDE } from './pixels/kernel.js';

/** In pixels: how far from round a pen may be and count as round, and the widest such pen's half. */
const ROUND_ENOUGH = 1e-3;
const WIDEST_ROUND_PEN = 256;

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
  /** The elements of `geometryToPixels`. They are overwritten, so that placing a shape makes no object. */
  readonly placed = new Float64Array(9);
  /** Whether the way from the geometry to the pixels has perspective. */
  hasPerspective = false;
  private placedMatrix: Matrix | undefined;
  private readonly worldToPixels: Matrix;
  private readonly world: Float64Array;
  private visible: Box;
  private straightView: View | undefined;
  private projectedView: View | undefined;
  private placedView: View | undefined;
  /** `minLineWeight` in world units; under perspective, at the world's origin. */
  private readonly thinnest: number;
  private readonly hairline: number;
  private lastPen: PixelPen | undefined;

  constructor(area: Rect, { worldToBitmap, minLineWeight, hairline }: Projection) {
    this.hairline = hairline;
    // `| 0` keeps them small integers for the compiler; a Rect's sides are doubles.
    const width = (this.width = area.width | 0);
    const height = (this.height = area.height | 0);
    const { left, top } = (this.area = area);
    this.queue = new BandQueue(height);
    this.visible = { left: 0, top: 0, right: width, bottom: height };
    this.worldToPixels = concatenate(worldToBitmap, [1, 0, -left, 0, 1, -top, 0, 0, 1]);
    this.setPlaced(this.worldToPixels);
    this.world = this.placed.slice();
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

  get geometryToPixels(): Matrix {
    const m = this.placed;
    return (this.placedMatrix ??= [m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7], m[8]]);
  }

  /** A pen's width, in the space in which it is round. */
  widthOf({ width, scales }: PenStyle): number {
    if (width === 'hairline') return this.hairline;
    return scales ? width : Math.max(width, this.thinnest);
  }

  /** A pen in pixels, if it is round there. The way to the pixels must have no perspective. */
  pixelPenOf(pen: PenStyle): PixelPen | undefined {
    let halfWidth = this.widthOf(pen) / 2;
    if (pen.width !== 'hairline') {
      const m = pen.scales ? this.placed : this.world;
      // The two stretches are the sum and the difference of these.
      const turning = Math.sqrt((m[0] + m[4]) ** 2 + (m[3] - m[1]) ** 2) / 2;
      const mirroring = Math.sqrt((m[0] - m[4]) ** 2 + (m[3] + m[1]) ** 2) / 2;
      if (m[6] !== 0 || m[7] !== 0 || !(2 * halfWidth * Math.min(turning, mirroring) < ROUND_ENOUGH)) return undefined;
      halfWidth *= Math.max(turning, mirroring);
    }
    if (!(halfWidth > 0 && halfWidth <= WIDEST_ROUND_PEN)) return undefined;
    const { cap, join, miterLimit } = pen;
    const last = this.lastPen;
    if (last?.halfWidth === halfWidth && last.cap === cap && last.join === join && last.miterLimit === miterLimit)
      return last;
    return (this.lastPen = { halfWidth, cap, join, miterLimit });
  }

  /** Sets where the geometry that follows lies in the world. */
  place(geometryToWorld: Matrix): void {
    this.geometryToWorld = geometryToWorld;
    const { placed, worldToPixels: m } = this;
    if (!isAffine(m) || !isAffine(geometryToWorld)) return this.setPlaced(concatenate(geometryToWorld, m));
    for (let column = 0; column < 3; column++) {
      const x = geometryToWorld[column];
      const y = geometryToWorld[column + 3];
      placed[column] = m[0] * x + m[1] * y;
      placed[column + 3] = m[3] * x + m[4] * y;
    }
    placed[2] += m[2];
    placed[5] += m[5];
    placed[6] = placed[7] = 0;
    placed[8] = 1;
    this.hasPerspective = false;
    this.placedMatrix = this.placedView = undefined;
  }

  /** Sets where a geometry that is only filled lies on the bitmap. */
  placeOnBitmap(geometryToBitmap: Matrix): void {
    this.setPlaced(concatenate(geometryToBitmap, [1, 0, -this.area.left, 0, 1, -this.area.top, 0, 0, 1]));
  }

  private setPlaced(geometryToPixels: Matrix): void {
    this.placed.set(geometryToPixels);
    this.hasPerspective = !isAffine(geometryToPixels);
    this.placedMatrix = geometryToPixels;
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
