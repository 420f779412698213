// The entities that show something else: a block, the model or an image.
import {
  ACadVersion,
  ClipMode,
  type CadInsertTemplate,
  type CadViewportTemplate,
  type CadWipeoutBase,
  type CadWipeoutBaseTemplate,
  type Insert,
  type Viewport,
  type XYZ,
} from '@node-projects/acad-ts';
import { degrees } from '../tags/tag-writer.js';
import type { EntityOutput, TemplateOf } from './entity.js';
import { writePlane } from './plane.js';

const VIEWPORT_IS_OFF = 0x20000;

export function writeInsert(template: TemplateOf<Insert, CadInsertTemplate>, { out, names }: EntityOutput): void {
  const insert = template.cadObject;
  const isArray = insert.columnCount > 1 || insert.rowCount > 1;
  out.tags(100, isArray ? 'AcDbMInsertBlock' : 'AcDbBlockReference', 66, template.hasAtts || undefined);
  out.tags(2, names.of(template.blockHeaderHandle), 10, insert.insertPoint);
  out.tags(41, insert.xScale, 42, insert.yScale, 43, insert.zScale, 50, degrees(insert.rotation));
  if (isArray) out.tags(70, insert.columnCount, 71, insert.rowCount, 44, insert.columnSpacing, 45, insert.rowSpacing);
  writePlane(out, insert);
}

/** A table is drawn from its block, so its cells are not needed. */
export function writeTable(template: TemplateOf<Insert, CadInsertTemplate>, { out, names }: EntityOutput): void {
  const { cadObject: table, blockHeaderHandle: block } = template;
  out.tags(100, 'AcDbBlockReference', 2, names.of(block), 10, table.insertPoint);
  writePlane(out, table);
  out.tags(100, 'AcDbTable', 343, block, 11, directionInPlane(table.normal, table.rotation));
}

/** The world's direction for an angle in an entity's plane, whose x axis follows from its normal. */
function directionInPlane({ x, y, z }: XYZ, angle: number) {
  const across = Math.max(Math.abs(x), Math.abs(y)) < 1 / 64 ? [z, 0, -x] : [-y, x, 0];
  const [a, b, c] = across.map((part) => part / Math.hypot(...across));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: a * cos + (y * c - z * b) * sin, y: b * cos + (z * a - x * c) * sin, z: c * cos + (x * b - y * a) * sin };
}

export function writeViewport(template: TemplateOf<Viewport, CadViewportTemplate>, output: EntityOutput): void {
  const { out, version, viewportNumber } = output;
  const view = template.cadObject;
  out.tags(100, 'AcDbViewport', 10, view.center, 40, view.width, 41, view.height);
  out.tags(68, view.status & VIEWPORT_IS_OFF ? 0 : viewportNumber, 69, viewportNumber);
  // Before R2000 the view is in the extended data, as it is in DXF.
  if (version < ACadVersion.AC1015) return;
  out.tags(12, view.viewCenter, 16, view.viewDirection, 17, view.viewTarget, 42, view.lensLength);
  out.tags(43, view.frontClipPlane, 44, view.backClipPlane, 45, view.viewHeight, 51, degrees(view.twistAngle));
  out.each(331, template.frozenLayerHandles);
  out.tags(90, view.status, 340, template.boundaryHandle || undefined, 281, view.renderMode);
}

export function writeImage(template: TemplateOf<CadWipeoutBase, CadWipeoutBaseTemplate>, output: EntityOutput): void {
  const { out, kind, version } = output;
  const image = template.cadObject;
  const corners = image.clipBoundaryVertices;
  out.tags(100, kind.type === 'IMAGE' ? 'AcDbRasterImage' : 'AcDbWipeout', 90, image.classVersion);
  out.tags(10, image.insertPoint, 11, image.uVector, 12, image.vVector, 13, image.size, 340, template.imgDefHandle);
  out.tags(70, image.flags, 280, image.clippingState, 281, image.brightness, 282, image.contrast, 283, image.fade);
  // DXF repeats a polygon's first corner at its end.
  const [first, last] = [corners[0], corners[corners.length - 1]];
  const outline = corners.length > 2 && (first.x !== last.x || first.y !== last.y) ? [...corners, first] : corners;
  out.tags(71, corners.length > 2 ? 2 : 1, 91, outline.length);
  out.each(14, outline);
  if (version >= ACadVersion.AC1024) out.tags(290, image.clipMode === ClipMode.Inside);
}
