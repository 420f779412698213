import {
  checkArray,
  checkBoolean,
  checkChoice,
  checkFinite,
  checkInteger,
  checkNonNegative,
  checkObject,
  checkPositive,
  checkRange,
  checkString,
} from './checks.js';

/**
 * The checks that Grafport makes of its own arguments and options. Each returns the value with its type, or throws a
 * `GrafportError` that gives `name`, the value and what was allowed. The code is `invalid-argument`, except for a number
 * beyond the bounds of `range` or `integer`, which is `out-of-range`.
 *
 * ```ts
 * const quality = checkArgument.range('quality', options.quality ?? 90, 1, 100);
 * ```
 */
export const checkArgument: {
  /** A number that is neither NaN nor infinite. */
  readonly finite: (name: string, value: unknown) => number;
  /** A finite number above zero. */
  readonly positive: (name: string, value: unknown) => number;
  /** A finite number that is zero or more. */
  readonly nonNegative: (name: string, value: unknown) => number;
  /** A finite number from `min` to `max`, both included. */
  readonly range: (name: string, value: unknown, min: number, max: number) => number;
  /** A whole number from `min` to `max`, both included. Without `max` there is no upper bound. */
  readonly integer: (name: string, value: unknown, min: number, max?: number) => number;
  /** One of `choices`. */
  readonly choice: <const T>(name: string, value: unknown, choices: readonly T[]) => T;
  /** `true` or `false`. */
  readonly boolean: (name: string, value: unknown) => boolean;
  /** A string, which may be empty. */
  readonly string: (name: string, value: unknown) => string;
  /** An object that is no array or typed array. Its fields still need their own checks. */
  readonly object: <T>(name: string, value: T) => T & Record<string, unknown>;
  /** An array. Its items still need their own checks. */
  readonly array: (name: string, value: unknown) => readonly unknown[];
} = /* @__PURE__ */ Object.freeze({
  finite: checkFinite,
  positive: checkPositive,
  nonNegative: checkNonNegative,
  range: checkRange,
  integer: checkInteger,
  choice: checkChoice,
  boolean: checkBoolean,
  string: checkString,
  object: checkObject,
  array: checkArray,
});
