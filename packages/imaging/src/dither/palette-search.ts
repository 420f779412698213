import type { Color } from '../color.js';
import { clampUnit } from '../pixel-formats/float-rows.js';
import { NearestPoint } from './nearest-point.js';

/** Lets a transparent pixel's colour count just enough to find itself in a table. */
const LEAST_COVER = 1 / 256;
/** Sets the wholly opaque and the wholly transparent apart from the nearly so. */
const END_GAP = 0.05;

/**
 * Stores a colour as a point whose squared distance from another is their mean squared difference in sRGB, over black
 * and over white.
 */
export function placeColor(points: Float64Array, at: number, r: number, g: number, b: number, a: number): void {
  const cover = a > LEAST_COVER ? a : LEAST_COVER;
  points[at] = (r - 0.5) * cover;
  points[at + 1] = (g - 0.5) * cover;
  points[at + 2] = (b - 0.5) * cover;
  points[at + 3] = a * 0.866 + (a === 1 ? END_GAP : a === 0 ? -END_GAP : 0);
}

/**
 * Returns a function that gives the index of the colour that looks most like its sRGB arguments. If all the colours are
 * opaque, it sees its arguments over white.
 */
export function createPaletteSearch(colors: readonly Color[]): (r: number, g: number, b: number, a: number) => number {
  const points = new Float64Array(4 * colors.length);
  colors.forEach(({ r, g, b, a }, i) => placeColor(points, 4 * i, r, g, b, a));
  const nearest = new NearestPoint(points);
  const isOpaque = colors.every(({ a }) => a === 1);
  const wanted = new Float64Array(4);
  return (red, green, blue, alpha) => {
    const r = clampUnit(red);
    const g = clampUnit(green);
    const b = clampUnit(blue);
    const a = clampUnit(alpha);
    if (isOpaque && a < 1) placeColor(wanted, 0, 1 - (1 - r) * a, 1 - (1 - g) * a, 1 - (1 - b) * a, 1);
    else placeColor(wanted, 0, r, g, b, a);
    return nearest.find(wanted[0], wanted[1], wanted[2], wanted[3]);
  };
}
