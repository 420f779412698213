import { steps, type StepContext } from '@grafport/formats';
import { graphicsPlugin, type Drawing } from '@grafport/graphics';
import { createRegistry } from '@grafport/registry';

/** The share of a step's progress that joining takes. */
export const JOINING = 0.25;

/** The drawing with its pieces chained, unless the option `join` has seen to that. */
export async function joined(drawing: Drawing, tolerance: number, context: StepContext): Promise<Drawing> {
  if (context.options.join !== undefined) return drawing;
  // The caller's registry may have a plugin's step of this name.
  const join = createRegistry(graphicsPlugin).get(steps, 'join');
  const progress = (share: number) => context.progress?.(JOINING * share);
  return (await join.run(drawing, { ...context, progress, options: { join: tolerance }, isImplied: true })) as Drawing;
}
