import {
  ACadVersion,
  HatchBoundaryPathArc,
  HatchBoundaryPathEllipse,
  HatchBoundaryPathLine,
  HatchBoundaryPathPolyline,
  type CadHatchTemplate,
  type Hatch,
  type HatchBoundaryPathEdge,
  type HatchBoundaryPathSpline,
} from '@node-projects/acad-ts';
import { degrees, type TagWriter } from '../tags/tag-writer.js';
import type { EntityOutput, TemplateOf } from './entity.js';

const IS_POLYLINE = 2;

export function writeHatch(template: TemplateOf<Hatch, CadHatchTemplate>, output: EntityOutput): void {
  const { out } = output;
  const { cadObject: hatch, pathTemplates: paths } = template;
  out.tags(100, 'AcDbHatch', 10, { x: 0, y: 0, z: hatch.elevation }, 210, hatch.normal, 2, hatch.pattern?.name);
  out.tags(70, hatch.isSolid, 71, hatch.isAssociative, 91, paths.length);
  for (const { path, handles } of paths) {
    const [first] = path.edges;
    if (first instanceof HatchBoundaryPathPolyline) {
      out.tags(92, path.flags | IS_POLYLINE);
      writeLoop(out, first);
    } else {
      out.tags(92, path.flags & ~IS_POLYLINE, 93, path.edges.length);
      for (const edge of path.edges) writeEdge(edge, output);
    }
    out.tags(97, handles.size);
    out.each(330, handles);
  }
  out.tags(75, hatch.style, 76, hatch.patternType);
  if (!hatch.isSolid) writePattern(out, hatch);
  out.tags(98, hatch.seedPoints.length);
  out.each(10, hatch.seedPoints);
  if (hatch.gradientColor.enabled) writeGradient(out, hatch);
}

/** The library keeps a vertex's bulge as its z. */
function writeLoop(out: TagWriter, { vertices, isClosed }: HatchBoundaryPathPolyline): void {
  const hasBulges = vertices.some(({ z }) => z !== 0);
  out.tags(72, hasBulges, 73, isClosed, 93, vertices.length);
  for (const { x, y, z } of vertices) out.tags(10, x, 20, y, 42, hasBulges ? z : undefined);
}

function writeEdge(edge: HatchBoundaryPathEdge, { out, version }: EntityOutput): void {
  if (edge instanceof HatchBoundaryPathLine) return out.tags(72, 1, 10, edge.start, 11, edge.end);
  if (edge instanceof HatchBoundaryPathArc || edge instanceof HatchBoundaryPathEllipse) {
    if (edge instanceof HatchBoundaryPathArc) {
      out.tags(72, 2, 10, edge.center, 40, edge.radius, 50, degrees(edge.startAngle), 51, degrees(edge.endAngle));
    } else {
      const [start, end] = [edge.startAngle, edge.endAngle].map((t) => degrees(angleAt(t, edge.minorToMajorRatio)));
      out.tags(72, 3, 10, edge.center, 11, edge.majorAxisEndPoint, 40, edge.minorToMajorRatio, 50, start, 51, end);
    }
    return out.tags(73, edge.counterClockWise);
  }
  const spline = edge as HatchBoundaryPathSpline;
  out.tags(72, 4, 94, spline.degree, 73, spline.isRational, 74, spline.isPeriodic);
  out.tags(95, spline.knots.length, 96, spline.controlPoints.length);
  out.each(40, spline.knots);
  for (const { x, y, z: weight } of spline.controlPoints)
    out.tags(10, x, 20, y, 42, spline.isRational ? weight : undefined);
  if (version < ACadVersion.AC1024) return;
  out.tags(97, spline.fitPoints.length);
  out.each(11, spline.fitPoints);
  if (spline.fitPoints.length > 0) out.tags(12, spline.startTangent, 13, spline.endTangent);
}

/** DWG bounds an elliptic edge by parameters, and DXF by the angles of those points. Whole turns are kept. */
function angleAt(parameter: number, ratio: number): number {
  const angle = Math.atan2(ratio * Math.sin(parameter), Math.cos(parameter));
  return angle + 2 * Math.PI * Math.round((parameter - angle) / (2 * Math.PI));
}

function writePattern(out: TagWriter, hatch: Hatch): void {
  const lines = hatch.pattern?.lines ?? [];
  out.tags(52, degrees(hatch.patternAngle), 41, hatch.patternScale, 77, hatch.isDouble, 78, lines.length);
  for (const { angle, basePoint, offset, dashLengths } of lines) {
    out.tags(53, degrees(angle), 43, basePoint.x, 44, basePoint.y, 45, offset.x, 46, offset.y, 79, dashLengths.length);
    out.each(49, dashLengths);
  }
}

function writeGradient(out: TagWriter, { gradientColor: gradient }: Hatch): void {
  out.tags(450, 1, 451, 0, 460, gradient.angle, 461, gradient.shift, 452, gradient.isSingleColorGradient);
  out.tags(462, gradient.colorTint, 453, gradient.colors.length);
  for (const { value, color } of gradient.colors) {
    out.tags(463, value);
    out.color(color, 63, 421);
  }
  out.tags(470, gradient.name);
}
