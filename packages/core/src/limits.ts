import { checkChoice, checkObject, invalidArgument } from './checks.js';
import { GrafportError } from './error.js';

/** Bounds on the work that one input may cause. Any of them may be `Infinity`. */
export interface Limits {
  /** Bytes in a file, and in what it inflates to. */
  readonly maxBytes: number;
  /** Pixels in one image, read or rendered. */
  readonly maxPixels: number;
  /** Levels of nesting: blocks, groups or stored values. */
  readonly maxDepth: number;
  /** Shapes or stored values, counted with blocks expanded. */
  readonly maxItems: number;
}

/** The limits that hold unless a caller sets others. */
export const DEFAULT_LIMITS: Limits = /* @__PURE__ */ Object.freeze({
  maxBytes: 1_073_741_824,
  maxPixels: 268_000_000,
  maxDepth: 256,
  maxItems: 10_000_000,
});

const COUNTED: Record<keyof Limits, string> = {
  maxBytes: 'bytes',
  maxPixels: 'pixels',
  maxDepth: 'levels of nesting',
  maxItems: 'items',
};

/** Fills in the defaults for what `limits` leaves unset. */
export function resolveLimits(limits?: Partial<Limits>): Limits {
  if (limits === undefined) return DEFAULT_LIMITS;
  const resolved = { ...DEFAULT_LIMITS };
  const names = Object.keys(COUNTED) as (keyof Limits)[];
  for (const key of Object.keys(checkObject('limits', limits))) {
    const name = checkChoice('The name of a limit', key, names);
    const value = limits[name];
    if (value === undefined) continue;
    if (typeof value !== 'number' || !(value >= 0)) throw invalidArgument(`limits.${name}`, '0 or more', value);
    resolved[name] = value;
  }
  return resolved;
}

/**
 * Refuses work past a limit, with a message that says how to raise it.
 *
 * ```ts
 * checkLimit(limits, 'maxPixels', width * height, `An image of ${width} × ${height}`);
 * ```
 *
 * @param subject - What needs the amount, as the start of a sentence.
 * @throws `limit` if `amount` exceeds the limit.
 */
export function checkLimit(limits: Limits, name: keyof Limits, amount: number, subject: string): void {
  if (amount <= limits[name]) return;
  const flag = `--max-${name.slice('max'.length).toLowerCase()}`;
  throw new GrafportError(
    'limit',
    `${subject} needs ${grouped(amount)} ${COUNTED[name]}, over the limit of ${grouped(limits[name])}; ` +
      `raise it with limits.${name} or ${flag}`,
  );
}

function grouped(amount: number): string {
  return Number.isSafeInteger(amount) ? String(amount).replace(/\B(?=(\d{3})+$)/g, ',') : String(amount);
}
