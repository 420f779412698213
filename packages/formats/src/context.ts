import { resolveLimits, type Limits } from '@grafport/core';
import { checkObject, invalidArgument } from '@grafport/core/internal';
import type { Registry } from '@grafport/registry';
import type { FormatContext } from './file-format.js';
import { beginJob } from './heap.js';
import type { Options } from './options/declaration.js';

/** Something that was left out or assumed, and how often. */
export interface Warning {
  /** What happened, for a person to read. */
  readonly message: string;
  /** How often it happened. */
  readonly count: number;
  /** Set only where the warning is that nothing used an option, to that option's name. */
  readonly unusedOption?: string;
}

/** What `read` and `write` both take. */
export interface FormatSettings {
  /** Supplies the formats, steps and converters, and what they need. */
  readonly registry: Registry;
  /** Overrides some of the default limits. */
  readonly limits?: Partial<Limits>;
  /** Stops the work at its next check. */
  readonly signal?: AbortSignal;
  /** Values for the options that formats, steps and converters declare. One that nothing uses is a warning. */
  readonly options?: Options;
  /** Told how much of the work is done. The share never falls, and ends at 1. */
  readonly onProgress?: ((share: number) => void) | undefined;
  /** Told of each warning as it arises, with its count so far. So they are known even if the work then throws. */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

/** A file can name any number of layers or entity types; past this many, warnings are only counted. */
const MOST_MESSAGES = 200;

export function createContext(settings: FormatSettings): { context: FormatContext; warnings: () => Warning[] } {
  if (typeof settings?.registry?.list !== 'function') {
    throw invalidArgument('registry', 'a registry from createRegistry', settings?.registry);
  }
  const { onWarning } = settings;
  if (onWarning !== undefined && typeof onWarning !== 'function')
    throw invalidArgument('onWarning', 'a function', onWarning);
  beginJob();
  const counts = new Map<string, number>();
  const context: FormatContext = {
    registry: settings.registry,
    limits: resolveLimits(settings.limits),
    options: ownCopyOf(checkObject('options', settings.options ?? {})),
    signal: settings.signal,
    progress: progressOf(settings),
    warn(message, count = 1) {
      const key = counts.size < MOST_MESSAGES || counts.has(message) ? message : 'Further warnings are not listed';
      const total = (counts.get(key) ?? 0) + count;
      counts.set(key, total);
      onWarning?.({ message: key, count: total });
    },
  };
  return { context, warnings: () => Array.from(counts, ([message, count]) => ({ message, count })) };
}

function progressOf({ onProgress }: FormatSettings): FormatContext['progress'] {
  if (onProgress === undefined) return undefined;
  if (typeof onProgress !== 'function') throw invalidArgument('onProgress', 'a function', onProgress);
  let reached = -1;
  return (share) => {
    if (share > reached && reached < 1) onProgress((reached = Math.min(Math.max(share, 0), 1)));
  };
}

/** Reports progress as that of a part that starts at `from` and has this `length`, in a whole that has that one. */
export function progressWithin(
  { progress }: FormatContext,
  from: number,
  length: number,
  whole: number,
): FormatContext['progress'] {
  return progress && ((share) => progress((from + length * Math.min(Math.max(share, 0), 1)) / whole));
}

/** Options may be inherited, or be the getters of a class. */
function ownCopyOf(options: Options): Options {
  const names = new Set(Object.keys(options));
  for (
    let base = Object.getPrototypeOf(options);
    base && Object.getPrototypeOf(base);
    base = Object.getPrototypeOf(base)
  ) {
    for (const name of Object.getOwnPropertyNames(base)) if (typeof options[name] !== 'function') names.add(name);
  }
  return Object.fromEntries(Array.from(names, (name) => [name, options[name]]));
}
