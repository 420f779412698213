import { checkBoolean, checkObject, invalidArgument } from '@grafport/core/internal';
import type { Drawing } from '../drawing.js';
import { Graphic } from '../graphic.js';
import { Group } from '../group.js';
import { Place } from './place.js';

/**
 * Each graphic of a tree with its place, from back to front, and a group before its children. A block comes as often as
 * it is used. Clips and a drawing's layouts are not entered.
 *
 * ```ts
 * for (const [graphic, { layer, style }] of walkGraphics(drawing)) if (graphic instanceof Shape) list(layer, style.pen);
 * ```
 */
export function walkGraphics(
  tree: Drawing | Graphic,
  options: {
    /** Also gives what layers that are off or frozen hide. */
    readonly hidden?: boolean | undefined;
    /** Leaves out the groups for which it is true, with all that is in them. */
    readonly skip?: ((group: Group, place: Place) => boolean) | undefined;
  } = {},
): IterableIterator<[graphic: Graphic, place: Place]> {
  const { hidden = false, skip } = checkObject('options', options);
  if (skip !== undefined && typeof skip !== 'function') throw invalidArgument('skip', 'a function', skip);
  const [root, layers] = tree instanceof Graphic ? [tree, []] : [tree?.root, tree?.layers];
  if (!(root instanceof Graphic)) throw invalidArgument('tree', 'a Drawing or a graphic', tree);
  return walk(root, Place.outermost(layers), checkBoolean('hidden', hidden), skip);
}

/** Keeps its own stack, so that a step costs the same at any depth. */
function* walk(
  root: Graphic,
  outermost: Place,
  hidden: boolean,
  skip: ((group: Group, place: Place) => boolean) | undefined,
): Generator<[Graphic, Place], void, undefined> {
  const open = [{ children: [root] as readonly Graphic[], next: 0, place: outermost }];
  while (open.length > 0) {
    const level = open[open.length - 1];
    if (level.next === level.children.length) {
      open.pop();
      continue;
    }
    const graphic = level.children[level.next++];
    const place = level.place.enter(graphic);
    if (!(graphic instanceof Group)) {
      if (hidden || place.visible) yield [graphic, place];
    } else if ((hidden || !place.frozen) && !skip?.(graphic, place)) {
      yield [graphic, place];
      open.push({ children: graphic.children, next: 0, place });
    }
  }
}
