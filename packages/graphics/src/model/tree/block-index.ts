import { runAtOnce, type Work } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import { Ellipse, Line } from '@grafport/geometry-2d';
import type { Geometry, Geometry3 } from '../geometry.js';
import type { Graphic } from '../graphic.js';
import { Group } from '../group.js';
import { Shape } from '../shape.js';
import { Shape3 } from '../shape3.js';
import { BlockCensus } from './block-census.js';

/** Graphics between two pauses. */
const BATCH = 2000;

/** The groups of a tree, and the groups, images and geometry that it refers to, apart from small geometry. */
interface Parts {
  readonly groups: Group[];
  readonly seen: Set<object>;
  readonly repeated: Set<object>;
  census?: BlockCensus;
}

/** Several steps and then the writer ask about one tree. Its parts are large, so they stay only while they are in use. */
const recent = /* @__PURE__ */ new WeakMap<Group, WeakRef<Parts>>();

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
  readonly #root: Group;
  #parts: Parts | undefined;
  #repeatedSmall: Set<object> | undefined;

  constructor(root: Group) {
    if (!(root instanceof Group)) throw invalidArgument('root', 'a Group', root);
    this.#root = root;
    this.#parts = recent.get(root)?.deref();
  }

  /** Each group of the tree once, in the order in which they are first drawn. */
  get groups(): readonly Group[] {
    return this.#allParts.groups;
  }

  get #allParts(): Parts {
    return (this.#parts ??= runAtOnce(partsOf(this.#root)));
  }

  /** Looks through the tree as work that can pause. Without this, the first question does so at once. */
  *prepareInTurns(): Work {
    this.#parts ??= yield* partsOf(this.#root);
    this.#parts.census ??= yield* BlockCensus.of(this.#root);
  }

  /**
   * The children of a group of the tree, as one object for all the groups that have the same: its moved copies, for one.
   * `uses` counts the places that hold them, where a place inside a block counts once.
   */
  blockOf(group: Group): { readonly children: readonly Graphic[]; readonly uses: number } {
    const isKnown = group instanceof Group && this.#allParts.seen.has(group);
    if (!isKnown) throw invalidArgument('group', 'one of the tree’s groups', group);
    return (this.#allParts.census ??= runAtOnce(BlockCensus.of(this.#root))).blockOf(group);
  }

  /** Whether the tree refers to this very group, image or geometry more than once. For a shape, ask of its geometry. */
  isRepeated(part: Graphic | Geometry | Geometry3): boolean {
    return (isSmall(part) ? (this.#repeatedSmall ??= findRepeatedSmall(this.groups)) : this.#allParts.repeated).has(
      part,
    );
  }

  /** @internal The groups that hold, at any depth, a graphic for which `test` is true. */
  groupsHolding(test: (graphic: Graphic) => boolean): ReadonlySet<Group> {
    const holders = new Set<Group>();
    const counts = (child: Graphic) => (child instanceof Group && holders.has(child)) || test(child);
    const byDepth: Group[][] = [];
    for (const group of this.groups) (byDepth[group.depth] ??= []).push(group);
    for (const level of Object.values(byDepth)) {
      for (const group of level) if (group.children.some(counts)) holders.add(group);
    }
    return holders;
  }
}

function* partsOf(root: Group): Work<Parts> {
  const parts: Parts = { groups: [], seen: new Set(), repeated: new Set() };
  const waiting: Graphic[] = [root];
  while (waiting.length > 0) {
    addSome(waiting, parts);
    yield;
  }
  Object.freeze(parts.groups);
  if (parts.seen.size > BATCH) recent.set(root, new WeakRef(parts));
  return parts;
}

function addSome(waiting: Graphic[], { groups, seen, repeated }: Parts): void {
  for (let done = 0; done < BATCH && waiting.length > 0; done++) {
    const graphic = waiting.pop() as Graphic;
    const part = graphic instanceof Shape || graphic instanceof Shape3 ? (graphic.geometry as object) : graphic;
    if (isSmall(part)) continue;
    const before = seen.size;
    if (seen.add(part).size === before) {
      repeated.add(part);
    } else if (graphic instanceof Group) {
      groups.push(graphic);
      for (let at = graphic.children.length - 1; at >= 0; at--) waiting.push(graphic.children[at]);
    }
  }
}

/** Most of a large drawing is such geometry, and a writer seldom asks whether it is repeated. */
function isSmall(part: object): boolean {
  return part instanceof Line || part instanceof Ellipse;
}

function findRepeatedSmall(groups: readonly Group[]): Set<object> {
  const [seen, repeated] = [new Set<object>(), new Set<object>()];
  for (const { children } of groups) {
    for (const child of children) {
      const geometry = child instanceof Shape && (child.geometry as object);
      if (geometry && isSmall(geometry)) (seen.has(geometry) ? repeated : seen).add(geometry);
    }
  }
  return repeated;
}
