import { invalidArgument } from '@grafport/core/internal';
import { hasMatrix } from './base-transform.js';
import type { Transform } from './transform.js';

/** Returns `value` if it is a Transform. It does not name the class, which a bundle would then have to hold. */
export function checkTransform(value: unknown): Transform {
  const candidate = value as Partial<Transform> | null | undefined;
  if (candidate?.typeId === 'grafport.Transform' && hasMatrix(candidate)) return value as Transform;
  throw invalidArgument('transform', 'a Transform', value);
}
