import { CollectibleValue, type State } from '@grafport/core';
import { checkFinite, invalidArgument } from '@grafport/core/internal';
import { matrixOf } from './base-transform.js';
import { checkTransform } from './check-transform.js';
import { applyMatrix } from './kernel/matrix.js';
import { Point, toFinitePoint, type PointLike } from './point.js';
import type { Transform } from './transform.js';

/**
 * A point in homogeneous coordinates: it stands for (x / w, y / w), or for a direction if `w` is 0.
 *
 * ```ts
 * new RationalPoint(2, 6, 2).project(); // (1, 3)
 * ```
 */
export class RationalPoint extends CollectibleValue {
  /** The horizontal coordinate, times `w`. */
  declare readonly x: number;
  /** The vertical coordinate, times `w`. */
  declare readonly y: number;
  /** The weight. */
  declare readonly w: number;

  constructor(x = 0, y = 0, w = 1) {
    super();
    this.x = checkFinite('x', x);
    this.y = checkFinite('y', y);
    this.w = checkFinite('w', w);
  }

  /** The rational point of the given weight that projects to `point`. */
  static fromPoint(point: PointLike, weight = 1): RationalPoint {
    const { x, y } = toFinitePoint('point', point);
    checkFinite('weight', weight);
    return new RationalPoint(x * weight, y * weight, weight);
  }

  /** Names the type in files and registries. */
  get typeId(): string {
    return 'grafport.RationalPoint';
  }

  /**
   * The ordinary point that this one stands for.
   *
   * @throws `invalid-argument` if `w` is 0.
   */
  project(): Point {
    if (this.w === 0) throw invalidArgument('The w of a point to project', 'other than 0', this.w);
    return new Point(this.x / this.w, this.y / this.w);
  }

  /** The image under `transform`. Nothing is divided, so a point on the horizon has one too. */
  transformBy(transform: Transform): RationalPoint {
    return new RationalPoint(...applyMatrix(matrixOf(checkTransform(transform)), this.toArray()));
  }

  /** `[x, y, w]`. */
  toArray(): [x: number, y: number, w: number] {
    return [this.x, this.y, this.w];
  }

  /** `[x, y, w]`. */
  toState(): State {
    return this.toArray();
  }
}
