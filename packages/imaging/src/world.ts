import { checkNonNegative } from '@grafport/core/internal';
import { Point, Rect, Transform, type PointLike } from '@grafport/geometry-2d';
import { toOrientation, turnPair, uprightToStored, type Orientation } from './orientation.js';
import { toResolution, type ResolutionLike } from './resolution.js';

export const UNITS_PER_INCH = 72;
/** A side that rounding has pushed this little past a whole number of pixels gets no further one. */
const ROUNDING = 1e-6;

export function rasterSizeFor(
  worldSize: PointLike,
  resolution: ResolutionLike = UNITS_PER_INCH,
  orientation: Orientation = 'identity',
): Point {
  const size = turnPair(Point.from(worldSize), toOrientation(orientation));
  const dpi = toResolution(resolution);
  const pixels = (length: number, perInch: number): number =>
    Math.max(0, Math.ceil((checkNonNegative('A size in the world', length) * perInch) / UNITS_PER_INCH - ROUNDING));
  return new Point(pixels(size.x, dpi.x), pixels(size.y, dpi.y));
}

export function placeInWorld(
  { rasterBounds, resolution, orientation }: { rasterBounds: Rect; resolution: Point; orientation: Orientation },
  topLeft: Point,
): { bounds: Rect; transform: Transform } {
  const dpi = turnPair(resolution, orientation);
  const size = turnPair(rasterBounds.size, orientation).multiply(UNITS_PER_INCH).divide(dpi);
  return {
    bounds: new Rect(topLeft.x, topLeft.y, topLeft.x + size.x, topLeft.y + size.y),
    transform: uprightToStored(rasterBounds, orientation)
      .multiply(Transform.scaling(dpi.divide(UNITS_PER_INCH)))
      .multiply(Transform.translation(topLeft.negate())),
  };
}
