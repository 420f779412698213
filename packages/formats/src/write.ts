import { GrafportError } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import type { Registry } from '@grafport/registry';
import { createContext, type FormatSettings, type Warning } from './context.js';
import {
  converters,
  fileFormats,
  type Converter,
  type FileFormat,
  type Note,
  type WriteContext,
} from './file-format.js';
import { kindOf, type Value } from './kinds.js';
import { prepareParts } from './prepare.js';

/** A whole file, and what it could not carry. */
export interface WriteResult {
  /** The whole file. */
  bytes: Uint8Array;
  /** What was left out or assumed. */
  warnings: Warning[];
  /** What converters and the format report besides, such as the paths that the option `join` made. */
  notes: Note[];
}

/**
 * Writes a value as a file. Where the format holds another kind of value, the registry's converters bridge the gap.
 *
 * ```ts
 * const { bytes } = await write(drawing, 'png', { registry, options: { dpi: 300 } });
 * ```
 *
 * @throws `unknown-plugin` for an unknown format, `unsupported` for one that cannot hold the value.
 */
export async function write(value: Value, formatId: string, settings: FormatSettings): Promise<WriteResult> {
  const { context: common, warnings } = createContext(settings);
  const format = common.registry.get(fileFormats, formatId);
  const notes: Note[] = [];
  const context: WriteContext = { ...common, format, note: (note) => void notes.push(note) };
  if (!format.write) throw new GrafportError('unsupported', `Format ${format.id} can be read, but not written`);

  const route = routeTo(format, kindOf(value), context.registry);
  await prepareParts(value, context);
  let converted = value;
  let { options } = context;
  for (const converter of route) {
    context.signal?.throwIfAborted();
    converted = await converter.convert(converted, { ...context, options });
    const used = converter.options ?? {};
    options = Object.fromEntries(Object.entries(options).filter(([name]) => !Object.hasOwn(used, name)));
  }
  context.signal?.throwIfAborted();
  const bytes = await format.write(converted, context);
  context.signal?.throwIfAborted();
  // By its tag, because bytes from another realm are no instance of our Uint8Array.
  if (bytes?.[Symbol.toStringTag] !== 'Uint8Array') {
    throw invalidArgument(`What the write function of format ${format.id} returns`, 'a Uint8Array', bytes);
  }
  return { bytes, warnings: warnings(), notes };
}

/** The converters that change the kind, and at each kind on the way those that keep it. */
function routeTo(format: FileFormat, kind: string, registry: Registry): Converter[] {
  const keeping = (kept: string) => registry.list(converters).filter(({ from, to }) => from === kept && to === kept);
  return [...keeping(kind), ...shortestRoute(kind, format, registry).flatMap((step) => [step, ...keeping(step.to)])];
}

function shortestRoute(kind: string, format: FileFormat, registry: Registry): Converter[] {
  if (format.holds === 'any') return [];
  // Breadth first: iterating a Map also visits what is added on the way.
  const routes = new Map<string, Converter[]>([[kind, []]]);
  for (const [reached, route] of routes) {
    if (reached === format.holds) return route;
    for (const converter of registry.list(converters)) {
      if (converter.from === reached && !routes.has(converter.to)) routes.set(converter.to, [...route, converter]);
    }
  }
  throw new GrafportError(
    'unsupported',
    `Format ${format.id} holds the kind "${format.holds}", and no plugin converts "${kind}" to that`,
  );
}
