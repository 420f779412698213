import { Point } from '@grafport/geometry-2d';
import type { Graphic } from '../model/graphic.js';
import { Group } from '../model/group.js';
import { Shape } from '../model/shape.js';

/** The children that several groups have in common. */
export class Block {
  /** How many groups hold them. A group inside a block counts once. */
  uses = 1;
  #anchor: Point | undefined;

  constructor(readonly children: readonly Graphic[]) {}

  /** The block's own origin, unless that is so far away that its coordinates would lose their digits. */
  get anchor(): Point {
    if (!this.#anchor) {
      const { center, size } = new Group(this.children).geometricBounds();
      this.#anchor = center.length() > 16 * size.length() ? center : Point.ORIGIN;
    }
    return this.#anchor;
  }
}

/** Lists that start alike and then differ are compared one by one, so only this many are remembered. */
const MOST_ALIKE = 8;

/** The block of each group in a tree. Children are the same if they are one object, or shapes of one geometry object. */
export function findBlocks(root: Group): ReadonlyMap<Group, Block> {
  const blocks = new Map<Group, Block>();
  const byFirstChild = new Map<unknown, Block[]>();
  const visit = (group: Group): void => {
    const { children } = group;
    const key = children[0] instanceof Shape ? children[0].geometry : children[0];
    const alike = byFirstChild.get(key) ?? [];
    const known = blocks.get(group) ?? alike.find((block) => areSame(block.children, children));
    const block = known ?? new Block(children);
    blocks.set(group, block);
    if (known) {
      known.uses++;
      return;
    }
    byFirstChild.set(key, [block, ...alike.slice(0, MOST_ALIKE)]);
    for (const child of children) if (child instanceof Group) visit(child);
  };
  visit(root);
  return blocks;
}

function areSame(these: readonly Graphic[], those: readonly Graphic[]): boolean {
  const isSame = (a: Graphic, b: Graphic) =>
    a === b || (a instanceof Shape && b instanceof Shape && a.geometry === b.geometry && a.bundle.equals(b.bundle));
  return these.length === those.length && these.every((child, index) => isSame(child, those[index]));
}
