import { GrafportError } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import { createContext, type FormatSettings, type Warning } from './context.js';
import { fileFormats, type Note } from './file-format.js';
import { kindOf, type Value } from './kinds.js';
import type { Options } from './options/declaration.js';
import { Pipeline } from './pipeline.js';
import { prepareParts } from './prepare.js';
import { routeTo } from './route.js';
import type { StepOptions } from './steps/step.js';

/** A whole file, and what it could not carry. */
export interface WriteResult {
  /** The whole file. */
  bytes: Uint8Array;
  /** What was left out or assumed. */
  warnings: Warning[];
  /** What steps, converters and the format report besides, such as the paths that the option `join` made. */
  notes: Note[];
}

/**
 * Writes a value as a file, after the steps that the options ask for. Where the format holds another kind of value, the
 * registry's converters bridge the gap.
 *
 * ```ts
 * const { bytes } = await write(drawing, 'png', { registry, options: { dpi: 300 } });
 * ```
 *
 * @throws `unknown-plugin` for an unknown format, `unsupported` for one that cannot hold the value.
 */
export async function write(
  value: Value,
  formatId: string,
  settings: Omit<FormatSettings, 'options'> & { readonly options?: Options | StepOptions },
): Promise<WriteResult> {
  const { context, warnings } = createContext(settings as FormatSettings);
  const format = context.registry.get(fileFormats, formatId);
  if (!format.write) throw new GrafportError('unsupported', `Format ${format.id} can be read, but not written`);
  const notes: Note[] = [];
  const route = routeTo(format, kindOf(value), context.registry);
  const pipeline = new Pipeline(route, { ...context, format, note: (note) => void notes.push(note) });

  await prepareParts(value, context);
  const converted = await pipeline.run(value);
  const bytes = await format.write(converted, await pipeline.writerContext(format, converted));
  context.signal?.throwIfAborted();
  // By its tag, because bytes from another realm are no instance of our Uint8Array.
  if (bytes?.[Symbol.toStringTag] !== 'Uint8Array') {
    throw invalidArgument(`What the write function of format ${format.id} returns`, 'a Uint8Array', bytes);
  }
  context.progress?.(1);
  const unused = pipeline.unusedWarnings(`writing this ${kindOf(value)} as ${format.id}`);
  return { bytes, warnings: [...warnings(), ...unused], notes };
}
