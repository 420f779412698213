import { describe } from './describe.js';
import { GrafportError } from './error.js';

/** The error for an argument of the wrong kind: "`name` must be `needed`, but is `value`". */
export function invalidArgument(name: string, needed: string, value: unknown): GrafportError {
  return GrafportError.invalidArgument(name, needed, value);
}

/** Returns `value` if it is a finite number. */
export function checkFinite(name: string, value: unknown): number {
  if (!Number.isFinite(value)) throw invalidArgument(name, 'a finite number', value);
  return value as number;
}

/** Returns `value` if it is a finite number above zero. */
export function checkPositive(name: string, value: unknown): number {
  if (checkFinite(name, value) <= 0) throw invalidArgument(name, 'greater than 0', value);
  return value as number;
}

/** Returns `value` if it is a finite number that is not negative. */
export function checkNonNegative(name: string, value: unknown): number {
  if (checkFinite(name, value) < 0) throw invalidArgument(name, '0 or more', value);
  return value as number;
}

/** Returns `value` if it is a number from `min` to `max`; a number beyond them is `out-of-range`. */
export function checkRange(name: string, value: unknown, min: number, max: number): number {
  const number = checkFinite(name, value);
  if (number < min || number > max) {
    const allowed = max === Infinity ? `${min} or more` : `from ${min} to ${max}`;
    throw new GrafportError('out-of-range', `${name} must be ${allowed}, but is ${number}`);
  }
  return number;
}

/** Returns `value` if it is a whole number from `min` to `max`; a whole number beyond them is `out-of-range`. */
export function checkInteger(name: string, value: unknown, min: number, max = Infinity): number {
  if (!Number.isInteger(value)) throw invalidArgument(name, 'a whole number', value);
  return checkRange(name, value, min, max);
}

/** Returns `value` if it is one of `choices`. */
export function checkChoice<const T>(name: string, value: unknown, choices: readonly T[]): T {
  if (!choices.includes(value as T)) {
    throw invalidArgument(name, `one of ${choices.map((choice) => describe(choice)).join(', ')}`, value);
  }
  return value as T;
}

/** Returns `value` if it is a boolean. */
export function checkBoolean(name: string, value: unknown): boolean {
  if (typeof value !== 'boolean') throw invalidArgument(name, 'true or false', value);
  return value;
}

/** Returns `value` if it is a string. */
export function checkString(name: string, value: unknown): string {
  if (typeof value !== 'string') throw invalidArgument(name, 'a string', value);
  return value;
}

/** Returns `value` if it is an object that is no list. Its fields still need their own checks. */
export function checkObject<T>(name: string, value: T): T & Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || ArrayBuffer.isView(value)) {
    throw invalidArgument(name, 'an object', value);
  }
  return value as T & Record<string, unknown>;
}

/** Returns `value` if it is an array. Its items still need their own checks. */
export function checkArray(name: string, value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) throw invalidArgument(name, 'an array', value);
  return value;
}
