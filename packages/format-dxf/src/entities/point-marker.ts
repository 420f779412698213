import { Ellipse, Line, Polygon, Polyline, Transform } from '@grafport/geometry-2d';
import { Transform3 } from '@grafport/geometry-3d';
import { Group, Shape, type Geometry, type Graphic } from '@grafport/graphics';
import type { Header } from '../tables/header.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { EntityContext } from './entity-reader.js';
import { readPoint } from './points.js';
import { strokesInSpace } from './strokes.js';

const CIRCLE = 32;
const SQUARE = 64;

/** The size that `$PDSIZE` 0 stands for, in percent of the view. */
const USUAL_PERCENT = 5;

const markers = /* @__PURE__ */ new WeakMap<Header, Group | null>();

/** A POINT: a dot, or the marker that `$PDMODE` and `$PDSIZE` choose. */
export function readPointMarker(record: RecordCursor, context: EntityContext): Graphic {
  // These are the points that a dimension measures from, which CAD programs never plot.
  if (/^defpoints$/i.test(context.layer ?? '')) return new Group([]);
  const { x, y, z } = readPoint(record, 10);
  const { header, layer } = context;
  const bundle = context.styles.ofMarks(record);
  let marker = markers.get(header);
  if (marker === undefined) markers.set(header, (marker = markerOf(header)));
  if (!marker)
    return z === 0 ? new Shape(new Line([x, y], [x, y]), bundle) : strokesInSpace([x, y, z, x, y, z], bundle);
  const transform = z === 0 ? Transform.translation(x, y) : Transform3.translation(x, y, z);
  return new Group([marker], { transform, bundle, layer });
}

/** Null for a plain dot. A size that is relative to the view is taken from the drawing's extents. */
function markerOf({ pointMode = 0, pointSize = 0, lowest = 0, highest = 0 }: Header): Group | null {
  const size = pointSize > 0 ? pointSize : ((-pointSize || USUAL_PERCENT) / 100) * (highest - lowest);
  if (pointMode === 1) return new Group([]);
  if (pointMode <= 0 || !(size > 0 && size < 1e19)) return null;
  const half = size / 2;
  const stroke = (...ends: number[]) => new Polyline(Float64Array.from(ends));
  const figures: Geometry[][] = [
    [stroke(0, 0, 0, 0)],
    [],
    [stroke(-size, 0, size, 0), stroke(0, -size, 0, size)],
    [-1, 1].map((slope) =>
      stroke(-size, -slope * size, size, slope * size).transformBy(Transform.scaling(Math.SQRT1_2)),
    ),
    [stroke(0, 0, 0, half)],
  ];
  const parts = figures[pointMode & 7] ?? figures[0];
  if (pointMode & CIRCLE) parts.push(new Ellipse([0, 0], half));
  if (pointMode & SQUARE) parts.push(new Polygon(Float64Array.of(-half, -half, half, -half, half, half, -half, half)));
  return new Group(parts.map((part) => new Shape(part)));
}
