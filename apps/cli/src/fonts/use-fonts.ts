import { fontProviders, type FontProvider } from '@grafport/graphics';
import type { Registry } from 'grafport';

/** What the command line says about fonts. */
export interface FontSettings {
  /** As given to `--font`. */
  readonly paths: readonly string[];
  readonly usesSystem: boolean;
}

/** Adds the fonts that were named, and a way to the system's that costs nothing until a file needs one. */
export async function useFonts(registry: Registry, { paths, usesSystem }: FontSettings): Promise<void> {
  if (paths.length > 0) await (await import('./given-fonts.js')).addGivenFonts(registry, paths);
  if (!usesSystem) return;
  let opened: Promise<Required<Omit<FontProvider, 'open' | 'yields' | 'id'>>> | undefined;
  const open = () => (opened ??= import('./system-fonts.js').then(({ SystemFonts }) => new SystemFonts()));
  const provider: FontProvider = {
    id: 'system',
    yields: true,
    findFamily: async (family) => (await open()).findFamily(family),
    findCharacter: async (codePoint) => (await open()).findCharacter(codePoint),
  };
  registry.use({
    name: '@grafport/cli/system-fonts',
    apiVersion: 1,
    setup: (host) => host.add(fontProviders, provider),
  });
}
