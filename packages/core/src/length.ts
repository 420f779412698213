import { invalidArgument } from './checks.js';
import { unitSpellings, type Unit } from './units.js';

const NUMBER_THEN_UNIT = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)(?:\/(\d+))?\s*(\D*)$/i;

/**
 * Takes a length apart. It is a number, or text with a unit in any usual spelling.
 *
 * ```ts
 * parseLength('1/8 inch'); // { value: 0.125, unit: 'in' }
 * parseLength(3); // { value: 3, unit: undefined }
 * ```
 *
 * @param name - What an error calls the length.
 */
export function parseLength(
  length: unknown,
  name = 'A length',
): {
  /** The number. */
  value: number;
  /** Undefined for a bare number. */
  unit: Unit | undefined;
} {
  const bare = typeof length === 'string' && length.trim() !== '' ? Number(length) : length;
  if (Number.isFinite(bare)) return { value: bare as number, unit: undefined };
  const [, number, divisor = 1, word = ''] = (typeof length === 'string' && NUMBER_THEN_UNIT.exec(length.trim())) || [];
  const value = Number(number) / Number(divisor);
  if (Number.isFinite(value)) {
    if (word === '') return { value, unit: undefined };
    const units = unitSpellings();
    if (Object.hasOwn(units, word.toLowerCase())) return { value, unit: units[word.toLowerCase()] };
  }
  throw invalidArgument(name, 'a number, or one with a unit (mm, cm, m, in, ft, pt…) such as 0.2mm or 1/8in', length);
}
