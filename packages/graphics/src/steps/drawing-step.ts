import type { Step, StepContext } from '@grafport/formats';
import type { Drawing } from '../model/drawing.js';
import { isBook } from '../model/layout.js';

type Run = (drawing: Drawing, context: StepContext) => Drawing | Promise<Drawing>;

/** A built-in step that sees a drawing with its layouts. It yields to a plugin's step with the same id. */
export function wholeDrawingStep(id: string, phase: Step['phase'], options: Step['options'], run: Run): Step {
  return { id, kind: 'drawing', phase, options, yields: true, run: (value, context) => run(value as Drawing, context) };
}

/** A built-in step that changes a drawing's root, or each of its pages if it is a book. */
export function drawingStep(id: string, phase: Step['phase'], options: Step['options'], run: Run): Step {
  return wholeDrawingStep(id, phase, options, async (drawing, context) =>
    isBook(drawing) ? (await import('./book.js')).mapPages(drawing, context, run) : run(drawing, context),
  );
}
