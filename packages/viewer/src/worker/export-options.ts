import { fileFormats, listOptions, type Options } from '@grafport/formats';
import type { Registry } from '@grafport/registry';
import type { ExportOption, Target } from '../protocol.js';

/** The formats that a kind of value can be written in. */
export function targetsFor(kind: string, registry: Registry): Target[] {
  return registry
    .list(fileFormats)
    .filter((format) => format.write)
    .map(({ id, extensions }) => ({ id, extension: extensions[0], options: optionsOf(kind, id, registry) }));
}

/** An option that is used in several places gets one field. */
function optionsOf(kind: string, format: string, registry: Registry): ExportOption[] {
  const { implies } = registry.get(fileFormats, format);
  return listOptions({ registry, kind, format })
    .filter(({ name }, at, all) => all.findIndex((other) => other.name === name) === at)
    .map(({ name, label, group, declaration }) => {
      const { type, description, choices, unit } = declaration;
      const usual = (implies?.[name] as ExportOption['default']) ?? declaration.default;
      return { name, label, group, type, description, choices, unit, default: usual };
    });
}

/** The values of a form's fields, as the command reads those of its flags. */
export function parseOptions(typed: Options, registry: Registry): Options {
  const parsed = listOptions({ registry })
    .filter(({ name }) => Object.hasOwn(typed, name))
    .map(({ name, parse }): [string, unknown] => [name, parse(typed[name])]);
  return { ...typed, ...Object.fromEntries(parsed) };
}
