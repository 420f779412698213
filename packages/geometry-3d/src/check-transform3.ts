import { invalidArgument } from '@grafport/core/internal';
import { BaseTransform, matrixOf } from '@grafport/geometry-2d/internal';
import type { Transform3 } from './transform3.js';

/** Returns `value` if it is a Transform3. It does not name the class, which imports Line3, which needs this. */
export function checkTransform3(value: unknown): Transform3 {
  if (value instanceof BaseTransform && matrixOf(value).length === 16) return value as Transform3;
  throw invalidArgument('transform', 'a Transform3', value);
}
