import { runInTurns, type FileFormat, type Step, type StepContext } from '@grafport/formats';
import type { Drawing } from '../../model/drawing.js';
import { drawingStep } from '../drawing-step.js';
import { purposeOf } from './purpose.js';

function machineStep(
  id: string,
  phase: Step['phase'],
  run: (drawing: Drawing, context: StepContext) => Promise<Drawing>,
  runsWith: readonly string[] = [],
): Step {
  return {
    ...drawingStep(id, phase, {}, run),
    runsWith,
    runsFor: ({ outlinesOnly }: FileFormat) => outlinesOnly === true,
  };
}

/**
 * It runs before `region`, which would cut a backdrop into lines and replace the page that tells it. Some steps need it
 * whatever the format: they would take a backdrop for a part, and the parts for its holes.
 */
export const onlySeenStep: Step = /* @__PURE__ */ machineStep(
  'only-seen',
  'select',
  async (drawing, context) => runInTurns((await import('./only-seen.js')).onlySeen(drawing, context), context),
  ['kerf', 'tabs', 'weld'],
);

/** It only warns. It runs while the drawing still lies on the input's page. */
export const sheetCheckStep: Step = /* @__PURE__ */ machineStep('sheet-check', 'select', async (drawing, context) => {
  if (drawing.unitGuessed || drawing.page)
    await runInTurns((await import('./sheet-check.js')).checkSheet(drawing, context), context);
  return drawing;
});

/** It only warns. It runs after all steps that make or remove line work. */
export const cutCheckStep: Step = /* @__PURE__ */ machineStep('cut-check', 'page', async (drawing, context) => {
  if (purposeOf(drawing, context) !== 'drafting')
    await runInTurns((await import('./cut-check.js')).checkCuts(drawing, context), context);
  return drawing;
});
