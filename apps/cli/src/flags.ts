import type { Command } from 'commander';
import type { Limits, Unit } from 'grafport';
import { DEFAULT_LIMITS } from 'grafport/internal';
import { addDeclaredFlags, type DeclaredOption } from './declared-flags.js';
import { flagOf, parseCount, parseUnit } from './flag-values.js';
import type { InputSettings } from './input.js';

const LIMITS: Record<keyof Limits, string> = {
  maxBytes: 'bytes in an input',
  maxPixels: 'pixels in an image',
  maxDepth: 'levels of nesting',
  maxItems: 'shapes, with blocks expanded',
};

/**
 * Adds the flags of a command that reads files: `--unit`, one for each of the declared options, and the limits.
 * Returns a function that collects their values once the command line is parsed.
 */
export function addInputFlags(command: Command, declaredOptions: readonly DeclaredOption[]): () => InputSettings {
  command.option(
    '--unit <unit>',
    'the input’s unit, over its own: mm, cm, m, in, ft, pt, px…; it rescales nothing',
    parseUnit,
  );

  const limitNames = Object.keys(LIMITS) as (keyof Limits)[];
  command.optionsGroup('Format options:');
  const declared = addDeclaredFlags(command, declaredOptions, ['--help', ...limitNames.map(flagOf)]);
  declared.get('dpi')?.conflicts(['width', 'height']);

  command.optionsGroup('Limits:');
  for (const name of limitNames) {
    command.option(`${flagOf(name)} <count>`, `most ${LIMITS[name]} (default: ${DEFAULT_LIMITS[name]})`, parseCount);
  }

  return () => {
    const values = new Map<string, unknown>(Object.entries(command.opts()));
    const options = [...declared].map(([name, option]) => [name, values.get(option.attributeName())] as const);
    return {
      limits: Object.fromEntries(limitNames.map((name) => [name, values.get(name)])),
      options: Object.fromEntries(options.filter(([, value]) => value !== undefined)),
      unit: values.get('unit') as Unit | undefined,
    };
  };
}
