import { applySteps, runInTurns } from '@grafport/formats';
import type { Note, ReadResult, Registry, Warning } from 'grafport';
import { causeOf } from './failure.js';
import { findInputs, type FoundInput } from './find-inputs.js';
import { useFonts } from './fonts/use-fonts.js';
import { readInput, type InputSettings } from './input.js';
import { ProgressBar, stage, type OnProgress } from './progress-bar.js';
import { summarize } from './summary/summarize.js';
import type { Summary } from './summary/summary.js';
import { printFailure, printJson, printLines, printNotes, printWarnings } from './terminal.js';

export interface InfoFlags {
  readonly json?: boolean;
  readonly strict?: boolean;
  readonly plugin?: readonly string[];
}

interface Description extends Summary {
  readonly warnings: readonly Warning[];
  readonly notes: readonly Note[];
}

/** The table counts the open paths, so a few examples are enough. */
const MOST_OPEN_ENDS = 3;

/** Returns whether every input was read. */
export async function info(
  args: readonly string[],
  flags: InfoFlags,
  reading: InputSettings,
  registry: Registry,
): Promise<boolean> {
  const { found, isBatch } = findInputs(args, registry);
  await useFonts(registry, reading.fonts);
  const entries: object[] = [];
  let [described, failed] = [0, 0];

  function report(file: string, description: Description | string): void {
    let error = typeof description === 'string' ? description : undefined;
    if (typeof description !== 'string') {
      const { fields, warnings, notes } = description;
      if (flags.strict && warnings.length > 0) error = '--strict allows no warnings';
      if (!flags.json) {
        printLines([...(described++ > 0 ? [''] : []), ...linesOf(description, isBatch ? file : undefined)]);
        printWarnings(file, warnings);
      } else if (isBatch) entries.push({ file, ...fields, warnings, error });
      else printJson({ ...fields, warnings });
      printNotes(file, notes.map(withFewOpenEnds));
    } else entries.push({ file, error });
    if (error === undefined) return;
    printFailure(file, error);
    failed++;
  }

  const progress = new ProgressBar(found.length, !flags.plugin);
  for (const source of found) {
    const description = await describe(source, reading, registry, progress.follow(source)).catch(causeOf);
    progress.finish(source, () => report(source.input, description));
  }
  if (flags.json && isBatch) printJson(entries);
  return failed === 0;
}

async function describe(
  { input, refusal }: FoundInput,
  reading: InputSettings,
  registry: Registry,
  onProgress: OnProgress | undefined,
): Promise<Description> {
  if (refusal) throw new Error(refusal);
  const source = await readInput(input, reading, registry, { onProgress: stage(onProgress, 0, 0.4) });
  const { kind, format } = source;
  const changed = await applySteps(source.value, [reading.options], {
    registry,
    limits: reading.limits,
    onProgress: stage(onProgress, 0.4, 0.5),
  });
  const summary = await runInTurns(summarize({ ...source, value: changed.value } as ReadResult, reading.options), {
    progress: stage(onProgress, 0.5, 1),
  });
  return {
    ...summary,
    fields: { kind, format, ...summary.fields },
    rows: [['Format', `${format} (${kind})`], ...summary.rows],
    warnings: [...source.warnings, ...source.afterReading(changed.warnings)],
    notes: [...source.notes, ...changed.notes, ...(summary.notes ?? [])],
  };
}

function linesOf({ rows, table }: Summary, file: string | undefined): string[] {
  const labelled = file === undefined ? rows : [['File', file], ...rows];
  return [...labelled.map(([label, text]) => `${label.padEnd(13)}${text}`), ...(table ? ['', ...table] : [])];
}

function withFewOpenEnds(note: Note): Note {
  const more = note.topic === 'join' ? Number(note.data?.open) - MOST_OPEN_ENDS : 0;
  if (!(more > 0)) return note;
  return { ...note, lines: [...note.lines.slice(0, 1 + MOST_OPEN_ENDS), `The ends of ${more} more are not listed`] };
}
