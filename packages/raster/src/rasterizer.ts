import type { FillRule } from '@grafport/geometry-2d';
import { fillRuleOf, type Geometry, type PenStyle } from '@grafport/graphics';
import type { Bitmap } from '@grafport/imaging';
import type { EdgeList } from './boundary/edge-list.js';
import { Sampler } from './boundary/sampler.js';
import type { Matrix } from './outline/matrix.js';
import { panesOf, type Pane, type Projection } from './pane.js';
import type { Ink } from './pixels/band-queue.js';
import { MAX_SOURCE_BYTES, type Kernel, type Shader } from './pixels/kernel.js';
import { PlainKernel, plainKernel } from './pixels/plain-kernel.js';
import { simdKernel } from './pixels/simd-kernel.js';
import { windowOn } from './pixels/window.js';
import { borrowWorkspace, returnWorkspace, type Workspace } from './workspace.js';

/** Pages of commands that may wait to be painted: 16 MB, or for a large bitmap a sixteenth of its own size. */
const MIN_PAGE_LIMIT = 4096;
const PIXELS_PER_PAGE = 16384;

/** A paint whose colour varies. */
export interface Pattern {
  /** Its opacity. */
  readonly a: number;
  /** Called only for a shape that shows. Undefined paints nothing. */
  shaderFor(geometryToPixels: Matrix): Shader | undefined;
}

/** Whether the shared kernel is in the middle of a band. A user's texture map may itself draw when it is sampled. */
let isPainting = false;

/**
 * Takes shapes through the stages:
 *
 * 1. `path` flattens what is visible of a geometry, and `stroke` widens and dashes it;
 * 2. `outline` holds the result as polygons, clipped and in pixels;
 * 3. `boundary` applies the fill rule, leaving edges around an area with no overlaps;
 * 4. `pixels` queues those by band, and at last sums their areas and blends a colour, or those of one of `shaders`.
 */
export class Rasterizer {
  private readonly bitmap: Bitmap;
  private readonly simd: boolean;
  private readonly panes: Pane[];
  private readonly pageLimit: number;
  private queuedPages = 0;
  private readonly queuedSources = new Set<object>();
  private queuedSourceBytes = 0;

  constructor(bitmap: Bitmap, projection: Projection, simd: boolean) {
    this.bitmap = bitmap;
    this.simd = simd;
    this.panes = panesOf(bitmap.rasterBounds, projection);
    this.pageLimit = Math.max(MIN_PAGE_LIMIT, Math.ceil((bitmap.width * bitmap.height) / PIXELS_PER_PAGE));
  }

  /** Sets where the geometry that follows lies in the world. */
  place(geometryToWorld: Matrix): void {
    for (const pane of this.panes) pane.place(geometryToWorld);
  }

  fill(geometry: Geometry, ink: Ink | Pattern): void {
    if (ink.a === 0) return;
    const workspace = borrowWorkspace();
    for (const pane of this.panes) {
      workspace.outliner.fill(geometry, pane);
      this.paintOutline(workspace, pane, fillRuleOf(geometry), ink);
    }
    returnWorkspace(workspace);
  }

  stroke(geometry: Geometry, pen: PenStyle, ink: Ink | Pattern): void {
    if (ink.a === 0) return;
    const workspace = borrowWorkspace();
    for (const pane of this.panes) {
      const tone = workspace.outliner.stroke(geometry, pen, pane);
      this.paintOutline(workspace, pane, 'nonzero', tone === 1 ? ink : { ...ink, a: ink.a * tone });
    }
    returnWorkspace(workspace);
  }

  /** Paints all that is queued. */
  flush(): void {
    if (this.queuedPages === 0) return;
    const { kernel } = this;
    const wasPainting = isPainting;
    isPainting = true;
    try {
      for (const { queue, area } of this.panes) queue.flush(kernel, windowOn(this.bitmap, area));
    } finally {
      isPainting = wasPainting;
    }
    this.queuedPages = this.queuedSourceBytes = 0;
    this.queuedSources.clear();
    this.bitmap.updateSeed();
  }

  private get kernel(): Kernel {
    if (isPainting) return new PlainKernel();
    return (this.simd && simdKernel()) || plainKernel();
  }

  private paintOutline(
    { outliner: { outline }, sweep, edges }: Workspace,
    pane: Pane,
    rule: FillRule,
    ink: Ink | Pattern,
  ): void {
    if (outline.points.length === 0) return;
    if (outline.isSimple) edges.setPolygon(outline.points);
    if (outline.isSimple || sweep.run(outline, rule)) this.queueEdges(edges, pane, ink);
    else new Sampler(outline, this.kernel.counter).run(rule, edges, () => this.queueEdges(edges, pane, ink));
  }

  private queueEdges(edges: EdgeList, { queue, geometryToPixels }: Pane, ink: Ink | Pattern): void {
    const shader = 'shaderFor' in ink && edges.length > 0 ? ink.shaderFor(geometryToPixels) : undefined;
    if (shader?.source) this.makeRoomFor(shader.source);
    const before = queue.pages;
    if (shader) queue.addShaded(edges, shader, ink.a);
    else if ('r' in ink) queue.add(edges, ink);
    this.queuedPages += queue.pages - before;
    if (this.queuedPages > this.pageLimit) this.flush();
  }

  /** Every band visits all its shaders, so their sources must fit at once, or each band would load them anew. */
  private makeRoomFor(source: { readonly byteLength: number }): void {
    if (this.queuedSources.has(source)) return;
    if (this.queuedSourceBytes + source.byteLength > MAX_SOURCE_BYTES) this.flush();
    this.queuedSources.add(source);
    this.queuedSourceBytes += source.byteLength;
  }
}
