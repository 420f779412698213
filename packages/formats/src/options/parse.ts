import { parseLength } from '@grafport/core';
import { checkBoolean, checkFinite, checkString, invalidArgument } from '@grafport/core/internal';
import type { Registry } from '@grafport/registry';
import { isGiven, type Declarations, type OptionDeclaration, type Options } from './declaration.js';

// The one place where options are checked: for the library, the command and forms alike.

/** The value in its declared type, from that or from text. A length keeps its unit. */
export function parseOption(name: string, declaration: OptionDeclaration, given: unknown, registry: Registry): unknown {
  if (declaration.type === 'length') {
    const { value, unit } = parseLength(given, name);
    declaration.check?.(value, { registry, unit });
    return unit ? `${value}${unit}` : value;
  }
  const value = toType(name, declaration, given);
  declaration.check?.(value, { registry });
  return value;
}

function toType(name: string, declaration: OptionDeclaration, given: unknown): unknown {
  const { type, choices, aliases = {} } = declaration;
  if (choices) {
    const word = typeof given === 'string' ? given.trim().toLowerCase() : '';
    const meant = Object.hasOwn(aliases, word) ? aliases[word] : choices.find((one) => one.toLowerCase() === word);
    if (meant === undefined) throw invalidArgument(name, `one of ${choices.join(', ')}`, given);
    return choices.includes(given as string) ? given : meant;
  }
  if (type === 'boolean') {
    const word = String(given);
    return /^(true|false|1|0)$/.test(word) ? word === 'true' || word === '1' : checkBoolean(name, given);
  }
  if (type === 'number') {
    const number = typeof given === 'string' && given.trim() !== '' ? Number(given) : NaN;
    if (!Number.isNaN(number)) return number;
    // An option's own check may allow more than its flag can spell, such as a pair of numbers.
    const isOwnMatter = declaration.check !== undefined && typeof given !== 'string';
    return isOwnMatter || Math.abs(given as number) === Infinity ? given : checkFinite(name, given);
  }
  // So may a string be given as what it spells, such as a Color.
  return typeof given === 'boolean' && !declaration.check ? checkString(name, given) : given;
}

/** The options with the declared ones checked, and their defaults filled in. */
export function checkOptions(options: Options, declarations: Declarations, registry: Registry): Options {
  const checked = Object.entries(declarations).flatMap(([name, declaration]) => {
    const value = isGiven(options, name) ? options[name] : declaration?.default;
    return value === undefined ? [] : [[name, parseOption(name, declaration ?? {}, value, registry)]];
  });
  const unset = Object.keys(declarations).filter((name) => !isGiven(options, name));
  return Object.fromEntries([...Object.entries(options).filter(([name]) => !unset.includes(name)), ...checked]);
}

/** Refuses a value that none of those who declare its option would take, so that no work is done for nothing. */
export function refuseEarly(options: Options, declarers: readonly Declarations[], registry: Registry): void {
  for (const name of Object.keys(options).filter((name) => isGiven(options, name))) {
    const errors: unknown[] = [];
    const takers = declarers.filter((declarations) => Object.hasOwn(declarations, name));
    for (const declarations of takers) {
      try {
        parseOption(name, declarations[name] ?? {}, options[name], registry);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0 && errors.length === takers.length) throw errors[0];
  }
}
