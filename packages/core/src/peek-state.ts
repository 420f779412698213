import type { Collectible, State } from './collectible.js';

/**
 * The key of an optional method that returns what `toState` does, but with the value's own arrays of numbers and not
 * copies. It is for code that only reads them: comparing, hashing and storing. A field that is a list and starts with a
 * number must hold only numbers.
 */
export const PEEK_STATE: unique symbol = /* @__PURE__ */ Symbol.for('grafport.peekState');

export interface Peekable extends Collectible {
  [PEEK_STATE]?(): State;
}

export function peekState(value: Peekable): State {
  return canPeek(value) ? value[PEEK_STATE]() : value.toState();
}

/** A subclass that overrides `toState` inherits a way to peek that knows nothing of what it adds. */
export function canPeek(value: Peekable): value is Required<Peekable> {
  let owner = value;
  while (owner[PEEK_STATE] && !Object.hasOwn(owner, PEEK_STATE) && !Object.hasOwn(owner, 'toState'))
    owner = Object.getPrototypeOf(owner);
  return Object.hasOwn(owner, PEEK_STATE);
}
