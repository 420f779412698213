import type { Converter } from '../file-format.js';
import { Pipeline } from '../pipeline.js';
import { WRAPS_STEPS, type Step } from './step.js';

/**
 * Some steps of one kind as an entry of `converters`, for programs that call it. Its place among the converters is
 * where `write` runs all the steps of that kind.
 */
export function converterOf(id: string, steps: readonly Step[]): Converter {
  const { kind } = steps[0];
  const converter: Converter = {
    id,
    from: kind,
    to: kind,
    options: Object.assign({}, ...steps.map((step) => step.options)),
    convert: (value, context) => new Pipeline([[...steps]], context).run(value),
  };
  return Object.assign(converter, { [WRAPS_STEPS]: true });
}
