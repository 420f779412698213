import { defineExtensionPoint, type Entry, type ExtensionPoint } from '@grafport/registry';
import type { Converter, FileFormat, FormatContext, Note } from '../file-format.js';
import type { Value } from '../kinds.js';
import type { OptionDeclaration } from '../options/declaration.js';

/**
 * The options that `applySteps` takes, each with its type. Packages add theirs by declaration merging:
 *
 * ```ts
 * declare module '@grafport/formats' {
 *   interface StepOptions { dogbones?: number | string }
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface StepOptions {}

/** What a step is given to work with. */
export interface StepContext extends FormatContext {
  /** The format that is being written. `applySteps` has none. */
  readonly format?: FileFormat | undefined;
  /** The names of the steps' options that the caller or the format has turned on, with those that have had their effect. */
  readonly optionsInForce?: ReadonlySet<string> | undefined;
  /** Whether the step runs though the caller gave none of its options. Its notes should then be brief. */
  readonly isImplied?: boolean | undefined;
  /** Adds to the `notes` that are returned. */
  note(note: Note): void;
}

/** A change to a value, which some options ask for. `write` and `applySteps` run it. */
export interface Step extends Entry {
  /** Its name among the steps. */
  readonly id: string;
  /** The kind of value that it takes and returns. */
  readonly kind: 'drawing' | 'image' | 'texture';
  /** Steps run in the order of these phases, and within one in the order in which they were added. */
  readonly phase: 'select' | 'place' | 'repair' | 'shape' | 'fit' | 'order' | 'page';
  /** The id of a step of its phase that was added earlier, and that it must run before. */
  readonly before?: string;
  /** It runs only if one of these is given. A switch that is `false` does not count. */
  readonly options: Readonly<Record<string, OptionDeclaration>>;
  /** For a step that also runs with no option given, whenever a format is written for which this is true. */
  runsFor?(format: FileFormat): boolean;
  /** @internal For a step that also runs whenever one of these options of other steps is on. */
  readonly runsWith?: readonly string[];
  /** Makes the changed value, and leaves the given one as it is. */
  run(value: Value, context: StepContext): Value | Promise<Value>;
}

/** The steps that `write` and `applySteps` may run. */
export const steps: ExtensionPoint<Step> = /* @__PURE__ */ defineExtensionPoint('steps');

export const PHASES: readonly Step['phase'][] = ['select', 'place', 'repair', 'shape', 'fit', 'order', 'page'];

/** The key of the steps that a converter only wraps. `write` runs the steps in its place. */
export const WRAPPED_STEPS: unique symbol = /* @__PURE__ */ Symbol.for('grafport.wrappedSteps');

export function stepsWrappedBy(converter: Converter): readonly Step[] {
  return (converter as { [WRAPPED_STEPS]?: readonly Step[] })[WRAPPED_STEPS] ?? [];
}

export function isStepsConverter(converter: Converter): boolean {
  return WRAPPED_STEPS in converter;
}
