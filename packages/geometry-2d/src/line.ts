import { CollectibleValue, type State } from '@grafport/core';
import { checkTransform } from './check-transform.js';
import { nearestOnChain } from './kernel/chain.js';
import { toFinitePoint, type Point, type PointLike } from './point.js';
import { Rect } from './rect.js';
import type { Transform } from './transform.js';

/**
 * The straight segment between two points, with parameters from 0 to 1.
 *
 * ```ts
 * new Line([0, 0], [6, 8]).evaluate(0.5); // (3, 4)
 * ```
 */
export class Line extends CollectibleValue {
  /** The point at parameter 0. */
  declare readonly start: Point;
  /** The point at parameter 1. */
  declare readonly end: Point;

  constructor(start: PointLike, end: PointLike) {
    super();
    this.start = toFinitePoint('start', start);
    this.end = toFinitePoint('end', end);
  }

  /** Names the type in files and registries. */
  get typeId(): string {
    return 'grafport.Line';
  }

  /** The point at parameter `u`. Beyond 0 and 1 it lies on the segment's extension. */
  evaluate(u: number): Point {
    return this.start.interpolate(this.end, u);
  }

  /** The parameter, from 0 to 1, of the point nearest to `point`. */
  nearestParametric(point: PointLike): number {
    const coordinates = [...this.start.toArray(), ...this.end.toArray()];
    return nearestOnChain({ coordinates, dimension: 2, edgeCount: 1 }, toFinitePoint('point', point).toArray());
  }

  /** The distance between the ends. */
  arcLength(): number {
    return this.start.distanceTo(this.end);
  }

  /** The smallest rect whose sides enclose both ends. */
  bounds(): Rect {
    return Rect.fromCorners(this.start, this.end).orderPoints();
  }

  /** The line from `end` to `start`. */
  reverseDirection(): Line {
    return new Line(this.end, this.start);
  }

  /** The line between the images of the ends. */
  transformBy(transform: Transform): Line {
    checkTransform(transform);
    return new Line(transform.transformPoint(this.start), transform.transformPoint(this.end));
  }

  /** The coordinates of `start`, then those of `end`. */
  toState(): State {
    return [this.start.x, this.start.y, this.end.x, this.end.y];
  }
}
