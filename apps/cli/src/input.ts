import { createReadStream, readFileSync, statSync } from 'node:fs';
import { checkLimit, resolveLimits } from '@grafport/core';
import { read } from '@grafport/formats';
import type { Limits, Note, Options, ReadResult, ReadSettings, Registry, Unit, Warning } from 'grafport';
import { causeOf } from './failure.js';
import type { FontSettings } from './fonts/use-fonts.js';

/** Stands for standard input or standard output. */
export const STANDARD_STREAM = '-';

/** What the command line says about reading. It is plain data, so that it can go to a worker. */
export interface InputSettings {
  readonly limits: Partial<Limits>;
  /** Values for the options that formats, steps and converters declare. */
  readonly options: Options;
  readonly unit: Unit | undefined;
  readonly fonts: FontSettings;
}

/** A file that has been read. */
export type Input = ReadResult & {
  readonly notes: readonly Note[];
  /** Drops, from the warnings of later work, those about a flag that reading has used. */
  readonly afterReading: (warnings: readonly Warning[]) => Warning[];
};

export async function readInput(
  path: string,
  settings: InputSettings,
  registry: Registry,
  purpose: Pick<ReadSettings, 'sizeHint' | 'forDisplay' | 'onProgress'>,
): Promise<Input> {
  const { limits, options, unit } = settings;
  const bytes = await readBytes(path, resolveLimits(limits)).catch((error: unknown) => {
    throw error instanceof Error && 'syscall' in error ? new Error(`Cannot read it: ${causeOf(error)}`) : error;
  });
  const result = await read(bytes, { registry, limits, options, ...purpose, fileName: path });
  const unused = new Set(result.warnings.map(({ unusedOption }) => unusedOption));
  if (result.kind === 'drawing') unused.delete('unit');
  // The readers that apply `unit` themselves report the file's own.
  const reported = result.notes.find(({ topic }) => topic === 'unit');
  const own = (reported?.data?.own as Unit | undefined) ?? (result.kind === 'drawing' ? result.value.unit : undefined);
  const isRelabelled = unit && own && own !== unit && options.toUnit === undefined;
  return {
    ...(unit && result.kind === 'drawing' ? { ...result, value: result.value.with({ unit }) } : result),
    warnings: result.warnings.filter(({ unusedOption }) => unusedOption === undefined),
    notes: [...result.notes.filter((note) => note !== reported), ...(isRelabelled ? [relabelling(own, unit)] : [])],
    afterReading: (warnings) => warnings.filter(({ unusedOption }) => !unusedOption || unused.has(unusedOption)),
  };
}

function relabelling(own: Unit, given: Unit): Note {
  const line = `The file’s own unit is "${own}". --unit ${given} only relabels its numbers; to convert them, use --to-unit ${given}`;
  return { topic: 'unit', lines: [line] };
}

async function readBytes(path: string, limits: Limits): Promise<Uint8Array> {
  if (path === STANDARD_STREAM) return readStream(process.stdin, limits);
  const stats = statSync(path);
  if (!stats.isFile()) return readStream(createReadStream(path), limits);
  checkLimit(limits, 'maxBytes', stats.size, 'The file');
  return readFileSync(path);
}

/** A pipe does not tell its size, so the limit is checked as it flows. */
async function readStream(stream: AsyncIterable<Buffer>, limits: Limits): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkLimit(limits, 'maxBytes', size, 'The input');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
