import { checkNonNegative, checkObject, invalidArgument } from '@grafport/core/internal';
import { Rect, Transform, type FillRule } from '@grafport/geometry-2d';
import { checkTransform } from '@grafport/geometry-2d/internal';
import { Bitmap, Color, type ColorLike } from '@grafport/imaging';
import { ImageTextureMap } from '@grafport/texture';
import { penReach } from '../hit/bounds-port.js';
import { Bundle, type BundleLike } from '../model/style/bundle.js';
import { Camera } from '../space/camera.js';
import { Extent } from '../hit/extent.js';
import { fillRuleOf, type Geometry } from '../model/geometry.js';
import { contrastWith, type Paint } from '../model/style/paint.js';
import type { PenStyle } from '../model/style/pen.js';
import { filterJobOf, type FilterJob } from '../model/effects/filter-job.js';
import { TexturePaint } from '../model/style/texture-paint.js';
import type { ClipArea, GroupEffects, PlacedFilter, PlacedMask, Port, Style } from '../model/port.js';
import { CLIP_STYLE } from '../model/tree/scope.js';
import type { TransferMode } from '../model/style/transfer-mode.js';
import { Inks, type InkSite } from './inks.js';
import { affineStroke, fillPolygons, perspectivePolygons, type Placement, type Polygons } from './paths.js';
import { GridCanvas, luminanceToAlpha } from './pixel-effects.js';
import { pixelsOf, Surfaces, type CanvasContext, type CanvasMaker } from './surfaces.js';
import { Tiles } from './tiles.js';

/** How a {@link CanvasPort} draws. */
export interface CanvasPortOptions {
  /** From world coordinates to the context's own. Put pan and zoom here: a context's transform is less precise. */
  readonly transform?: Transform | undefined;
  /** How space is seen; by default from above. */
  readonly camera?: Camera | undefined;
  /** What the paint `'foreground'` stands out from; white by default. It is not painted. */
  readonly background?: ColorLike | undefined;
  /** Supplies what no graphic, group or layer sets. */
  readonly bundle?: BundleLike | undefined;
  /** The least width, in pixels, of a pen that does not scale; 0 by default. */
  readonly minLineWeight?: number | undefined;
  /** Makes the canvases for groups and textures. By default they are `OffscreenCanvas`es. */
  readonly createCanvas?: CanvasMaker | undefined;
}

interface Subject extends Placement {
  readonly geometry: Geometry;
  readonly style: Style;
}

/** A filter whose group is being drawn apart. Without a job, nothing of it shows. */
interface OpenFilter {
  readonly job: FilterJob | undefined;
  readonly source: GridCanvas;
  readonly port: CanvasPort;
}

/**
 * The port that draws on a canvas. It follows the context's transform and clip, and leaves the context as it was.
 *
 * ```ts
 * drawing.draw(new CanvasPort(canvas.getContext('2d'), { transform: Transform.scaling(4) }));
 * ```
 */
export class CanvasPort implements Port {
  /** What is drawn on. */
  readonly context: CanvasContext;
  /** Supplies what no graphic, group or layer sets. */
  readonly bundle: Bundle;
  /** How space is seen. */
  readonly camera: Camera | undefined;
  readonly #transform: Transform;
  readonly #minLineWeight: number;
  readonly #surfaces: Surfaces;
  readonly #inks: Inks;
  readonly #apart: Pick<CanvasPortOptions, 'background' | 'minLineWeight' | 'createCanvas'>;
  readonly #groups: GroupEffects[] = [];
  #filter: OpenFilter | undefined;
  /** The canvas on which all of it ends up. */
  #picture: CanvasContext['canvas'];
  /** Set from the first shape until `flush`, while the context's state is saved. */
  #view: Omit<Placement, 'fromGeometry'> | undefined;

  constructor(context: CanvasContext, options: CanvasPortOptions = {}) {
    if (typeof context?.lineTo !== 'function') throw invalidArgument('context', 'the 2D context of a canvas', context);
    const { transform, camera, background, bundle, minLineWeight = 0, createCanvas } = checkObject('options', options);
    if (camera !== undefined && !(camera instanceof Camera)) throw invalidArgument('camera', 'a Camera', camera);
    if (createCanvas !== undefined && typeof createCanvas !== 'function') {
      throw invalidArgument('createCanvas', 'a function', createCanvas);
    }
    this.context = context;
    this.bundle = Bundle.from(bundle);
    this.camera = camera;
    this.#transform = checkTransform(transform ?? Transform.IDENTITY);
    this.#minLineWeight = checkNonNegative('minLineWeight', minLineWeight);
    this.#surfaces = new Surfaces(context, createCanvas);
    this.#picture = context.canvas;
    this.#apart = { background, minLineWeight, createCanvas };
    const tiles = new Tiles((graphic, tile, toPixels) => graphic.draw(this.#portOn(tile, toPixels)), createCanvas);
    this.#inks = new Inks(contrastWith(Color.from(background ?? Color.WHITE)), createCanvas, tiles);
  }

  /** Fills the geometry and then strokes it. */
  drawShape(geometry: Geometry, style: Style, transform: Transform): void {
    if (this.#filter) return this.#filter.job && this.#filter.port.drawShape(geometry, style, transform);
    const { fromWorld, window } = this.#begin();
    const fromGeometry = transform === Transform.IDENTITY ? fromWorld : fromWorld.multiply(transform);
    const subject = { geometry, style, fromGeometry, fromWorld, window };
    if (style.fill) this.#fill(subject, fillPolygons(geometry, subject), style.fill, fillRuleOf(geometry));
    if (style.pen) this.#stroke(subject, style.pen);
  }

  /** Draws what follows on a canvas of its own. */
  beginGroup(effects: GroupEffects): void {
    if (this.#filter) return this.#filter.port.beginGroup(effects);
    const { fromWorld } = this.#begin();
    this.#filter = effects.filter && this.#beginFilter(effects.filter, fromWorld);
    this.#surfaces.push();
    this.#groups.push(effects);
  }

  /** Lays the group that was begun last on what is under it. */
  endGroup(): void {
    const open = this.#filter;
    if (open && open.port.#groups.length > 0) return open.port.endGroup();
    this.#filter = undefined;
    const effects = this.#groups.pop();
    if (!effects) return;
    try {
      if (open && effects.filter) this.#endFilter(open, effects.filter);
      if (effects.clip) this.#keepOnly(effects.clip);
      if (effects.mask) this.#applyMask(effects.mask);
    } finally {
      this.#surfaces.pop(effects.opacity, operationOf(effects.transferMode));
    }
  }

  /** Gives the context its state back. `draw` calls this. */
  flush(): void {
    if (this.#view) this.context.restore();
    this.#view = undefined;
  }

  #begin(): Omit<Placement, 'fromGeometry'> {
    if (this.#view) return this.#view;
    const { context } = this;
    const { a, b, c, d, e, f } = context.getTransform();
    const fromWorld = Transform.fromAffine([a, b, c, d, e, f]).multiply(this.#transform);
    context.save();
    context.shadowColor = 'transparent';
    return (this.#view = { fromWorld, window: new Rect(-2, -2, context.canvas.width + 2, context.canvas.height + 2) });
  }

  #portOn(context: CanvasContext, transform: Transform): CanvasPort {
    const port = new CanvasPort(context, { ...this.#apart, transform });
    port.#picture = this.#picture;
    return port;
  }

  #beginFilter(placed: PlacedFilter, fromWorld: Transform): OpenFilter {
    const { width, height } = this.context.canvas;
    const job = filterJobOf(placed, fromWorld, new Rect(0, 0, width, height), this.#picture);
    const source = new GridCanvas(job?.plan.sourceBox ?? Rect.ZERO, this.#apart.createCanvas);
    return { job, source, port: this.#portOn(source.context, source.fromGrid.multiply(job?.worldToGrid ?? fromWorld)) };
  }

  #endFilter({ job, source, port }: OpenFilter, { filter }: PlacedFilter): void {
    port.flush();
    if (!job) return;
    const { plan, toGrid, worldToGrid, gridToDevice } = job;
    const images = Array.from(plan.imageBoxes, ([index, box]) => {
      const image = new GridCanvas(box, this.#apart.createCanvas);
      filter.images[index].draw(this.#portOn(image.context, image.fromGrid.multiply(toGrid)));
      return [index, image.read()] as const;
    });
    const pixels = plan.run(source.read(), new Map(images));
    const result = new GridCanvas(pixels.box, this.#apart.createCanvas);
    const bytes = result.write(pixels);
    const area = new Rect(pixels.box.left, pixels.box.top, pixels.box.right, pixels.box.bottom);
    if (!gridToDevice.isAffine()) {
      const bitmap = new Bitmap({ width: area.width, height: area.height, data: new Uint8Array(bytes.buffer) });
      const fill = new TexturePaint(new ImageTextureMap(bitmap));
      return this.drawShape(area, { ...CLIP_STYLE, fill, sampling: 'bilinear' }, worldToGrid.invert());
    }
    const { context, painted } = this.#surfaces.top;
    painted.add(gridToDevice.transformRect(area));
    context.setTransform(...gridToDevice.toAffine());
    context.globalAlpha = 1;
    context.globalCompositeOperation = 'source-over';
    context.drawImage(result.context.canvas, area.left, area.top);
  }

  #applyMask(placed: PlacedMask): void {
    if (this.#surfaces.top.painted.isEmpty) return;
    this.#surfaces.push();
    try {
      placed.draw(this);
      if (placed.mask.channel === 'luminance') luminanceToAlpha(this.#surfaces.top);
    } finally {
      this.#surfaces.pop(1, 'destination-in');
    }
  }

  #keepOnly(clip: ClipArea): void {
    if (this.#surfaces.top.painted.isEmpty) return;
    this.#surfaces.push();
    for (const { geometry, transform, within } of clip) {
      if (within.length > 0) this.#surfaces.push();
      this.drawShape(geometry, CLIP_STYLE, transform);
      for (const outer of within) this.#keepOnly(outer);
      if (within.length > 0) this.#surfaces.pop(1, 'source-over');
    }
    this.#surfaces.pop(1, 'destination-in');
  }

  #fill(subject: Subject, polygons: Polygons, paint: Paint, rule: FillRule): void {
    const site = this.#prepare(subject, extentOf(polygons), Transform.IDENTITY, 1);
    if (!site || (paint === subject.style.fill && this.#inks.drawImage(site))) return;
    const ink = this.#inks.inkOf(paint, site);
    if (!ink) return;
    const { context } = site;
    context.fillStyle = ink;
    context.beginPath();
    for (const xy of polygons) addPolyline(context, xy, xy.length);
    context.fill(rule === 'nonzero' ? 'nonzero' : 'evenodd');
  }

  #stroke(subject: Subject, given: PenStyle): void {
    const { geometry, fromGeometry, fromWorld } = subject;
    if (given.width !== 'hairline' && !(given.scales ? fromGeometry : fromWorld).isAffine()) {
      const polygons = perspectivePolygons(geometry, { ...given, width: given.width }, subject);
      return this.#fill({ ...subject, style: { ...subject.style, fill: null } }, polygons, given.paint, 'nonzero');
    }
    const stroke = affineStroke(geometry, given, subject, this.#minLineWeight);
    if (!stroke?.stretches.length) return;
    const { toPixels, stretches, pen, tone } = stroke;
    const path = toPixels.transformRect(extentOf(stretches.map(({ xy }) => xy)).toRect());
    const site = this.#prepare(subject, new Extent().add(path, penReach(pen)), toPixels, tone);
    const ink = site && this.#inks.inkOf(pen.paint, site);
    if (!ink) return;
    const { context } = site;
    context.strokeStyle = ink;
    context.lineWidth = pen.width;
    context.lineCap = pen.cap;
    context.lineJoin = pen.join;
    context.miterLimit = Math.min(pen.miterLimit, 1e6);
    context.setLineDash([...pen.dash]);
    const period = pen.dash.reduce((sum, length) => sum + length, 0);
    context.beginPath();
    for (const [i, { xy, closed, start }] of stretches.entries()) {
      addPolyline(context, xy, closed && xy.length > 2 ? xy.length - 2 : xy.length);
      if (xy.length === 2) context.lineTo(xy[0] + 1e-3, xy[1]);
      else if (closed) context.closePath();
      // A path has one dash offset, so stretches that the window has cut are stroked apart.
      const next = stretches.at(i + 1);
      if (next && (period === 0 || next.start === start)) continue;
      context.lineDashOffset = period && (pen.dashOffset + start) % period;
      context.stroke();
      context.beginPath();
    }
  }

  /** Sets the context up to paint within `extent`, unless that is off the canvas. */
  #prepare(
    { geometry, style, fromGeometry }: Subject,
    extent: Extent,
    userToPixels: Transform,
    tone: number,
  ): InkSite | undefined {
    const { context, painted } = this.#surfaces.top;
    const pixels = pixelsOf(extent, context);
    if (!pixels) return undefined;
    painted.add(extent);
    context.setTransform(...userToPixels.toAffine());
    context.globalAlpha = style.opacity * tone;
    context.globalCompositeOperation = operationOf(style.transferMode);
    return { context, geometry, style, toPixels: fromGeometry, userToPixels, pixels };
  }
}

function operationOf(mode: TransferMode): GlobalCompositeOperation {
  return mode === 'normal' ? 'source-over' : mode;
}

function extentOf(polygons: Polygons): Extent {
  const extent = new Extent();
  for (const xy of polygons) for (let i = 0; i < xy.length; i += 2) extent.addPoint(xy[i], xy[i + 1]);
  return extent;
}

function addPolyline(context: CanvasContext, xy: readonly number[], end: number): void {
  if (end > 0) context.moveTo(xy[0], xy[1]);
  for (let i = 2; i < end; i += 2) context.lineTo(xy[i], xy[i + 1]);
}
