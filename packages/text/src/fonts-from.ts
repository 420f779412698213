import { GrafportError, quoteValue } from '@grafport/core';
import { checkObject, checkString, invalidArgument } from '@grafport/core/internal';
import { fonts, graphicsPlugin, type FontSource } from '@grafport/graphics';
import type { Plugin } from '@grafport/registry';
import { builtInFaces } from './faces/built-in-faces.js';

/** The options of {@link fontsFrom}. */
export interface FontsFromOptions {
  /**
   * Names that drawings ask for, each with the family that is to answer: one from the files, or a built-in one. The
   * name `default` stands for every family that is missing.
   */
  readonly aliases?: Readonly<Record<string, string | undefined>> | undefined;
}

/** Keeps the names and ids of the plugins apart. */
let pluginCount = 0;

/**
 * Makes a plugin that adds the faces of TTF, OTF, TTC, WOFF and WOFF2 files. They come before the built-in ones. The
 * bytes are not copied, so leave them unchanged.
 *
 * ```ts
 * const registry = createDefaultRegistry().use(await fontsFrom([bytes], { aliases: { default: 'Noto Sans' } }));
 * ```
 *
 * @throws `corrupt` for a damaged file, and `limit` for one that unpacks to too much. The message gives its index.
 */
export async function fontsFrom(files: readonly Uint8Array[], options: FontsFromOptions = {}): Promise<Plugin> {
  if (!Array.isArray(files)) throw invalidArgument('files', 'an array of Uint8Array', files);
  const { aliases = {} } = checkObject('options', options);
  const { openFont } = await import('./files/open-font.js');
  const opened: FontSource[] = [];
  for (const [index, file] of (files as unknown[]).entries()) {
    if (!(file instanceof Uint8Array)) throw invalidArgument(`files[${index}]`, 'a Uint8Array', file);
    opened.push(...(await openFont(file, `The font file at index ${index}`)));
  }
  const faces = withAliases(opened, checkObject('aliases', aliases));
  const number = ++pluginCount;
  return {
    name: `@grafport/text fonts ${number}`,
    apiVersion: 1,
    requires: [graphicsPlugin],
    setup(host) {
      faces.forEach((face, index) => host.add(fonts, { ...face, id: `${face.id}@${number}.${index}` }));
    },
  };
}

function withAliases(opened: FontSource[], aliases: NonNullable<FontsFromOptions['aliases']>): FontSource[] {
  const added = new Map<FontSource, string[]>(opened.map((face) => [face, [...(face.aliases ?? [])]]));
  for (const [alias, family] of Object.entries(aliases)) {
    if (family === undefined) continue;
    const own = named(opened, checkString(`aliases[${quoteValue(alias)}]`, family));
    const faces = own.length > 0 ? own : named(builtInFaces(), family);
    if (faces.length === 0) {
      const known = [...new Set(opened.map((face) => quoteValue(face.family)))].join(', ') || 'none';
      const message = `The alias ${quoteValue(alias)} names the family ${quoteValue(family)}, which is not in the files; they have ${known}`;
      throw new GrafportError('invalid-argument', message);
    }
    for (const face of faces) added.set(face, [...(added.get(face) ?? []), alias]);
  }
  return Array.from(added, ([face, names]) => ({ ...face, aliases: names, isBuiltIn: false }));
}

/** Names are compared as the registry's fonts are: without regard to letter case, spaces and hyphens. */
function named(faces: readonly FontSource[], name: string): FontSource[] {
  const keyOf = (text: string) => text.toLowerCase().replace(/[\s_-]+/g, '');
  return faces.filter(({ id, family = id, aliases = [] }) => [family, ...aliases].map(keyOf).includes(keyOf(name)));
}
