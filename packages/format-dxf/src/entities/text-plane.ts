import { Transform } from '@grafport/geometry-2d';
import { Transform3, type Point3 } from '@grafport/geometry-3d';
import type { AnyTransform } from '@grafport/graphics';
import type { Mark } from '../lettering/typesetter.js';

/** Text in its own coordinates, and the way from those to the ones around it. */
export interface PlacedText {
  /** As it reads, without codes. */
  readonly text: string;
  readonly marks: readonly Mark[];
  readonly transform: AnyTransform;
}

/** The transform to a plane with these axes; one of the plane z = 0 wherever that does the same. */
export function textPlane(x: Point3, y: Point3, origin: Point3): AnyTransform {
  if (x.z === 0 && y.z === 0 && origin.z === 0) return Transform.fromAffine([x.x, x.y, y.x, y.y, origin.x, origin.y]);
  return Transform3.fromAxes(x, y, x.cross(y), origin);
}
