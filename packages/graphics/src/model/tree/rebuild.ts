import { stageOf, type Work } from '@grafport/core';
import type { Drawing } from '../drawing.js';
import { Graphic } from '../graphic.js';
import { Group } from '../group.js';
import type { Layout } from '../layout.js';

/** What takes the place of a graphic: one, several, or none. */
export type Replacement = Graphic | readonly Graphic[] | undefined;

/** How to make a new tree from an old one. `At` is what is passed down from a group to its children. */
export interface Rebuilder<At> {
  /** What holds inside a group, or undefined to treat the group as a leaf. */
  enter(group: Group, outer: At): At | undefined;
  /** Equal for places where the same graphic gives the same result. Without a key, each use is rebuilt by itself. */
  keyOf?(at: At): string | undefined;
  leaf(graphic: Graphic, at: At): Replacement;
  /** It may return work, where making the group takes long. */
  group(group: Group, children: Graphic[], inside: At, outer: At): Group | undefined | Work<Group | undefined>;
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

/** This many graphics are visited between two yields. */
const BATCH = 32;

/** A group whose children are being rebuilt. */
interface Level<At> {
  readonly group: Group;
  readonly key: string | undefined;
  readonly inside: At;
  readonly outer: At;
  readonly children: Graphic[];
  next: number;
}

/** The new tree, from the leaves up. A group is rebuilt once for each key, so blocks stay shared. */
export function* rebuildTree<At>(
  root: Group,
  outermost: At,
  rebuilder: Rebuilder<At>,
  results = new Results(),
): Work<Group> {
  const rebuild = new Rebuild(rebuilder, results);
  rebuild.visit(root, outermost);
  while (rebuild.open.length > 0) {
    const making = rebuild.advance();
    const share = Math.min(rebuild.passed / root.itemCount, 1);
    if (making) rebuild.close(yield* stageOf(making, share, share));
    else yield share;
  }
  const { made } = rebuild;
  return made.length === 1 && made[0] instanceof Group ? made[0] : new Group(made);
}

class Rebuild<At> {
  readonly open: Level<At>[] = [];
  /** What takes the place of the root. */
  readonly made: Graphic[] = [];
  /** How many of the old tree's shapes are done. */
  passed = 0;

  constructor(
    private readonly rebuilder: Rebuilder<At>,
    private readonly results: Results,
  ) {}

  /** Does one batch, or stops at a group that takes work to make, and returns that. */
  advance(): Work<Group | undefined> | undefined {
    const { open } = this;
    for (let count = 0; count < BATCH && open.length > 0; count++) {
      const level = open[open.length - 1];
      const { group, children, inside, outer } = level;
      if (level.next < group.children.length) {
        this.visit(group.children[level.next++], inside);
        continue;
      }
      const made = this.rebuilder.group(group, children, inside, outer);
      if (made && !(made instanceof Group)) return made;
      this.close(made);
    }
    return undefined;
  }

  visit(graphic: Graphic, outer: At): void {
    const { rebuilder, results } = this;
    if (!(graphic instanceof Group)) return this.#add(rebuilder.leaf(graphic, outer), 1);
    const key = rebuilder.keyOf?.(outer);
    if (key !== undefined && results.has(graphic, key)) return this.#add(results.get(graphic, key), graphic.itemCount);
    const inside = rebuilder.enter(graphic, outer);
    if (inside === undefined) return this.#add(rebuilder.leaf(graphic, outer), graphic.itemCount);
    this.open.push({ group: graphic, key, inside, outer, children: [], next: 0 });
  }

  close(made: Group | undefined): void {
    const { group, key } = this.open.pop() as Level<At>;
    this.#add(key === undefined ? made : this.results.add(group, key, made), 0);
  }

  #add(replacement: Replacement, passed: number): void {
    const { open } = this;
    const list = open.length > 0 ? open[open.length - 1].children : this.made;
    if (replacement instanceof Graphic) list.push(replacement);
    else if (replacement) for (const graphic of replacement) list.push(graphic);
    this.passed += passed;
  }
}

/** The drawing with its root and those of its layouts changed. */
export function* mapRoots(drawing: Drawing, change: (root: Group) => Work<Group>): Work<Drawing> {
  const total = drawing.layouts.reduce((sum, { root }) => sum + root.itemCount, drawing.root.itemCount);
  let done = 0;
  const changed = (root: Group) => stageOf(change(root), done / total, (done += root.itemCount) / total);
  const root = yield* changed(drawing.root);
  const layouts: Layout[] = [];
  for (const layout of drawing.layouts) layouts.push({ ...layout, root: yield* changed(layout.root) });
  return drawing.with({ root, layouts });
}
