// An antialiasing rasterizer that gives each pixel the area which a shape covers in it. A shape passes through four
// stages, each of which has a folder:
//   1. `path` flattens what is visible of a geometry, and `stroke` widens and dashes it.
//   2. `outline` holds the result as polygons, clipped and in pixels.
//   3. `boundary` applies the fill rule, leaving edges around an area with no overlaps.
//   4. `pixels` queues those by band, and at last sums their areas and blends a colour, or those of one of `shaders`.
// For most shapes, outline/quick-outliner.ts does the first three stages at once.
import { GrafportError, runAtOnce, type Work } from '@grafport/core';
import { Line, type FillRule } from '@grafport/geometry-2d';
import { fillRuleOf, type Geometry, type PenStyle, type TransferMode } from '@grafport/graphics';
import type { Bitmap } from '@grafport/imaging';
import type { Edges } from './boundary/edge-list.js';
import { Sampler } from './boundary/sampler.js';
import { simdSweep } from './boundary/simd-sweep.js';
import { measureClip, separate, type Clip } from './clipping.js';
import { areaOf, Offscreen } from './effects/offscreen.js';
import { IDENTITY, type Matrix } from './outline/matrix.js';
import { quickOutliner, type PixelPen } from './outline/quick-outliner.js';
import type { Strokes } from './outline/spline-writer.js';
import { Stamps } from './outline/stamps.js';
import { panesOf, type Pane, type Projection } from './pane.js';
import type { Ink } from './pixels/band-queue.js';
import { intersectBoxes, isEmptyBox, NO_BOX, roundOut, uniteBoxes, type Box } from './pixels/box.js';
import { MAX_STACK_BYTES } from './pixels/compositor.js';
import { MAX_SOURCE_BYTES, type Kernel, type Shader } from './pixels/kernel.js';
import { PlainKernel, plainKernel } from './pixels/plain-kernel.js';
import { simdKernel } from './pixels/simd-kernel.js';
import { windowOn } from './pixels/window.js';
import { dashesOf } from './stroke/line-dashes.js';
import { tonedStrokes } from './toned-strokes.js';
import { borrowWorkspace, returnWorkspace, type Workspace } from './workspace.js';

/** Pages of commands that may wait to be painted: 16 MB, or for a large bitmap a sixteenth of its own size. */
const MIN_PAGE_LIMIT = 4096;
const PIXELS_PER_PAGE = 16384;
/** The pixels of filters and patterns that may wait to be painted. */
const MOST_PASSING_BYTES = 16 * 2 ** 20;

/** A paint whose colour varies. */
export interface VaryingInk {
  /** Its opacity. */
  readonly a: number;
  /** Set if its shader's source is of no use once it is painted. */
  readonly isPassing?: true;
  /** Called only for a shape that shows. Undefined paints nothing. */
  shaderFor(geometryToPixels: Matrix): Shader | undefined;
}

/** What a group does to all that is drawn in it. It shows only within every one of `clips`. */
export interface Effects {
  readonly opacity: number;
  readonly mode: TransferMode;
  readonly clips: readonly Clip[];
}

/** What is left to do on a pane when a group ends. */
interface OpenGroup {
  /** The clips that are not upright rectangles. */
  readonly masks: readonly Clip[];
  readonly outerScissor: Box;
}

const MASK_INK: Ink = { r: 0, g: 0, b: 0, a: 1 };
const NO_PEN: PixelPen = { halfWidth: 0, cap: 'butt', join: 'bevel', miterLimit: 1 };

/** New rgba8 bitmaps that nothing can touch but the rasterizer that is about to be made for them. */
export const blankBitmaps = /* @__PURE__ */ new WeakSet<Bitmap>();

/** Whether the shared kernel is in the middle of a band. A user's texture map may itself draw when it is sampled. */
let isPainting = false;

function paintBand(bands: Work<boolean>): IteratorResult<number | undefined, boolean> {
  const wasPainting = isPainting;
  isPainting = true;
  try {
    return bands.next();
  } finally {
    isPainting = wasPainting;
  }
}

/** Queues shapes and groups for a bitmap or an offscreen image, and paints them when it is flushed. */
export class Rasterizer {
  /** The target's pixels that may be painted. */
  readonly bounds: Box;
  /** The bitmap on which all of it ends up. */
  private readonly bitmap: Bitmap;
  private readonly simd: boolean;
  private readonly stamps: Stamps | undefined;
  private readonly panes: Pane[];
  private readonly pageLimit: number;
  /** For each group that has not ended, its state on each pane. */
  private readonly groups: OpenGroup[][] = [];
  private hasRefused = false;
  private queuedPages = 0;
  private readonly queuedSources = new Set<object>();
  private queuedSourceBytes = 0;
  private passingBytes = 0;

  constructor(
    private readonly target: Bitmap | Offscreen,
    readonly projection: Projection,
    {
      bitmap,
      simd,
      quick = true,
    }: { readonly bitmap: Bitmap; readonly simd: boolean; readonly quick?: boolean | undefined },
  ) {
    this.bounds = roundOut(target.rasterBounds);
    this.bitmap = bitmap;
    this.simd = simd;
    const outliner = quick ? quickOutliner() : undefined;
    this.stamps = outliner && new Stamps(outliner);
    this.panes = panesOf(target.rasterBounds, projection);
    if (target instanceof Offscreen || blankBitmaps.delete(target))
      for (const { queue } of this.panes) queue.isBlank = true;
    this.pageLimit = Math.max(MIN_PAGE_LIMIT, Math.ceil(areaOf(this.bounds) / PIXELS_PER_PAGE));
  }

  /** Sets where the geometry that follows lies in the world. */
  place(geometryToWorld: Matrix): void {
    for (const pane of this.panes) pane.place(geometryToWorld);
  }

  /** Sets where the geometry that is filled next lies among the target's pixels. */
  placeOnTarget(geometryToPixels: Matrix): void {
    for (const pane of this.panes) pane.placeOnBitmap(geometryToPixels);
  }

  /** The target's pixels outside which clips let nothing show. */
  visibleBox(): Box {
    let box = NO_BOX;
    for (const { scissor, area } of this.panes) {
      const { left, top, right, bottom } = scissor;
      const [x, y] = [area.left, area.top];
      box = uniteBoxes(box, { left: left + x, top: top + y, right: right + x, bottom: bottom + y });
    }
    return box;
  }

  fill(geometry: Geometry, ink: Ink | VaryingInk): void {
    if (ink.a === 0) return;
    for (const pane of this.panes) this.fillOn(pane, geometry, ink);
  }

  stroke(geometry: Geometry, pen: PenStyle, ink: Ink | VaryingInk): void {
    if (ink.a === 0) return;
    for (const pane of this.panes) if (pane.scissor !== NO_BOX) this.strokeOn(pane, geometry, pen, ink);
  }

  /** Begins a group. Both this and `endGroup` undo `place`. */
  beginGroup(effects: Effects): void {
    this.groups.push(this.panes.map((pane) => this.beginGroupOn(pane, effects)));
  }

  endGroup(): void {
    const open = this.groups.pop();
    if (!open) throw new GrafportError('invalid-argument', 'endGroup was called without a beginGroup before it');
    this.panes.forEach((pane, i) => this.endGroupOn(pane, open[i]));
  }

  /** Keeps as much of the innermost group as what `draw` draws lets through. Nothing more may be drawn in that group. */
  mask(channel: 'luminance' | 'alpha', draw: () => void): void {
    const { panes } = this;
    for (const pane of panes) pane.scissor = intersectBoxes(pane.scissor, pane.queue.groupBounds());
    if (panes.every(({ scissor }) => scissor === NO_BOX)) return;
    const blending = { opacity: 1, mode: 'mask', frame: undefined, isIsolated: true, channel } as const;
    for (const { queue } of panes) queue.beginGroup({ ...blending });
    try {
      draw();
    } finally {
      for (const { queue } of panes) queue.endGroup();
    }
  }

  /** Paints all that is queued, apart from groups that have not ended. */
  flush(): void {
    this.paintQueued();
    if (!this.hasRefused) return;
    this.hasRefused = false;
    const most = `${MAX_STACK_BYTES / 2 ** 20} MB`;
    throw new GrafportError('limit', `Clipped or translucent groups nest too deeply to paint at this width in ${most}`);
  }

  /** Whether the queues will soon be painted without a pause, unless `paintInTurns` is run first. */
  get isNearlyFull(): boolean {
    return this.queuedPages > 0.75 * this.pageLimit;
  }

  private paintQueued(freesSources = false): void {
    runAtOnce(this.paintInTurns(freesSources));
  }

  /**
   * Paints what is queued, and can pause after each band.
   *
   * @param freesSources - Unfinished groups are painted too, so that their shaders can be dropped.
   */
  *paintInTurns(freesSources = false): Work {
    if (!this.panes.some(({ queue }) => queue.isWaiting)) return;
    const { kernel, target } = this;
    for (const { queue, area } of this.panes) {
      const window = target instanceof Offscreen ? target.windowOn(area) : windowOn(target, area);
      const bands = queue.flush(kernel, window, freesSources);
      let step = paintBand(bands);
      for (; !step.done; step = paintBand(bands)) yield step.value;
      if (!step.value) this.hasRefused = true;
    }
    this.queuedPages = this.queuedSourceBytes = this.passingBytes = 0;
    this.queuedSources.clear();
    if (!(target instanceof Offscreen)) target.updateSeed();
  }

  private get kernel(): Kernel {
    if (isPainting) return new PlainKernel();
    return (this.simd && simdKernel()) || plainKernel();
  }

  private fillOn(pane: Pane, geometry: Geometry, ink: Ink | VaryingInk): void {
    if (pane.scissor === NO_BOX) return;
    const rule = fillRuleOf(geometry);
    if (!pane.hasPerspective && this.paintQuickly(pane, geometry, NO_PEN, rule, ink)) return;
    const workspace = borrowWorkspace();
    workspace.outliner.fill(geometry, pane);
    this.paintOutline(workspace, pane, rule, ink);
    returnWorkspace(workspace);
  }

  private strokeOn(pane: Pane, geometry: Geometry, pen: PenStyle, ink: Ink | VaryingInk): void {
    const pixelPen = pane.hasPerspective ? undefined : pane.pixelPenOf(pen);
    const solid =
      pen.dash.length === 0 ? geometry : pixelPen && geometry instanceof Line && dashesOf(geometry, pen, pane);
    if (pixelPen && solid && this.paintQuickly(pane, solid, pixelPen, 'nonzero', ink)) return;
    const workspace = borrowWorkspace();
    const tone = workspace.outliner.stroke(geometry, pen, pane);
    if (tone !== 1) tonedStrokes.set(this.bitmap, (tonedStrokes.get(this.bitmap) ?? 0) + 1);
    this.paintOutline(workspace, pane, 'nonzero', tone === 1 ? ink : { ...ink, a: ink.a * tone });
    returnWorkspace(workspace);
  }

  /** Returns false, having painted nothing, if the shape needs the general outliner. */
  private paintQuickly(
    pane: Pane,
    geometry: Geometry | Strokes,
    pen: PixelPen,
    rule: FillRule,
    ink: Ink | VaryingInk,
  ): boolean {
    // Only a transform can put one geometry in two places.
    const mayRepeat = pane.geometryToWorld !== IDENTITY;
    const edges = this.stamps?.edgesOf(geometry, pane.placed, pen, rule, pane.scissor, mayRepeat);
    if (!edges) return false;
    const { words, start, end, dx, dy, areSteps } = edges;
    if (start === end) return true;
    // A shader may come from a user's texture map, which may itself draw, and so overwrite the outliner's edges.
    this.queueEdges(
      'r' in ink ? edges : { words: words.slice(start, end), start: 0, end: end - start, dx, dy, areSteps },
      pane,
      ink,
    );
    return true;
  }

  /** Narrows the scissor to the clips' bounds. For a rectangle, that leaves only the pixels that its sides cut. */
  private beginGroupOn(pane: Pane, { opacity, mode, clips }: Effects): OpenGroup {
    const outerScissor = pane.scissor;
    const masks: Clip[] = [];
    let frame: Box | undefined;
    if (opacity === 0) pane.scissor = NO_BOX;
    for (const clip of separate(clips)) {
      if (pane.scissor === NO_BOX) break;
      const { bounds, isRectangle } = measureClip(clip, pane);
      if (isRectangle) frame = intersectBoxes(frame ?? bounds, bounds);
      else masks.push(clip);
      pane.scissor = intersectBoxes(pane.scissor, roundOut(isRectangle && frame ? frame : bounds));
    }
    pane.queue.beginGroup({ opacity, mode, frame, isIsolated: opacity < 1 || mode !== 'normal' });
    return { masks, outerScissor };
  }

  /** Masks come last, when it is known how little of them is needed. */
  private endGroupOn(pane: Pane, { masks, outerScissor }: OpenGroup): void {
    if (masks.length > 0) pane.scissor = intersectBoxes(pane.scissor, pane.queue.groupBounds());
    if (!isEmptyBox(pane.scissor)) for (const mask of masks) this.applyMask(pane, mask);
    pane.queue.endGroup();
    pane.scissor = outerScissor;
  }

  private applyMask(pane: Pane, clip: Clip): void {
    pane.queue.beginGroup({ opacity: 1, mode: 'mask', frame: undefined, isIsolated: true });
    for (const { geometry, toWorld, within } of clip) {
      const open = within.length > 0 && this.beginGroupOn(pane, { opacity: 1, mode: 'normal', clips: within });
      pane.place(toWorld);
      this.fillOn(pane, geometry, MASK_INK);
      if (open) this.endGroupOn(pane, open);
    }
    pane.queue.endGroup();
  }

  private paintOutline(
    { outliner: { outline }, sweep, edges }: Workspace,
    pane: Pane,
    rule: FillRule,
    ink: Ink | VaryingInk,
  ): void {
    if (outline.points.length === 0) return;
    if (outline.isSimple) edges.setPolygon(outline.points);
    const swept = this.simd && !outline.isSimple ? simdSweep()?.run(outline, rule, edges) : undefined;
    if (outline.isSimple || (swept ?? sweep.run(outline, rule))) this.queueEdges(edges, pane, ink);
    else new Sampler(outline, this.kernel.counter).run(rule, edges, () => this.queueEdges(edges, pane, ink));
  }

  private queueEdges(edges: Edges, pane: Pane, ink: Ink | VaryingInk): void {
    const { queue } = pane;
    const shader = 'shaderFor' in ink && edges.end > edges.start ? ink.shaderFor(pane.geometryToPixels) : undefined;
    if (shader?.source) this.makeRoomFor(shader.source, 'isPassing' in ink);
    const before = queue.pages;
    if (shader) queue.addShaded(edges, shader, ink.a);
    else if ('r' in ink) queue.add(edges, ink);
    this.queuedPages += queue.pages - before;
    if (this.queuedPages > this.pageLimit) this.paintQueued();
  }

  /** Every band visits all its shaders, so their sources must fit at once, or each band would load them anew. */
  private makeRoomFor(source: { readonly byteLength: number }, isPassing: boolean): void {
    if (this.queuedSources.has(source)) return;
    const isFull = this.queuedSourceBytes + source.byteLength > MAX_SOURCE_BYTES;
    if (isFull || this.passingBytes > MOST_PASSING_BYTES) this.paintQueued(true);
    if (isPassing) this.passingBytes += source.byteLength;
    this.queuedSources.add(source);
    this.queuedSourceBytes += source.byteLength;
  }
}
