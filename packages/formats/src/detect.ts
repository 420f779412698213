import type { Registry } from '@grafport/registry';
import { fileFormats, type FileFormat } from './file-format.js';

/** The format that recognises the bytes, if one does. */
export function detectFormat(bytes: Uint8Array, { registry }: { registry: Registry }): FileFormat | undefined {
  return byPrecedence(registry).find((format) => format.sniff?.(bytes));
}

/** The format that a file's name suggests, by its extension in any letter case. */
export function formatForFileName(fileName: string, { registry }: { registry: Registry }): FileFormat | undefined {
  const name = fileName.toLowerCase();
  return byPrecedence(registry).find((format) => format.extensions.some((end) => name.endsWith(end.toLowerCase())));
}

function byPrecedence(registry: Registry): FileFormat[] {
  return registry.list(fileFormats).sort((a, b) => Number(a.yields === true) - Number(b.yields === true));
}
