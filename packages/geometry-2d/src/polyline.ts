import { copyCoordinates, toCoordinates } from './arguments.js';
import { adopt, BasePolyline, blankCoordinates, coordinatesOf } from './base-polyline.js';
import { transformCoordinates } from './base-transform.js';
import { checkTransform } from './check-transform.js';
import { extentOf } from './kernel/chain.js';
import { chainMeetsBox } from './kernel/edges-in-box.js';
import { Point, type PointLike, type PointList } from './point.js';
import { checkRect, Rect } from './rect.js';
import type { Transform } from './transform.js';

/**
 * Points in the plane, joined in order by straight edges. With n points its parameters run from 0 to n − 1.
 *
 * ```ts
 * new Polyline([[0, 0], [4, 0], [4, 2]]).evaluate(1.5); // (4, 1)
 * ```
 */
export class Polyline extends BasePolyline<Point, PointLike> {
  constructor(points?: PointList) {
    super(points === undefined ? [] : toCoordinates(points, 2));
  }

  /** A polyline of `count` points, all at the origin. */
  static blank(count: number): Polyline {
    return adoptPolyline(blankCoordinates(count, 2));
  }

  /** The polyline whose points have these x and y in turn. They are copied. */
  static fromCoordinates(coordinates: ArrayLike<number>): Polyline {
    return adoptPolyline(copyCoordinates(coordinates, 2));
  }

  /** Names the type in files and registries. */
  get typeId(): string {
    return 'grafport.Polyline';
  }

  /** The smallest rect whose sides enclose all the points; {@link Rect.ZERO} if there are none. */
  bounds(): Rect {
    return new Rect(...extentOf(coordinatesOf(this), 2));
  }

  /** Whether any point of it lies in `rect`, which is half-open. Exact. */
  intersects(rect: Rect): boolean {
    const { left, top, right, bottom } = checkRect(rect);
    return !rect.isEmpty() && chainMeetsBox(this.chain, { min: [left, top], max: [right, bottom], includesMin: true });
  }

  /**
   * Joins the images of the points. That is the image of each edge too, unless it crosses a perspective's horizon.
   *
   * @throws `out-of-range` if a point lies on that horizon.
   */
  transformBy(transform: Transform): this {
    return this.withCoordinates(transformCoordinates(checkTransform(transform), coordinatesOf(this)));
  }

  /** @internal */
  protected get dimension(): 2 {
    return 2;
  }

  /** @internal */
  protected pointFrom(coordinates: readonly number[], at: number): Point {
    return new Point(coordinates[at], coordinates[at + 1]);
  }

  /** @internal */
  protected emptyCopy(): Polyline {
    return new Polyline();
  }
}

/** A polyline that takes over flat coordinates, with no copy and no checks. They must be finite, and never change. */
export function adoptPolyline(coordinates: number[]): Polyline {
  return adopt(new Polyline(), coordinates);
}
