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

/** The options that one step, converter or format declares. */
export interface Receiver {
  readonly declared: Declarations;
  readonly isStep?: boolean;
}

/**
 * A format or a converter gets a value as it was given, and may take more than its flag can spell, unless its
 * declaration says what the value must be: by choices, a default, or the type `length`.
 */
function checkOption(name: string, { declared, isStep }: Receiver, given: unknown, registry: Registry): unknown {
  const declaration = declared[name] ?? {};
  const { type, choices, default: usual } = declaration;
  if (isStep || choices || type === 'length' || usual !== undefined)
    return parseOption(name, declaration, given, registry);
  declaration.check?.(given, { registry });
  return given;
}

/** The options with the declared ones checked, and their defaults filled in. */
export function checkOptions(options: Options, receiver: Receiver, registry: Registry): Options {
  const checked = { ...options };
  for (const [name, declaration] of Object.entries(receiver.declared)) {
    if (isGiven(options, name)) checked[name] = checkOption(name, receiver, options[name], registry);
    else if (declaration?.default !== undefined) checked[name] = declaration.default;
    else if (receiver.isStep) delete checked[name];
  }
  return checked;
}

/** Refuses a value that none of those who declare its option would take, so that no work is done for nothing. */
export function refuseEarly(options: Options, receivers: readonly Receiver[], registry: Registry): void {
  for (const name of Object.keys(options).filter((name) => isGiven(options, name))) {
    const errors: unknown[] = [];
    const takers = receivers.filter(({ declared }) => Object.hasOwn(declared, name));
    for (const taker of takers) {
      try {
        checkOption(name, taker, options[name], registry);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0 && errors.length === takers.length) throw errors[0];
  }
}
