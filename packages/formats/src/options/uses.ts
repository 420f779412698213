import type { Entry, ExtensionPoint, Registry } from '@grafport/registry';
import { converters, fileFormats } from '../file-format.js';
import { isStepsConverter, PHASES, steps, stepsWrappedBy, type Step } from '../steps/step.js';
import { usedInReading, usedInWriting, type Declarations, type OptionDeclaration } from './declaration.js';

/** One place where an option is used. */
export interface OptionUse {
  readonly name: string;
  readonly declaration: OptionDeclaration;
  readonly stage: 'read' | Step['phase'] | 'convert' | 'write';
  /** Of the format, step or converter. */
  readonly id: string;
  /** What a step or a converter takes and gives. */
  readonly kinds: { readonly from: string; readonly to: string } | undefined;
  readonly point: ExtensionPoint<Entry>;
}

/** Every option of the registry, but for those of steps and converters that have yielded to another. */
export function allOptions(registry: Registry): OptionUse[] {
  const uses = everyUse(registry);
  const yielded = yieldedAmong(uses);
  return uses.filter(({ name, declaration, kinds }) => !(kinds && declaration.yields && yielded.has(name)));
}

/** The names that a yielding option shares with one that does not yield. */
export function yieldedNames(registry: Registry): Set<string> {
  return yieldedAmong(everyUse(registry));
}

function yieldedAmong(uses: readonly OptionUse[]): Set<string> {
  const firm = new Set(uses.filter(({ declaration }) => !declaration.yields).map(({ name }) => name));
  return new Set(uses.filter(({ name, declaration }) => declaration.yields && firm.has(name)).map(({ name }) => name));
}

/** The registry's steps in the order in which they run. A program may have an extension point of that name for itself. */
export function orderedSteps(registry: Registry): Step[] {
  const declared = registry.list(steps).filter((step) => 'phase' in step && 'options' in step);
  // A program may have taken such a converter into a registry of its own.
  const wrapped = registry.list(converters).flatMap(stepsWrappedBy);
  declared.push(...wrapped.filter(({ id }) => !declared.some((step) => step.id === id)));
  const ordered: Step[] = [];
  for (const step of declared) {
    const later = step.before === undefined ? -1 : ordered.findIndex(({ id }) => id === step.before);
    ordered.splice(later < 0 ? ordered.length : later, 0, step);
  }
  return ordered.sort((a, b) => PHASES.indexOf(a.phase) - PHASES.indexOf(b.phase));
}

function everyUse(registry: Registry): OptionUse[] {
  const usesOf = (options: Declarations | undefined, owner: Omit<OptionUse, 'name' | 'declaration'>) =>
    Object.entries(options ?? {}).map(([name, declaration]) => ({ name, declaration: declaration ?? {}, ...owner }));
  const ofFormats = (stage: 'read' | 'write', used: typeof usedInReading) =>
    registry
      .list(fileFormats)
      .filter((format) => format[stage])
      .flatMap((format) => usesOf(used(format), { stage, id: format.id, kinds: undefined, point: fileFormats }));
  return [
    ...ofFormats('read', usedInReading),
    ...registry
      .list(converters)
      .filter((converter) => !isStepsConverter(converter))
      .flatMap(({ id, from, to, options }) =>
        usesOf(options, { stage: 'convert', id, kinds: { from, to }, point: converters }),
      ),
    ...orderedSteps(registry).flatMap(({ id, kind, phase, options }) =>
      usesOf(options, { stage: phase, id, kinds: { from: kind, to: kind }, point: steps }),
    ),
    ...ofFormats('write', usedInWriting),
  ];
}
