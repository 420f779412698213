import type { Registry } from 'grafport';
import { printJson, printLines } from './terminal.js';

export interface PluginsFlags {
  readonly json?: boolean;
}

/** Prints every entry of the registry, and the plugin that added it. */
export function listPlugins(flags: PluginsFlags, registry: Registry): void {
  const entries = registry.describe();
  if (flags.json) return printJson(entries);
  const rows = [{ point: 'Extension point', id: 'Entry', plugin: 'Plugin' }, ...entries];
  const widthOf = (column: 'point' | 'id') => rows.reduce((width, row) => Math.max(width, row[column].length + 2), 0);
  const [pointWidth, idWidth] = [widthOf('point'), widthOf('id')];
  printLines(rows.map(({ point, id, plugin }) => point.padEnd(pointWidth) + id.padEnd(idWidth) + plugin));
}
