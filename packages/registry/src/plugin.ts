import { GrafportError } from '@grafport/core';
import { describe, invalidArgument } from '@grafport/core/internal';
import type { Entry, ExtensionPoint } from './extension-point.js';

const API_VERSION = 1;

/** What a plugin is given to add its entries with. It works only while `setup` runs. */
export interface PluginHost {
  /** Adds an entry to an extension point. */
  add<T extends Entry>(point: ExtensionPoint<T>, entry: NoInfer<T>): void;
}

/** A named set of entries. Grafport's own formats and types arrive this way too. */
export interface Plugin {
  /** Identifies the plugin in messages and listings. Use the package's name. */
  readonly name: string;
  /** The version of this contract that the plugin was written for. */
  readonly apiVersion: 1;
  /** Plugins that are set up first. */
  readonly requires?: readonly Plugin[];
  /** Adds the plugin's entries. It runs once for each registry that uses the plugin. */
  setup(host: PluginHost): void;
}

export function checkPlugin(value: unknown): Plugin {
  const plugin = (value ?? {}) as Partial<Record<keyof Plugin, unknown>>;
  if (typeof plugin.name !== 'string' || plugin.name === '' || typeof value === 'function') {
    throw invalidArgument('A plugin', 'an object with name, apiVersion and setup', value);
  }
  const subject = `Plugin ${describe(plugin.name)}`;
  if (plugin.apiVersion !== API_VERSION) {
    const outdated =
      typeof plugin.apiVersion === 'number' && plugin.apiVersion > API_VERSION ? 'Grafport' : 'the plugin';
    throw new GrafportError(
      'unsupported',
      `${subject} has apiVersion ${describe(plugin.apiVersion)}, but this Grafport runs apiVersion ${API_VERSION}; ` +
        `upgrade ${outdated}`,
    );
  }
  if (typeof plugin.setup !== 'function') throw invalidArgument(`${subject}: setup`, 'a function', plugin.setup);
  if (plugin.requires !== undefined && !Array.isArray(plugin.requires)) {
    throw invalidArgument(`${subject}: requires`, 'an array of plugins', plugin.requires);
  }
  return value as Plugin;
}
