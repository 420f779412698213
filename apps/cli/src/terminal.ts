import type { Note, Warning } from 'grafport';
import { writeStandardError, writeStandardOutput } from './standard-output.js';

/** Control characters, line separators and the marks that reverse the direction of text. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text from a file or a file's name, with whatever a terminal would act on shown as a JSON escape. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Prints a command's result, on standard output. */
export function printLines(lines: readonly string[]): void {
  writeStandardOutput(`${lines.map(printable).join('\n')}\n`);
}

export function printJson(value: unknown): void {
  printLines(JSON.stringify(value, null, 2).split('\n'));
}

export function printMessage(message: string): void {
  writeStandardError(`${printable(message)}\n`);
}

export function printWarnings(input: string, warnings: readonly Warning[]): void {
  for (const { message, count } of warnings)
    printMessage(`${input}: warning: ${message}${count > 1 ? ` (×${count})` : ''}`);
}

export function printNotes(input: string, notes: readonly Note[]): void {
  for (const { lines } of notes) for (const line of lines) printMessage(`${input}: ${line}`);
}

export function printFailure(input: string, cause: string): void {
  printMessage(`${input}: error: ${cause}`);
}
