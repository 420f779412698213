import { CollectibleValue, type State } from '@grafport/core';
import { nearestOnChain, toVector } from '@grafport/geometry-2d/internal';
import { Box3 } from './box3.js';
import { checkTransform3 } from './check-transform3.js';
import { toFinitePoint3, type Point3, type Point3Like } from './point3.js';
import type { Transform3 } from './transform3.js';

/**
 * The straight segment between two points in space, with parameters from 0 to 1.
 *
 * ```ts
 * new Line3([0, 0, 0], [2, 3, 6]).arcLength(); // 7
 * ```
 */
export class Line3 extends CollectibleValue {
  /** The point at parameter 0. */
  declare readonly start: Point3;
  /** The point at parameter 1. */
  declare readonly end: Point3;

  constructor(start: Point3Like, end: Point3Like) {
    super();
    this.start = toFinitePoint3('start', start);
    this.end = toFinitePoint3('end', end);
  }

  /** Names the type in files and registries. */
  get typeId(): string {
    return 'grafport.Line3';
  }

  /** The point at parameter `u`. Beyond 0 and 1 it lies on the segment's extension. */
  evaluate(u: number): Point3 {
    return this.start.interpolate(this.end, u);
  }

  /** The parameter, from 0 to 1, of the point nearest to `point`. */
  nearestParametric(point: Point3Like): number {
    const coordinates = [...this.start.toArray(), ...this.end.toArray()];
    return nearestOnChain({ coordinates, dimension: 3, edgeCount: 1 }, toVector(point, 3, 'point'));
  }

  /** The distance between the ends. */
  arcLength(): number {
    return this.start.distanceTo(this.end);
  }

  /** The smallest box whose faces enclose both ends. */
  bounds(): Box3 {
    return new Box3(this.start, this.end).orderPoints();
  }

  /** The line from `end` to `start`. */
  reverseDirection(): Line3 {
    return new Line3(this.end, this.start);
  }

  /** The line between the images of the ends. */
  transformBy(transform: Transform3): Line3 {
    checkTransform3(transform);
    return new Line3(transform.transformPoint(this.start), transform.transformPoint(this.end));
  }

  /** The coordinates of `start`, then those of `end`. */
  toState(): State {
    return [...this.start.toArray(), ...this.end.toArray()];
  }
}
