import * as formats from '@grafport/formats';
import type {
  FileFormat,
  FormatSettings,
  Note,
  ReadResult,
  ListedOption,
  Options,
  ReadSettings,
  StepOptions,
  StepsResult,
  Value,
  Warning,
  WriteResult,
} from '@grafport/formats';
import type { Registry } from '@grafport/registry';
import { withRegistry, type WithOptionalRegistry } from './default-registry.js';

/** Reads a file's bytes, by default with the built-in formats. The content decides the format. */
export function read(
  bytes: Uint8Array | ArrayBuffer,
  settings: WithOptionalRegistry<ReadSettings> = {},
): Promise<ReadResult & { notes: Note[] }> {
  return formats.read(bytes, withRegistry(settings));
}

/** Writes a value as a file, by default with the built-in formats and converters. */
export function write(
  value: Value,
  formatId: string,
  settings: WithOptionalRegistry<Omit<FormatSettings, 'options'>> & { readonly options?: Options | StepOptions } = {},
): Promise<WriteResult> {
  return formats.write(value, formatId, withRegistry(settings));
}

/** Changes a value, by default with the built-in steps. The list runs in its order, and each element by phase. */
export function applySteps<V extends Value>(
  value: V,
  list: readonly StepOptions[],
  settings: WithOptionalRegistry<Omit<FormatSettings, 'options'>> = {},
): Promise<StepsResult<V>> {
  return formats.applySteps(value, list, withRegistry(settings));
}

/** The options from which to make flags or a form, by default those of the built-in plugins. */
export function listOptions(settings: { registry?: Registry; kind?: string; format?: string } = {}): ListedOption[] {
  return formats.listOptions(withRegistry(settings));
}

/** Loads what a value made by hand needs in order to be drawn, by default from the built-in plugins. */
export function prepare(value: Value, settings: { registry?: Registry } = {}): Promise<{ warnings: Warning[] }> {
  return formats.prepare(value, withRegistry(settings));
}

/** The format that recognises the bytes, if one does. */
export function detectFormat(bytes: Uint8Array, settings: { registry?: Registry } = {}): FileFormat | undefined {
  return formats.detectFormat(bytes, withRegistry(settings));
}

/** The format that a file's name suggests, by its extension in any letter case. */
export function formatForFileName(fileName: string, settings: { registry?: Registry } = {}): FileFormat | undefined {
  return formats.formatForFileName(fileName, withRegistry(settings));
}
