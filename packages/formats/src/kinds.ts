import { isCollectible, type State } from '@grafport/core';
import { Bands } from './bands.js';

/**
 * The kinds of value that files hold, each with its type. Packages add theirs by declaration merging:
 *
 * ```ts
 * declare module '@grafport/formats' {
 *   interface Kinds { drawing: Drawing }
 * }
 * ```
 *
 * A `Collectible` names its kind in a `kind` property. Anything else is a `value`.
 */
export interface Kinds {
  /** Anything else that can be streamed. */
  value: State;
}

/** The name of a kind of value. */
export type Kind = keyof Kinds;

/** Anything that a file can hold. */
export type Value = Kinds[Kind];

export function kindOf(value: Value): string {
  if (value instanceof Bands) return 'image';
  return isCollectible(value) && 'kind' in value && typeof value.kind === 'string' ? value.kind : 'value';
}
