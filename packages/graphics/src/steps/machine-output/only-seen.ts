import { checkLimit, GrafportError, stageOf, type Work } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import type { Drawing } from '../../model/drawing.js';
import { withoutAnnotations } from './annotations.js';
import { BlockIndex } from '../../model/tree/block-index.js';
import { countFlattened, warnOfFlattened } from '../flattened.js';
import { applyClips } from './apply-clips.js';
import { withoutBackdrop } from './backdrop.js';
import { withoutDraftingAids } from './drafting-aids.js';
import { checkEffects } from './effects-check.js';
import { withFillsRejoined } from './paint-order.js';
import { asPainted } from './painted.js';
import { purposeOf, writesDxf } from './purpose.js';
import { strokedFillsFor } from './shown-shape.js';

/** The drawing for a format that knows nothing of transparency, fills or clips: its lines are those that are seen. */
export function* onlySeen(given: Drawing, context: StepContext): Work<Drawing> {
  checkLimit(context.limits, 'maxItems', given.itemCount, 'The drawing');
  const isForCutter = purposeOf(given, context) === 'cutting';
  const drawing = isForCutter && writesDxf(context) ? yield* withoutDraftingAids(given, context) : given;
  // The checks below each index the tree. While this index lives, theirs cost nothing.
  const index = new BlockIndex(drawing.root);
  yield* index.prepareInTurns();
  const isCut = drawing.yAxis === 'down' && isForCutter;
  // A cutter that is given a DXF follows every line in it, whatever its role.
  const work = isCut && writesDxf(context) ? yield* withoutAnnotations(drawing) : drawing;
  if (context.format?.outlinesOnly) yield* checkEffects(work, context);
  const {
    drawing: painted,
    hadTransparent,
    hadOpenFills,
  } = yield* stageOf(asPainted(isCut ? yield* withFillsRejoined(work) : work), 0, 0.3);
  yield;
  // Clips come first: a large white rectangle that shows only through one is a shape, and no backdrop.
  const { root: trimmed, isTrimmed } = yield* stageOf(trim(painted, context), 0.3, 1);
  yield;
  if (!isForCutter)
    warnOfFlattened(countFlattened(painted.root, trimmed, context), 'or left out where a clip hides them', context);
  const root = yield* withoutBackdrop(painted.with({ root: trimmed }));
  const lines = [
    work !== drawing && 'Markers and other annotations were left out',
    hadTransparent && 'Fully transparent shapes were left out',
    root !== trimmed && 'A white backdrop the size of the page was left out',
    hadOpenFills && 'Open paths with a fill were closed along the fill’s edge',
    isTrimmed && 'What the clips hide was trimmed away',
  ].filter((line) => line !== false);
  if (lines.length > 0) context.note({ topic: 'seen', lines });
  if (root === index.groups[0]) return drawing;
  const keepsWhite = root !== trimmed && !context.format?.outlinesOnly;
  return drawing.with({ root, background: keepsWhite ? 'white' : drawing.background });
}

/** DXF can hold the clip of a block, and CAD programs apply it. */
function clipsOnlyBlocks({ root }: Drawing): boolean {
  return new BlockIndex(root).groups.every(({ clip, source }) => !clip || source?.type === 'clip');
}

function* trim(drawing: Drawing, context: StepContext): ReturnType<typeof applyClips> {
  if (writesDxf(context) && purposeOf(drawing, context) === 'drafting' && clipsOnlyBlocks(drawing))
    return { root: drawing.root, isTrimmed: false };
  try {
    return yield* applyClips(drawing, !writesDxf(context), strokedFillsFor(context));
  } catch (error) {
    if (!(error instanceof GrafportError)) throw error;
    const message = `A machine gets only what the clips show, but a clip cannot be applied; release it in the drawing program. ${error.message}`;
    throw new GrafportError(error.code, message, { cause: error });
  }
}
