// Turning a drawing's styles and effects into the rasterizer's fills, strokes and groups. A paint becomes an ink, which
// is a colour or a shader. A filtered group is painted offscreen and filtered, and the result is drawn back as an
// image. A pattern's tile is painted offscreen too. A mask is drawn last in its group, and scales what the group holds.
import { stageOf, type Limits, type Work } from '@grafport/core';
import { checkChoice, checkObject, checkRange, invalidArgument } from '@grafport/core/internal';
import { Rect, Transform } from '@grafport/geometry-2d';
import { matrixOf as elementsOf } from '@grafport/geometry-2d/internal';
import {
  Gradient,
  Pattern,
  TexturePaint,
  type Camera,
  type ClipArea,
  type Geometry,
  type Graphic,
  type GroupEffects,
  type LinearGradient,
  type Paint,
  type PenStyle,
  type PlacedFilter,
  type PlacedMask,
  type Port,
  type RadialGradient,
  type Style,
} from '@grafport/graphics';
import { filterJobOf, pixelsTouched, type FilterJob } from '@grafport/graphics/internal';
import type { Bitmap, Color } from '@grafport/imaging';
import type { Clip } from './clipping.js';
import { NestedWork } from './effects/nested-work.js';
import { areaOf, Offscreen, type Pixels } from './effects/offscreen.js';
import { Patterns } from './effects/patterns.js';
import { pixelsInk } from './effects/pixels-ink.js';
import { concatenate, IDENTITY, normalize, type Matrix } from './outline/matrix.js';
import type { Projection } from './pane.js';
import type { Ink } from './pixels/band-queue.js';
import { intersectBoxes, isEmptyBox, roundOut, type Box } from './pixels/box.js';
import { TRANSFER_MODES } from './pixels/transfer.js';
import { Rasterizer, type VaryingInk } from './rasterizer.js';
import { gradientShader, isCollapsed } from './shaders/gradient-shader.js';
import { keepSpecimens } from './specimens.js';
import { textureShader } from './shaders/texture-shader.js';

/** How a bitmap is painted. */
export interface PainterSettings {
  readonly transform: Transform;
  readonly foreground: Color;
  readonly minLineWeight: number;
  readonly simd: boolean;
  /** `false` keeps to the general outliner. */
  readonly quick?: boolean | undefined;
  readonly limits: Limits;
  readonly camera?: Camera | undefined;
  /** The size of the whole picture, if the bitmap is a band of it. */
  readonly picture?: { readonly width: number; readonly height: number } | undefined;
  /** Puts a port in front of the one that paints a pattern's tile, given the size of a pixel. */
  readonly through?: ((port: Port, pixel: number) => Port) | undefined;
}

/** What the painters of one bitmap, of its tiles and of its filters' images have in common. */
interface Studio extends PainterSettings {
  readonly bitmap: Bitmap;
  readonly work: NestedWork;
  /** What users' texture maps have thrown, held back so that no band is left half painted. */
  readonly failures: unknown[];
  patterns?: Patterns;
}

/** A filter whose group is being painted apart. */
interface OpenFilter {
  readonly placed: PlacedFilter;
  /** Without one, nothing shows. */
  readonly job: FilterJob | undefined;
  readonly source: Offscreen;
  readonly outer: Rasterizer;
}

interface OpenEffects {
  readonly mask: PlacedMask | undefined;
  readonly filter: OpenFilter | undefined;
}

/** A pixel that is painted apart, and then filtered or made a texel, costs as much as this many of a mask. */
const RESAMPLING = 4;
/** The share of the time that outlining and queueing a drawing's shapes takes, as a rule. */
const DRAWING_SHARE = 0.8;
const NO_INK: Ink = { r: 0, g: 0, b: 0, a: 0 };
/** In pixels. In a tile smaller than this, lines that were made bold would fill it. */
const LEAST_BOLD_TILE = 4;

/** All of an `ImagePort` but the code of filters, which a drawing without them should not have to load. */
export class Painter implements Port {
  readonly camera: Camera | undefined;
  readonly #studio: Studio;
  /** That of the innermost filter, or else of the target. */
  #rasterizer: Rasterizer;
  readonly #groups: (OpenEffects | undefined)[] = [];
  #openFilters = 0;
  #transform: Transform | undefined;

  private constructor(target: Bitmap | Offscreen, projection: Projection, studio: Studio, camera?: Camera) {
    this.camera = camera;
    this.#studio = studio;
    this.#rasterizer = new Rasterizer(target, projection, studio);
  }

  static on(bitmap: Bitmap, settings: PainterSettings): Painter {
    const { transform, minLineWeight, limits, camera } = settings;
    const studio = { ...settings, bitmap, work: new NestedWork(limits), failures: [] };
    return new Painter(bitmap, { worldToBitmap: matrixOf(transform), minLineWeight, hairline: 1 }, studio, camera);
  }

  drawShape(geometry: Geometry, style: Style, transform: Transform): void {
    const { transferMode = 'normal' } = style;
    if (transferMode === 'normal') return this.#paint(geometry, style, transform);
    this.beginGroup({ opacity: 1, transferMode, clip: undefined });
    try {
      this.#paint(geometry, style, transform);
    } finally {
      this.endGroup();
    }
  }

  beginGroup(effects: GroupEffects): void {
    const { opacity, transferMode, clip } = checkObject('effects', effects);
    const { mask, filter } = effects;
    const rasterizer = this.#rasterizer;
    this.#transform = undefined;
    rasterizer.beginGroup({
      opacity: checkRange('opacity', opacity, 0, 1),
      mode: checkChoice('transferMode', transferMode, TRANSFER_MODES),
      clips: clip ? [clipOf(clip, new Map())] : [],
    });
    try {
      this.#groups.push(mask || filter ? { mask, filter: filter && this.#beginFilter(filter) } : undefined);
    } catch (error) {
      rasterizer.endGroup();
      throw error;
    }
  }

  endGroup(): void {
    const open = this.#groups.pop();
    try {
      if (open?.filter) this.#endFilter(open.filter);
      if (open?.mask) this.#applyMask(open.mask);
    } finally {
      this.#transform = undefined;
      this.#rasterizer.endGroup();
    }
  }

  flush(): void {
    const { failures, work } = this.#studio;
    work.reset();
    (this.#groups.find((open) => open?.filter)?.filter?.outer ?? this.#rasterizer).flush();
    keepSpecimens(Painter.on);
    if (failures.length > 0) throw failures.splice(0)[0];
  }

  /** Runs work that draws on this painter, and paints the shapes that it queues, with pauses. It does not flush. */
  *paintInTurns(drawing: Work): Work {
    for (const share of drawing) {
      yield share && share * DRAWING_SHARE;
      if (!this.#rasterizer.isNearlyFull) continue;
      const painting = this.#rasterizer.paintInTurns();
      while (!painting.next().done) yield;
    }
    yield* stageOf(this.#rasterizer.paintInTurns(), DRAWING_SHARE, 1);
  }

  #beginFilter(placed: PlacedFilter): OpenFilter {
    const outer = this.#rasterizer;
    const { projection } = outer;
    const { bitmap, picture = bitmap, limits, work } = this.#studio;
    const job = filterJobOf(placed, new Transform(projection.worldToBitmap), outer.visibleBox(), picture, limits);
    if (job)
      work.spend(RESAMPLING * Math.max(areaOf(job.plan.sourceBox), areaOf(job.plan.resultBox)), this.#openFilters);
    const source = new Offscreen(job?.plan.sourceBox ?? roundOut(Rect.ZERO));
    const worldToBitmap = job ? matrixOf(job.worldToGrid) : projection.worldToBitmap;
    this.#rasterizer = new Rasterizer(source, { ...projection, worldToBitmap }, this.#studio);
    this.#openFilters++;
    return { placed, job, source, outer };
  }

  #endFilter({ placed, job, source, outer }: OpenFilter): void {
    const inner = this.#rasterizer;
    this.#rasterizer = outer;
    this.#openFilters--;
    if (!job) return;
    inner.flush();
    const { plan, toGrid, gridToDevice } = job;
    const images = new Map<number, Pixels>();
    for (const [index, box] of plan.imageBoxes) {
      const { hairline } = outer.projection;
      images.set(index, Painter.#apart(this.#studio, placed.filter.images[index], matrixOf(toGrid), box, hairline));
    }
    const result = plan.run(source, images);
    const { left, top, right, bottom } = result.box;
    outer.placeOnTarget(matrixOf(gridToDevice));
    outer.fill(new Rect(left, top, right, bottom), pixelsInk(result, this.#studio.simd));
  }

  #applyMask(placed: PlacedMask): void {
    const rasterizer = this.#rasterizer;
    this.#transform = undefined;
    rasterizer.mask(placed.mask.channel, () =>
      this.#studio.work.within(areaOf(rasterizer.visibleBox()), () => placed.draw(this)),
    );
  }

  static #apart(
    studio: Studio,
    graphic: Graphic,
    toPixels: Matrix,
    box: Box,
    fineness: number,
    isTile = false,
  ): Pixels {
    const pixels = new Offscreen(box);
    const projection = { worldToBitmap: toPixels, minLineWeight: studio.minLineWeight * fineness, hairline: fineness };
    const painter = new Painter(pixels, projection, studio);
    const mayBeBold = isTile && Math.sqrt(areaOf(box)) >= LEAST_BOLD_TILE * fineness;
    const pixel = fineness / Math.sqrt(Math.abs(toPixels[0] * toPixels[4] - toPixels[1] * toPixels[3]));
    studio.work.within(RESAMPLING * areaOf(box), () =>
      graphic.draw((mayBeBold && studio.through?.(painter, pixel)) || painter),
    );
    return pixels;
  }

  #paint(geometry: Geometry, style: Style, transform: Transform): void {
    const { fill, pen } = style;
    if (transform !== this.#transform) {
      this.#rasterizer.place(matrixOf(transform));
      this.#transform = transform;
    }
    if (fill) this.#rasterizer.fill(geometry, this.#inkOf(fill, geometry, style, null));
    if (pen) this.#rasterizer.stroke(geometry, pen, this.#inkOf(pen.paint, geometry, style, pen));
  }

  #inkOf(paint: Paint, geometry: Geometry, style: Style, pen: PenStyle | null): Ink | VaryingInk {
    if (paint instanceof TexturePaint) return this.#textureInk(paint, geometry, style, pen);
    if (paint instanceof Gradient) return this.#blendOf(paint, geometry, style);
    const color = paint === 'foreground' ? this.#studio.foreground : paint;
    return style.opacity === 1 ? color : { r: color.r, g: color.g, b: color.b, a: color.a * style.opacity };
  }

  #blendOf(gradient: LinearGradient | RadialGradient, geometry: Geometry, style: Style): Ink | VaryingInk {
    const { stops } = gradient;
    if (stops.length === 1 || isCollapsed(gradient)) {
      return this.#inkOf(stops[stops.length - 1].color, geometry, style, null);
    }
    const toGeometry = matrixOf(gradient.transform);
    return {
      a: style.opacity,
      shaderFor: (toPixels) => gradientShader(gradient, concatenate(toGeometry, toPixels), this.#studio.simd),
    };
  }

  #textureInk(paint: TexturePaint, geometry: Geometry, style: Style, pen: PenStyle | null): Ink | VaryingInk {
    const { texture } = paint;
    const { opacity, sampling, enlargesInSrgb } = style;
    const studio = this.#studio;
    const uvToGeometry = matrixOf(paint.transformOn(geometry));
    // A subclass may sample in its own way.
    if (!(texture instanceof Pattern) || texture.sample !== Pattern.prototype.sample) {
      const settings = { sampling, enlargesInSrgb, simd: studio.simd, failures: studio.failures };
      return {
        a: opacity,
        shaderFor: (toPixels) => textureShader(texture, concatenate(uvToGeometry, toPixels), settings),
      };
    }
    const { projection, bounds: device } = this.#rasterizer;
    const { worldToBitmap, hairline, minLineWeight } = projection;
    const toWorld = this.#transform as Transform;
    const reach = Math.max(hairline, minLineWeight) * (pen ? Math.max(2, pen.miterLimit) : 1);
    const touched = pixelsTouched(geometry, pen, toWorld, new Transform(worldToBitmap), reach);
    const box = intersectBoxes(this.#rasterizer.visibleBox(), roundOut(touched));
    if (isEmptyBox(box) || opacity === 0) return NO_INK;
    const uvToDevice = concatenate(concatenate(uvToGeometry, matrixOf(toWorld)), worldToBitmap);
    studio.patterns ??= new Patterns((...job) => Painter.#apart(studio, ...job, true), studio.simd);
    return studio.patterns.inkOf({ pattern: texture, opacity, uvToGeometry, uvToDevice, device, box }) ?? NO_INK;
  }
}

/** Many parts may lie within the same area, which `known` lets them share. */
function clipOf(area: ClipArea, known: Map<ClipArea, Clip>): Clip {
  const clip =
    known.get(area) ??
    area.map(({ geometry, transform, within }) => ({
      geometry,
      toWorld: matrixOf(transform),
      within: within.map((outer) => clipOf(outer, known)),
    }));
  known.set(area, clip);
  return clip;
}

function matrixOf(transform: Transform): Matrix {
  if (!(transform instanceof Transform)) throw invalidArgument('transform', 'a Transform', transform);
  return transform === Transform.IDENTITY ? IDENTITY : normalize(elementsOf(transform));
}
