import {
  ObjectType,
  PolygonMesh,
  VertexFaceRecord,
  type CadMLineTemplate,
  type LwPolyline,
  type MLine,
  type Polyline,
  type Vertex,
} from '@node-projects/acad-ts';
import { degrees } from '../tags/tag-writer.js';
import type { EntityOutput, TemplateOf } from './entity.js';
import { writePlane } from './plane.js';

/** The subclass of each kind of polyline and vertex, and the flags by which DXF tells it from the others. */
const KINDS: Readonly<Record<number, readonly [subclass: string, flags: number]>> = {
  [ObjectType.POLYLINE_2D]: ['AcDb2dPolyline', 0],
  [ObjectType.POLYLINE_3D]: ['AcDb3dPolyline', 8],
  [ObjectType.POLYLINE_MESH]: ['AcDbPolygonMesh', 16],
  [ObjectType.POLYLINE_PFACE]: ['AcDbPolyFaceMesh', 64],
  [ObjectType.VERTEX_2D]: ['AcDb2dVertex', 0],
  [ObjectType.VERTEX_3D]: ['AcDb3dPolylineVertex', 32],
  [ObjectType.VERTEX_MESH]: ['AcDbPolygonMeshVertex', 64],
  [ObjectType.VERTEX_PFACE]: ['AcDbPolyFaceMeshVertex', 192],
};

const [HAS_VERTICES, HAS_TANGENT, IS_FACE] = [1, 2, 128];

export function writeLightweightPolyline({ cadObject: line }: TemplateOf<LwPolyline>, { out }: EntityOutput): void {
  out.tags(100, 'AcDbPolyline', 90, line.vertices.length, 70, line.flags);
  out.tags(43, line.constantWidth || undefined, 38, line.elevation || undefined);
  const hasWidths = line.vertices.some(({ startWidth, endWidth }) => startWidth || endWidth);
  for (const { location, startWidth, endWidth, bulge } of line.vertices) {
    out.tags(10, location);
    if (hasWidths) out.tags(40, startWidth, 41, endWidth);
    if (bulge) out.tags(42, bulge);
  }
  writePlane(out, line);
}

export function writePolyline({ cadObject: line }: TemplateOf<Polyline>, { out, kind }: EntityOutput): void {
  const [subclass, flags] = KINDS[kind.number];
  out.tags(100, subclass, 66, 1, 10, { x: 0, y: 0, z: line.elevation }, 70, line.flags | flags);
  out.tags(40, line.startWidth || undefined, 41, line.endWidth || undefined, 75, line.smoothSurface || undefined);
  if (line instanceof PolygonMesh) {
    out.tags(
      71,
      line.mVertexCount,
      72,
      line.nVertexCount,
      73,
      line.mSmoothSurfaceDensity,
      74,
      line.nSmoothSurfaceDensity,
    );
  }
  writePlane(out, line);
}

export function writeVertex({ cadObject: vertex }: TemplateOf<Vertex>, { out, kind }: EntityOutput): void {
  if (vertex instanceof VertexFaceRecord) {
    out.tags(100, 'AcDbFaceRecord', 10, { x: 0, y: 0, z: 0 }, 70, IS_FACE);
    return out.tags(71, vertex.index1, 72, vertex.index2, 73, vertex.index3, 74, vertex.index4 || undefined);
  }
  const [subclass, flags] = KINDS[kind.number];
  out.tags(100, 'AcDbVertex', 100, subclass, 10, vertex.location, 70, vertex.flags | flags);
  if (flags !== 0) return;
  out.tags(40, vertex.startWidth, 41, vertex.endWidth, 42, vertex.bulge || undefined);
  if (vertex.flags & HAS_TANGENT) out.tags(50, degrees(vertex.curveTangent));
}

export function writeMultiline(template: TemplateOf<MLine, CadMLineTemplate>, { out, names }: EntityOutput): void {
  const { cadObject: line, mLineStyleHandle: style } = template;
  out.tags(100, 'AcDbMline', 2, names.of(style), 340, style, 40, line.scaleFactor, 70, line.justification);
  out.tags(71, line.flags | HAS_VERTICES, 72, line.vertices.length, 73, line.vertices[0]?.segments.length ?? 0);
  out.tags(10, line.startPoint, 210, line.normal);
  for (const { position, direction, miter, segments } of line.vertices) {
    out.tags(11, position, 12, direction, 13, miter);
    for (const { parameters, areaFillParameters } of segments) {
      out.tags(74, parameters.length);
      out.each(41, parameters);
      out.tags(75, areaFillParameters.length);
      out.each(42, areaFillParameters);
    }
  }
}
