import { GrafportError } from '@grafport/core';
import { checkInteger } from '@grafport/core/internal';
import { checkRepresentable, readNumbers } from './curve-init.js';
import { CurveMeasures } from './curve-measures.js';
import { makeCompatible } from './kernel/edit/compatible.js';
import { raiseOrder } from './kernel/edit/raise-order.js';
import { refine, refineToBeziers, refineToPinned, refineUniform, repeatKnot, section } from './kernel/edit/refine.js';
import { reverse } from './kernel/edit/reparameterize.js';
import { checkParameter, multiplicityOf, type Discontinuity } from './kernel/spline/knots.js';
import { MAX_ORDER, type Spline } from './kernel/spline/spline.js';
import { stayClosed } from './kernel/spline/stay-closed.js';
import type { SpaceTypes } from './space.js';

/** The edits that describe the same shape in another way. Each returns a new curve. */
export abstract class CurveRefinements<T extends SpaceTypes> extends CurveMeasures<T> {
  /** @internal A curve of the same class with data that was computed, and so may have overflowed. */
  protected computed(spline: Spline): this {
    return this.derive(checkRepresentable(spline));
  }

  /** @internal */
  protected compatibleWith(other: this): [this, this] {
    const [a, b] = makeCompatible(this.nonEmpty, other.nonEmpty);
    return [this.computed(a), other.computed(b)];
  }

  /** The same shape with one more knot and control point. `u` must lie between the curve's ends. */
  insertKnot(u: number): this {
    const { minParameter: min, maxParameter: max } = this;
    const knot = checkParameter(this.spline, 'u', u);
    if (knot > min && knot < max) return this.computed(refine(this.spline, [knot]));
    throw new GrafportError('out-of-range', `u must be above ${min} and below ${max}, but is ${u}`);
  }

  /** The same shape with these knots added, in any order, and a control point for each. */
  refine(knots: ArrayLike<number>): this {
    const added = readNumbers('knots', knots).map((knot) => checkParameter(this.nonEmpty, 'A new knot', knot));
    added.sort((a, b) => a - b);
    return this.computed(refine(this.spline, added));
  }

  /** The same shape with a knot added in the middle of each span. */
  refineUniform(): this {
    return this.computed(refineUniform(this.spline));
  }

  /** The same shape as a chain of Béziers. */
  refineToBeziers(): this {
    return this.computed(refineToBeziers(this.spline));
  }

  /** The same shape, starting at its first control point and ending at its last. */
  refineToPinned(): this {
    return this.computed(refineToPinned(this.spline));
  }

  /**
   * The same shape at a higher order, pinned. It is as smooth as before: each knot is repeated once more for each
   * step up. An order that is not higher changes nothing.
   */
  raiseOrder(order: number): this {
    return this.computed(raiseOrder(this.spline, checkInteger('order', order, 0, MAX_ORDER)));
  }

  /** The same shape with as many knots at `u` as let a later edit make this kind of discontinuity there. */
  makeDiscontinuity(u: number, kind: Discontinuity): this {
    const spline = this.nonEmpty;
    return this.computed(repeatKnot(spline, checkParameter(spline, 'u', u), multiplicityOf(kind, spline.order)));
  }

  /** The part from `from` up to a larger `to`, pinned. It keeps its parameters. */
  section(from: number, to: number): this {
    const spline = this.nonEmpty;
    const start = checkParameter(spline, 'from', from);
    const end = checkParameter(spline, 'to', to);
    if (end <= start) throw new GrafportError('out-of-range', `to must be above from, which is ${from}, but is ${to}`);
    const part = section(spline, start, end);
    return this.computed(
      start === spline.minParameter && end === spline.maxParameter ? stayClosed(spline, part) : part,
    );
  }

  /**
   * The same shape on the same range, run the other way: `u` becomes `minParameter + maxParameter − u`.
   * If knots are so close that rounding them would bend the curve, it becomes a chain of Béziers.
   */
  reverseDirection(): this {
    return this.computed(reverse(this.spline));
  }
}
