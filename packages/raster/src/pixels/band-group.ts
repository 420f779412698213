// Compositing a group within one band. When the group begins, the pixels under it move from the layer to a stack, and
// its shapes are painted in their place. When it ends, it is faded where a clipping rectangle cuts pixels, and composed
// with what was saved. A group that need not be isolated saves only the pixels that the rectangle cuts, or none.
import type { TransferMode } from '@grafport/graphics';
import { luminanceOf } from '@grafport/graphics/internal';
import { layerBytesOf, NO_BOX, type Box } from './box.js';
import type { Compositor } from './compositor.js';
import { fixedAlpha, OPAQUE, type PixelWindow } from './kernel.js';

/** A box no wider than this is set aside whole: two strips would cost more. */
const NARROW = 16;

/** How a group meets what lies under it. */
export interface Blending {
  readonly opacity: number;
  /** `'mask'` paints nothing: it keeps as much of the group around it as it covers. */
  readonly mode: TransferMode | 'mask';
  /** What of a mask counts; by default its alpha. */
  readonly channel?: 'luminance' | 'alpha';
  /** A rectangle that clips it. Only the pixels that its sides cut are dealt with here; nothing is drawn beyond them. */
  readonly frame: Box | undefined;
  /** Whether all of it must be painted apart from its backdrop. That may turn out to be so while it is drawn. */
  isIsolated: boolean;
}

/** A row or a column of pixels, and how much of it a frame keeps. */
interface Cut {
  readonly box: Box;
  readonly share: number;
}

/** The part of a group that lies in one band. */
export class BandGroup {
  /** The pixels that it touches, from the band's corner. */
  box = NO_BOX;
  /** The most that the groups inside it put on the stack. */
  innerBytes = 0;
  /** What it has on the stack while it is painted. */
  private saved: readonly Box[] = [];
  private cuts: readonly Cut[] = [];

  constructor(
    readonly blending: Blending,
    private readonly bandTop: number,
    private readonly isOutermost: boolean,
  ) {}

  get stackBytes(): number {
    return layerBytesOf(this.box) + this.innerBytes;
  }

  /** Readies the layer for the group. One that is not finished keeps all of its pixels apart. */
  begin(compositor: Compositor, isFinished: boolean): void {
    this.cuts = this.findCuts();
    this.saved = this.blending.isIsolated || !isFinished ? [this.box] : this.rim();
    for (const box of this.saved) compositor.save(box);
  }

  /** Puts the group and its backdrop together. */
  end(compositor: Compositor, target: PixelWindow): void {
    const { box, bandTop } = this;
    const { opacity, mode, channel } = this.blending;
    if (channel === 'luminance') for (let y = box.top; y < box.bottom; y++) luminanceToAlpha(compositor.rowOf(box, y));
    if (mode === 'mask') return compositor.mask(box);
    for (const cut of this.cuts) compositor.fade(cut.box, fixedAlpha(cut.share));
    if (mode !== 'normal') {
      const groundOf = (row: number) => target.read(bandTop + row, box.left, Math.min(box.right, target.width));
      compositor.transfer(box, mode, this.isOutermost ? groundOf : undefined);
    }
    for (let i = this.saved.length - 1; i >= 0; i--) compositor.compose(this.saved[i], fixedAlpha(opacity));
  }

  /** Takes the pixels of a group that is not finished off the layer, and brings back its backdrop. */
  lift(compositor: Compositor): (compositor: Compositor) => void {
    const { box } = this;
    // They can only be put back on a clear layer.
    this.blending.isIsolated = true;
    const rows = Array.from({ length: box.bottom - box.top }, (_, i) => compositor.rowOf(box, box.top + i).slice());
    compositor.fade(box, 0);
    compositor.compose(box, OPAQUE);
    return (later) => rows.forEach((row, i) => later.rowOf(box, box.top + i).set(row));
  }

  /** Boxes that hold the pixels which the frame cuts. Within those, painting straight on the backdrop is the same. */
  private rim(): Box[] {
    const { cuts } = this;
    if (cuts.length === 0) return [];
    const { left, top, right, bottom } = this.box;
    if (right - left <= NARROW || cuts.some(({ box }) => box.right - box.left > 1)) return [this.box];
    return cuts.map(({ box }) => ({ left: box.left & ~1, top, right: (box.left & ~1) + 2, bottom }));
  }

  /** The rows and columns of the box that the frame cuts, and how much of each it keeps. */
  private findCuts(): Cut[] {
    const { frame } = this.blending;
    const cuts: Cut[] = [];
    if (!frame) return cuts;
    const { left, top, right, bottom } = this.box;
    eachCut(frame.left, frame.right, (x, share) => {
      if (x >= left && x < right) cuts.push({ box: { left: x, top, right: x + 1, bottom }, share });
    });
    eachCut(frame.top - this.bandTop, frame.bottom - this.bandTop, (y, share) => {
      if (y >= top && y < bottom) cuts.push({ box: { left, top: y, right, bottom: y + 1 }, share });
    });
    return cuts;
  }
}

function luminanceToAlpha(row: Int16Array): void {
  for (let at = 0; at < row.length; at += 4) row[at + 3] = luminanceOf(row[at], row[at + 1], row[at + 2]) + 0.5;
}

/** Visits the pixels that are only partly between two coordinates, each with its share. */
function eachCut(start: number, end: number, visit: (pixel: number, share: number) => void): void {
  const first = Math.floor(start) | 0;
  const last = (Math.ceil(end) - 1) | 0;
  const firstShare = Math.min(end, first + 1) - start;
  if (firstShare < 1) visit(first, firstShare);
  if (last > first && end - last < 1) visit(last, end - last);
}
