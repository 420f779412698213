import { equalStates, type Work } from '@grafport/core';
import type { Graphic } from '../graphic.js';
import { Group } from '../group.js';
import { stateOfMeaning } from '../meaning.js';
import { Shape } from '../shape.js';

/** The children that some groups have in common. */
export interface Block {
  readonly children: readonly Graphic[];
  /** The places that hold them, where a place inside a block counts once. */
  uses: number;
}

/** The first block that starts with some child. Hardly any has rivals, so most groups need no entry of their own. */
interface Leader extends Block {
  rivals: { recent: Block[]; readonly byGroup: Map<Group, Block> } | undefined;
}

/** Lists that start alike and then differ are compared one by one, so only this many are remembered. */
const MOST_ALIKE = 8;
/** Graphics between two pauses. */
const BATCH = 2000;

/** Finds the groups of a tree that have the same children. */
export class BlockCensus {
  /** Whether any graphic has a transfer mode. */
  hasTransferModes = false;
  readonly #leaders = new Map<unknown, Leader>();

  private constructor(readonly root: Group) {}

  static *of(root: Group): Work<BlockCensus> {
    const census = new BlockCensus(root);
    const waiting: Graphic[] = [root];
    while (waiting.length > 0) {
      census.#countSome(waiting);
      yield;
    }
    return census;
  }

  /** The group must be one of the tree's. */
  blockOf(group: Group): Block {
    const leader = this.#leaders.get(keyOf(group)) as Leader;
    return leader.rivals?.byGroup.get(group) ?? leader;
  }

  #countSome(waiting: Graphic[]): void {
    for (let done = 0; done < BATCH && waiting.length > 0; done++) {
      const graphic = waiting.pop() as Graphic;
      this.hasTransferModes ||= (graphic.bundle.transferMode ?? 'normal') !== 'normal';
      if (!(graphic instanceof Group) || this.#find(graphic).uses++ > 0) continue;
      for (let at = graphic.children.length - 1; at >= 0; at--) waiting.push(graphic.children[at]);
    }
  }

  #find(group: Group): Block {
    const { children } = group;
    const key = keyOf(group);
    let leader = this.#leaders.get(key);
    if (!leader) this.#leaders.set(key, (leader = { children, uses: 0, rivals: undefined }));
    if (areSame(leader.children, children)) return leader;
    const rivals = (leader.rivals ??= { recent: [], byGroup: new Map<Group, Block>() });
    let block = rivals.byGroup.get(group) ?? rivals.recent.find((other) => areSame(other.children, children));
    if (!block) rivals.recent = [(block = { children, uses: 0 }), ...rivals.recent.slice(0, MOST_ALIKE)];
    rivals.byGroup.set(group, block);
    return block;
  }
}

function keyOf({ children }: Group): unknown {
  const first = children[0];
  return first instanceof Shape ? first.geometry : first;
}

function areSame(these: readonly Graphic[], those: readonly Graphic[]): boolean {
  if (these === those) return true;
  if (these.length !== those.length) return false;
  for (let at = 0; at < these.length; at++) if (!isSame(these[at], those[at])) return false;
  return true;
}

/** One object, or equal shapes of one geometry object. */
function isSame(a: Graphic, b: Graphic): boolean {
  if (a === b) return true;
  if (!(a instanceof Shape && b instanceof Shape) || a.geometry !== b.geometry || !a.bundle.equals(b.bundle))
    return false;
  return a.meaning === b.meaning || equalStates(stateOfMeaning(a.meaning), stateOfMeaning(b.meaning));
}
