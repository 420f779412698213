import { equalStates } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import type { Geometry, Geometry3 } from '../geometry.js';
import type { Graphic } from '../graphic.js';
import { Group } from '../group.js';
import { stateOfMeaning } from '../meaning.js';
import { Shape } from '../shape.js';
import { Shape3 } from '../shape3.js';

/** The children that some groups have in common. */
interface Block {
  readonly children: readonly Graphic[];
  uses: number;
}

/** Lists that start alike and then differ are compared one by one, so only this many are remembered. */
const MOST_ALIKE = 8;

/**
 * What a tree shares, for a writer that stores a block once. Each question looks at each group once, however often it is
 * used. Clips are not entered.
 *
 * ```ts
 * const blocks = new BlockIndex(drawing.root);
 * const isWorthDefining = (group: Group) => blocks.blockOf(group).uses > 1;
 * ```
 */
export class BlockIndex {
  /** Each group of the tree once, in the order in which they are first drawn. */
  readonly groups: readonly Group[];
  #blocks: Map<Group, Block> | undefined;
  #repeated: Set<object> | undefined;

  constructor(root: Group) {
    if (!(root instanceof Group)) throw invalidArgument('root', 'a Group', root);
    const groups = new Set<Group>();
    const visit = (group: Group): void => {
      groups.add(group);
      for (const child of group.children) if (child instanceof Group && !groups.has(child)) visit(child);
    };
    visit(root);
    this.groups = Object.freeze([...groups]);
  }

  /**
   * The children of a group of the tree, as one object for all the groups that have the same: its moved copies, for one.
   * `uses` counts the places that hold them, where a place inside a block counts once.
   */
  blockOf(group: Group): { readonly children: readonly Graphic[]; readonly uses: number } {
    const block = (this.#blocks ??= findBlocks(this.groups)).get(group);
    if (!block) throw invalidArgument('group', 'one of the tree’s groups', group);
    return block;
  }

  /** Whether the tree refers to this very group, image or geometry more than once. For a shape, ask of its geometry. */
  isRepeated(part: Graphic | Geometry | Geometry3): boolean {
    return (this.#repeated ??= findRepeated(this.groups)).has(part);
  }

  /** The groups that hold, at any depth, a graphic for which `test` is true. */
  groupsHolding(test: (graphic: Graphic) => boolean): ReadonlySet<Group> {
    const holders = new Set<Group>();
    const counts = (child: Graphic) => (child instanceof Group && holders.has(child)) || test(child);
    for (const group of this.groups.toSorted((a, b) => a.depth - b.depth)) {
      if (group.children.some(counts)) holders.add(group);
    }
    return holders;
  }
}

function findRepeated(groups: readonly Group[]): Set<object> {
  const seen = new Set<object>();
  const repeated = new Set<object>();
  for (const { children } of groups) {
    for (const child of children) {
      const part = child instanceof Shape || child instanceof Shape3 ? (child.geometry as object) : child;
      (seen.has(part) ? repeated : seen).add(part);
    }
  }
  return repeated;
}

function findBlocks(groups: readonly Group[]): Map<Group, Block> {
  const blocks = new Map<Group, Block>();
  const distinct: Block[] = [];
  const byFirstChild = new Map<unknown, Block[]>();
  for (const group of groups) {
    const { children } = group;
    const key = children[0] instanceof Shape ? children[0].geometry : children[0];
    const alike = byFirstChild.get(key) ?? [];
    let block = alike.find((other) => areSame(other.children, children));
    if (!block) {
      distinct.push((block = { children, uses: group === groups[0] ? 1 : 0 }));
      byFirstChild.set(key, [block, ...alike.slice(0, MOST_ALIKE)]);
    }
    blocks.set(group, block);
  }
  for (const { children } of distinct) {
    for (const child of children) {
      const block = child instanceof Group && blocks.get(child);
      if (block) block.uses++;
    }
  }
  return blocks;
}

function areSame(these: readonly Graphic[], those: readonly Graphic[]): boolean {
  return these.length === those.length && these.every((child, index) => isSame(child, those[index]));
}

/** One object, or equal shapes of one geometry object. */
function isSame(a: Graphic, b: Graphic): boolean {
  if (a === b) return true;
  if (!(a instanceof Shape && b instanceof Shape) || a.geometry !== b.geometry || !a.bundle.equals(b.bundle))
    return false;
  return a.meaning === b.meaning || equalStates(stateOfMeaning(a.meaning), stateOfMeaning(b.meaning));
}
