import {
  ACadVersion,
  MathHelper,
  SplineFlags1,
  type Arc,
  type Circle,
  type Ellipse,
  type Line,
  type Ray,
  type Spline,
  type XLine,
} from '@node-projects/acad-ts';
import { degrees } from '../tags/tag-writer.js';
import type { EntityOutput, TemplateOf } from './entity.js';
import { fitSpline } from './fit-spline.js';
import { writePlane } from './plane.js';

const CLOSED = 1;

/** Knots are spaced by chord length, by its square root, or evenly. */
const KNOT_POWERS = [1, 0.5, 0];

export function writeLine({ cadObject: line }: TemplateOf<Line>, { out }: EntityOutput): void {
  out.tags(100, 'AcDbLine', 10, line.startPoint, 11, line.endPoint);
  writePlane(out, line);
}

export function writeRay({ cadObject: ray }: TemplateOf<Ray>, { out }: EntityOutput): void {
  out.tags(100, 'AcDbRay', 10, ray.startPoint, 11, ray.direction);
}

export function writeXLine({ cadObject: line }: TemplateOf<XLine>, { out }: EntityOutput): void {
  out.tags(100, 'AcDbXline', 10, line.firstPoint, 11, line.direction);
}

export function writeCircle({ cadObject: circle }: TemplateOf<Circle | Arc>, { out }: EntityOutput): void {
  // The library puts its epsilon in place of a radius of 0.
  out.tags(100, 'AcDbCircle', 10, circle.center, 40, circle.radius === MathHelper.epsilon ? 0 : circle.radius);
  writePlane(out, circle);
}

export function writeArc(template: TemplateOf<Arc>, output: EntityOutput): void {
  const { startAngle, endAngle } = template.cadObject;
  writeCircle(template, output);
  output.out.tags(100, 'AcDbArc', 50, degrees(startAngle), 51, degrees(endAngle));
}

export function writeEllipse({ cadObject: ellipse }: TemplateOf<Ellipse>, { out }: EntityOutput): void {
  out.tags(100, 'AcDbEllipse', 10, ellipse.center, 11, ellipse.majorAxisEndPoint, 210, ellipse.normal);
  out.tags(40, ellipse.radiusRatio, 41, ellipse.startParameter, 42, ellipse.endParameter);
}

/** A DWG file stores either control points or fit points, where DXF has both. */
export function writeSpline({ cadObject: spline }: TemplateOf<Spline>, { out, kind, version }: EntityOutput): void {
  const { weights, fitPoints: points } = spline;
  const flags = spline.flags | (spline.flags1 & SplineFlags1.Closed ? CLOSED : 0);
  const [startTangent, endTangent] = [spline.startTangent, spline.endTangent].map((given) =>
    given.x || given.y || given.z ? given : undefined,
  );
  const power =
    version >= ACadVersion.AC1027 && points.length > 0 ? KNOT_POWERS.at(spline.knotParametrization) : undefined;
  const isClosed = (flags & CLOSED) !== 0;
  const fitted = power === undefined ? undefined : fitSpline({ points, power, isClosed, startTangent, endTangent });
  const { knots, controlPoints } = fitted ?? spline;
  out.tags(100, 'AcDbSpline', 70, flags, 71, fitted ? 3 : spline.degree);
  out.tags(72, knots.length, 73, controlPoints.length, 74, points.length, 12, startTangent, 13, endTangent);
  out.each(40, knots);
  controlPoints.forEach((point, index) => out.tags(10, point, 41, weights[index]));
  out.each(11, points);
  if (kind.type === 'HELIX') out.tags(100, 'AcDbHelix');
}
