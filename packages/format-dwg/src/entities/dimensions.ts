import {
  ACadVersion,
  DimensionAligned,
  DimensionAngular2Line,
  DimensionAngular3Pt,
  DimensionArc,
  DimensionDiameter,
  DimensionLinear,
  DimensionOrdinate,
  type CadDimensionTemplate,
  type CadToleranceTemplate,
  type Dimension,
  type DimensionRadius,
  type Tolerance,
} from '@node-projects/acad-ts';
import { degrees, type TagValue } from '../tags/tag-writer.js';
import type { EntityOutput, TemplateOf } from './entity.js';
import { writePlane } from './plane.js';

const [OWNS_BLOCK, MEASURES_X, TEXT_WAS_MOVED] = [32, 64, 128];

export function writeDimension(template: TemplateOf<Dimension, CadDimensionTemplate>, output: EntityOutput): void {
  const { out, names, kind, version } = output;
  const dimension = template.cadObject;
  const [type, ...ownTags] = tagsOfKind(dimension);
  out.tags(100, 'AcDbDimension', 2, names.of(template.blockHandle), 10, dimension.definitionPoint);
  out.tags(11, dimension.textMiddlePoint);
  const { x, y } = dimension.insertionPoint;
  if (x || y) out.tags(12, dimension.insertionPoint);
  out.tags(70, type | OWNS_BLOCK | (dimension.isTextUserDefinedLocation ? TEXT_WAS_MOVED : 0));
  out.tags(1, dimension.text || undefined, 3, names.of(template.styleHandle));
  if (version >= ACadVersion.AC1015) out.tags(71, dimension.attachmentPoint);
  out.tags(53, degrees(dimension.textRotation) || undefined, 51, degrees(dimension.horizontalDirection) || undefined);
  writePlane(out, dimension);
  if (kind.type !== 'LARGE_RADIAL_DIMENSION') out.tags(...ownTags);
}

/** The number of the dimension's kind, and then the tags that only that kind has. */
function tagsOfKind(d: Dimension): [number, ...TagValue[]] {
  if (d instanceof DimensionAligned) {
    const tags = [100, 'AcDbAlignedDimension', 13, d.firstPoint, 14, d.secondPoint, 52, degrees(d.extLineRotation)];
    return d instanceof DimensionLinear
      ? [0, ...tags, 50, degrees(d.rotation), 100, 'AcDbRotatedDimension']
      : [1, ...tags];
  }
  if (d instanceof DimensionAngular2Line) {
    const points = [13, d.firstPoint, 14, d.secondPoint, 15, d.angleVertex, 16, d.dimensionArc];
    return [2, 100, 'AcDb2LineAngularDimension', ...points];
  }
  if (d instanceof DimensionAngular3Pt) {
    return [5, 100, 'AcDb3PointAngularDimension', 13, d.firstPoint, 14, d.secondPoint, 15, d.angleVertex];
  }
  if (d instanceof DimensionOrdinate) {
    const type = 6 | (d.isOrdinateTypeX ? MEASURES_X : 0);
    return [type, 100, 'AcDbOrdinateDimension', 13, d.featureLocation, 14, d.leaderEndpoint];
  }
  if (d instanceof DimensionArc) {
    const arc = [13, d.firstPoint, 14, d.secondPoint, 15, d.center, 40, d.startAngle, 41, d.endAngle];
    return [
      5,
      100,
      'AcDbArcDimension',
      ...arc,
      70,
      d.isPartial,
      71,
      d.hasLeader,
      16,
      d.leaderPoint1,
      17,
      d.leaderPoint2,
    ];
  }
  const { angleVertex, leaderLength } = d as DimensionRadius;
  const tags = [15, angleVertex, 40, leaderLength];
  return d instanceof DimensionDiameter
    ? [3, 100, 'AcDbDiametricDimension', ...tags]
    : [4, 100, 'AcDbRadialDimension', ...tags];
}

export function writeTolerance(template: TemplateOf<Tolerance, CadToleranceTemplate>, output: EntityOutput): void {
  const { out, names } = output;
  const frame = template.cadObject;
  out.tags(100, 'AcDbFcf', 3, names.of(template.dimensionStyleHandle), 10, frame.insertionPoint, 1, frame.text);
  writePlane(out, frame);
  out.tags(11, frame.direction);
}
