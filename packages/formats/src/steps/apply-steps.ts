import { checkArray, checkObject } from '@grafport/core/internal';
import { createContext, progressWithin, type FormatSettings, type Warning } from '../context.js';
import type { Note } from '../file-format.js';
import { kindOf, type Value } from '../kinds.js';
import { Pipeline } from '../pipeline.js';
import { prepareParts } from '../prepare.js';
import { stepsOf } from '../route.js';
import type { StepOptions } from './step.js';

/** A value after some steps, and what they had to say. */
export interface StepsResult<V extends Value = Value> {
  /** Of the same kind as the one that was given. */
  value: V;
  /** Where the result is not what was asked for. */
  warnings: Warning[];
  /** What else is worth knowing, such as the paths that `join` made. */
  notes: Note[];
}

/**
 * Changes a value with the registry's steps. The list runs in its order, and the options of one element by phase.
 * A length that is a bare number is in the drawing's unit.
 *
 * ```ts
 * const { value } = await applySteps(drawing, [{ scale: 2 }, { join: 0.01, arcs: '0.05mm' }], { registry });
 * ```
 *
 * @throws `invalid-argument`, before any work, for a value that an option does not allow.
 */
export async function applySteps<V extends Value>(
  value: V,
  list: readonly StepOptions[],
  settings: Omit<FormatSettings, 'options'>,
): Promise<StepsResult<V>> {
  const { context, warnings } = createContext(settings);
  const notes: Note[] = [];
  const note = (one: Note) => void notes.push(one);
  const kind = kindOf(value);
  const route = [stepsOf(kind, context.registry)];
  const pipelines = checkArray('The list of steps', list).map((element, index) => {
    const options = checkObject('An element of the list of steps', element);
    return new Pipeline(route, { ...context, options, note, progress: progressWithin(context, index, 1, list.length) });
  });

  context.signal?.throwIfAborted();
  await prepareParts(value, context);
  let changed: Value = value;
  for (const pipeline of pipelines) changed = await pipeline.run(changed);
  context.signal?.throwIfAborted();
  context.progress?.(1);
  const unused = pipelines.flatMap((pipeline) => pipeline.unusedWarnings(`this ${kind}`));
  return { value: changed as V, warnings: [...warnings(), ...unused], notes };
}
