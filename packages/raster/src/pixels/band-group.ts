import type { TransferMode } from '@grafport/graphics';
import { intersectBoxes, isEmptyBox, layerBytesOf, NO_BOX, type Box } from './box.js';
import type { Compositor } from './compositor.js';
import { BAND_ROWS, fixedAlpha, OPAQUE, type PixelWindow } from './kernel.js';

/** How a group meets what lies under it. */
export interface Blending {
  readonly opacity: number;
  /** `'mask'` paints nothing: it keeps as much of the group around it as it covers. */
  readonly mode: TransferMode | 'mask';
  /** A rectangle that clips it. Only the pixels that its sides cut are dealt with here; nothing is drawn beyond them. */
  readonly frame: Box | undefined;
  /** Whether all of it must be painted apart from its backdrop. That may turn out to be so while it is drawn. */
  isIsolated: boolean;
}

/** The part of a group that lies in one band. */
export class BandGroup {
  /** The pixels that it touches, from the band's corner. */
  box = NO_BOX;
  /** The most that the groups inside it put on the stack. */
  innerBytes = 0;
  /** What it has on the stack while it is painted. */
  private saved: readonly Box[] = [];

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
    this.saved = this.blending.isIsolated || !isFinished ? [this.box] : this.rim();
    for (const box of this.saved) compositor.save(box);
  }

  /** Puts the group and its backdrop together. */
  end(compositor: Compositor, target: PixelWindow): void {
    const { box, bandTop } = this;
    const { opacity, mode } = this.blending;
    if (mode === 'mask') return compositor.mask(box);
    if (this.saved.length > 0) for (const cut of this.cuts()) compositor.fade(cut.box, fixedAlpha(cut.share));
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
    const cuts = this.cuts().map(({ box }) => box);
    if (cuts.length === 0) return cuts;
    const { left, top, right, bottom } = this.box;
    if (right - left <= 4 || cuts.some((cut) => cut.right - cut.left > 1)) return [this.box];
    return cuts.map((cut) => ({ left: cut.left & ~1, top, right: (cut.left & ~1) + 2, bottom }));
  }

  /** The rows and columns of the box that the frame cuts, and how much of each it keeps. */
  private cuts(): { box: Box; share: number }[] {
    const { frame } = this.blending;
    if (!frame) return [];
    const columns = cutsAlong(frame.left, frame.right).map(([left, share]) => ({
      box: intersectBoxes(this.box, { left, top: 0, right: left + 1, bottom: BAND_ROWS }),
      share,
    }));
    const rows = cutsAlong(frame.top - this.bandTop, frame.bottom - this.bandTop).map(([top, share]) => ({
      box: intersectBoxes(this.box, { left: 0, top, right: this.box.right, bottom: top + 1 }),
      share,
    }));
    return columns.concat(rows).filter(({ box }) => !isEmptyBox(box));
  }
}

/** The pixels that are partly between two coordinates, each with its share. */
function cutsAlong(start: number, end: number): [pixel: number, share: number][] {
  const first = Math.floor(start);
  const last = Math.ceil(end) - 1;
  const cuts: [number, number][] = [[first, Math.min(end, first + 1) - start]];
  if (last > first) cuts.push([last, end - last]);
  return cuts.filter(([, share]) => share < 1);
}
