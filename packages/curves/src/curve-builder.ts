import { GrafportError } from '@grafport/core';
import { checkFinite, checkInteger, checkPositive } from '@grafport/core/internal';
import { checkNumberList } from './curve-init.js';
import { Curve } from './curve.js';
import { chainToSpline, type BezierChain } from './kernel/spline/bezier-chain.js';
import { conicsInArc } from './kernel/spline/primitives.js';
import { MAX_ORDER } from './kernel/spline/spline.js';
import type { PathSink } from './path-sink.js';

/**
 * Makes exact curves from path commands: one curve for each subpath, of the highest order among its pieces.
 *
 * ```ts
 * const [slot] = new CurveBuilder()
 *   .moveTo(0, 0).lineTo(20, 0).bulgeTo(20, 6, 1).lineTo(0, 6).bulgeTo(0, 0, 1).closePath()
 *   .curves();
 * ```
 */
export class CurveBuilder implements PathSink {
  readonly #finished: Curve[] = [];
  #chain: BezierChain | undefined;
  /** Whether the subpath is only the point that `closePath` returned to. */
  #justClosed = false;

  /** Starts a subpath. One that gets no piece and is not closed makes no curve. */
  moveTo(x: number, y: number): this {
    const coordinates = [checkFinite('x', x), checkFinite('y', y)];
    if (this.#chain?.orders.length) this.#finished.push(new Curve(chainToSpline(this.#chain, false)));
    this.#chain = { dimension: 2, coordinates, weights: [1], orders: [] };
    this.#justClosed = false;
    return this;
  }

  /** Adds a straight line. */
  lineTo(x: number, y: number): this {
    const { coordinates, weights, orders } = this.#open();
    coordinates.push(checkFinite('x', x), checkFinite('y', y));
    weights.push(1);
    orders.push(2);
    return this;
  }

  /** Adds a rational quadratic whose end weights are 1. The default `weight` makes a plain quadratic Bézier. */
  conicTo(x1: number, y1: number, x: number, y: number, weight = 1): this {
    const { coordinates, weights, orders } = this.#open();
    checkPositive('weight', weight);
    coordinates.push(checkFinite('x1', x1), checkFinite('y1', y1), checkFinite('x', x), checkFinite('y', y));
    weights.push(weight, 1);
    orders.push(3);
    return this;
  }

  /** Adds a cubic Bézier. */
  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    const { coordinates, weights, orders } = this.#open();
    coordinates.push(
      checkFinite('x1', x1),
      checkFinite('y1', y1),
      checkFinite('x2', x2),
      checkFinite('y2', y2),
      checkFinite('x', x),
      checkFinite('y', y),
    );
    weights.push(1, 1, 1);
    orders.push(4);
    return this;
  }

  /** Adds any Bézier: `order` triples of x, y and weight, of which the first stands for the current point. */
  bezierTo(controls: ArrayLike<number>, order: number): this {
    const { coordinates, weights, orders } = this.#open();
    const degree = checkInteger('order', order, 2, MAX_ORDER) - 1;
    checkNumberList('controls', controls);
    for (let i = 0; i < 3 * order; i++) (i % 3 === 2 ? checkPositive : checkFinite)(`controls[${i}]`, controls[i]);
    for (let i = 1; i <= degree; i++) {
      coordinates.push(controls[3 * i], controls[3 * i + 1]);
      // Dividing by a geometric series keeps the shape, and makes both end weights 1.
      weights.push(controls[3 * i + 2] / (controls[2] ** (1 - i / degree) * controls[3 * degree + 2] ** (i / degree)));
    }
    orders.push(order);
    return this;
  }

  /**
   * Adds a circular arc, as in a DXF polyline.
   *
   * @param bulge - The tangent of a quarter of the sweep: 0 is straight, and 1 a half turn from +x towards +y.
   */
  bulgeTo(x: number, y: number, bulge: number): this {
    const { coordinates } = this.#open();
    const startX = coordinates[coordinates.length - 2];
    const startY = coordinates[coordinates.length - 1];
    const chordX = checkFinite('x', x) - startX;
    const chordY = checkFinite('y', y) - startY;
    if (Math.abs(checkFinite('bulge', bulge)) < Number.EPSILON || (chordX === 0 && chordY === 0))
      return this.lineTo(x, y);

    const sweep = 4 * Math.atan(bulge);
    const conics = conicsInArc((sweep * 180) / Math.PI);
    const step = sweep / conics;
    const leg = Math.tan(step / 2);
    // The derivative by the angle. Stepping along it from the start avoids the centre, which may be very far away.
    const reach = (1 / bulge - bulge) / 4;
    let tangentX = reach * chordX + chordY / 2;
    let tangentY = reach * chordY - chordX / 2;
    const cos = Math.cos(step);
    const sin = Math.sin(step);
    for (let i = 1, offsetX = 0, offsetY = 0; i <= conics; i++) {
      const apexX = offsetX + leg * tangentX;
      const apexY = offsetY + leg * tangentY;
      [tangentX, tangentY] = [tangentX * cos - tangentY * sin, tangentX * sin + tangentY * cos];
      offsetX = apexX + leg * tangentX;
      offsetY = apexY + leg * tangentY;
      const isLast = i === conics;
      this.conicTo(
        startX + apexX,
        startY + apexY,
        isLast ? x : startX + offsetX,
        isLast ? y : startY + offsetY,
        Math.cos(step / 2),
      );
    }
    return this;
  }

  /** Closes the subpath, with a line if it is not back at its start. Further pieces begin a new subpath there. */
  closePath(): this {
    const chain = this.#open();
    const { coordinates, orders } = chain;
    if (this.#justClosed && orders.length === 0) return this;
    const x = coordinates[0];
    const y = coordinates[1];
    if (orders.length === 0 || coordinates.at(-2) !== x || coordinates.at(-1) !== y) this.lineTo(x, y);
    this.#finished.push(new Curve(chainToSpline(chain, true)));
    this.#chain = { dimension: 2, coordinates: [x, y], weights: [1], orders: [] };
    this.#justClosed = true;
    return this;
  }

  /** The curves so far, each with parameters from 0 to 1. Building may go on afterwards. */
  curves(): Curve[] {
    const chain = this.#chain;
    return chain?.orders.length ? [...this.#finished, new Curve(chainToSpline(chain, false))] : [...this.#finished];
  }

  #open(): BezierChain {
    if (this.#chain) return this.#chain;
    throw new GrafportError('empty', 'The path has no current point; it must start with moveTo');
  }
}
