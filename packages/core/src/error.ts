import { describe } from './describe.js';

/** Why an operation was refused. Programs branch on the code; the message is for people. */
export type ErrorCode =
  'invalid-argument' | 'out-of-range' | 'empty' | 'unsupported' | 'corrupt' | 'limit' | 'unknown-plugin' | 'conflict';

const BRAND = /* @__PURE__ */ Symbol.for('grafport.error');

/** The one error that Grafport throws. Its message names the value at fault and what was allowed. */
export class GrafportError extends Error {
  /** Always `'GrafportError'`. */
  override readonly name = 'GrafportError';
  /** The kind of fault, for a program to act on. */
  readonly code: ErrorCode;
  /** Set only where the work lacks a value for an option, to that option's name. To the command that is wrong usage. */
  declare readonly missingOption?: string;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown; missingOption?: string }) {
    super(message, options);
    this.code = code;
    if (options?.missingOption !== undefined) this.missingOption = options.missingOption;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /**
   * The `invalid-argument` error that says "`name` must be `needed`, but is `value`", for what `checkArgument` does not
   * cover.
   *
   * ```ts
   * throw GrafportError.invalidArgument('bed', 'a size such as "400x300"', bed);
   * ```
   */
  static invalidArgument(name: string, needed: string, value: unknown): GrafportError {
    return new GrafportError('invalid-argument', `${name} must be ${needed}, but is ${describe(value)}`);
  }

  /** Makes `instanceof` hold for errors from another copy of this package, such as a plugin's own. */
  static override [Symbol.hasInstance](value: unknown): value is GrafportError {
    if (this !== GrafportError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}
