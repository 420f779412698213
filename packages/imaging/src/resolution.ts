import { checkPositive, invalidArgument } from '@grafport/core/internal';
import { Point, type PointLike } from '@grafport/geometry-2d';

/** Dots per inch: one figure for both axes, or one for each. */
export type ResolutionLike = number | PointLike;

export function toResolution(dpi: ResolutionLike): Point {
  const { x, y } = typeof dpi === 'number' ? { x: dpi, y: dpi } : Point.from(dpi);
  return new Point(checkPositive('The resolution', x), checkPositive('The resolution', y));
}

/** Also takes the text of an option: `300` or `204x98`. */
export function parseResolution(dpi: unknown): Point {
  if (typeof dpi !== 'string') return toResolution(dpi as ResolutionLike);
  const figures = dpi.split(/[x\u00d7]/i).map(Number);
  if (figures.length > 2 || !figures.every((figure) => figure > 0 && figure < Infinity)) {
    throw invalidArgument('dpi', 'a number above 0, or two such as 204x98', dpi);
  }
  return new Point(figures[0], figures[1] ?? figures[0]);
}
