import type { Point3 } from '@grafport/geometry-3d';
import type { ArcEdge, Boundary, Figure, HatchFigure, PolylineFigure, SplineFigure } from '../document.js';
import type { TagWriter } from '../tag-writer.js';
import type { References } from './references.js';

/** The entity that holds each figure. */
export const ENTITY_TYPES: Readonly<Record<Exclude<Figure['type'], 'record'>, string>> = {
  line: 'LINE',
  circle: 'CIRCLE',
  arc: 'ARC',
  ellipse: 'ELLIPSE',
  polyline: 'LWPOLYLINE',
  polyline3: 'POLYLINE',
  spline: 'SPLINE',
  hatch: 'HATCH',
  insert: 'INSERT',
};

const CLOSED = 1;
const POLYLINE = { inSpace: 8, continuousDashes: 128 };
const SPLINE = { rational: 4, planar: 8 };
const BOUNDARY = { external: 1, polyline: 2 };
const EDGE = { line: 1, circle: 2, ellipse: 3, spline: 4 };

/** The tags of an entity's own subclasses. The vertices of a polyline in space are entities of their own. */
export function writeFigure(out: TagWriter, figure: Figure, references: References): void {
  switch (figure.type) {
    case 'record':
      return references.write(out, figure.tags);
    case 'line':
      out.tag(100, 'AcDbLine').point3(10, figure.start).point3(11, figure.end);
      return;
    case 'circle':
    case 'arc':
      out.tag(100, 'AcDbCircle').point3(10, figure.center).tag(40, figure.radius);
      writeNormal(out, figure.normal);
      if (figure.type === 'arc') out.tags(100, 'AcDbArc', 50, wrap(figure.from), 51, wrap(figure.from + figure.sweep));
      return;
    case 'ellipse': {
      const [from, to] = figure.sweep === 360 ? [0, 360] : [wrap(figure.from), wrap(figure.from + figure.sweep) || 360];
      out.tag(100, 'AcDbEllipse').point3(10, figure.center).point3(11, figure.major).point3(210, figure.normal);
      out.tags(40, figure.ratio, 41, (from / 180) * Math.PI, 42, (to / 180) * Math.PI);
      return;
    }
    case 'polyline':
      return writePolyline(out, figure);
    case 'polyline3':
      out.tags(100, 'AcDb3dPolyline', 66, 1, 10, 0, 20, 0, 30, 0, 70, POLYLINE.inSpace | (figure.closed ? CLOSED : 0));
      return;
    case 'spline':
      return writeSpline(out, figure);
    case 'hatch':
      return writeHatch(out, figure, references);
    case 'insert':
      out.tag(100, 'AcDbBlockReference');
      if (figure.attributes?.length) out.tag(66, 1);
      out.tag(2, references.blockNames[figure.block]).point3(10, figure.position);
      // Inkscape needs both scales or neither.
      if (figure.scale.x !== 1 || figure.scale.y !== 1) out.tags(41, figure.scale.x, 42, figure.scale.y);
      if (figure.scale.z !== 1) out.tag(43, figure.scale.z);
      if (figure.rotation !== 0) out.tag(50, wrap(figure.rotation));
      if (figure.array)
        out.tags(70, figure.array.columns, 71, figure.array.rows, 44, figure.array.stepX, 45, figure.array.stepY);
      writeNormal(out, figure.normal);
  }
}

/** The same angle, from 0 up to 360. */
export function wrap(degrees: number): number {
  const remainder = degrees % 360;
  return remainder < 0 ? remainder + 360 : remainder;
}

/** Adds the extrusion direction, unless it is the default. */
export function writeNormal(out: TagWriter, normal: Point3): void {
  if (normal.x !== 0 || normal.y !== 0) out.point3(210, normal);
}

function writePolyline(out: TagWriter, polyline: PolylineFigure): void {
  const { coordinates, bulges, closed, elevation, width = 0, isDashed } = polyline;
  const flags = (isDashed ? POLYLINE.continuousDashes : 0) | (closed ? CLOSED : 0);
  out.tags(100, 'AcDbPolyline', 90, coordinates.length / 2, 70, flags);
  if (width !== 0) out.tag(43, width);
  if (elevation !== 0) out.tag(38, elevation);
  for (let vertex = 0; 2 * vertex < coordinates.length; vertex++) {
    out.tag(10, coordinates[2 * vertex]).tag(20, coordinates[2 * vertex + 1]);
    if (bulges[vertex]) out.tag(42, bulges[vertex]);
  }
  writeNormal(out, polyline.normal);
}

function writeSpline(out: TagWriter, { degree, points, weights, knots, closed }: SplineFigure): void {
  const isLevel = points.every(({ z }) => z === points[0].z);
  out.tag(100, 'AcDbSpline');
  if (isLevel) out.tags(210, 0, 220, 0, 230, 1);
  out.tag(70, (closed ? CLOSED : 0) | (weights ? SPLINE.rational : 0) | (isLevel ? SPLINE.planar : 0));
  out.tags(71, degree, 72, knots.length, 73, points.length, 74, 0, 42, 1e-10, 43, 1e-10);
  for (const knot of knots) out.tag(40, knot);
  points.forEach((point, at) => {
    out.point3(10, point);
    if (weights) out.tag(41, weights[at]);
  });
}

function writeHatch(out: TagWriter, hatch: HatchFigure, references: References): void {
  const { boundaries, elevation, normal, pattern, closingTags = [] } = hatch;
  out.tags(100, 'AcDbHatch', 10, 0, 20, 0, 30, elevation).point3(210, normal);
  out.tags(2, pattern?.name ?? 'SOLID', 70, pattern ? 0 : 1, 71, 0, 91, boundaries.length);
  for (const boundary of boundaries) writeBoundary(out, boundary);
  references.write(out, [[75, 0], ...(pattern?.tags ?? [[76, 1]]), [98, 0], ...closingTags]);
}

function writeBoundary(out: TagWriter, boundary: Boundary): void {
  if (boundary.type === 'polyline') {
    const { coordinates, bulges } = boundary;
    const hasBulges = bulges.some((bulge) => bulge !== 0);
    out.tags(92, BOUNDARY.external | BOUNDARY.polyline, 72, Number(hasBulges), 73, 1, 93, coordinates.length / 2);
    for (let vertex = 0; 2 * vertex < coordinates.length; vertex++) {
      out.tag(10, coordinates[2 * vertex]).tag(20, coordinates[2 * vertex + 1]);
      if (hasBulges) out.tag(42, bulges[vertex]);
    }
  } else {
    out.tags(92, BOUNDARY.external, 93, boundary.edges.length);
    for (const edge of boundary.edges) {
      if (edge.type === 'line') out.tag(72, EDGE.line).point(10, edge.start).point(11, edge.end);
      else if (edge.type === 'arc') writeArcEdge(out, edge);
      else writeSplineEdge(out, edge);
    }
  }
  out.tag(97, 0);
}

/** An edge gives the angles at which its ends are seen from the centre, measured in the direction in which it runs. */
function writeArcEdge(out: TagWriter, { center, major, ratio, from, sweep }: ArcEdge): void {
  const seenAt = (parameter: number) => {
    const radians = (Math.sign(sweep) * parameter * Math.PI) / 180;
    return wrap((Math.atan2(ratio * Math.sin(radians), Math.cos(radians)) * 180) / Math.PI);
  };
  const start = seenAt(from);
  const end = Math.abs(sweep) === 360 ? start + 360 : seenAt(from + sweep);
  if (ratio === 1) out.tag(72, EDGE.circle).point(10, center).tag(40, major.length());
  else out.tag(72, EDGE.ellipse).point(10, center).point(11, major).tag(40, ratio);
  out.tags(50, start, 51, end, 73, Number(sweep > 0));
}

function writeSplineEdge(out: TagWriter, { degree, points, weights, knots }: SplineFigure): void {
  out.tags(72, EDGE.spline, 94, degree, 73, weights ? 1 : 0, 74, 0, 95, knots.length, 96, points.length);
  for (const knot of knots) out.tag(40, knot);
  points.forEach((point, at) => {
    out.point(10, point);
    if (weights) out.tag(42, weights[at]);
  });
  out.tag(97, 0);
}
