import { GrafportError } from '@grafport/core';
import { Loop } from '@grafport/curves';
import type { FormatContext } from '@grafport/formats';
import { Point, Rect, Transform } from '@grafport/geometry-2d';
import { Color } from '@grafport/imaging';
import { penReach } from '../hit/bounds-port.js';
import { boundsOf, flatCurvesOf, fillRuleOf, isEmptyGeometry, type Geometry } from '../model/geometry.js';
import { LinearGradient, RadialGradient } from '../model/style/gradient.js';
import type { Paint } from '../model/style/paint.js';
import type { PenStyle } from '../model/style/pen.js';
import type { ClipArea, Style } from '../model/port.js';
import { TexturePaint } from '../model/style/texture-paint.js';
import { affineNear, hasPerspective, isFlattening, radiiOf, splitAt } from '../model/affine.js';
import { Pattern } from '../model/effects/pattern.js';
import type { EffectPlacer, PlaceGraphic } from './effect-placer.js';
import { Pictures } from './pictures.js';
import { groupNode, placedBounds } from './nodes.js';
import type { Sheet } from './sheet.js';

/** Viewers hang on, or drop, a line with more dashes than this. */
const MOST_DASHES = 1e5;
const SOLID = { dash: [], dashOffset: 0 } as const;

/** A shape on its way to the sheet. */
interface Source {
  readonly geometry: Geometry;
  readonly style: Style;
  /** From the geometry to the coordinates in which paints are wanted. */
  readonly transform: Transform;
  /** Those of the geometry, in those coordinates. */
  readonly bounds: Rect;
  /** The part that shows, if that is known. */
  readonly shown: Rect | undefined;
  /** Lays out the tile of a pattern. */
  readonly place: PlaceGraphic;
}

/** Puts single shapes and clips on a sheet. */
export class ShapePlacer {
  readonly #pictures: Pictures;

  constructor(
    private readonly sheet: Required<Sheet.Style>,
    private readonly foreground: Color,
    page: Rect,
    private readonly effects: EffectPlacer,
    private readonly context: FormatContext,
  ) {
    this.#pictures = new Pictures(Math.max(page.width, page.height), sheet.keepsJpegs, context);
  }

  /** `area` as it lies once `place` has taken the world to the sheet. */
  clip(area: ClipArea, place: Transform, known = new Map<ClipArea, Sheet.Clip>()): Sheet.Clip {
    const clip =
      known.get(area) ??
      area.flatMap(({ geometry, transform, within }) => {
        const outline = this.#outline(geometry, place.multiply(transform));
        return outline ? [{ ...outline, within: within.map((outer) => this.clip(outer, place, known)) }] : [];
      });
    known.set(area, clip);
    return clip;
  }

  /** The nodes that draw a shape, given the transform to the sheet. Textures are sampled only inside `shown`. */
  shape(
    geometry: Geometry,
    style: Style,
    transform: Transform,
    shown: Rect | undefined,
    place: PlaceGraphic,
  ): Sheet.Node[] {
    const outline = isEmptyGeometry(geometry) ? undefined : this.#outline(geometry, transform);
    if (!outline) return [];
    const bounds = placedBounds(outline.transform, boundsOf(outline.geometry));
    const source = { geometry, style, transform, place, bounds, shown };
    const { fill, pen, opacity, transferMode } = style;
    const paint = fill ? this.#paint(fill, source) : undefined;
    const isImage = paint !== undefined && 'repeats' in paint && !paint.repeats;
    const nodes: Sheet.Node[] = isImage ? [imageNode(paint, outline, bounds, opacity)] : [];

    const filled = isImage ? undefined : paint;
    const path: Sheet.PathNode = {
      kind: 'path',
      outline,
      fill: filled,
      pen: undefined,
      opacity,
      space: undefined,
      bounds,
      blends: false,
    };
    if (pen && pen.width !== 0) nodes.push(this.#stroked(path, pen, source));
    else if (!isImage) nodes.push(path);
    return transferMode === 'normal' ? nodes : [groupNode(nodes, { transferMode })];
  }

  #outline(geometry: Geometry, transform: Transform): Sheet.Outline | undefined {
    if (!hasPerspective(transform)) return { geometry, transform: affineNear(transform, Point.ORIGIN) };
    try {
      const seen = new Loop(flatCurvesOf(geometry), fillRuleOf(geometry)).transformBy(transform);
      return { geometry: seen, transform: Transform.IDENTITY };
    } catch (error) {
      if (!(error instanceof GrafportError && error.code === 'out-of-range')) throw error;
      this.context.warn('A shape that crosses the horizon of a perspective was left out');
      return undefined;
    }
  }

  #stroked(path: Sheet.PathNode, pen: PenStyle, source: Source): Sheet.PathNode {
    const { transform, geometry, style } = source;
    const isInPerspective = hasPerspective(transform);
    const [major, minor] = radiiOf(
      isInPerspective ? affineNear(transform, boundsOf(geometry).center) : path.outline.transform,
    );
    const widens = pen.scales && pen.width !== 'hairline';
    if (isInPerspective && (widens || (pen.scales && pen.dash.length > 0))) {
      this.context.warn('A pen in perspective was given one width, and even dashes');
    }
    const isOval = widens && !isInPerspective && minor < major * (1 - 1e-9) && minor > major * 1e-9;
    const scale = !pen.scales ? this.sheet.scale : isOval ? major : Math.sqrt(major * minor) || major;
    const { hairline, thinnest } = this.sheet;
    const { cap, join } = pen;
    const width = pen.width === 'hairline' ? hairline : Math.max(pen.width * scale, pen.scales ? 0 : thinnest);
    const reach = Math.max(penReach({ width, cap, join, miterLimit: Math.min(pen.miterLimit, 100) }), hairline);
    const { left, top, right, bottom } = path.bounds;
    const bounds = new Rect(left - reach, top - reach, right + reach, bottom + reach);

    let { outline, fill, space } = path;
    let painted = source;
    if (isOval) {
      const own = boundsOf(geometry);
      const { inner, outer } = splitAt(outline.transform, own.center);
      space = outer;
      outline = { geometry, transform: inner };
      painted = { ...source, transform: inner, bounds: inner.transformRect(own), shown: undefined };
      if (fill && style.fill) fill = this.#paint(style.fill, painted);
    }
    const paint = this.#paint(pen.paint, painted, reach);
    const miterLimit = Math.min(pen.miterLimit, 1e6);
    const { dash, dashOffset } = pen.dash.length > 0 ? this.#dashes(pen, scale, path.bounds) : SOLID;
    const stroke = paint && { paint, width, cap, join, miterLimit, dash, dashOffset };
    return { kind: 'path', outline, fill, pen: stroke, opacity: path.opacity, space, bounds, blends: false };
  }

  #dashes({ dash, dashOffset }: PenStyle, scale: number, bounds: Rect): Pick<Sheet.Pen, 'dash' | 'dashOffset'> {
    const period = dash.reduce((sum, length) => sum + length, 0);
    const isTooFine = period > 0 && !((bounds.size.length() * dash.length) / (2 * period * scale) < MOST_DASHES);
    if (isTooFine) this.context.warn('Dashes too fine to see were written as a solid line');
    if (isTooFine || !(period > 0 && period * scale < Infinity)) return SOLID;
    const phase = dashOffset % period;
    return { dash: dash.map((length) => length * scale), dashOffset: (phase < 0 ? phase + period : phase) * scale };
  }

  /** `reach` is how far the paint is needed beyond the geometry. Undefined if nothing would show. */
  #paint(
    paint: Paint,
    source: Source,
    reach = 0,
  ): Exclude<Sheet.Paint, Sheet.Picture> | (Sheet.Picture & { repeats: boolean }) | undefined {
    if (paint === 'foreground') return this.foreground;
    if (paint instanceof Color) return paint;
    const { geometry, style, transform, bounds, shown } = source;
    if (!(paint instanceof TexturePaint)) return this.#gradient(paint as LinearGradient | RadialGradient, source);
    const toGeometry = paint.transformOn(geometry);
    const fromUv = transform.multiply(toGeometry);
    if (isFlattening(affineNear(fromUv, new Point(0.5, 0.5)))) return undefined;
    if (paint.texture instanceof Pattern && this.sheet.keepsPatterns && !hasPerspective(fromUv)) {
      const near = transform.transformPoint(boundsOf(geometry).center);
      return this.effects.pattern(paint.texture, affineNear(fromUv, Point.ORIGIN), near, source.place);
    }
    const area = (shown ? bounds.intersectWith(shown) : bounds).inset([-reach, -reach]);
    const used =
      reach > 0 ? fromUv.invert().transformRect(area) : toGeometry.invert().transformRect(boundsOf(geometry));
    const isSmooth = style.sampling !== 'nearest';
    const whole = this.#pictures.whole(paint.texture, fromUv, used);
    if (whole) return { ...whole, isSmooth };
    const sampled = this.#pictures.sample(paint.texture, fromUv, area, isSmooth);
    return sampled && { ...sampled, repeats: false };
  }

  #gradient(
    gradient: LinearGradient | RadialGradient,
    source: Source,
  ): Exclude<Sheet.Paint, Sheet.Picture> | undefined {
    const isLinear = gradient instanceof LinearGradient;
    const hasLength = isLinear ? !gradient.from.equals(gradient.to) : gradient.radius + gradient.focusRadius > 0;
    if (!hasLength || gradient.stops.length === 1) return gradient.stops[gradient.stops.length - 1].color;
    if (hasPerspective(source.transform) || hasPerspective(gradient.transform)) {
      this.context.warn('A gradient in perspective was written without its foreshortening');
    }
    const anchor = isLinear ? gradient.from : gradient.center;
    const transform = affineNear(source.transform, boundsOf(source.geometry).center).multiply(
      affineNear(gradient.transform, anchor),
    );
    if (isFlattening(transform)) return undefined;
    const { inner, outer, scale } = splitAt(transform, anchor);
    const common = { stops: gradient.stops, spread: gradient.spread, transform: outer };
    if (isLinear) return new LinearGradient({ ...common, from: Point.ORIGIN, to: inner.transformPoint(gradient.to) });
    return new RadialGradient({
      ...common,
      center: Point.ORIGIN,
      radius: gradient.radius * scale,
      focus: gradient.focus.subtract(anchor).multiply(scale),
      focusRadius: gradient.focusRadius * scale,
    });
  }
}

/** A picture, clipped by an outline unless that is its own edge. */
function imageNode(
  { image, transform, isSmooth }: Sheet.Picture,
  outline: Sheet.Outline,
  bounds: Rect,
  opacity: number,
): Sheet.Node {
  const node: Sheet.Node = { kind: 'picture', image, transform, isSmooth, bounds, blends: false };
  const edge = outline.geometry instanceof Rect ? transform.invert().multiply(outline.transform) : undefined;
  const isWhole = edge && fillsUnitSquare(edge, outline.geometry as Rect);
  if (isWhole && opacity === 1) return node;
  return groupNode([node], { opacity, clip: isWhole ? undefined : [{ ...outline, within: [] }] });
}

function fillsUnitSquare(transform: Transform, { topLeft, topRight, bottomLeft, bottomRight }: Rect): boolean {
  const corners = [topLeft, topRight, bottomLeft, bottomRight].map((corner) => transform.transformPoint(corner));
  return [0, 1, 0, 1].every((x, i) => corners.some((corner) => corner.distanceTo([x, i >> 1]) < 1e-6));
}
