import { readNumbers } from './curve-init.js';
import { CurveMeasures } from './curve-measures.js';
import { checkParameter } from './kernel/knots.js';
import { refine, refineToBeziers, refineToPinned } from './kernel/refine.js';
import type { SpaceTypes } from './space.js';

/** What curves in the plane and in space share. A method that edits returns a new curve. */
export abstract class BaseCurve<T extends SpaceTypes> extends CurveMeasures<T> {
  /** The same shape with these knots added, in any order, and a control point for each. */
  refine(knots: ArrayLike<number>): this {
    const added = readNumbers('knots', knots).map((knot) => checkParameter(this.nonEmpty, 'A new knot', knot));
    return this.derive(
      refine(
        this.spline,
        added.sort((a, b) => a - b),
      ),
    );
  }

  /** The same shape as a chain of Béziers. */
  refineToBeziers(): this {
    return this.derive(refineToBeziers(this.spline));
  }

  /** The same shape, starting at its first control point and ending at its last. */
  refineToPinned(): this {
    return this.derive(refineToPinned(this.spline));
  }
}
