import { checkLimit, GrafportError } from '@grafport/core';
import { checkBoolean, checkObject, invalidArgument } from '@grafport/core/internal';
import { adopt } from './adopt.js';
import { createContext, type FormatSettings, type Warning } from './context.js';
import { detectFormat, formatForFileName } from './detect.js';
import { fileFormats, type FileFormat, type Note } from './file-format.js';
import { describeForeignFile } from './foreign-signatures.js';
import { kindOf, type Kind, type Kinds } from './kinds.js';
import { OptionLedger } from './options/ledger.js';
import { usedInReading, type Options } from './options/declaration.js';
import { checkOptions } from './options/parse.js';
import { unusedWarnings } from './options/unused.js';
import { prepareParts } from './prepare.js';
import { runInTurns } from './turns.js';

/** How to read a file. */
export interface ReadSettings extends FormatSettings {
  /** The id of the format. By default the content decides. */
  readonly format?: string;
  /** The file's name, whose extension picks the format where the content does not tell. It is never opened. */
  readonly fileName?: string;
  /**
   * The options with which an image will be written, such as `{ width: 800 }`. Where they make it much smaller, a reader
   * may return it at that size, to save time and memory. It need not, so give the same options to `write`.
   */
  readonly sizeHint?: Options | undefined;
  /**
   * Says that a drawing will only be shown, painted or measured. It looks the same, but a reader may save time and memory
   * by leaving out the sources that keep text, hatches and dimensions editable when it is written as DXF.
   */
  readonly forDisplay?: boolean | undefined;
}

/** What a file held. Checking `kind` narrows the type of `value`. */
export type ReadResult = {
  [K in Kind]: {
    /** Which kind of value it is. */
    kind: K;
    /** The drawing, image, texture or other value. */
    value: Kinds[K];
    /** The id of the format that read it. */
    format: string;
    /** What was left out or assumed. */
    warnings: Warning[];
  };
}[Kind];

/**
 * Reads a file's bytes with the registry's formats. The result's `notes` are reports that are no warning.
 *
 * ```ts
 * const { kind, value, warnings } = await read(bytes, { registry });
 * if (kind === 'drawing') console.log(value.unit);
 * ```
 *
 * @throws `unsupported` for a format that no plugin reads, `corrupt` for a damaged file, `limit` for one past `limits`.
 */
export async function read(
  bytes: Uint8Array | ArrayBuffer,
  settings: ReadSettings,
): Promise<ReadResult & { notes: Note[] }> {
  const { context, warnings } = createContext(settings);
  const data = bytes instanceof ArrayBuffer ? new Uint8Array(bytes) : bytes;
  if (!ArrayBuffer.isView(data) || data.BYTES_PER_ELEMENT !== 1) throw invalidArgument('bytes', 'a Uint8Array', bytes);
  const sizeHint = settings.sizeHint === undefined ? undefined : checkObject('sizeHint', settings.sizeHint);
  context.signal?.throwIfAborted();
  checkLimit(context.limits, 'maxBytes', data.length, 'The file');
  if (data.length === 0) throw new GrafportError('corrupt', 'The file is empty');

  const format = chooseFormat(data, settings);
  if (!format.read) throw new GrafportError('unsupported', `Format ${format.id} can be written, but not read`);
  // A plain view, because the `slice` of a Node Buffer does not copy.
  const view = new Uint8Array(data.buffer, data.byteOffset, data.length);
  const declared = usedInReading(format);
  const ledger = new OptionLedger(context.options);
  const options = ledger.handOut(checkOptions(context.options, { declared }, context.registry), declared);
  const notes: Note[] = [];
  const note = (added: Note) => void notes.push(added);
  context.progress?.(0);
  const readerContext = {
    ...context,
    options,
    note,
    forDisplay: checkBoolean('forDisplay', settings.forDisplay ?? false),
  };
  const reading =
    sizeHint && format.readSmaller
      ? format.readSmaller(view, readerContext, sizeHint)
      : format.read(view, readerContext);
  const value = await runInTurns(adopt(await reading, context.registry), context);
  await prepareParts(value, context);
  context.signal?.throwIfAborted();
  context.progress?.(1);
  const unused = unusedWarnings(ledger.unused, `reading ${format.id}`, Object.keys(declared), context.registry);
  const result = { kind: kindOf(value), value, format: format.id, warnings: [...warnings(), ...unused] } as ReadResult;
  return { ...result, notes };
}

function chooseFormat(bytes: Uint8Array, { registry, format, fileName }: ReadSettings): FileFormat {
  const named = format === undefined ? undefined : registry.get(fileFormats, format);
  if (named && (!named.sniff || named.sniff(bytes))) return named;
  const detected = named ? undefined : detectFormat(bytes, { registry });
  if (detected && !detected.yields) return detected;

  const suggested = named ?? (fileName === undefined ? undefined : formatForFileName(fileName, { registry }));
  if (detected) return suggested && takesOver(suggested, detected) ? suggested : detected;
  const foreign = describeForeignFile(bytes);
  if (suggested && !foreign) return suggested;
  if (named) throw new GrafportError('unsupported', `This is ${foreign?.name}, not ${named.id}`);

  const readable = registry.list(fileFormats).filter((other) => other.read);
  const advice =
    foreign?.advice ?? `the formats that can be read are: ${readable.map(({ id }) => id).join(', ') || 'none'}`;
  const finding = foreign ? `This is ${foreign.name}, which cannot be read` : "The file's format is not recognised";
  throw new GrafportError('unsupported', `${finding}; ${advice}`);
}

/** Whether a format that knows its files only by name has claimed an extension of one that yields. */
function takesOver(rival: FileFormat, format: FileFormat): boolean {
  const sharesExtension = rival.extensions.some((end) => format.extensions.includes(end.toLowerCase()));
  return rival.read !== undefined && !rival.sniff && sharesExtension;
}
