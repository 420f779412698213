import { checkLimit } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import type { Drawing } from '../../model/drawing.js';
import { applyClips } from './apply-clips.js';
import { withoutBackdrop } from './backdrop.js';
import { asPainted } from './painted.js';
import { writesDxf } from './purpose.js';

/** The drawing for a format that knows nothing of transparency, fills or clips: its lines are those that are seen. */
export function onlySeen(drawing: Drawing, context: StepContext): Drawing {
  checkLimit(context.limits, 'maxItems', drawing.itemCount, 'The drawing');
  const { drawing: painted, hadTransparent, hadOpenFills } = asPainted(drawing);
  // Clips come first: a large white rectangle that shows only through one is a shape, and no backdrop.
  const { root: trimmed, isTrimmed } = applyClips(painted, !writesDxf(context));
  const root = withoutBackdrop(painted.with({ root: trimmed }));
  const lines = [
    hadTransparent && 'Fully transparent shapes were left out',
    root !== trimmed && 'A white backdrop the size of the page was left out',
    hadOpenFills && 'Open paths with a fill were closed along the fill’s edge',
    isTrimmed && 'What the clips hide was trimmed away',
  ].filter((line) => line !== false);
  if (lines.length > 0) context.note({ topic: 'seen', lines });
  return root === drawing.root ? drawing : drawing.with({ root });
}
