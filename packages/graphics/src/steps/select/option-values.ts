import { parseLength } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import { Rect } from '@grafport/geometry-2d';
import { Color, type ColorLike } from '@grafport/imaging';

/** A coordinate, with its unit if it has one. */
export type Coordinate = ReturnType<typeof parseLength>;

/** The value of the option `colors`: a list, or text with commas between the colours. */
export function parseColors(colors: unknown): Color[] {
  const words =
    typeof colors === 'string' ? colors.match(/(?:[^,(]|\([^)]*\)?)+/g)?.filter((word) => word.trim()) : undefined;
  const list: unknown[] = words ?? (Array.isArray(colors) ? colors : colors instanceof Color ? [colors] : []);
  const parsed = list.map((color) =>
    typeof color === 'string' ? Color.parse(color.trim()) : Color.from(color as ColorLike),
  );
  if (parsed.length > 0 && parsed.every((color) => color !== undefined)) return parsed;
  throw invalidArgument('colors', 'CSS colours with commas between them, such as red,#00f', colors);
}

/** The value of the option `region`. */
export function parseRegion(region: unknown): 'page' | Coordinate[] {
  if (typeof region === 'string' && region.trim().toLowerCase() === 'page') return 'page';
  const parts: unknown =
    typeof region === 'string' ? region.split(',') : region instanceof Rect ? region.toArray() : region;
  if (Array.isArray(parts) && parts.length === 4) {
    const corners = parts.map((part) => parseLength(part, 'A coordinate of region'));
    const differ = (at: number) =>
      corners[at].value !== corners[at + 2].value || corners[at].unit !== corners[at + 2].unit;
    if (differ(0) && differ(1)) return corners;
  }
  throw invalidArgument('region', 'two opposite corners as x1,y1,x2,y2, or "page"', region);
}
