import type { FillRule } from '@grafport/geometry-2d';
import { fillRuleOf, type Geometry, type PenStyle } from '@grafport/graphics';
import type { Bitmap } from '@grafport/imaging';
import { EdgeList } from './boundary/edge-list.js';
import { sampleOutline } from './boundary/sampler.js';
import { Sweep } from './boundary/sweep.js';
import type { Matrix } from './outline/matrix.js';
import { Outliner } from './outliner.js';
import { panesOf, type Pane } from './pane.js';
import type { Ink } from './pixels/band-queue.js';
import { plainKernel } from './pixels/plain-kernel.js';
import { simdKernel } from './pixels/simd-kernel.js';

/** Commands that may wait before they are painted, at 16 bytes each. A large bitmap gets one for every 64 pixels. */
const MIN_QUEUE_LIMIT = 1 << 19;

/** What a {@link Rasterizer} takes from its port. */
export interface RasterizerSettings {
  readonly worldToBitmap: Matrix;
  readonly minLineWeight: number;
  readonly simd: boolean;
}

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
  private readonly outliner: Outliner;
  private readonly edges = new EdgeList();
  private readonly sweep = new Sweep(this.edges);
  private readonly queueLimit: number;
  private queued = 0;

  constructor(bitmap: Bitmap, { worldToBitmap, minLineWeight, simd }: RasterizerSettings) {
    this.bitmap = bitmap;
    this.simd = simd;
    this.panes = panesOf(bitmap, worldToBitmap);
    this.outliner = new Outliner(minLineWeight);
    this.queueLimit = Math.max(MIN_QUEUE_LIMIT, (bitmap.width * bitmap.height) / 64);
  }

  /** Sets where the geometry that follows lies in the world. */
  place(geometryToWorld: Matrix): void {
    for (const pane of this.panes) pane.place(geometryToWorld);
  }

  fill(geometry: Geometry, ink: Ink): void {
    if (ink.a === 0) return;
    for (const pane of this.panes) {
      this.outliner.fill(geometry, pane);
      this.paintOutline(pane, fillRuleOf(geometry), ink);
    }
  }

  stroke(geometry: Geometry, pen: PenStyle, ink: Ink): void {
    if (ink.a === 0) return;
    for (const pane of this.panes) {
      const tone = this.outliner.stroke(geometry, pen, pane);
      this.paintOutline(pane, 'nonzero', tone === 1 ? ink : { ...ink, a: ink.a * tone });
    }
  }

  /** Paints all that is queued. */
  flush(): void {
    if (this.queued === 0) return;
    const kernel = (this.simd && simdKernel()) || plainKernel();
    for (const pane of this.panes) pane.queue.flush(kernel);
    this.queued = 0;
    this.bitmap.updateSeed();
  }

  private paintOutline(pane: Pane, rule: FillRule, ink: Ink): void {
    const { outline } = this.outliner;
    if (outline.points.length === 0) return;
    if (this.sweep.run(outline, rule)) this.queueEdges(pane, ink);
    else sampleOutline(outline, rule, this.edges, () => this.queueEdges(pane, ink));
  }

  private queueEdges({ queue }: Pane, ink: Ink): void {
    const before = queue.size;
    queue.add(this.edges, ink);
    this.queued += queue.size - before;
    if (this.queued > this.queueLimit) this.flush();
  }
}
