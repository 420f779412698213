import type { Curve, Point } from 'grafport';

/** How far, in pixels, what is drawn may lie from the true curve. */
export const PIXEL_TOLERANCE = 0.1;

const pair = ({ x, y }: Point): string => `${x.toFixed(2)} ${y.toFixed(2)}`;

/** SVG path data for lines through each list of points. */
export function linesData(lines: readonly Iterable<Point>[]): string {
  return lines.map((points) => `M${Array.from(points, pair).join('L')}`).join('');
}

/** SVG path data for a curve that is given in pixels. */
export function curveData(curve: Curve): string {
  return linesData(curve.flatten(PIXEL_TOLERANCE).map((run) => run.points()));
}

/** SVG path data for a square around each point. */
export function squaresData(centers: readonly Point[], side: number): string {
  return centers.map((center) => `M${pair(center.subtract([side / 2, side / 2]))}h${side}v${side}h${-side}z`).join('');
}
