import { DEFAULT_LIMITS, type Limits, type Unit } from '@grafport/core';
import type { ListedOption } from '@grafport/formats';
import { InvalidArgumentError, type Command } from 'commander';
import { addDeclaredFlags, parserFor } from './declared-flags.js';
import type { FontSettings } from './fonts/use-fonts.js';
import type { InputSettings } from './input.js';

const LIMITS: Record<keyof Limits, [flag: string, counted: string]> = {
  maxBytes: ['--max-bytes', 'bytes in an input'],
  maxPixels: ['--max-pixels', 'pixels in an image'],
  maxDepth: ['--max-depth', 'levels of nesting'],
  maxItems: ['--max-items', 'shapes, with blocks expanded'],
};

export function parseCount(text: string): number {
  const count = Number(text);
  if (!(count >= 1) || Math.floor(count) !== count)
    throw new InvalidArgumentError('It must be a whole number above 0.');
  return count;
}

/**
 * Adds the flags of a command that reads files: `--unit`, those for fonts, one for each of the options, and the limits.
 * Returns a function that collects their values once the command line is parsed.
 *
 * @param isListed - Whether help shows an option.
 */
export function addInputFlags(
  command: Command,
  options: readonly ListedOption[],
  isListed: (option: ListedOption) => boolean = () => true,
): () => InputSettings {
  // It is the command's own, so that it holds for formats that do not declare it.
  const parseUnit = parserFor(options.filter(({ name }) => name === 'unit').slice(0, 1));
  command.optionsGroup('Reading:');
  command.option('--unit <unit>', 'the input’s unit, over its own: mm, cm, m, in, ft…; it rescales nothing', parseUnit);
  const fonts = addFontFlags(command, options);
  const limits = Object.entries(LIMITS) as [keyof Limits, [string, string]][];
  const declared = addDeclaredFlags(command, options, ['--help', ...limits.map(([, [flag]]) => flag)], isListed);
  command.optionsGroup('Limits:');
  for (const [name, [flag, counted]] of limits) {
    command.option(`${flag} <count>`, `most ${counted} (default: ${DEFAULT_LIMITS[name]})`, parseCount);
  }

  return () => {
    const values = new Map<string, unknown>(Object.entries(command.opts()));
    const given = [...declared].map(([name, option]) => [name, values.get(option.attributeName())] as const);
    return {
      limits: Object.fromEntries(limits.map(([name]) => [name, values.get(name)])),
      options: Object.fromEntries(given.filter(([, value]) => value !== undefined)),
      unit: values.get('unit') as Unit | undefined,
      fonts: fonts(),
    };
  };
}

/** They give way to a plugin's options of the same names. */
function addFontFlags(command: Command, options: readonly ListedOption[]): () => FontSettings {
  const isFree = (...flags: string[]) => !options.some(({ flag }) => flags.includes(flag));
  const [hasFont, hasSystem] = [isFree('--font'), isFree('--system-fonts', '--no-system-fonts')];
  const collect = (path: string, earlier: string[] = []) => [...earlier, path];
  if (hasFont)
    command.option(
      '--font <path>',
      'add a font: TTF, OTF, TTC, WOFF or WOFF2, or a folder of them (repeatable)',
      collect,
    );
  if (hasSystem)
    command.option('--no-system-fonts', 'use none of this machine’s fonts, for the same output everywhere');
  return () => {
    const { font, systemFonts } = command.opts<{ font?: string[]; systemFonts?: boolean }>();
    return { paths: hasFont ? (font ?? []) : [], usesSystem: !hasSystem || systemFonts !== false };
  };
}
