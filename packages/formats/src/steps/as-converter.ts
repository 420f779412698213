import type { Converter, WriteContext } from '../file-format.js';
import type { Value } from '../kinds.js';
import { isGiven } from '../options/declaration.js';
import { resolveLengths } from '../options/lengths.js';
import { checkOptions } from '../options/parse.js';
import { WRAPPED_STEPS, type Step } from './step.js';

/**
 * Some steps of one kind as an entry of `converters`, for programs that call it. It returns a promise only if a step
 * needs one. Its place among the converters is where `write` runs all the steps of that kind.
 */
export function converterOf(id: string, steps: readonly Step[]): Converter {
  const { kind } = steps[0];
  const converter: Converter = {
    id,
    from: kind,
    to: kind,
    options: Object.assign({}, ...steps.map((step) => step.options)),
    convert(value, context) {
      let result: Value | Promise<Value> = value;
      for (const step of steps) {
        if (!Object.keys(step.options).some((name) => isGiven(context.options, name))) continue;
        const run = (current: Value) => runAlone(step, current, context);
        result = result instanceof Promise ? result.then(run) : run(result);
      }
      return result;
    },
  };
  // Not enumerable, so that a converter which is made by spreading this one is an ordinary one.
  return Object.defineProperty(converter, WRAPPED_STEPS, { value: steps });
}

function runAlone(step: Step, value: Value, context: WriteContext): Value | Promise<Value> {
  const options = checkOptions(context.options, { declared: step.options, isStep: true }, context.registry);
  const hasLengths = step.kind === 'drawing' && Object.values(step.options).some(({ type }) => type === 'length');
  if (!hasLengths) return step.run(value, { ...context, options });
  const measure = { value, format: context.format, measuresIn: 'drawing', warn: context.warn } as const;
  return resolveLengths(options, step.options, measure).then((options) => step.run(value, { ...context, options }));
}
