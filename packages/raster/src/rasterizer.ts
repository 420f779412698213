import type { FillRule } from '@grafport/geometry-2d';
import { fillRuleOf, type Geometry, type PenStyle } from '@grafport/graphics';
import type { Bitmap } from '@grafport/imaging';
import type { EdgeList } from './boundary/edge-list.js';
import { Sampler } from './boundary/sampler.js';
import type { Matrix } from './outline/matrix.js';
import { panesOf, type Pane, type Projection } from './pane.js';
import type { Ink } from './pixels/band-queue.js';
import type { Kernel } from './pixels/kernel.js';
import { plainKernel } from './pixels/plain-kernel.js';
import { simdKernel } from './pixels/simd-kernel.js';
import { windowOn } from './pixels/window.js';
import { borrowWorkspace, returnWorkspace, type Workspace } from './workspace.js';

/** Pages of commands that may wait to be painted: 16 MB, or for a large bitmap a sixteenth of its own size. */
const MIN_PAGE_LIMIT = 4096;
const PIXELS_PER_PAGE = 16384;

/**
 * Takes shapes through the stages:
 *
 * 1. `path` flattens what is visible of a geometry, and `stroke` widens and dashes it;
 * 2. `outline` holds the result as polygons, clipped and in pixels;
 * 3. `boundary` applies the fill rule, leaving edges around an area with no overlaps;
 * 4. `pixels` queues those by band, and at last sums their areas and blends.
 */
export class Rasterizer {
  private readonly bitmap: Bitmap;
  private readonly simd: boolean;
  private readonly panes: Pane[];
  private readonly pageLimit: number;
  private queuedPages = 0;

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

  fill(geometry: Geometry, ink: Ink): void {
    if (ink.a === 0) return;
    const workspace = borrowWorkspace();
    for (const pane of this.panes) {
      workspace.outliner.fill(geometry, pane);
      this.paintOutline(workspace, pane, fillRuleOf(geometry), ink);
    }
    returnWorkspace(workspace);
  }

  stroke(geometry: Geometry, pen: PenStyle, ink: Ink): void {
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
    for (const { queue, area } of this.panes) queue.flush(this.kernel, windowOn(this.bitmap, area));
    this.queuedPages = 0;
    this.bitmap.updateSeed();
  }

  private get kernel(): Kernel {
    return (this.simd && simdKernel()) || plainKernel();
  }

  private paintOutline({ outliner: { outline }, sweep, edges }: Workspace, pane: Pane, rule: FillRule, ink: Ink): void {
    if (outline.points.length === 0) return;
    if (outline.isSimple) edges.setPolygon(outline.points);
    if (outline.isSimple || sweep.run(outline, rule)) this.queueEdges(edges, pane, ink);
    else new Sampler(outline, this.kernel.counter).run(rule, edges, () => this.queueEdges(edges, pane, ink));
  }

  private queueEdges(edges: EdgeList, { queue }: Pane, ink: Ink): void {
    const before = queue.pages;
    queue.add(edges, ink);
    this.queuedPages += queue.pages - before;
    if (this.queuedPages > this.pageLimit) this.flush();
  }
}
