import { mix, norm, unitScale } from './scalars.js';

/** Points joined by straight edges, in the plane or in space. Edge `i` runs from point `i` over parameters i to i + 1. */
export interface Chain {
  readonly coordinates: readonly number[];
  readonly dimension: number;
  /** One fewer than the points; as many if the last is joined to the first. */
  readonly edgeCount: number;
}

/** Where the coordinates of the point after the one at `at` begin; the first point follows the last. */
export function nextOffset({ coordinates, dimension }: Chain, at: number): number {
  return at + dimension < coordinates.length ? at + dimension : 0;
}

/** The coordinates of the point at parameter `u`. */
export function evaluateChain(chain: Chain, u: number): number[] {
  const { coordinates, dimension } = chain;
  const start = (Math.floor(u) * dimension) % coordinates.length;
  const end = nextOffset(chain, start);
  return coordinates.slice(start, start + dimension).map((value, axis) => mix(value, coordinates[end + axis], u % 1));
}

/** The sum of the lengths of the edges. */
export function chainLength(chain: Chain): number {
  const { coordinates: c, dimension, edgeCount } = chain;
  let length = 0;
  for (let start = 0; start < edgeCount * dimension; start += dimension) {
    const end = nextOffset(chain, start);
    length += norm(c[end] - c[start], c[end + 1] - c[start + 1], dimension === 3 ? c[end + 2] - c[start + 2] : 0);
  }
  return length;
}

/** The least coordinate on each axis, then the greatest on each. Zeros if there are no points. */
export function extentOf(coordinates: readonly number[], dimension: number): number[] {
  const extent = new Array<number>(2 * dimension);
  for (let axis = 0; axis < dimension; axis++) {
    let min = coordinates.length > 0 ? coordinates[axis] : 0;
    let max = min;
    for (let at = axis + dimension; at < coordinates.length; at += dimension) {
      if (coordinates[at] < min) min = coordinates[at];
      if (coordinates[at] > max) max = coordinates[at];
    }
    extent[axis] = min;
    extent[dimension + axis] = max;
  }
  return extent;
}

/** Whether no edge changes more than one coordinate. */
export function followsAxes(chain: Chain): boolean {
  const { coordinates, dimension, edgeCount } = chain;
  for (let start = 0; start < edgeCount * dimension; start += dimension) {
    const end = nextOffset(chain, start);
    let changes = 0;
    for (let axis = 0; axis < dimension; axis++) if (coordinates[start + axis] !== coordinates[end + axis]) changes++;
    if (changes > 1) return false;
  }
  return true;
}

/** The parameter of the point nearest to `target`; the lowest, if several are as near. */
export function nearestOnChain(chain: Chain, target: readonly number[]): number {
  const { coordinates, dimension, edgeCount } = chain;
  // Squares of very large or very small distances would leave the range of a double.
  const reach = extentOf(coordinates, dimension).map((bound, i) => Math.abs(bound - target[i % dimension]));
  const scale = unitScale(Math.max(...reach));
  let nearest = 0;
  let leastSquared = Infinity;
  for (let edge = 0; edge < edgeCount; edge++) {
    const start = edge * dimension;
    const end = nextOffset(chain, start);
    let along = 0;
    let lengthSquared = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const step = (coordinates[end + axis] - coordinates[start + axis]) * scale;
      along += step * ((target[axis] - coordinates[start + axis]) * scale);
      lengthSquared += step * step;
    }
    const t = along > 0 ? Math.min(along / lengthSquared, 1) : 0;
    let squared = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const gap = mix(coordinates[start + axis] - target[axis], coordinates[end + axis] - target[axis], t) * scale;
      squared += gap * gap;
    }
    if (squared < leastSquared) {
      leastSquared = squared;
      nearest = edge + t;
    }
  }
  return nearest;
}

/** The coordinates after the smallest move, in the least-squares sense, that brings the point at `u` to `target`. */
export function dragChain(chain: Chain, u: number, target: readonly number[]): number[] {
  const { coordinates, dimension } = chain;
  const dragged = coordinates.slice();
  const start = (Math.floor(u) * dimension) % coordinates.length;
  const end = nextOffset(chain, start);
  const t = u % 1;
  if (t === 0 || start === end) {
    dragged.splice(start, dimension, ...target);
    return dragged;
  }
  evaluateChain(chain, u).forEach((value, axis) => {
    const pull = (target[axis] - value) / (t * t + (1 - t) * (1 - t));
    dragged[start + axis] += (1 - t) * pull;
    dragged[end + axis] += t * pull;
  });
  return dragged;
}

/** The coordinates of the same points, last first. */
export function reverseChain({ coordinates, dimension }: Omit<Chain, 'edgeCount'>): number[] {
  const last = coordinates.length - dimension;
  const reversed = coordinates.slice();
  for (let at = 0; at <= last; at += dimension) {
    for (let axis = 0; axis < dimension; axis++) reversed[at + axis] = coordinates[last - at + axis];
  }
  return reversed;
}
