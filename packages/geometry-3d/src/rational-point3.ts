import { CollectibleValue, type State } from '@grafport/core';
import { checkFinite, invalidArgument } from '@grafport/core/internal';
import { applyMatrix, matrixOf } from '@grafport/geometry-2d/internal';
import { checkTransform3 } from './check-transform3.js';
import { Point3, toFinitePoint3, type Point3Like } from './point3.js';
import type { Transform3 } from './transform3.js';

/**
 * A point of space in homogeneous coordinates: it stands for (x / w, y / w, z / w), or for a direction if `w` is 0.
 *
 * ```ts
 * new RationalPoint3(2, 4, 6, 2).project(); // (1, 2, 3)
 * ```
 */
export class RationalPoint3 extends CollectibleValue {
  /** The first coordinate, times `w`. */
  declare readonly x: number;
  /** The second coordinate, times `w`. */
  declare readonly y: number;
  /** The third coordinate, times `w`. */
  declare readonly z: number;
  /** The weight. */
  declare readonly w: number;

  constructor(x = 0, y = 0, z = 0, w = 1) {
    super();
    this.x = checkFinite('x', x);
    this.y = checkFinite('y', y);
    this.z = checkFinite('z', z);
    this.w = checkFinite('w', w);
  }

  /** The rational point of the given weight that projects to `point`. */
  static fromPoint(point: Point3Like, weight = 1): RationalPoint3 {
    const { x, y, z } = toFinitePoint3('point', point).multiply(checkFinite('weight', weight));
    return new RationalPoint3(x, y, z, weight);
  }

  /** Names the type in files and registries. */
  get typeId(): string {
    return 'grafport.RationalPoint3';
  }

  /**
   * The ordinary point that this one stands for.
   *
   * @throws `invalid-argument` if `w` is 0.
   */
  project(): Point3 {
    if (this.w === 0) throw invalidArgument('The w of a point to project', 'other than 0', this.w);
    return new Point3(this.x / this.w, this.y / this.w, this.z / this.w);
  }

  /** The image under `transform`. Nothing is divided, so a point on the horizon has one too. */
  transformBy(transform: Transform3): RationalPoint3 {
    return new RationalPoint3(...applyMatrix(matrixOf(checkTransform3(transform)), this.toArray()));
  }

  /** `[x, y, z, w]`. */
  toArray(): [x: number, y: number, z: number, w: number] {
    return [this.x, this.y, this.z, this.w];
  }

  /** `[x, y, z, w]`. */
  toState(): State {
    return this.toArray();
  }
}
