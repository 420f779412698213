import type { FileFormat, ListedOption } from '@grafport/formats';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { causeOf } from './failure.js';
import { UsageError } from './usage-error.js';

const OPTION_NAME = /^[a-z][a-zA-Z\d]*([-_][a-z\d]+)*$/;
const PLACEHOLDERS = { number: ' <number>', string: ' <value>', boolean: '', length: ' <length>' };

/** The order of the headings in help, which is that of the work. A plugin's own headings follow. */
const GROUPS = ['Reading', 'What to keep', 'Size and position', 'Repair', 'Cutting', 'Page', 'Pixels', 'Textures'];

/**
 * Adds a flag for each option; options of one name and type share theirs. Returns the flag of each option's name.
 *
 * @param reserved - Flags of our own that `command` does not have yet.
 * @param isListed - Whether help shows the option. Any other is still accepted.
 */
export function addDeclaredFlags(
  command: Command,
  options: readonly ListedOption[],
  reserved: readonly string[],
  isListed: (option: ListedOption) => boolean,
): Map<string, Option> {
  const ours = [...command.options, ...(command.parent?.options ?? [])].map((option) => option.long);
  const flags = new Map<string, Option>();
  for (const sharers of groupByFlag(options)) {
    const [first] = sharers;
    const listed = sharers.filter(isListed);
    // A reader may ask for `--unit`, which means the same to it as to us.
    const isUnit = first.flag === '--unit' && first.declaration.type === 'string';
    if (!isUnit && [...ours, ...reserved].includes(first.flag)) {
      if (listed.length === 0) continue;
      throw refusal(first, `${first.flag} is a flag of Grafport’s own`);
    }
    const option = command.options.find(({ long }) => long === first.flag) ?? sharedFlag(sharers, listed);
    if (!isUnit) command.addOption(option);
    for (const { name } of sharers) flags.set(name, option);
  }
  return flags;
}

/** Adds a flag such as `--no-sort` for each switch that a format turns on by itself. */
export function addOffSwitches(
  command: Command,
  options: readonly ListedOption[],
  formats: readonly FileFormat[],
): void {
  const find = (flag: string) => command.options.find(({ long }) => long === flag);
  for (const { name, flag, group } of options) {
    const ids = formats.filter(({ implies }) => implies?.[name] === true).map(({ id }) => id);
    const off = `--no-${flag.slice(2)}`;
    if (ids.length === 0 || !find(flag)?.isBoolean() || find(off)) continue;
    command.addOption(new Option(off, `leave out ${flag}, which ${ids.join(' or ')} implies`).helpGroup(`${group}:`));
  }
}

/** A parser for a flag. It is not yet known which format will run, so a value is refused only if none would take it. */
export function parserFor(sharers: readonly ListedOption[]): (text: string) => unknown {
  return (text) => {
    const causes: string[] = [];
    for (const { parse } of sharers) {
      try {
        return parse(text);
      } catch (error) {
        causes.push(causeOf(error));
      }
    }
    throw new InvalidArgumentError(`${causes[0]}.`);
  };
}

/** The options that share each flag, in the order of help. */
function groupByFlag(options: readonly ListedOption[]): ListedOption[][] {
  const groups = new Map<string, ListedOption[]>();
  const firmFirst = [...options].sort((a, b) => Number(a.declaration.yields ?? 0) - Number(b.declaration.yields ?? 0));
  for (const option of firmFirst) {
    const { type, yields } = option.declaration;
    if (!OPTION_NAME.test(option.name)) throw refusal(option, 'its name must be a word such as penSpeed');
    if (!Object.hasOwn(PLACEHOLDERS, type)) {
      throw refusal(option, `its type must be one of ${Object.keys(PLACEHOLDERS).join(', ')}`);
    }
    const sharers = groups.get(option.flag) ?? [];
    const rival = sharers.find(({ declaration }) => !canShare(declaration.type, type));
    if (!rival) groups.set(option.flag, [...sharers, option]);
    else if (!yields) {
      const [newer, older] = option.plugin.startsWith('@grafport/') ? [rival, option] : [option, rival];
      const clash = `it is a ${newer.declaration.type}, but ${option.flag} of "${older.plugin}" is a ${older.declaration.type}`;
      throw refusal(newer, clash);
    }
  }
  const rankOf = ([first]: ListedOption[]) => GROUPS.indexOf(first.group) + 1 || Infinity;
  const placeOf = ([first]: ListedOption[]) => options.indexOf(first);
  return [...groups.values()].sort((a, b) => rankOf(a) - rankOf(b) || placeOf(a) - placeOf(b));
}

/** A number is also a length. */
function canShare(a: string, b: string): boolean {
  return a === b || [a, b].every((type) => type === 'number' || type === 'length');
}

function sharedFlag(sharers: readonly ListedOption[], listed: readonly ListedOption[]): Option {
  const { flag, group, declaration } = listed[0] ?? sharers[0];
  const option = new Option(flag + PLACEHOLDERS[declaration.type], [...new Set(listed.map(helpOf))].join('; or '));
  option.helpGroup(`${group}:`).hideHelp(listed.length === 0);
  // Commander would take `--no-header` to switch off `header`, not to set `noHeader`.
  option.negate = false;
  return declaration.type === 'boolean' ? option : option.argParser(asTyped(parserFor(sharers)));
}

/** Each of those who share a flag has its own idea of how a word is spelt. */
function asTyped(parse: (text: string) => unknown): (text: string) => unknown {
  return (text) => {
    const value = parse(text);
    return typeof value === 'string' ? text : value;
  };
}

function helpOf({ declaration: { description, choices, default: usual, unit } }: ListedOption): string {
  const allowed = choices ? [choices.join(', ')] : [];
  const facts =
    usual === undefined ? allowed : [...allowed, `default: ${usual}${typeof usual === 'number' ? (unit ?? '') : ''}`];
  return facts.length > 0 ? `${description} (${facts.join('; ')})` : description;
}

function refusal({ plugin, name }: ListedOption, reason: string): UsageError {
  return new UsageError(`The option "${name}" of plugin "${plugin}" cannot become a flag: ${reason}`);
}
