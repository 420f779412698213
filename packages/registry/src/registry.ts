import { GrafportError } from '@grafport/core';
import { describe, invalidArgument } from '@grafport/core/internal';
import type { Entry, ExtensionPoint } from './extension-point.js';
import { checkPlugin, type Plugin } from './plugin.js';

/** One entry of a registry, and the name of the plugin that added it. */
export interface EntryDescription {
  /** The name of the extension point. */
  readonly point: string;
  /** The entry's id. */
  readonly id: string;
  /** The name of the plugin that added it. */
  readonly plugin: string;
}

/** The entries that a set of plugins added. Registries share nothing with each other. */
export interface Registry {
  /**
   * Sets up `plugin`, after the plugins that it requires. Using a plugin again does nothing, and one that fails leaves
   * the registry as it was.
   *
   * @throws `conflict` if an entry's id is taken, unless one of the two `yields`.
   */
  use(plugin: Plugin): this;
  /** @throws `unknown-plugin`, listing the known ids, if there is no such entry. */
  get<T extends Entry>(point: ExtensionPoint<T>, id: string): T;
  /** The entry, or undefined. */
  find<T extends Entry>(point: ExtensionPoint<T>, id: string): T | undefined;
  /** The entries of one extension point, in the order in which they were added. */
  list<T extends Entry>(point: ExtensionPoint<T>): T[];
  /** Every entry of every extension point. */
  describe(): EntryDescription[];
}

/**
 * Makes a registry that holds the given plugins.
 *
 * ```ts
 * const registry = createRegistry(dxfPlugin, pngPlugin);
 * registry.get(fileFormats, 'png').extensions; // ['.png']
 * ```
 */
export function createRegistry(...plugins: Plugin[]): Registry {
  const registry = new PluginRegistry();
  for (const plugin of plugins) registry.use(plugin);
  return registry;
}

class PluginRegistry implements Registry {
  readonly #points = new Map<string, Map<string, { entry: Entry; plugin: string }>>();
  readonly #used = new Set<Plugin>();

  use(plugin: Plugin): this {
    const undo: (() => void)[] = [];
    try {
      this.#setUp(plugin, undo);
    } catch (error) {
      for (const step of undo.reverse()) step();
      throw error;
    }
    return this;
  }

  get<T extends Entry>(point: ExtensionPoint<T>, id: string): T {
    const entry = this.find(point, id);
    if (entry) return entry;
    const known = this.list(point).map((other) => other.id);
    throw new GrafportError(
      'unknown-plugin',
      `No plugin adds ${describe(id)} to ${point.name}; known: ${known.join(', ') || 'none'}`,
    );
  }

  find<T extends Entry>(point: ExtensionPoint<T>, id: string): T | undefined {
    return this.#points.get(nameOf(point))?.get(id)?.entry as T | undefined;
  }

  list<T extends Entry>(point: ExtensionPoint<T>): T[] {
    return Array.from(this.#points.get(nameOf(point))?.values() ?? [], ({ entry }) => entry as T);
  }

  describe(): EntryDescription[] {
    return [...this.#points].flatMap(([point, entries]) =>
      Array.from(entries, ([id, { plugin }]) => ({ point, id, plugin })),
    );
  }

  #setUp(candidate: unknown, undo: (() => void)[]): void {
    const plugin = checkPlugin(candidate);
    if (this.#used.has(plugin)) return;
    // A plugin of the same name is most likely a second copy of its package, whose entries we already have.
    const isCopy = [...this.#used].some((other) => other.name === plugin.name);
    this.#used.add(plugin);
    undo.push(() => this.#used.delete(plugin));
    for (const required of plugin.requires ?? []) this.#setUp(required, undo);

    let open = true;
    const add = (point: ExtensionPoint<Entry>, entry: Entry): void => {
      if (!open) throw lateSetup(plugin);
      if (typeof entry?.id !== 'string' || entry.id === '') {
        throw invalidArgument(`An entry of plugin ${describe(plugin.name)}`, 'an object with an id', entry);
      }
      const entries = this.#entriesOf(nameOf(point), undo);
      const taken = entries.get(entry.id);
      if (taken && isCopy && taken.plugin === plugin.name) return;
      if (taken && entry.yields === true && taken.entry.yields !== true) return;
      if (taken && (taken.entry.yields !== true || entry.yields === true)) {
        throw new GrafportError(
          'conflict',
          `Plugins ${describe(taken.plugin)} and ${describe(plugin.name)} both add ${describe(entry.id)} to ${point.name}`,
        );
      }
      entries.set(entry.id, { entry, plugin: plugin.name });
      undo.push(() => (taken ? entries.set(entry.id, taken) : entries.delete(entry.id)));
    };
    try {
      const result: unknown = plugin.setup({ add });
      if (result instanceof Promise) {
        // The error thrown here is the report; the promise would only repeat it as an unhandled rejection.
        result.catch(() => undefined);
        throw lateSetup(plugin);
      }
    } finally {
      open = false;
    }
  }

  #entriesOf(point: string, undo: (() => void)[]): Map<string, { entry: Entry; plugin: string }> {
    let entries = this.#points.get(point);
    if (!entries) {
      this.#points.set(point, (entries = new Map()));
      undo.push(() => this.#points.delete(point));
    }
    return entries;
  }
}

function nameOf(point: ExtensionPoint<Entry>): string {
  if (typeof point?.name !== 'string')
    throw invalidArgument('The extension point', 'made by defineExtensionPoint', point);
  return point.name;
}

function lateSetup(plugin: Plugin): GrafportError {
  return new GrafportError(
    'invalid-argument',
    `Plugin ${describe(plugin.name)} must add its entries before setup returns; setup cannot be async`,
  );
}
