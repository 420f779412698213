import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_LIMITS, UNITS } from 'grafport';
import type { Limits, OptionDeclaration, Unit } from 'grafport';
import { causeOf } from './failure.js';
import type { InputSettings } from './input.js';

type Declarations = Readonly<Record<string, OptionDeclaration>>;

const LIMITS: Record<keyof Limits, string> = {
  maxBytes: 'bytes in an input',
  maxPixels: 'pixels in an image',
  maxDepth: 'levels of nesting',
  maxItems: 'shapes, with blocks expanded',
};

const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

function parseNumber(text: string): number {
  const number = text.trim() === '' ? NaN : Number(text);
  if (Number.isNaN(number)) throw new InvalidArgumentError('It must be a number.');
  return number;
}

export function parseCount(text: string): number {
  const count = parseNumber(text);
  if (count < 1 || Math.floor(count) !== count) throw new InvalidArgumentError('It must be a whole number above 0.');
  return count;
}

function parseUnit(text: string): Unit {
  const unit = UNITS.find((known) => known.toLowerCase() === text.toLowerCase());
  if (!unit) throw new InvalidArgumentError(`It must be one of ${UNITS.join(', ')}.`);
  return unit;
}

function declaredFlag(name: string, declaration: OptionDeclaration): Option {
  const { type, description } = declaration;
  if (type === 'boolean') return new Option(flagOf(name), description);
  return new Option(`${flagOf(name)} <${type === 'number' ? 'number' : 'value'}>`, description).argParser((text) => {
    const value = type === 'number' ? parseNumber(text) : text;
    try {
      declaration.check?.(value);
    } catch (error) {
      throw new InvalidArgumentError(`${causeOf(error)}.`);
    }
    return value;
  });
}

/**
 * Adds the flags of a command that reads files: `--unit`, one for each option that `declarers` declare, and the limits.
 * Returns a function that collects their values once the command line is parsed.
 */
export function addInputFlags(command: Command, declarers: readonly { options?: Declarations }[]): () => InputSettings {
  command.option(
    '--unit <unit>',
    'the input’s unit, over its own: mm, cm, m, in, ft, pt, px…; it rescales nothing',
    parseUnit,
  );

  const declared = new Map<string, Option>();
  command.optionsGroup('Format options:');
  for (const [name, declaration] of declarers.flatMap(({ options = {} }) => Object.entries(options))) {
    const existing = command.options.find((option) => option.long === flagOf(name));
    const option = existing ?? declaredFlag(name, declaration);
    if (!existing) command.addOption(option);
    declared.set(name, option);
  }
  declared.get('dpi')?.conflicts(['width', 'height']);

  command.optionsGroup('Limits:');
  const limitNames = Object.keys(LIMITS) as (keyof Limits)[];
  for (const name of limitNames) {
    command.option(`${flagOf(name)} <count>`, `most ${LIMITS[name]} (default: ${DEFAULT_LIMITS[name]})`, parseCount);
  }

  return () => {
    const values = command.opts<Record<string, unknown>>();
    const options = [...declared].map(([name, option]) => [name, values[option.attributeName()]] as const);
    return {
      limits: Object.fromEntries(limitNames.map((name) => [name, values[name]])),
      options: Object.fromEntries(options.filter(([, value]) => value !== undefined)),
      unit: values.unit as Unit | undefined,
    };
  };
}
