import { checkFinite } from '@grafport/core/internal';
import { Polygon, Polyline } from '@grafport/geometry-2d';
import {
  adopt,
  BasePolyline,
  blankCoordinates,
  chainMeetsBox,
  checkInstance,
  coordinatesOf,
  copyCoordinates,
  extentOf,
  toCoordinates,
  transformCoordinates,
} from '@grafport/geometry-2d/internal';
import { boxFromExtent, checkBox3, type Box3 } from './box3.js';
import { checkTransform3 } from './check-transform3.js';
import { Point3, type Point3Like, type Point3List } from './point3.js';
import type { Transform3 } from './transform3.js';

/**
 * Points in space, joined in order by straight edges. With n points its parameters run from 0 to n − 1.
 *
 * ```ts
 * new Polyline3([[0, 0, 0], [3, 4, 0], [3, 4, 2]]).arcLength(); // 7
 * ```
 */
export class Polyline3 extends BasePolyline<Point3, Point3Like> {
  constructor(points?: Point3List) {
    super(points === undefined ? [] : toCoordinates(points, 3));
  }

  /** A polyline of `count` points, all at the origin. */
  static blank(count: number): Polyline3 {
    return adoptPolyline3(blankCoordinates(count, 3));
  }

  /** The polyline whose points have these x, y and z in turn. They are copied. */
  static fromCoordinates(coordinates: ArrayLike<number>): Polyline3 {
    return adoptPolyline3(copyCoordinates(coordinates, 3));
  }

  /** The same edges at height `z`. A polygon keeps its closing edge: its first point is repeated at the end. */
  static fromPolyline(polyline: Polyline, z = 0): Polyline3 {
    const flat = coordinatesOf(checkInstance('polyline', polyline, Polyline, 'a Polyline'));
    checkFinite('z', z);
    const coordinates: number[] = [];
    for (let at = 0; at < flat.length; at += 2) coordinates.push(flat[at], flat[at + 1], z);
    if (polyline instanceof Polygon) coordinates.push(...coordinates.slice(0, 3));
    return adoptPolyline3(coordinates);
  }

  /** Names the type in files and registries. */
  get typeId(): string {
    return 'grafport.Polyline3';
  }

  /** The smallest box whose faces enclose all the points; {@link Box3.ZERO} if there are none. */
  bounds(): Box3 {
    return boxFromExtent(extentOf(coordinatesOf(this), 3));
  }

  /** Whether any point of it lies in `box`, which is half-open. Exact. */
  intersects(box: Box3): boolean {
    const { min, max } = checkBox3(box);
    return !box.isEmpty() && chainMeetsBox(this.chain, { min: min.toArray(), max: max.toArray(), includesMin: true });
  }

  /**
   * Joins the images of the points. That is the image of each edge too, unless it crosses a perspective's horizon.
   *
   * @throws `out-of-range` if a point lies on that horizon.
   */
  transformBy(transform: Transform3): this {
    return this.withCoordinates(transformCoordinates(checkTransform3(transform), coordinatesOf(this)));
  }

  /** @internal */
  protected get dimension(): 3 {
    return 3;
  }

  /** @internal */
  protected pointFrom(coordinates: readonly number[], at: number): Point3 {
    return new Point3(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
  }

  /** @internal */
  protected emptyCopy(): Polyline3 {
    return new Polyline3();
  }
}

/** A polyline that takes over flat coordinates, with no copy and no checks. They must be finite, and never change. */
export function adoptPolyline3(coordinates: number[]): Polyline3 {
  return adopt(new Polyline3(), coordinates);
}
