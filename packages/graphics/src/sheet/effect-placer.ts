import type { FormatContext } from '@grafport/formats';
import { Point, Rect, Transform } from '@grafport/geometry-2d';
import { affineNear, hasPerspective, isFlattening } from '../model/affine.js';
import type { Filter } from '../model/effects/filter.js';
import type { Mask } from '../model/effects/mask.js';
import type { Pattern } from '../model/effects/pattern.js';
import type { Graphic } from '../model/graphic.js';
import type { Sheet } from './sheet.js';

/** Lays out a graphic that inherits nothing, given the transform to the sheet. Undefined if it shows nothing. */
export type PlaceGraphic = (graphic: Graphic, transform: Transform) => Sheet.UseNode | undefined;

/** The least side of a tile, as a share of the page. In a smaller one, rounding would spoil the coordinates. */
const SMALLEST_TILE = 1e-4;
/** In pages: how far from a shape its pattern may start, before single precision would shift the tiles. */
const FARTHEST = 16;

/** Puts masks, filters and patterns on a sheet, or warns that its format has none. */
export class EffectPlacer {
  constructor(
    private readonly style: Required<Sheet.Style>,
    private readonly pageSide: number,
    private readonly context: FormatContext,
  ) {}

  /** `'hidden'` if the mask lets nothing show. */
  mask({ graphic, channel }: Mask, transform: Transform, place: PlaceGraphic): Sheet.Mask | 'hidden' | undefined {
    if (!this.style.keepsMasks)
      return void this.context.warn('The format has no masks; what they hide was written too');
    const content = place(graphic, transform);
    return content ? { content, channel } : 'hidden';
  }

  /** `'hidden'` if the filter gives nothing. */
  filter(
    filter: Filter,
    toSheet: Transform,
    place: PlaceGraphic,
    toDrawing: Sheet.Filter['toDrawing'],
  ): Sheet.Filter | 'hidden' | undefined {
    if (!this.style.keepsFilters)
      return void this.context.warn('The format has no filters; groups were written unfiltered');
    const { primitives, region } = filter;
    const whole = toSheet.multiply(filter.transform);
    if (hasPerspective(whole)) this.context.warn('A filter in perspective was written without its foreshortening');
    const transform = affineNear(whole, region.center);
    if (primitives.length === 0 || region.isEmpty() || isFlattening(transform)) return 'hidden';
    // Only the size counts, so that a filter that is moved or turned keeps the same pictures.
    const scaling = Transform.scaling(sizeOf(transform));
    const images = filter.images.map((image) => {
      const node = place(image, scaling);
      return node && moved(node, scaling.invert());
    });
    return { primitives, region, transform, images, toDrawing };
  }

  /** `fromUv` is affine, and `near` is a point of the painted shape. Undefined if the tile is empty. */
  pattern(pattern: Pattern, fromUv: Transform, near: Point, place: PlaceGraphic): Sheet.Pattern | undefined {
    const [a, b, c, d] = fromUv.toAffine();
    const sides = [Math.hypot(a, b), Math.hypot(c, d)];
    const size = sides.map((side) => +Math.max(side, SMALLEST_TILE * this.pageSide).toPrecision(10));
    const toTile = Transform.scaling([size[0], size[1]]).multiply(pattern.tileTransform.invert());
    const content = place(pattern.graphic, toTile);
    if (!content) return undefined;

    // The tile is measured as its block is, so that all the sizes which share that block have the same tile.
    const [x, , , y] = content.transform.toAffine();
    const [width, height] = [size[0] / Math.abs(x), size[1] / Math.abs(y)].map((side) => +side.toPrecision(9));
    const isFar = fromUv.transformPoint(Point.ORIGIN).distanceTo(near) > FARTHEST * this.pageSide;
    const first = isFar ? fromUv.invert().transformPoint(near) : Point.ORIGIN;
    return {
      tile: new Rect(0, 0, width, height),
      content: moved(content, Transform.scaling([1 / Math.abs(x), 1 / Math.abs(y)])),
      transform: fromUv
        .multiply(Transform.translation(Math.floor(first.x), Math.floor(first.y)))
        .multiply(Transform.scaling([1 / width, 1 / height])),
    };
  }
}

function moved(node: Sheet.UseNode, by: Transform): Sheet.UseNode {
  return { ...node, transform: by.multiply(node.transform), bounds: by.transformRect(node.bounds) };
}

function sizeOf(transform: Transform): number {
  const [a, b, c, d] = transform.toAffine();
  return +Math.max(Math.hypot(a, b), Math.hypot(c, d)).toPrecision(6);
}
