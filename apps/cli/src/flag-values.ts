import { InvalidArgumentError } from 'commander';
import type { Unit } from 'grafport';
import { UNITS } from 'grafport/internal';

/** `dxfVersion` is `--dxf-version`. */
export const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export function parseNumber(text: string): number {
  const number = text.trim() === '' ? NaN : Number(text);
  if (Number.isNaN(number)) throw new InvalidArgumentError('It must be a number.');
  return number;
}

export function parseCount(text: string): number {
  const count = parseNumber(text);
  if (count < 1 || Math.floor(count) !== count) throw new InvalidArgumentError('It must be a whole number above 0.');
  return count;
}

export function parseUnit(text: string): Unit {
  const unit = UNITS.find((known) => known.toLowerCase() === text.toLowerCase());
  if (!unit) throw new InvalidArgumentError(`It must be one of ${UNITS.join(', ')}.`);
  return unit;
}
