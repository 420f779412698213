import type { Collectible } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import type { CollectibleType } from '@grafport/registry';
import { checkInstance } from './arguments.js';

/** The type of a value whose state is a list of exactly `count` numbers. */
export function tupleType(id: string, count: number, make: (numbers: number[]) => Collectible): CollectibleType {
  return {
    id,
    version: 1,
    fromState(state) {
      if (Array.isArray(state) && state.length === count && [...state].every((item) => typeof item === 'number')) {
        return make(state);
      }
      throw invalidArgument(`The state of a ${id}`, `${count} numbers`, state);
    },
  };
}

/** The type of a value whose state is one run of numbers. */
export function runType(id: string, make: (numbers: Float64Array) => Collectible): CollectibleType {
  return { id, version: 1, fromState: (state) => make(checkRun(`The state of a ${id}`, state)) };
}

/** Returns `state` if it is a run of numbers. */
export function checkRun(name: string, state: unknown): Float64Array {
  return checkInstance<Float64Array>(name, state, Float64Array, 'a Float64Array');
}
