import { checkLimit, DEFAULT_LIMITS, type Unit } from '@grafport/core';
import { dxfPlugin } from '@grafport/format-dxf';
import { detectFormat, read, type Warning } from '@grafport/formats';
import { createRegistry, type Registry } from '@grafport/registry';
import { textPlugin } from '@grafport/text';
import type { Progress } from '../protocol.js';
import { toContent, type Content } from './content.js';

const CHUNK = 1 << 22;

export type Report = (progress: Progress) => void;

export interface Opened {
  readonly content: Content;
  readonly format: string;
  readonly warnings: readonly Warning[];
  readonly registry: Registry;
}

/** Every format and step. Their code is fetched only now. */
export async function fullRegistry(): Promise<Registry> {
  return (await import('grafport/registry')).createDefaultRegistry();
}

/** Reads a file. A DXF, which most are, fetches no other format. */
export async function openFile(
  file: File,
  { unit, forDisplay }: { unit?: Unit | undefined; forDisplay: boolean },
  report: Report,
  signal?: AbortSignal,
): Promise<Opened> {
  const bytes = await load(file, report);
  const forDxf = createRegistry(dxfPlugin, textPlugin);
  const registry = detectFormat(bytes, { registry: forDxf }) ? forDxf : await fullRegistry();
  report({ step: 'Reading' });
  const { value, format, warnings } = await read(bytes, {
    registry,
    fileName: file.name,
    forDisplay,
    signal,
    // A reader that knows the unit gives lineweights their true size.
    options: unit && { unit },
    // One that says nothing in between leaves the bar indeterminate.
    onProgress: (fraction) => fraction > 0 && report({ step: 'Reading', fraction }),
  });
  const own = toContent(value);
  const content = unit && own.kind === 'drawing' ? { ...own, value: own.value.with({ unit }) } : own;
  return { content, format, registry, warnings: warnings.filter(({ unusedOption }) => unusedOption === undefined) };
}

async function load(file: File, report: Report): Promise<Uint8Array> {
  checkLimit(DEFAULT_LIMITS, 'maxBytes', file.size, 'The file');
  const bytes = new Uint8Array(file.size);
  for (let start = 0; start < file.size; start += CHUNK) {
    report({ step: 'Loading', fraction: start / file.size });
    bytes.set(new Uint8Array(await file.slice(start, start + CHUNK).arrayBuffer()), start);
  }
  return bytes;
}
