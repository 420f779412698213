import { CollectibleValue, type State } from '@grafport/core';
import { checkArray, checkChoice, checkInteger, checkObject, invalidArgument } from '@grafport/core/internal';
import { Point, Rect, type FillRule, type PointLike, type PointList, type Transform } from '@grafport/geometry-2d';
import { coordinatesOf, FILL_RULES, toCoordinates } from '@grafport/geometry-2d/internal';
import { readOrder, readWeights, type CurveInit } from './curve-init.js';
import { Curve } from './curve.js';
import { signedArea } from './kernel/measure/area.js';
import { WindingTree } from './kernel/measure/winding-tree.js';
import { Spline } from './kernel/spline/spline.js';
import type { PathSink } from './path-sink.js';

/**
 * An area bounded by curves. Each open run is closed by a straight line for filling, but not for stroking.
 *
 * ```ts
 * const circle = (radius) => Curve.arc(new Ellipse([0, 0], radius), 0, 360);
 * const washer = new Loop([circle(10), circle(4)]);
 * ```
 */
export class Loop extends CollectibleValue {
  /** The outlines, in a frozen array. */
  readonly curves: readonly Curve[];
  /** Which points are inside where outlines nest or cross. */
  readonly fillRule: FillRule;

  #outline: WindingTree | undefined;

  constructor(curves: readonly Curve[], fillRule: FillRule = 'even-odd') {
    super();
    const bad = checkArray('curves', curves).findIndex((curve) => !(curve instanceof Curve));
    if (bad >= 0) throw invalidArgument(`curves[${bad}]`, 'a Curve', curves[bad]);
    this.curves = Object.freeze(curves.slice());
    this.fillRule = checkChoice('fillRule', fillRule, FILL_RULES);
  }

  /**
   * The closed curve that two or more control points shape in a cycle, as smooth at its seam as anywhere. Do not repeat
   * the first point. Its knots are uniform, and its parameters run from 0 to 1.
   */
  static periodic(init: Omit<CurveInit<PointList>, 'knots' | 'closed'>, fillRule?: FillRule): Loop {
    checkObject('The description of a periodic loop', init);
    const order = readOrder(init);
    const coordinates = toCoordinates(init.points, 2);
    const count = checkInteger('The number of points', coordinates.length / 2, 2);
    const weights = readWeights(init.weights, count);
    const wrapped = count + order - 1;
    const curve = new Curve({
      order,
      points: cycle(coordinates, 2 * wrapped),
      weights: weights ? cycle(weights, wrapped) : undefined,
      knots: 'floating',
      closed: true,
    });
    return new Loop([curve], fillRule);
  }

  /** Names the type in files and registries. */
  get typeId(): 'grafport.Loop' {
    return 'grafport.Loop';
  }

  /** The same curves under another fill rule. */
  withFillRule(fillRule: FillRule): Loop {
    return new Loop(this.curves, checkChoice('fillRule', fillRule, FILL_RULES));
  }

  /**
   * Whether `point` is inside the true curves. It is half-open like `Polygon.contains`: a point on the outline counts as
   * lying just to its right, or below it. Straight edges are tested exactly, and curved ones to within rounding.
   *
   * The first call builds an index.
   */
  contains(point: PointLike): boolean {
    const { x, y } = Point.from(point);
    const winding = (this.#outline ??= WindingTree.of(splinesOf(this))).crossings(x, y);
    return (this.fillRule === 'nonzero' ? winding : winding & 1) !== 0;
  }

  /**
   * The area, positive where the outline runs from +x towards +y. Each part counts as often as the outline winds round
   * it, whatever the fill rule, so a hole is subtracted only if it runs the other way.
   */
  signedArea(): number {
    return splinesOf(this).reduce((sum, spline) => sum + signedArea(spline), 0);
  }

  /** The smallest rectangle that holds all the curves. All zero if there are none. */
  bounds(): Rect {
    const boxes = this.curves.filter((curve) => !curve.isEmpty()).map((curve) => curve.bounds());
    return boxes.length === 0 ? Rect.ZERO : boxes.reduce((all, box) => all.extendTo(box));
  }

  /** The exact image of the loop; see {@link Curve.transformBy}. */
  transformBy(transform: Transform): Loop {
    return new Loop(
      this.curves.map((curve) => curve.transformBy(transform)),
      this.fillRule,
    );
  }

  /** Sends each curve to `sink`. Open runs stay open: closing them is left to a sink that fills. */
  trace(sink: PathSink): void {
    for (const curve of this.curves) curve.trace(sink);
  }

  /** The curves and the fill rule. */
  toState(): State {
    return { curves: [...this.curves], fillRule: this.fillRule };
  }
}

function splinesOf({ curves }: Loop): Spline[] {
  return curves
    .filter((curve) => !curve.isEmpty())
    .map((curve) => {
      const coordinates = coordinatesOf(curve.controlPolyline());
      return new Spline(2, curve.order, coordinates, curve.weights(), curve.knots(), curve.closed);
    });
}

/** The first `length` numbers of `values` repeated without end. */
function cycle(values: readonly number[], length: number): Float64Array {
  return Float64Array.from({ length }, (_, i) => values[i % values.length]);
}
