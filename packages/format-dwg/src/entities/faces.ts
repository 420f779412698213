import type { Face3D, Mesh, Point, Solid } from '@node-projects/acad-ts';
import { degrees } from '../tags/tag-writer.js';
import type { EntityOutput, TemplateOf } from './entity.js';
import { writePlane } from './plane.js';

export function writePoint({ cadObject: point }: TemplateOf<Point>, { out }: EntityOutput): void {
  out.tags(100, 'AcDbPoint', 10, point.location, 50, degrees(point.rotation) || undefined);
  writePlane(out, point);
}

export function writeFace({ cadObject: face }: TemplateOf<Face3D>, { out }: EntityOutput): void {
  out.tags(100, 'AcDbFace', 10, face.firstCorner, 11, face.secondCorner, 12, face.thirdCorner, 13, face.fourthCorner);
  out.tags(70, face.flags);
}

export function writeSolid({ cadObject: solid }: TemplateOf<Solid>, { out }: EntityOutput): void {
  out.tags(100, 'AcDbTrace', 10, solid.firstCorner, 11, solid.secondCorner);
  out.tags(12, solid.thirdCorner, 13, solid.fourthCorner);
  writePlane(out, solid);
}

export function writeMesh({ cadObject: mesh }: TemplateOf<Mesh>, { out }: EntityOutput): void {
  out.tags(100, 'AcDbSubDMesh', 71, mesh.version, 72, mesh.blendCrease, 91, mesh.subdivisionLevel);
  out.tags(92, mesh.vertices.length);
  out.each(10, mesh.vertices);
  const faces = mesh.faces.flatMap((corners) => [corners.length, ...corners]);
  out.tags(93, faces.length);
  out.each(90, faces);
  out.tags(94, mesh.edges.length);
  for (const { start, end } of mesh.edges) out.tags(90, start, 90, end);
  out.tags(95, mesh.edges.length);
  for (const { crease } of mesh.edges) out.tags(140, crease ?? 0);
}
