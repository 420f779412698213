import { isCollectible, type NumberArray, type State } from './collectible.js';

/** Whether two states hold the same data. 0 equals −0, NaN equals NaN, and the order of keys does not count. */
export function equalStates(a: State, b: State): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return Object.is(a, b);
  if (isCollectible(a)) return a.equals(b);
  if (ArrayBuffer.isView(a)) return ArrayBuffer.isView(b) && equalNumberArrays(a, b);
  if (isCollectible(b) || ArrayBuffer.isView(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item: State, i) => equalStates(item, b[i] as State));
  }
  return equalRecords(a as Record<string, State>, b as Record<string, State>);
}

function equalRecords(a: Record<string, State>, b: Record<string, State>): boolean {
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((k) => Object.hasOwn(b, k) && equalStates(a[k], b[k]));
}

function equalNumberArrays(a: NumberArray, b: NumberArray): boolean {
  if (a[Symbol.toStringTag] !== b[Symbol.toStringTag] || a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (a[i] !== b[i] && !Object.is(a[i], b[i])) return false;
  }
  return true;
}
