import { fileFormats } from '@grafport/formats';
import type { Plugin, Registry } from 'grafport';
import { createDefaultRegistry } from 'grafport/registry';
import { UsageError } from './usage-error.js';

/** The built-in plugins and those that `--plugin` names. Each worker thread loads its own. */
export async function loadRegistry(specifiers: readonly string[]): Promise<Registry> {
  const registry = createDefaultRegistry();
  for (const specifier of specifiers) {
    try {
      registry.use(await importPlugin(specifier));
      checkFormats(registry);
    } catch (error) {
      // Not `causeOf`: a system error here is about a file of the plugin's, which only the full message names.
      const cause = error instanceof Error ? error.message : String(error);
      throw new UsageError(`Cannot use the plugin ${specifier}: ${cause.replace(/\s*\n\s*/g, ' ')}`, { cause: error });
    }
  }
  return registry;
}

async function importPlugin(specifier: string): Promise<Plugin> {
  if (specifier === '') throw new Error('--plugin needs a path or the name of a package');
  const { resolvePlugin } = await import('./resolve-plugin.js');
  const module = (await import(await resolvePlugin(specifier))) as {
    default?: { __esModule?: true; default?: unknown };
  };
  // A module compiled to CommonJS has its default export one level down.
  const plugin = module.default?.__esModule ? module.default.default : module.default;
  if (plugin === undefined) throw new Error('it has no default export; end it with "export default plugin"');
  return plugin as Plugin;
}

/** Every run consults every format's extensions, so a fault in them would surface far from its cause. */
function checkFormats(registry: Registry): void {
  for (const { id, extensions } of registry.list(fileFormats)) {
    if (Array.isArray(extensions) && extensions.every((end) => typeof end === 'string' && /^\../.test(end))) continue;
    throw new Error(`its format ${id} needs "extensions", a list such as [".${id}"]`);
  }
}
