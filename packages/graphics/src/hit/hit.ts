import type { Curve, Curve3 } from '@grafport/curves';
import type { Graphic } from '../model/graphic.js';
import type { Group, Role } from '../model/group.js';
import { placedCurves } from '../model/placed-curves.js';
import type { Scope } from '../model/tree/scope.js';
import type { AnyTransform } from '../model/transforms.js';

/** A graphic that was found at a point, in the one place where it was found. */
export interface Hit {
  /** A `Shape`, a `Shape3` or an `ImageGraphic`. */
  readonly graphic: Graphic;
  /** The groups around it, from the outermost in. */
  readonly groups: readonly Group[];
  /** The name of its layer, if it is on one. */
  readonly layer: string | undefined;
  /** That of the innermost group that has one. */
  readonly role: Role | undefined;
  /** From its coordinates to the drawing's. A camera is not part of it. */
  readonly transform: AnyTransform;
  /** Its line work in the drawing's coordinates. An image has none. */
  curves(): readonly (Curve | Curve3)[];
}

export function hitAt(graphic: Graphic, scope: Scope): Hit {
  const groups: Group[] = [];
  for (let place: Scope | undefined = scope; place?.group; place = place.outer) groups.push(place.group as Group);
  const { role } = groups.find((group) => group.role) ?? {};
  const { transform } = scope;
  const curves = () => placedCurves(graphic, transform);
  return { graphic, groups: groups.reverse(), layer: scope.look.layerName, role, transform, curves };
}
