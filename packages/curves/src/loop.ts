import { CollectibleValue, type State } from '@grafport/core';
import { checkArray, checkChoice, invalidArgument } from '@grafport/core/internal';
import { Rect, type FillRule, type Transform } from '@grafport/geometry-2d';
import { Curve } from './curve.js';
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

  constructor(curves: readonly Curve[], fillRule: FillRule = 'even-odd') {
    super();
    const bad = checkArray('curves', curves).findIndex((curve) => !(curve instanceof Curve));
    if (bad >= 0) throw invalidArgument(`curves[${bad}]`, 'a Curve', curves[bad]);
    this.curves = Object.freeze(curves.slice());
    this.fillRule = checkChoice('fillRule', fillRule, ['even-odd', 'nonzero']);
  }

  get typeId(): 'grafport.Loop' {
    return 'grafport.Loop';
  }

  /** The smallest rectangle that holds all the curves. All zero if there are none. */
  bounds(): Rect {
    const boxes = this.curves.filter((curve) => !curve.isEmpty()).map((curve) => curve.bounds());
    if (boxes.length === 0) return Rect.ZERO;
    // Not `extendTo`: the bounds of a level line have no area, yet they count.
    return boxes.reduce(
      (a, b) =>
        new Rect(
          Math.min(a.left, b.left),
          Math.min(a.top, b.top),
          Math.max(a.right, b.right),
          Math.max(a.bottom, b.bottom),
        ),
    );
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

  toState(): State {
    return { curves: [...this.curves], fillRule: this.fillRule };
  }
}
