import type { Registry } from '@grafport/registry';
import { converters, fileFormats } from '../file-format.js';
import { routeTo, stepsOf } from '../route.js';
import { steps, type Step } from '../steps/step.js';
import { flagOf, type OptionDeclaration } from './declaration.js';
import { parseOption } from './parse.js';
import { allOptions, type OptionUse } from './uses.js';

/** One option, in one place where it is used. */
export interface ListedOption {
  /** Its key in `options`. */
  readonly name: string;
  /** Its flag, such as `--dxf-version`. */
  readonly flag: string;
  /** Its name in a form. */
  readonly label: string;
  /** What it is for, as a heading. */
  readonly group: string;
  /** As its plugin declared it. */
  readonly declaration: OptionDeclaration;
  /** Who uses it: a reader, a step of some phase, a converter or a writer. */
  readonly stage: 'read' | Step['phase'] | 'convert' | 'write';
  /** The kind of value that its step or converter is given. */
  readonly kind: string | undefined;
  /** The name of the plugin that declared it. */
  readonly plugin: string;
  /**
   * The value to pass for some text, as typed after a flag or into a form.
   *
   * @throws if the option does not allow it.
   */
  parse(text: unknown): unknown;
}

const GROUPS: Record<string, string> = {
  read: 'Reading',
  select: 'What to keep',
  place: 'Size and position',
  repair: 'Repair',
  shape: 'Cutting',
  fit: 'Cutting',
  order: 'Cutting',
  page: 'Page',
  image: 'Pixels',
  texture: 'Textures',
  convert: 'Converting',
  write: 'Writing',
};

/**
 * The registry's options, from which to make flags or a form. A name occurs once for each place that uses it.
 *
 * ```ts
 * listOptions({ registry, kind: 'drawing', format: 'png' }).map(({ name }) => name); // ['layers', …, 'dpi', …]
 * ```
 *
 * With `kind`, only those that `applySteps` uses on such a value. With `format` too, those that `write` uses.
 *
 * @throws `unsupported` if the format cannot hold that kind.
 */
export function listOptions(settings: {
  readonly registry: Registry;
  readonly kind?: string | undefined;
  readonly format?: string | undefined;
}): ListedOption[] {
  const { registry, kind, format } = settings;
  const plugins = new Map(registry.describe().map(({ point, id, plugin }) => [`${point} ${id}`, plugin]));
  const uses = kind === undefined && format === undefined ? allOptions(registry) : usesOnRoute(registry, kind, format);
  return uses.map(({ name, declaration, stage, kinds, point, id }) => ({
    name,
    flag: flagOf(name),
    label:
      declaration.label ??
      flagOf(name)
        .slice(2)
        .replaceAll('-', ' ')
        .replace(/^./, (first) => first.toUpperCase()),
    group: declaration.group ?? GROUPS[kinds?.to === 'image' || kinds?.to === 'texture' ? kinds.to : stage] ?? 'Other',
    declaration,
    stage,
    kind: kinds?.from,
    plugin: plugins.get(`${point.name} ${id}`) ?? '',
    parse: (text) => parseOption(name, declaration, text, registry),
  }));
}

function usesOnRoute(registry: Registry, kind: string | undefined, formatId: string | undefined): OptionUse[] {
  const all = allOptions(registry);
  const usesOf = (point: OptionUse['point'], id: string) =>
    all.filter((use) => use.point === point && use.id === id && use.stage !== 'read');
  const format = formatId === undefined ? undefined : registry.get(fileFormats, formatId);
  const start = kind ?? format?.holds ?? 'value';
  const route = format ? routeTo(format, start, registry) : [stepsOf(start, registry)];
  const onRoute = route.flatMap((leg) =>
    Array.isArray(leg) ? leg.flatMap(({ id }) => usesOf(steps, id)) : usesOf(converters, leg.id),
  );
  return format ? [...onRoute, ...usesOf(fileFormats, format.id)] : onRoute;
}
