import type { Graphic } from '../model/graphic.js';
import { Group } from '../model/group.js';
import { ownTraits } from '../model/traits.js';

/** Searching a smaller group again is quicker than remembering it. */
const WORTH_REMEMBERING = 8;

/** Makes a function that tells whether a graphic passes a test, or holds one that does. A shared block is searched once. */
export function searchFor(test: (graphic: Graphic) => boolean): (graphic: Graphic) => boolean {
  const known = new WeakMap<Group, boolean>();
  return function holds(graphic: Graphic): boolean {
    if (test(graphic)) return true;
    if (!(graphic instanceof Group)) return false;
    if (graphic.itemCount + graphic.depth < WORTH_REMEMBERING) return graphic.children.some(holds);
    let found = known.get(graphic);
    if (found === undefined) known.set(graphic, (found = graphic.children.some(holds)));
    return found;
  };
}

/** As `withChildren`, for children that stand for the same thing, so that the source stays. */
export function withSameMeaning(group: Group, children: readonly Graphic[]): Group {
  return group.with({ children, source: group.source });
}

/** Whether a graphic has one of some traits, or holds one that has. */
export function holdsTrait(graphic: Graphic, trait: number): boolean {
  return ((graphic instanceof Group ? graphic.traits : ownTraits(graphic.meaning)) & trait) !== 0;
}
