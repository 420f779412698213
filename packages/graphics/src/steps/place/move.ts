import { checkLimit, type Work } from '@grafport/core';
import { runInTurns, type StepContext } from '@grafport/formats';
import { Transform } from '@grafport/geometry-2d';
import type { Drawing } from '../../model/drawing.js';
import { Group } from '../../model/group.js';

/** The drawing and its page under a transform that changes no length. The root's children stay shared. */
export function moveDrawing(drawing: Drawing, transform: Transform): Drawing {
  const page = drawing.page && transform.transformRect(drawing.page);
  return drawing.with({ root: drawing.root.transformBy(transform), page });
}

/** A page that turns askew grows to hold its old self, and what lay off it stays hidden. */
export function* rotateDrawing(drawing: Drawing, degrees: number): Work<Drawing> {
  const { page, root, yAxis } = drawing;
  const spills = page && degrees % 90 !== 0 && !page.contains(yield* drawing.measureInTurns(false));
  const shown = spills ? drawing.with({ root: new Group([root], { clip: page }) }) : drawing;
  return moveDrawing(shown, Transform.rotation(yAxis === 'up' ? degrees : -degrees));
}

export function mirrorDrawing(drawing: Drawing, way: 'horizontal' | 'vertical'): Drawing {
  return moveDrawing(drawing, Transform.scaling(way === 'horizontal' ? [-1, 1] : [1, -1]));
}

export async function moveToOrigin(
  given: Drawing,
  origin: 'bottom-left' | 'top-left' | 'center',
  context: StepContext,
): Promise<Drawing> {
  const { format, limits } = context;
  checkLimit(limits, 'maxItems', given.itemCount, 'The drawing');
  // A format that turns y over would do so about the page's middle, and move the origin again.
  const flips = (await format?.coordinatesFor?.(given))?.flipAt !== undefined;
  const drawing = flips
    ? mirrorDrawing(given, 'vertical').with({ yAxis: given.yAxis === 'up' ? 'down' : 'up' })
    : given;
  const bounds = await runInTurns(drawing.measureInTurns(false), context);
  const atLeastY = (origin === 'top-left') === (drawing.yAxis === 'down');
  const point = origin === 'center' ? bounds.center : atLeastY ? bounds.topLeft : bounds.bottomLeft;
  return moveDrawing(drawing, Transform.translation(point.negate()));
}
