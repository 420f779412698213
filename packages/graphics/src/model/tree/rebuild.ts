import { Graphic } from '../graphic.js';
import { Group } from '../group.js';

/** What takes the place of a graphic: one, several, or none. */
export type Replacement = Graphic | readonly Graphic[] | undefined;

/** How to make a new tree from an old one. `At` is what is passed down from a group to its children. */
export interface Rebuilder<At> {
  /** What holds inside a group, or undefined to treat the group as a leaf. */
  enter(group: Group, outer: At): At | undefined;
  /** Equal for places where the same graphic gives the same result. Without a key, each use is rebuilt by itself. */
  keyOf?(at: At): string | undefined;
  leaf(graphic: Graphic, at: At): Replacement;
  group(group: Group, children: Graphic[], inside: At, outer: At): Group | undefined;
}

/** Results that start alike and then differ are compared one by one, so only this many are remembered. */
const MOST_COMPARED = 8;

/** What became of shared graphics. Results that are equal become one, even if they were made under different keys. */
export class Results {
  readonly #byKey = new Map<string, Map<Graphic, Replacement>>();
  readonly #distinct = new Map<Graphic, Graphic[]>();

  has(graphic: Graphic, key: string): boolean {
    return this.#byKey.get(key)?.has(graphic) ?? false;
  }

  get(graphic: Graphic, key: string): Replacement {
    return this.#byKey.get(key)?.get(graphic);
  }

  /** Returns the result, or an earlier one that equals it. */
  add(graphic: Graphic, key: string, made: Replacement): Replacement {
    let result = made;
    if (made instanceof Graphic && made !== graphic) {
      const earlier = this.#distinct.get(graphic) ?? [];
      result = earlier.find((other) => other.equals(made)) ?? made;
      if (result === made) this.#distinct.set(graphic, [made, ...earlier.slice(0, MOST_COMPARED)]);
    }
    this.#byKey.set(key, (this.#byKey.get(key) ?? new Map<Graphic, Replacement>()).set(graphic, result));
    return result;
  }
}

/** The new tree, from the leaves up. A group is rebuilt once for each key, so blocks stay shared. */
export function rebuildTree<At>(root: Group, outermost: At, rebuilder: Rebuilder<At>, results = new Results()): Group {
  function visit(graphic: Graphic, outer: At): Replacement {
    if (!(graphic instanceof Group)) return rebuilder.leaf(graphic, outer);
    const key = rebuilder.keyOf?.(outer);
    if (key !== undefined && results.has(graphic, key)) return results.get(graphic, key);
    const inside = rebuilder.enter(graphic, outer);
    if (inside === undefined) return rebuilder.leaf(graphic, outer);
    const children: Graphic[] = [];
    for (const child of graphic.children) append(children, visit(child, inside));
    const made = rebuilder.group(graphic, children, inside, outer);
    return key === undefined ? made : results.add(graphic, key, made);
  }
  const made = visit(root, outermost);
  return made instanceof Group ? made : new Group(append([], made));
}

function append(list: Graphic[], replacement: Replacement): Graphic[] {
  if (replacement instanceof Graphic) list.push(replacement);
  else if (replacement) for (const graphic of replacement) list.push(graphic);
  return list;
}
