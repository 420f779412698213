import { Transform, type Rect } from '@grafport/geometry-2d';
import { matrixOf } from '@grafport/geometry-2d/internal';
import { penReach } from '../hit/bounds-port.js';
import { beforeHorizon } from '../space/clip-to-view.js';
import { Extent, type Sides } from '../hit/extent.js';
import { flattenNear } from '../hit/flatten-near.js';
import { boundsOf, isEmptyGeometry, type Geometry } from '../model/geometry.js';
import type { PenStyle } from '../model/style/pen.js';
import { strokePieces } from '../hit/stroke-pieces.js';
import { cropPolygon, cropRun, dashesOf, type Stretch } from './windowing.js';

/** In pixels. */
const FLATNESS = 0.02;
/** Dashes closer together than this, in pixels, cannot be told from their mean tone. */
const FINEST_DASHES = 1 / 8;
/** Past this many, a stroke under perspective is drawn solid. */
const MOST_DASHES = 20_000;
const DISC_SIDES = 48;

/** Polygons in pixels. */
export type Polygons = readonly (readonly number[])[];

/** A stroke as a canvas can draw it. */
export interface Stroke {
  /** From the coordinates of all else here, in which the pen is round, to pixels. */
  readonly toPixels: Transform;
  readonly stretches: readonly Stretch[];
  readonly pen: PenStyle & { readonly width: number };
  /** The share of the ink to use: below 1 if a solid line stands in for dashes. */
  readonly tone: number;
}

/** The ways to pixels. */
export interface Placement {
  readonly fromGeometry: Transform;
  readonly fromWorld: Transform;
  readonly window: Rect;
}

export function fillPolygons(geometry: Geometry, { fromGeometry, window }: Placement): Polygons {
  const runs = flattenNear(beforeHorizon(geometry, fromGeometry).area, fromGeometry, { window, tolerance: FLATNESS });
  return runs.map(({ xy }) => cropPolygon(xy, window));
}

/** The stroke of a hairline, or of a pen without perspective. Undefined if the pen is flattened to nothing. */
export function affineStroke(
  geometry: Geometry,
  pen: PenStyle,
  placement: Placement,
  minLineWeight: number,
): Stroke | undefined {
  const { fromGeometry, fromWorld } = placement;
  const { outline } = beforeHorizon(geometry, fromGeometry);
  const [a, b, c, d] = linearPart(pen.scales ? fromGeometry : fromWorld);
  const scale = (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
  const flatness = Math.abs(a * d - b * c) / scale ** 2;
  const isRound = pen.width === 'hairline' || flatness > 1 - 1e-9;
  if (!isRound && !(flatness > 1e-9)) return undefined;
  const toPixels = isRound
    ? Transform.IDENTITY
    : Transform.fromAffine([a / scale, b / scale, c / scale, d / scale, 0, 0]);
  const width = pen.width === 'hairline' ? 1 : Math.max(pen.width * scale, pen.scales ? 0 : minLineWeight);
  if (!(width > 0 && width < Infinity)) return undefined;

  const { dash, tone } = visibleDashes(
    pen.dash.map((length) => length * scale),
    pen.cap === 'butt' ? 0 : width,
  );
  const scaled = { ...pen, width, dash, dashOffset: pen.dashOffset * scale };
  const fromPixels = isRound ? toPixels : toPixels.invert();
  const view = isRound ? placement.window : fromPixels.transformRect(placement.window);
  const window = new Extent().add(view, penReach({ ...scaled, miterLimit: Math.min(pen.miterLimit, 100) }));
  const stretches = stretchesOf(
    outline,
    isRound ? fromGeometry : fromPixels.multiply(fromGeometry),
    scaled,
    window,
    FLATNESS,
  );
  return { toPixels, stretches, pen: scaled, tone };
}

/** A stroke under perspective, which a canvas cannot draw, as polygons that all wind the same way. */
export function perspectivePolygons(geometry: Geometry, pen: Stroke['pen'], placement: Placement): Polygons {
  const { fromGeometry, fromWorld, window } = placement;
  if (isEmptyGeometry(geometry) || pen.width === 0) return [];
  const m = matrixOf(pen.scales ? fromGeometry : fromWorld);
  const toPen = pen.scales ? Transform.IDENTITY : fromWorld.invert().multiply(fromGeometry);
  const { outline } = beforeHorizon(geometry, toPen);
  const bounds = toPen.transformRect(boundsOf(outline));
  const everywhere = new Extent().add(bounds, pen.width);
  const size = bounds.width + bounds.height + pen.width;
  const period = pen.dash.reduce((sum, length) => sum + length, 0);
  const polygons: (readonly number[])[] = [];
  function polygon(xy: readonly number[]): void {
    const image = cropPolygon(projectPolygon(xy, m), window);
    polygons.push(doubleArea(image) < 0 ? image.map((_, i) => image[image.length - 2 - i + 2 * (i % 2)]) : image);
  }
  function disc(x: number, y: number): void {
    const angles = Array.from({ length: DISC_SIDES }, (_, i) => (2 * Math.PI * i) / DISC_SIDES);
    polygon(angles.flatMap((angle) => [x + (Math.cos(angle) * pen.width) / 2, y + (Math.sin(angle) * pen.width) / 2]));
  }
  for (const stretch of stretchesOf(outline, toPen, pen, everywhere, size * 2e-5)) {
    const runs = period * MOST_DASHES > size ? dashesOf(stretch, pen.dash, pen.dashOffset) : [stretch];
    for (const run of runs) strokePieces(run, pen, pen.width / 2, { polygon, disc });
  }
  return polygons;
}

function stretchesOf(
  geometry: Geometry,
  transform: Transform,
  pen: Stroke['pen'],
  window: Sides,
  tolerance: number,
): Stretch[] {
  const keepsLength = pen.dash.length > 0;
  const runs = flattenNear(geometry, transform, { window, tolerance, halfWidth: pen.width / 2, keepsLength });
  return runs.flatMap((run) => cropRun(run, window, keepsLength));
}

/** Under perspective, as it is at the origin. */
function linearPart(transform: Transform): number[] {
  const m = matrixOf(transform);
  const w = m[8] || 1;
  return [m[0] - (m[2] * m[6]) / w, m[3] - (m[5] * m[6]) / w, m[1] - (m[2] * m[7]) / w, m[4] - (m[5] * m[7]) / w].map(
    (entry) => entry / w,
  );
}

/** `capLength` is what the caps add to each dash. */
function visibleDashes(dash: readonly number[], capLength: number): { dash: readonly number[]; tone: number } {
  const period = dash.reduce((sum, length) => sum + length, 0);
  if (!(period > 0 && period < Infinity)) return { dash: [], tone: 1 };
  if ((2 * period) / dash.length >= FINEST_DASHES) return { dash, tone: 1 };
  const gaps = dash.reduce((sum, length, i) => sum + (i % 2) * Math.max(0, length - capLength), 0);
  return { dash: [], tone: 1 - gaps / period };
}

/** The image of what lies in front of the horizon. */
function projectPolygon(xy: readonly number[], m: ArrayLike<number>): number[] {
  const rowAt = (row: number, i: number) => m[row] * xy[i] + m[row + 1] * xy[i + 1] + m[row + 2];
  const image: number[] = [];
  for (let i = 0, before = xy.length - 2; i < xy.length; before = i, i += 2) {
    const [was, is] = [rowAt(6, before), rowAt(6, i)];
    if (was > 0 !== is > 0) {
      const w = 1e-7 * Math.max(was, is);
      const share = (was - w) / (was - is);
      for (const row of [0, 3]) image.push((rowAt(row, before) + share * (rowAt(row, i) - rowAt(row, before))) / w);
    }
    if (is > 0) image.push(rowAt(0, i) / is, rowAt(3, i) / is);
  }
  return image;
}

function doubleArea(xy: readonly number[]): number {
  let sum = 0;
  for (let i = 0, before = xy.length - 2; i < xy.length; before = i, i += 2)
    sum += xy[before] * xy[i + 1] - xy[i] * xy[before + 1];
  return sum;
}
