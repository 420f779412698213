import { CollectibleValue, GrafportError, type State } from '@grafport/core';
import { noFiniteImage, toFiniteNumbers } from './arguments.js';
import { determinantOf, hasIdentityRows, invertMatrix, mapCoordinates, type Matrix } from './kernel/matrix.js';

const MATRIX: unique symbol = /* @__PURE__ */ Symbol('matrix');

/** What transforms of the plane and of space share: a matrix that acts on column vectors. */
export abstract class BaseTransform extends CollectibleValue {
  /** @internal Reached only through {@link matrixOf}. */
  declare readonly [MATRIX]: Matrix;

  /** @internal */
  protected constructor(elements: ArrayLike<number>, size: 3 | 4) {
    super();
    this[MATRIX] = toFiniteNumbers('elements', elements, size * size);
  }

  /** Whether it has no perspective: the last row is zeros and a 1. */
  isAffine(): boolean {
    const size = sizeOf(this);
    return hasIdentityRows(this[MATRIX], size, size - 1);
  }

  /** Whether it is exactly the identity. */
  isIdentity(): boolean {
    return hasIdentityRows(this[MATRIX], sizeOf(this), 0);
  }

  /** The matrix's determinant. For an affine transform it is the factor on area or volume, negative for a mirror. */
  determinant(): number {
    return determinantOf(this[MATRIX], sizeOf(this));
  }

  /** The elements, row by row. */
  toArray(): number[] {
    return this[MATRIX].slice();
  }

  /** The elements, row by row. */
  toState(): State {
    return new Float64Array(this[MATRIX]);
  }
}

/** A transform's own elements, row by row, without a copy. */
export function matrixOf(transform: BaseTransform): Matrix {
  return transform[MATRIX];
}

/** Whether {@link matrixOf} can read `value`. */
export function hasMatrix(value: object): boolean {
  return MATRIX in value;
}

/** The elements of the inverse, which must exist. */
export function inverseOf(transform: BaseTransform): number[] {
  const inverse = invertMatrix(transform[MATRIX], sizeOf(transform));
  if (inverse) return inverse;
  const message = `A transform to invert must not be singular, but is [${transform[MATRIX].join(', ')}]`;
  throw new GrafportError('invalid-argument', message);
}

/** The images of a flat list of points, which must all be finite. */
export function transformCoordinates(transform: BaseTransform, coordinates: readonly number[]): number[] {
  const dimension = sizeOf(transform) - 1;
  const images = mapCoordinates(transform[MATRIX], coordinates, dimension);
  for (let i = 0; i < images.length; i++) {
    if (Number.isFinite(images[i])) continue;
    const start = i - (i % dimension);
    throw noFiniteImage(coordinates.slice(start, start + dimension));
  }
  return images;
}

function sizeOf(transform: BaseTransform): number {
  return transform[MATRIX].length === 9 ? 3 : 4;
}
