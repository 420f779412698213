import { isCollectible, quoteValue } from '@grafport/core';
import { checkChoice, invalidArgument } from '@grafport/core/internal';
import { adopt } from './adopt.js';
import { isForBands, takesBands, valueFor } from './bands.js';
import { progressWithin, type Warning } from './context.js';
import type { Converter, FileFormat, WriteContext } from './file-format.js';
import { kindOf, type Value } from './kinds.js';
import { declarationsWhere, isGiven, usedInWriting, without } from './options/declaration.js';
import type { Declarations, Options } from './options/declaration.js';
import { OptionLedger } from './options/ledger.js';
import { resolveLengths, type Measure } from './options/lengths.js';
import { checkOptions, refuseEarly, type Receiver } from './options/parse.js';
import { unusedWarnings } from './options/unused.js';
import { yieldedNames } from './options/uses.js';
import { runPausable } from './pausable.js';
import { prepareParts } from './prepare.js';
import type { Leg } from './route.js';
import { PHASES, type Step, type StepContext } from './steps/step.js';
import { pause, runInTurns } from './turns.js';

// About how long each part of a route takes, for its share of the progress. A converter or a writer counts as 1.
const WEIGHTS: Record<Step['phase'], number> = { select: 0.2, place: 0.1, repair: 1, shape: 1, fit: 0.5, order: 1, page: 0.3 }; // prettier-ignore
/** A step that no option has asked for is mostly a check. */
const UNASKED_WEIGHT = 0.05;

/** Takes a value along a route, and gives each step, converter and writer its options. */
export class Pipeline {
  readonly #route: readonly Leg[];
  readonly #context: StepContext;
  readonly #ledger: OptionLedger;
  readonly #yielded: ReadonlySet<string>;
  readonly #receivers: readonly Receiver[];
  /** The caller's options, without those that have had their effect. */
  #remaining: Options;
  readonly #wholeWeight: number;
  #weightBegun = 0;

  /** @throws for an option's value that nothing on the route allows. */
  constructor(route: readonly Leg[], context: StepContext) {
    const { options, registry, format } = context;
    this.#context = context;
    this.#remaining = options;
    this.#ledger = new OptionLedger(options);
    this.#yielded = yieldedNames(registry);
    this.#route = route;
    const receivers = route.flat().map((owner) => ({ declared: this.#declaredBy(owner), isStep: 'phase' in owner }));
    this.#receivers = [...receivers, { declared: format ? usedInWriting(format) : {} }];
    refuseEarly(options, this.#receivers, registry);
    format?.checkOptions?.(checkOptions(options, { declared: usedInWriting(format) }, registry));
    const weights = route.flatMap((leg) =>
      Array.isArray(leg) ? this.#wanted(leg).map((step) => this.#weightOf(step)) : 1,
    );
    this.#wholeWeight = weights.reduce((sum, weight) => sum + weight, format ? 1 : 0);
  }

  async run(value: Value): Promise<Value> {
    let changed = value;
    for (const leg of this.#route) {
      changed = await (Array.isArray(leg) ? this.#runSteps(leg, changed) : this.#convert(leg, changed));
    }
    return changed;
  }

  /**
   * A writer sees the options of steps too, and lengths in its file's unit. It does not see a step's option that yields,
   * unless it declares it: one that reads a `scale` of its own, or passes its options on, would scale twice. Nor does
   * it see one that a step has taken along with another, as `paper` takes `margin`.
   */
  async writerContext(format: FileFormat, value: Value): Promise<WriteContext> {
    const given = this.#overImplied(this.#context.options);
    const steps = this.#route.flatMap((leg) => (Array.isArray(leg) ? leg : []));
    const ofSteps = { options: Object.assign({}, ...steps.reverse().map((step) => this.#declaredBy(step))) };
    const own = usedInWriting(format);
    const spent = declarationsWhere(
      ofSteps,
      ({ yields, needs }, name) => needs !== undefined || (yields === true && !Object.hasOwn(own, name)),
    );
    const options = without(given, new Set(Object.keys(spent)));
    const lengths = declarationsWhere(ofSteps, ({ type }, name) => type === 'length' && isGiven(options, name));
    return { ...(await this.#contextFor({ declared: { ...lengths, ...own } }, options, value, 'file')), format };
  }

  unusedWarnings(work: string): Warning[] {
    return unusedWarnings(
      this.#ledger.unused,
      work,
      this.#receivers.flatMap(({ declared }) => Object.keys(declared)),
      this.#context.registry,
    );
  }

  async #runSteps(all: readonly Step[], value: Value): Promise<Value> {
    const { registry } = this.#context;
    for (const step of all) {
      this.#ledger.markUsed(Object.keys(this.#declaredBy(step)).filter((name) => isGiven(this.#remaining, name)));
    }
    const optionsInForce = this.#inForce(all);
    const spent = new Set<string>();
    let changed = value;
    for (const step of this.#wanted(all)) {
      const subject = `step ${quoteValue(step.id)}`;
      checkChoice(`The phase of ${subject}`, step.phase, PHASES);
      if (typeof step.run !== 'function') throw invalidArgument(`The run of ${subject}`, 'a function', step.run);
      const context = await this.#contextFor(
        { declared: this.#declaredBy(step), isStep: true },
        this.#optionsOf(step),
        changed,
        'drawing',
        this.#weightOf(step),
      );
      const isImplied = !Object.keys(this.#declaredBy(step)).some((name) => isOn(this.#visibleTo(step), name));
      const own = { ...context, optionsInForce, isImplied };
      changed = await valueFor(step.run, changed, context);
      const result = await (runPausable(step.run, changed, own) ?? step.run(changed, own));
      if (kindOf(result) !== step.kind) throw invalidArgument(`What ${subject} returns`, `a ${step.kind}`, result);
      if (result === changed) continue;
      for (const [name, { passesOn }] of Object.entries(this.#declaredBy(step))) if (!passesOn) spent.add(name);
      changed = await runInTurns(adopt(result, registry), context);
      // It may have brought in an image whose colours need matching. What could not be loaded has had its warning.
      await prepareParts(changed, { ...context, warn: () => undefined });
    }
    this.#remaining = without(this.#remaining, spent);
    return changed;
  }

  async #convert(converter: Converter, given: Value): Promise<Value> {
    const declared = this.#declaredBy(converter);
    const context = await this.#contextFor({ declared }, this.#visibleTo(converter), given, 'drawing');
    const value = await valueFor(converter.convert, given, context);
    if (isForBands(converter.convert) && isForBands(context.format?.write)) takesBands(context);
    const converted = await (runPausable(converter.convert, value, context) ??
      converter.convert(value, context as WriteContext));
    const result = await runInTurns(adopt(converted, context.registry), context);
    const taken = Object.keys(declared).filter((name) => isGiven(this.#remaining, name));
    const isIdle = taken.length > 0 && (result === value || (isCollectible(result) && result.equals(value)));
    if (!isIdle) this.#remaining = without(this.#remaining, new Set(taken));
    return result;
  }

  async #contextFor(
    receiver: Receiver,
    given: Options,
    value: Value,
    measuresIn: Measure['measuresIn'],
    weight = 1,
  ): Promise<StepContext> {
    const { registry, format, warn } = this.#context;
    await pause(this.#context);
    const progress = progressWithin(this.#context, this.#weightBegun, weight, this.#wholeWeight);
    this.#weightBegun += weight;
    progress?.(0);
    const { declared } = receiver;
    const checked = checkOptions(given, receiver, registry);
    const options = await resolveLengths(checked, declared, { value, format, measuresIn, warn });
    return { ...this.#context, options: this.#ledger.handOut(options, declared), progress };
  }

  #weightOf(step: Step): number {
    if (this.#inForce([step]).size === 0) return UNASKED_WEIGHT;
    return (step.kind === 'drawing' && WEIGHTS[step.phase]) || 1;
  }

  #wanted(steps: readonly Step[]): Step[] {
    const { format } = this.#context;
    const inForce = this.#inForce(steps);
    return steps.filter(
      (step) =>
        this.#inForce([step]).size > 0 ||
        step.runsWith?.some((name) => inForce.has(name)) ||
        (format && step.runsFor?.(format)),
    );
  }

  #inForce(steps: readonly Step[]): Set<string> {
    return new Set(
      steps.flatMap((step) => Object.keys(this.#declaredBy(step)).filter((name) => isOn(this.#optionsOf(step), name))),
    );
  }

  #optionsOf(step: Step): Options {
    return this.#overImplied(this.#visibleTo(step));
  }

  /** The options, and what the format implies where they are silent. */
  #overImplied(options: Options): Options {
    const implied = Object.entries(this.#context.format?.implies ?? {}).filter(([name]) => !isGiven(options, name));
    return { ...options, ...Object.fromEntries(implied) };
  }

  /** An option that has yielded to a plugin's is none of the business of what yields. */
  #visibleTo(owner: Step | Converter): Options {
    const hasLost = (name: string) => !Object.hasOwn(this.#declaredBy(owner), name);
    const known = [...Object.keys(owner.options ?? {}), ...(owner.yields ? this.#yielded : [])];
    return without(this.#remaining, new Set(known.filter(hasLost)));
  }

  /** Without the options that have yielded, and those that lack the one they need. */
  #declaredBy(owner: Step | Converter): Declarations {
    const counts = (name: string): boolean => {
      const { yields, needs } = owner.options?.[name] ?? {};
      if (yields && this.#yielded.has(name)) return false;
      return needs === undefined || (isOn(this.#overImplied(this.#context.options), needs) && counts(needs));
    };
    return declarationsWhere(owner, (_, name) => counts(name));
  }
}

function isOn(options: Options, name: string): boolean {
  return isGiven(options, name) && options[name] !== false;
}
