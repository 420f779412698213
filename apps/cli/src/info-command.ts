import { applySteps } from '@grafport/formats';
import type { ReadResult, Registry } from 'grafport';
import { causeOf } from './failure.js';
import { readInput, type InputSettings } from './input.js';
import { summarize } from './summary/summarize.js';
import { printFailure, printLines, printNotes, printWarnings } from './terminal.js';

export interface InfoFlags {
  readonly json?: boolean;
  readonly strict?: boolean;
}

/** Returns whether the input was read. */
export async function info(
  input: string,
  flags: InfoFlags,
  reading: InputSettings,
  registry: Registry,
): Promise<boolean> {
  try {
    const source = await readInput(input, reading, registry);
    const { kind, format } = source;
    const changed = await applySteps(source.value, [reading.options], { registry, limits: reading.limits });
    const warnings = [...source.warnings, ...source.afterReading(changed.warnings)];
    const { fields, rows } = summarize({ ...source, value: changed.value } as ReadResult);
    const lines = flags.json
      ? JSON.stringify({ kind, format, ...fields, warnings }, null, 2).split('\n')
      : [['Format', `${format} (${kind})`], ...rows].map(([label, text]) => `${label.padEnd(13)}${text}`);
    printLines(lines);
    if (!flags.json) printWarnings(input, warnings);
    printNotes(input, changed.notes);
    if (flags.strict && warnings.length > 0) throw new Error('--strict allows no warnings');
    return true;
  } catch (error) {
    printFailure(input, causeOf(error));
    return false;
  }
}
