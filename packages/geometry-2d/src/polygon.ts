import type { State } from '@grafport/core';
import { checkChoice } from '@grafport/core/internal';
import { copyCoordinates, toVector } from './arguments.js';
import { adopt, blankCoordinates, coordinatesOf } from './base-polyline.js';
import type { Chain } from './kernel/chain.js';
import { borderMeetsBox } from './kernel/fill-in-box.js';
import { isConvexRing, ringArea, windingNumber } from './kernel/ring.js';
import { windingGridOf, windingInGrid, type WindingGrid } from './kernel/winding-grid.js';
import { Point, type PointLike, type PointList } from './point.js';
import { Polyline } from './polyline.js';
import { checkRect, type Rect } from './rect.js';

/** Which points an outline encloses: those that it winds round an odd number of times, or any number but 0. */
export type FillRule = 'even-odd' | 'nonzero';

/** Every fill rule. */
export const FILL_RULES: readonly FillRule[] = ['even-odd', 'nonzero'];

/** An index costs about as much as this many scans of all the edges, so it is built only once they have been spent. */
const SCANS_BEFORE_INDEX = 64;
const FEWEST_INDEXED_POINTS = 32;

/**
 * A polyline whose last point is joined to its first, and the area that it encloses. Do not repeat the first point.
 * Edges may cross. With n points its parameters run from 0 to n.
 *
 * ```ts
 * const triangle = new Polygon([[0, 0], [4, 0], [0, 3]]);
 * triangle.arcLength(); // 12
 * triangle.contains([1, 1]); // true
 * ```
 */
export class Polygon extends Polyline {
  /** Decides what is inside where edges cross. */
  declare readonly fillRule: FillRule;

  #scans = 0;
  #index: WindingGrid | undefined;

  constructor(points?: PointList, fillRule: FillRule = 'even-odd') {
    super(points);
    this.fillRule = checkChoice('fillRule', fillRule, FILL_RULES);
  }

  /** A polygon of `count` points, all at the origin. */
  static override blank(count: number, fillRule?: FillRule): Polygon {
    return adoptPolygon(blankCoordinates(count, 2), fillRule);
  }

  /** The polygon whose points have these x and y in turn. They are copied. */
  static override fromCoordinates(coordinates: ArrayLike<number>, fillRule?: FillRule): Polygon {
    return adoptPolygon(copyCoordinates(coordinates, 2), fillRule);
  }

  /** The four corners of `rect`, from the top left by way of the top right. */
  static fromRect(rect: Rect, fillRule?: FillRule): Polygon {
    checkRect(rect);
    return new Polygon([rect.topLeft, rect.topRight, rect.bottomRight, rect.bottomLeft], fillRule);
  }

  /** Names the type in files and registries. */
  override get typeId(): string {
    return 'grafport.Polygon';
  }

  /** The same points under another fill rule. */
  withFillRule(fillRule: FillRule): Polygon {
    return adoptPolygon(coordinatesOf(this), checkChoice('fillRule', fillRule, FILL_RULES));
  }

  /**
   * Whether `point` is inside. The test is exact, and half-open like that of a rect: left and top edges are inside,
   * right and bottom edges are not. So polygons that tile the plane claim each point once.
   *
   * Repeated calls on a large polygon build an index, and then visit only the edges near the point.
   */
  contains(point: PointLike): boolean {
    const vector = point instanceof Point ? point.toArray() : toVector(point, 2, 'point');
    if (this.#index) return this.#fills(windingInGrid(this.#index, vector[0], vector[1]));
    const ring = coordinatesOf(this);
    if (this.numberOfPoints >= FEWEST_INDEXED_POINTS && ++this.#scans > SCANS_BEFORE_INDEX) {
      this.#index = windingGridOf(ring);
    }
    return this.#fills(windingNumber(ring, vector[0], vector[1]));
  }

  /** Whether the filled area overlaps `rect`. As with two rects, touching is not enough. Exact. */
  override intersects(rect: Rect): boolean {
    const { left, top, right, bottom } = checkRect(rect);
    if (rect.isEmpty()) return false;
    const interior = { min: [left, top], max: [right, bottom], includesMin: false };
    return (
      this.contains(rect.topLeft) || borderMeetsBox(coordinatesOf(this), interior, (winding) => this.#fills(winding))
    );
  }

  /** Whether it goes once round an area without a dent. Repeated points, and points in line, do no harm. */
  isConvex(): boolean {
    return isConvexRing(coordinatesOf(this));
  }

  /**
   * The area, positive if the points run from +x towards +y (clockwise, when y points down). Each part counts as often
   * as the outline winds round it, whatever the fill rule.
   */
  signedArea(): number {
    return ringArea(coordinatesOf(this));
  }

  /** The flat coordinates of the points, and the fill rule. */
  override toState(): State {
    return { points: super.toState(), fillRule: this.fillRule };
  }

  /** @internal */
  protected override get chain(): Chain {
    return { coordinates: coordinatesOf(this), dimension: 2, edgeCount: this.numberOfPoints };
  }

  /** @internal */
  protected override emptyCopy(): Polygon {
    return new Polygon(undefined, this.fillRule);
  }

  #fills(winding: number): boolean {
    return (this.fillRule === 'nonzero' ? winding : winding & 1) !== 0;
  }
}

/** A polygon that takes over flat coordinates, with no copy and no checks. They must be finite, and never change. */
export function adoptPolygon(coordinates: readonly number[], fillRule?: FillRule): Polygon {
  return adopt(new Polygon(undefined, fillRule), coordinates);
}
