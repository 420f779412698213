import { InvalidArgumentError, Option, type Command } from 'commander';
import type { OptionDeclaration, Registry } from 'grafport';
import { converters, fileFormats } from 'grafport/internal';
import { causeOf } from './failure.js';
import { flagOf, parseNumber } from './flag-values.js';
import { UsageError } from './usage-error.js';

/** An option of a format or a converter, and where it comes from. */
export interface DeclaredOption {
  readonly name: string;
  readonly declaration: OptionDeclaration;
  readonly plugin: string;
  /** Whether it belongs to a format that can be read. */
  readonly forReading: boolean;
  /** Throws for a value that the option does not allow. */
  readonly check: (value: unknown) => unknown;
}

const OPTION_NAME = /^[a-z][a-zA-Z\d]*([-_][a-z\d]+)*$/;
const OPTION_TYPES = ['number', 'string', 'boolean'];

/** The options of all the registry's converters and formats. */
export function declaredOptions(registry: Registry): DeclaredOption[] {
  const described = registry.describe();
  return [converters, fileFormats].flatMap((point) =>
    described
      .filter((entry) => entry.point === point.name)
      .flatMap(({ id, plugin }) => {
        const format = point === fileFormats ? registry.get(fileFormats, id) : undefined;
        const { options } = format ?? registry.get(converters, id);
        const forReading = format?.read !== undefined;
        return Object.entries(options ?? {}).map(([name, declaration]) => ({
          name,
          declaration,
          plugin,
          forReading,
          check: (value: unknown) => declaration.check?.(value, { registry }),
        }));
      }),
  );
}

/**
 * Adds a flag for each option; options of one name and type share theirs. Returns the flag of each option's name.
 *
 * @param reserved - Flags of our own that `command` does not have yet.
 */
export function addDeclaredFlags(
  command: Command,
  options: readonly DeclaredOption[],
  reserved: readonly string[],
): Map<string, Option> {
  const ours = [...command.options, ...(command.parent?.options ?? [])].map((option) => option.long);
  const flags = new Map<string, Option>();
  for (const [flag, sharers] of groupByFlag(options)) {
    const [first] = sharers;
    // A reader may ask for `--unit`, which means the same to it as to us.
    const isUnit = flag === '--unit' && first.declaration.type === 'string';
    if (!isUnit && [...ours, ...reserved].includes(flag)) throw refusal(first, `${flag} is a flag of Grafport’s own`);
    const option = command.options.find(({ long }) => long === flag) ?? sharedFlag(flag, sharers);
    if (!isUnit) command.addOption(option);
    for (const { name } of sharers) flags.set(name, option);
  }
  return flags;
}

function groupByFlag(options: readonly DeclaredOption[]): Map<string, DeclaredOption[]> {
  const groups = new Map<string, DeclaredOption[]>();
  for (const option of options) {
    const type = option.declaration?.type;
    if (!OPTION_NAME.test(option.name)) throw refusal(option, 'its name must be a word such as penSpeed');
    if (!OPTION_TYPES.includes(type)) throw refusal(option, `its type must be one of ${OPTION_TYPES.join(', ')}`);
    const flag = flagOf(option.name);
    const sharers = groups.get(flag) ?? [];
    const rival = sharers.find(({ declaration }) => declaration.type !== type);
    if (rival)
      throw refusal(option, `it is a ${type}, but ${flag} of "${rival.plugin}" is a ${rival.declaration.type}`);
    groups.set(flag, [...sharers, option]);
  }
  return groups;
}

function sharedFlag(flag: string, sharers: readonly DeclaredOption[]): Option {
  const declarations = sharers.map(({ declaration }) => declaration);
  const { type } = declarations[0];
  const description = [...new Set(declarations.map((declaration) => declaration.description))].join('; or ');
  const placeholder = { boolean: '', number: ' <number>', string: ' <value>' }[type];
  const option = new Option(flag + placeholder, description);
  // Commander would take `--no-header` to switch off `header`, not to set `noHeader`.
  option.negate = false;
  if (type === 'boolean') return option;
  return option.argParser((text) => checkValue(type === 'number' ? parseNumber(text) : text, sharers));
}

/** It is not yet known which format will run, so a value is refused only if none would take it. */
function checkValue(value: unknown, sharers: readonly DeclaredOption[]): unknown {
  const causes: string[] = [];
  for (const { check } of sharers) {
    try {
      check(value);
      return value;
    } catch (error) {
      causes.push(causeOf(error));
    }
  }
  throw new InvalidArgumentError(`${causes[0]}.`);
}

function refusal({ plugin, name }: DeclaredOption, reason: string): UsageError {
  return new UsageError(`The option "${name}" of plugin "${plugin}" cannot become a flag: ${reason}`);
}
