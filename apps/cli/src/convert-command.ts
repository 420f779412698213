import type { Registry } from 'grafport';
import { convertFile, type Outcome } from './convert-file.js';
import type { EXIT } from './exit-status.js';
import { causeOf } from './failure.js';
import { findInputs } from './find-inputs.js';
import { useFonts } from './fonts/use-fonts.js';
import type { InputSettings } from './input.js';
import { mayFillHeap } from './may-fill-heap.js';
import { writeOutput } from './output.js';
import { checkFormatOptions, planConversion, type Task } from './plan.js';
import { ProgressBar } from './progress-bar.js';
import { StandardOutputError } from './standard-output.js';
import { printFailure, printMessage, printNotes, printWarnings } from './terminal.js';

export interface ConvertFlags {
  readonly output: string;
  readonly to?: string;
  readonly strict?: boolean;
  readonly jobs?: number;
  readonly plugin?: readonly string[];
}

/** Returns the worst that happened to an input. */
export async function convert(
  inputs: string[],
  flags: ConvertFlags,
  reading: InputSettings,
  registry: Registry,
): Promise<keyof typeof EXIT> {
  const { format, tasks } = planConversion(findInputs(inputs, registry), flags, registry);
  checkFormatOptions(format, reading.options, registry);
  await useFonts(registry, reading.fonts);
  const settings = { ...reading, format: format.id, plugins: flags.plugin ?? [] };
  const runnable = tasks.filter((task) => !task.refusal);
  const usesThreads = runnable.length > 1 || runnable.some(({ input }) => mayFillHeap(input));
  const progress = new ProgressBar(tasks.length, usesThreads || settings.plugins.length === 0);
  let converted = 0;
  let isWrongUsage = false;

  function finish(task: Task, outcome: Outcome): void {
    progress.finish(task, () => {
      printWarnings(task.input, outcome.warnings);
      if ('notes' in outcome) printNotes(task.input, outcome.notes);
      else if (outcome.isWrongUsage) isWrongUsage = true;
      const failure = save(task, outcome, flags);
      if (failure === undefined) converted++;
      else printFailure(task.input, failure);
    });
  }

  for (const task of tasks) if (task.refusal) finish(task, { failure: task.refusal, warnings: [] });
  if (usesThreads) {
    const { runOnPool } = await import('./worker-pool.js');
    await runOnPool(runnable, settings, flags.jobs, { finish, follow: (task) => progress.follow(task) });
  } else if (runnable.length === 1) {
    finish(runnable[0], await convertFile(runnable[0].input, settings, registry, progress.follow(runnable[0])));
  }
  if (tasks.length > 1) printMessage(`Converted ${converted} of ${tasks.length} files`);
  if (isWrongUsage) return 'wrongUsage';
  return converted === tasks.length ? 'success' : 'failedInput';
}

/** Returns why nothing was written, if so. */
function save(task: Task, outcome: Outcome, { strict }: ConvertFlags): string | undefined {
  if ('failure' in outcome) return outcome.failure;
  if (strict && outcome.warnings.length > 0) return 'Nothing was written, because --strict allows no warnings';
  try {
    writeOutput(task.output, outcome.bytes);
    return undefined;
  } catch (error) {
    if (error instanceof StandardOutputError) return error.message;
    return `Cannot write ${task.output}: ${causeOf(error)}`;
  }
}
