import { GrafportError } from '@grafport/core';
import { fileFormats, write } from '@grafport/formats';
import type { Note, Registry, Warning } from 'grafport';
import { causeOf } from './failure.js';
import { readInput, type InputSettings } from './input.js';
import { stage, type OnProgress } from './progress-bar.js';

const SHARE_OF_READING = 0.4;

/** All that a conversion needs besides its input. */
export interface ConversionSettings extends InputSettings {
  readonly format: string;
  /** As given to `--plugin`, for a worker to load. */
  readonly plugins: readonly string[];
}

/** The bytes to write, or why there are none. */
export type Outcome = { readonly warnings: Warning[] } & (
  { readonly bytes: Uint8Array; readonly notes: Note[] } | { readonly failure: string; readonly isWrongUsage?: boolean }
);

/** Converts one file in memory. It never throws, so that one bad file does not stop the rest. */
export async function convertFile(
  input: string,
  settings: ConversionSettings,
  registry: Registry,
  onProgress?: OnProgress,
): Promise<Outcome> {
  const warnings: Warning[] = [];
  const whileWriting = new Map<string, Warning>();
  try {
    // A plugin may work on an image before it is resized, and then needs all of its pixels.
    const sizeHint = settings.plugins.length === 0 ? settings.options : undefined;
    const source = await readInput(input, settings, registry, {
      sizeHint,
      forDisplay: settings.plugins.length === 0 && registry.get(fileFormats, settings.format).holds === 'image',
      onProgress: stage(onProgress, 0, SHARE_OF_READING),
    });
    warnings.push(...source.warnings);
    const written = await write(source.value, settings.format, {
      registry,
      limits: settings.limits,
      options: settings.options,
      onProgress: stage(onProgress, SHARE_OF_READING, 1),
      onWarning: (warning) => whileWriting.set(warning.message, warning),
    });
    return {
      bytes: written.bytes,
      notes: [...source.notes, ...written.notes],
      warnings: [...warnings, ...source.afterReading(written.warnings)],
    };
  } catch (error) {
    const isWrongUsage = error instanceof GrafportError && error.missingOption !== undefined;
    return { failure: causeOf(error), isWrongUsage, warnings: [...warnings, ...whileWriting.values()] };
  }
}
