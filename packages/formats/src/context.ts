import { resolveLimits, type Limits } from '@grafport/core';
import { checkObject, invalidArgument } from '@grafport/core/internal';
import type { Registry } from '@grafport/registry';
import type { FormatContext, Options } from './file-format.js';

/** Something that was left out or assumed, and how often. */
export interface Warning {
  /** What happened, for a person to read. */
  readonly message: string;
  /** How often it happened. */
  readonly count: number;
}

/** What `read` and `write` both take. */
export interface FormatSettings {
  /** Supplies the formats and converters, and what they need. */
  readonly registry: Registry;
  /** Overrides some of the default limits. */
  readonly limits?: Partial<Limits>;
  /** Stops the work at its next check. */
  readonly signal?: AbortSignal;
  /** Values for the options that formats and converters declare. */
  readonly options?: Options;
}

/** A file can name any number of layers or entity types; past this many, warnings are only counted. */
const MOST_MESSAGES = 200;

export function createContext(settings: FormatSettings): { context: FormatContext; warnings: () => Warning[] } {
  if (typeof settings?.registry?.list !== 'function') {
    throw invalidArgument('registry', 'a registry from createRegistry', settings?.registry);
  }
  const counts = new Map<string, number>();
  const context: FormatContext = {
    registry: settings.registry,
    limits: resolveLimits(settings.limits),
    options: checkObject('options', settings.options ?? {}),
    signal: settings.signal,
    warn(message, count = 1) {
      const key = counts.size < MOST_MESSAGES || counts.has(message) ? message : 'Further warnings are not listed';
      counts.set(key, (counts.get(key) ?? 0) + count);
    },
  };
  return { context, warnings: () => Array.from(counts, ([message, count]) => ({ message, count })) };
}
