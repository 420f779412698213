import type { Unit } from '@grafport/core';
import type { Step, StepContext } from '@grafport/formats';
import type { Drawing } from '../model/drawing.js';

/** A built-in step for drawings. It yields to a plugin's step with the same id. */
export function drawingStep(
  id: string,
  phase: Step['phase'],
  options: Step['options'],
  run: (drawing: Drawing, context: StepContext) => Drawing | Promise<Drawing>,
): Step {
  return { id, kind: 'drawing', phase, options, yields: true, run: (value, context) => run(value as Drawing, context) };
}

/** The drawing's unit, or millimetres with a warning. */
export function unitOf({ unit }: Drawing, { warn }: Pick<StepContext, 'warn'>): Unit {
  if (!unit) warn('The drawing states no unit, so millimetres are assumed; name its unit with --unit');
  return unit ?? 'mm';
}
