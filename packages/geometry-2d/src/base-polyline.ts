import { CollectibleValue, GrafportError, type State } from '@grafport/core';
import { checkInteger, checkRange } from '@grafport/core/internal';
import { toCoordinates, toVector } from './arguments.js';
import {
  chainLength,
  dragChain,
  evaluateChain,
  followsAxes,
  nearestOnChain,
  reverseChain,
  type Chain,
} from './kernel/chain.js';

const COORDINATES: unique symbol = /* @__PURE__ */ Symbol('coordinates');

/** Beyond this an engine no longer makes a blank array in one piece, or at all. */
const MOST_BLANK_POINTS = 10_000_000;

/**
 * What polylines in the plane and in space share. Point `i` is at parameter `i`, and an edit returns a new value of
 * the same class.
 *
 * @typeParam P - The points that it returns.
 * @typeParam Like - The points that it takes.
 */
export abstract class BasePolyline<P, Like> extends CollectibleValue {
  /** @internal Reached only through {@link coordinatesOf}, and set only while the value is made. */
  declare [COORDINATES]: readonly number[];

  /** @internal */
  protected constructor(coordinates: readonly number[]) {
    super();
    this[COORDINATES] = coordinates;
  }

  /** @internal The number of coordinates in a point. */
  protected abstract get dimension(): 2 | 3;

  /** @internal Makes the point whose coordinates begin at `at`. */
  protected abstract pointFrom(coordinates: readonly number[], at: number): P;

  /** @internal Makes a value like this one, without points. */
  protected abstract emptyCopy(): BasePolyline<P, Like>;

  /** How many points it has. */
  get numberOfPoints(): number {
    return this[COORDINATES].length / this.dimension;
  }

  /** @internal The points and edges, as the kernel takes them. */
  protected get chain(): Chain {
    const edgeCount = Math.max(this.numberOfPoints - 1, 0);
    return { coordinates: this[COORDINATES], dimension: this.dimension, edgeCount };
  }

  /** The point at `index`, counted from 0. */
  point(index: number): P {
    return this.pointFrom(this[COORDINATES], offsetOf(this.chain, index));
  }

  /** All the points, in a new array. */
  points(): P[] {
    return Array.from({ length: this.numberOfPoints }, (_, i) => this.pointFrom(this[COORDINATES], i * this.dimension));
  }

  /** The coordinates of all the points in turn, in a new array. */
  coordinates(): number[] {
    return this[COORDINATES].slice();
  }

  /**
   * The point at parameter `u`: its whole part picks an edge, and its fraction a place along it.
   *
   * @throws `out-of-range` if `u` is negative or beyond the last edge, and `empty` if there are no points.
   */
  evaluate(u: number): P {
    const chain = checkNotEmpty(this.chain, 'evaluate');
    return this.pointFrom(evaluateChain(chain, checkRange('u', u, 0, chain.edgeCount)), 0);
  }

  /**
   * The parameter of the nearest point on any edge; the lowest, if several are as near.
   *
   * @throws `empty` if there are no points.
   */
  nearestParametric(point: Like): number {
    return nearestOnChain(checkNotEmpty(this.chain, 'nearestParametric'), toVector(point, this.dimension, 'point'));
  }

  /** The sum of the lengths of the edges. */
  arcLength(): number {
    return chainLength(this.chain);
  }

  /** Whether every edge is exactly parallel to an axis. */
  isRectilinear(): boolean {
    return followsAxes(this.chain);
  }

  /** Replaces the point at `index`. */
  withPoint(index: number, point: Like): this {
    return this.withCoordinates(
      spliced(this.chain, offsetOf(this.chain, index), 1, toVector(point, this.dimension, 'point')),
    );
  }

  /** Replaces all the points, with any number of others. */
  withPoints(points: Iterable<Like> | Float64Array | Float32Array): this {
    return this.withCoordinates(toCoordinates(points, this.dimension));
  }

  /** Inserts a point before the one at `index`. To add one at the end, use {@link append}. */
  addBefore(index: number, point: Like): this {
    return this.withCoordinates(
      spliced(this.chain, offsetOf(this.chain, index), 0, toVector(point, this.dimension, 'point')),
    );
  }

  /** Adds a point after the last. */
  append(point: Like): this {
    return this.withCoordinates(this[COORDINATES].concat(toVector(point, this.dimension, 'point')));
  }

  /** Removes the point at `index`. */
  removePoint(index: number): this {
    return this.withCoordinates(spliced(this.chain, offsetOf(this.chain, index), 1, []));
  }

  /** The same points, last first. */
  reverseDirection(): this {
    return this.withCoordinates(reverseChain(this.chain));
  }

  /**
   * Makes it pass through `to` at parameter `u`, by moving the two ends of that edge as little as possible. At a whole
   * `u` only that point moves.
   *
   * @throws As {@link evaluate} does.
   */
  dragPosition(u: number, to: Like): this {
    const chain = checkNotEmpty(this.chain, 'dragPosition');
    checkRange('u', u, 0, chain.edgeCount);
    return this.withPoints(new Float64Array(dragChain(chain, u, toVector(to, this.dimension, 'to'))));
  }

  /** The coordinates of all the points, flat. */
  toState(): State {
    return new Float64Array(this[COORDINATES]);
  }

  /** @internal A value like this one that takes over `coordinates`. */
  protected withCoordinates(coordinates: readonly number[]): this {
    return adopt(this.emptyCopy() as this, coordinates);
  }
}

/** A polyline's or a polygon's own flat coordinates, without a copy. */
export function coordinatesOf(polyline: { readonly [COORDINATES]: readonly number[] }): readonly number[] {
  return polyline[COORDINATES];
}

/** Gives a polyline that was just made its coordinates. They must be finite, and must never change again. */
export function adopt<T extends { [COORDINATES]: readonly number[] }>(fresh: T, coordinates: readonly number[]): T {
  fresh[COORDINATES] = coordinates;
  return fresh;
}

/** The coordinates of `count` points at the origin. */
export function blankCoordinates(count: number, dimension: number): number[] {
  return new Array<number>(checkInteger('count', count, 0, MOST_BLANK_POINTS) * dimension).fill(0);
}

function offsetOf({ coordinates, dimension }: Chain, index: number): number {
  if (coordinates.length === 0 && Number.isInteger(index)) {
    throw new GrafportError('out-of-range', `index must name a point, but is ${index} and there are no points`);
  }
  return checkInteger('index', index, 0, coordinates.length / dimension - 1) * dimension;
}

function spliced({ coordinates, dimension }: Chain, at: number, removedPoints: number, added: number[]): number[] {
  return coordinates.slice(0, at).concat(added, coordinates.slice(at + removedPoints * dimension));
}

function checkNotEmpty(chain: Chain, method: string): Chain {
  if (chain.coordinates.length > 0) return chain;
  throw new GrafportError('empty', `${method} needs at least 1 point, but there are none`);
}
