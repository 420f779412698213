import type { Work } from '@grafport/core';
import type { Graphic } from '../model/graphic.js';
import { Group } from '../model/group.js';
import { ownTraits } from '../model/traits.js';

/** Searching a smaller group again is quicker than remembering it. */
const WORTH_REMEMBERING = 8;
/** Items between two pauses. */
const BATCH = 2000;

/** Tells whether a graphic passes a test, or holds one that does. */
export interface Search {
  (graphic: Graphic): boolean;
  /** The same as work that can pause. The plain call then answers at once. */
  inTurns(graphic: Graphic): Work<boolean>;
}

/** A shared block is searched once. */
export function searchFor(test: (graphic: Graphic) => boolean): Search {
  const known = new WeakMap<Group, boolean>();
  function holds(graphic: Graphic): boolean {
    if (test(graphic)) return true;
    if (!(graphic instanceof Group)) return false;
    if (graphic.itemCount + graphic.depth < WORTH_REMEMBERING) return graphic.children.some(holds);
    let found = known.get(graphic);
    if (found === undefined) known.set(graphic, (found = graphic.children.some(holds)));
    return found;
  }
  const isQuick = (graphic: Graphic) => !(graphic instanceof Group) || graphic.itemCount < BATCH || known.has(graphic);
  function* inTurns(graphic: Graphic): Work<boolean> {
    if (!(graphic instanceof Group) || isQuick(graphic) || test(graphic)) return holds(graphic);
    let [found, items] = [false, 0];
    for (const child of graphic.children) {
      found = (isQuick(child) ? holds(child) : yield* inTurns(child)) || found;
      if ((items += child instanceof Group ? child.itemCount : 1) < BATCH) continue;
      items = 0;
      yield;
    }
    known.set(graphic, found);
    return found;
  }
  return Object.assign(holds, { inTurns });
}

/** As `withChildren`, for children that stand for the same thing, so that the source stays. */
export function withSameMeaning(group: Group, children: readonly Graphic[]): Group {
  return group.with({ children, source: group.source });
}

/** Whether a graphic has one of some traits, or holds one that has. */
export function holdsTrait(graphic: Graphic, trait: number): boolean {
  return ((graphic instanceof Group ? graphic.traits : ownTraits(graphic.meaning)) & trait) !== 0;
}
