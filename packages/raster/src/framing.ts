import { checkInteger } from '@grafport/core/internal';
import { Point, Transform, type Rect } from '@grafport/geometry-2d';
import { unitsPerInch, type Camera, type Drawing } from '@grafport/graphics';
import { framingOf, LONG_SIDE } from '@grafport/graphics/internal';
import type { ResolutionLike } from '@grafport/imaging';
import { toResolution } from '@grafport/imaging/internal';

/** How large the image of a drawing is. Give `dpi`, or `width` and `height`; with none the long side is 1600 pixels. */
export interface FramingOptions {
  /** One inch of the drawing is this many pixels. A drawing without a unit is taken to be in millimetres. */
  readonly dpi?: ResolutionLike | undefined;
  /** In pixels. Alone, it decides the height too; with `height`, the drawing is centred in the box. */
  readonly width?: number | undefined;
  /** In pixels. */
  readonly height?: number | undefined;
  /** Around the drawing, in its units. By default none around a page, and otherwise enough to hold the pens. */
  readonly margin?: number | undefined;
  /** How space is seen; by default from above. */
  readonly camera?: Camera | undefined;
}

/** The image of a drawing, before it has pixels. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly resolution: Point;
  /** From drawing coordinates to pixels. */
  readonly transform: Transform;
  /** The page with its margin, if the image shows more than that. Nothing is painted outside it. */
  readonly window: Rect | undefined;
}

/** A side that rounding has pushed this little past a whole number of pixels gets no further one. */
const ROUNDING = 1e-6;

/** `stretch` is how many pixels down are as long as one across, where the drawing is fitted to a size. */
export function frameDrawing(drawing: Drawing, options: FramingOptions, stretch = 1): Frame {
  const width = options.width === undefined ? undefined : checkInteger('width', options.width, 1);
  const height = options.height === undefined ? undefined : checkInteger('height', options.height, 1);
  const perInch = unitsPerInch(drawing.unit ?? 'mm');
  const { area, padding: wanted } = framingOf(drawing, options.margin, options.camera);
  const padding = Math.min(width ?? 9, height ?? 9) > 8 ? wanted : 0;

  const dpi = options.dpi === undefined ? undefined : toResolution(options.dpi);
  const fit = fittingScale({ width: area.width, height: area.height * stretch }, padding, width, height);
  const scale = dpi ? dpi.divide(perInch) : new Point(fit, fit * stretch);
  const round = drawing.page ? Math.round : (pixels: number) => Math.ceil(pixels - ROUNDING);
  const across = placeOnAxis(area.width * scale.x, padding, width, round);
  const down = placeOnAxis(area.height * scale.y, padding, height, round);
  const [yScale, yStart] = drawing.yAxis === 'up' ? [-scale.y, area.bottom] : [scale.y, area.top];
  return {
    width: across.pixels,
    height: down.pixels,
    resolution: dpi ?? scale.multiply(perInch),
    window: drawing.page && Math.max(across.start, down.start) >= 0.5 ? area : undefined,
    transform: Transform.fromAffine([
      scale.x,
      0,
      0,
      yScale,
      across.start - area.left * scale.x,
      down.start - yStart * yScale,
    ]),
  };
}

function fittingScale(
  area: Pick<Rect, 'width' | 'height'>,
  padding: number,
  width: number | undefined,
  height: number | undefined,
): number {
  const sides = width === undefined && height === undefined ? [LONG_SIDE, LONG_SIDE] : [width, height];
  const [across, down] = sides.map((pixels) => (pixels ?? Infinity) - 2 * padding);
  const scale = Math.min(across / area.width, down / area.height);
  if (scale < Infinity) return scale;
  // The drawing has no extent along the side that was given.
  const byOtherSide = Math.min(across, down) / Math.max(area.width, area.height);
  return byOtherSide < Infinity ? byOtherSide : 1;
}

/** How many pixels a side has, and at which the drawing starts. A page is rounded to the nearest, as in a browser. */
function placeOnAxis(
  length: number,
  padding: number,
  given: number | undefined,
  round: (pixels: number) => number,
): { pixels: number; start: number } {
  const pixels = given ?? Math.max(1, round(length + 2 * padding));
  const centred = given !== undefined || length + padding < ROUNDING;
  return { pixels, start: centred ? (pixels - length) / 2 : padding };
}
