import { basename, extname, join, resolve, sep } from 'node:path';
import { fileFormats, formatForFileName, listOptions } from '@grafport/formats';
import type { FileFormat, Options, Registry } from 'grafport';
import { causeOf } from './failure.js';
import { statOf, type FoundInput, type Inputs } from './find-inputs.js';
import { STANDARD_STREAM } from './input.js';
import { UsageError } from './usage-error.js';

/** One input and where it goes. */
export interface Task extends FoundInput {
  readonly output: string;
}

/** Decides the output's format, and each input's output file. */
export function planConversion(
  { found, isBatch }: Inputs,
  { output, to }: { output: string; to?: string | undefined },
  registry: Registry,
): { format: FileFormat; tasks: Task[] } {
  const inputs = found.map(({ input }) => input);
  const byName = formatForFileName(output, { registry });
  const looksLikeFile = output === STANDARD_STREAM || byName !== undefined;
  const isFolder =
    output !== STANDARD_STREAM &&
    (/[/]$/.test(output) || output.endsWith(sep) || (statOf(output)?.isDirectory() ?? (isBatch && !looksLikeFile)));
  if (inputs.length > 1 && !isFolder) throw new UsageError(`Several inputs need a folder after -o, not ${output}`);
  if (isFolder && inputs.includes(STANDARD_STREAM))
    throw new UsageError('Standard input needs a file after -o, not a folder');

  const format = writableFormat(to ?? (isFolder ? 'png' : byName?.id), output, registry);
  const outputOf = (input: string) =>
    isFolder ? join(output, basename(input, extname(input)) + (format.extensions[0] ?? `.${format.id}`)) : output;
  return { format, tasks: refuseOverwrites(found.map((source) => ({ ...source, output: outputOf(source.input) }))) };
}

/** Refuses flags that the format finds missing or at odds, before any input is read. */
export function checkFormatOptions(format: FileFormat, given: Options, registry: Registry): void {
  if (!format.checkOptions) return;
  const own = listOptions({ registry, format: format.id }).filter(({ stage }) => stage === 'write');
  try {
    const values = own.map(({ name, declaration, parse }) => [
      name,
      given[name] === undefined ? declaration.default : parse(given[name]),
    ]);
    format.checkOptions(Object.fromEntries(values));
  } catch (error) {
    throw new UsageError(causeOf(error));
  }
}

function writableFormat(name: string | undefined, output: string, registry: Registry): FileFormat {
  const byId = name ? (registry.find(fileFormats, name) ?? registry.find(fileFormats, name.toLowerCase())) : undefined;
  const format = name && (!byId || byId.yields) ? (formatForFileName(`.${name}`, { registry }) ?? byId) : byId;
  if (format && format.write) return format;
  const writable = registry.list(fileFormats).filter((other) => other.write);
  const problem = name ? `Format ${name} cannot be written` : `The name ${output} does not tell the format`;
  throw new UsageError(`${problem}; choose one with --to: ${writable.map(({ id }) => id).join(', ')}`);
}

function refuseOverwrites(tasks: readonly Task[]): Task[] {
  const inputs = new Set(tasks.map(({ input }) => identityOf(input)));
  const claimed = new Map<string, string>();
  return tasks.map(({ input, output, refusal }) => {
    if (refusal) return { input, output, refusal };
    if (output === STANDARD_STREAM) return { input, output };
    if (inputs.has(identityOf(output)))
      return { input, output, refusal: `The output ${output} would overwrite an input` };
    // Windows and macOS take names that differ only in case for one file.
    const name = process.platform === 'linux' ? resolve(output) : resolve(output).toLowerCase();
    const earlier = claimed.get(name);
    if (earlier !== undefined) return { input, output, refusal: `The output ${output} is already that of ${earlier}` };
    claimed.set(name, input);
    return { input, output };
  });
}

/** The same for every link to one file. */
function identityOf(path: string): string {
  const stats = statOf(path);
  return stats?.isFile() && stats.ino > 0n ? `${stats.dev}:${stats.ino}` : resolve(path);
}
