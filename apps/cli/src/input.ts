import { createReadStream, readFileSync, statSync } from 'node:fs';
import { checkLimit, read, resolveLimits } from 'grafport/internal';
import type { Limits, Options, ReadResult, Registry, Unit } from 'grafport';
import { causeOf } from './failure.js';

/** Stands for standard input or standard output. */
export const STANDARD_STREAM = '-';

/** What the command line says about reading. It is plain data, so that it can go to a worker. */
export interface InputSettings {
  readonly limits: Partial<Limits>;
  /** Values for the options that formats and converters declare. */
  readonly options: Options;
  readonly unit: Unit | undefined;
}

export async function readInput(path: string, settings: InputSettings, registry: Registry): Promise<ReadResult> {
  const { limits, options, unit } = settings;
  const bytes = await readBytes(path, resolveLimits(limits)).catch((error: unknown) => {
    throw error instanceof Error && 'syscall' in error ? new Error(`Cannot read it: ${causeOf(error)}`) : error;
  });
  const result = await read(bytes, { registry, limits, options, fileName: path });
  return unit && result.kind === 'drawing' ? { ...result, value: result.value.with({ unit }) } : result;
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
