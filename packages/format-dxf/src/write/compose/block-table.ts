import { GrafportError, type Work } from '@grafport/core';
import type { AnyTransform } from '@grafport/graphics';
import type { Block, Entity, Figure, Properties } from '../document.js';

/** Blocks are made recursively; this much nesting leaves room on any engine's stack. */
const DEEPEST = 500;
/** Drafts between two pauses. */
const BATCH = 128;
/** A drawing may have a colour for each shape. */
const MOST_PROPERTIES = 10_000;

/** Entities whose geometry is worked out only if their block proves to be new. */
interface Draft {
  readonly properties: Properties;
  /** Tells apart the figures that one place in the tree can give. */
  readonly variant: string;
  readonly figures: () => Figure[];
}

/** Takes entities. */
export interface EntitySink {
  push(entity: Entity): unknown;
}

/** What model space or a block holds. */
export interface Content {
  readonly drafts: Draft[];
  /** Whether it has a pen that scales, which no lineweight or linetype does. */
  dependsOnScale: boolean;
}

/** What a block is made of. */
export interface Part {
  /** One object for all that have the same content. */
  readonly content: object;
  readonly name: string | undefined;
  /** These are set for a block that was kept from DXF, which is written even if it is empty. */
  readonly family?: Block['family'];
  readonly alias?: Block['alias'];
  readonly base?: Block['base'];
  /** Makes its entities that have no picture. */
  readonly unseen?: () => Entity[];
}

/** A block to insert, unless it would be empty. */
interface BlockUse {
  readonly block: Block | undefined;
  readonly dependsOnScale: boolean;
}

/** The blocks made from one part of the tree. */
interface Variants {
  readonly bySetting: Map<string, BlockUse>;
  readonly byContent: Map<string, Block>;
}

/** Makes a block of each repeated part, and another only where its entities would differ. */
export class BlockTable {
  readonly blocks: Block[] = [];
  readonly #variants = new Map<object, Variants>();
  readonly #properties = new Map<string, Properties>();
  #last: Properties | undefined;
  #depth = 0;

  /** Whether the block that is being made lies so deep that only those which must be blocks should be. */
  get isDeep(): boolean {
    return this.#depth >= DEEPEST / 2;
  }

  /** Works out the entities of some drafts, and adds them to `entities`. */
  *addEntities<List extends EntitySink>(drafts: readonly Draft[], entities: List): Work<List> {
    for (let at = 0; at < drafts.length; at++) {
      const properties = this.#shared(drafts[at].properties);
      for (const figure of drafts[at].figures()) entities.push({ figure, properties });
      if (at % BATCH === BATCH - 1) yield;
    }
    return entities;
  }

  /** One object for the many entities that have equal properties. */
  #shared(properties: Properties): Properties {
    if (this.#last && areEqual(this.#last, properties)) return this.#last;
    const { layer, color, weight, linetype, alpha, role, isInvisible } = properties;
    const key = `${layer} ${color} ${weight} ${alpha} ${role} ${isInvisible} ${linetype}`;
    if (this.#properties.size === MOST_PROPERTIES) this.#properties.clear();
    if (!this.#properties.has(key)) this.#properties.set(key, properties);
    return (this.#last = this.#properties.get(key) as Properties);
  }

  /**
   * The block of `part` under `transform`. `draft` is called only for a `look` that is new, or for a new `scale`
   * if that matters.
   */
  *blockFor(
    { content: part, name, family, alias, base, unseen }: Part,
    transform: AnyTransform,
    look: string,
    scale: number,
    draft: () => Work<Content>,
  ): Work<BlockUse> {
    let variants = this.#variants.get(part);
    if (!variants) this.#variants.set(part, (variants = { bySetting: new Map(), byContent: new Map() }));
    const { bySetting, byContent } = variants;
    const label = JSON.stringify([name, family, alias, base?.toArray()]);
    const setting = `${label} ${look}`;
    const scaled = () => `${setting} ${scale.toPrecision(9)}`;
    const known = bySetting.get(setting) ?? bySetting.get(scaled());
    if (known) return known;

    if (++this.#depth > DEEPEST) throw new GrafportError('limit', `Blocks cannot be written more than ${DEEPEST} deep`);
    const content = yield* draft();
    this.#depth--;
    const looks: string[] = [];
    for (const { properties, variant } of content.drafts) {
      if (looks.push(`${variant} ${Object.values(properties).join()}`) % BATCH === 0) yield;
    }
    const key = `${label} ${transform.toArray().join()} ${looks.join(';')}`;
    let block = byContent.get(key);
    if (!block && (content.drafts.length > 0 || family || base)) {
      const drawn = yield* this.addEntities<Entity[]>(content.drafts, []);
      block = {
        name,
        family,
        alias,
        base,
        index: this.blocks.length,
        isDistorted: !transform.isIdentity(),
        entities: drawn.concat(unseen?.() ?? []),
      };
      byContent.set(key, block);
      this.blocks.push(block);
    }
    const use = { block, dependsOnScale: content.dependsOnScale };
    bySetting.set(use.dependsOnScale ? scaled() : setting, use);
    return use;
  }
}

function areEqual(a: Properties, b: Properties): boolean {
  if (a.layer !== b.layer || a.color !== b.color || a.weight !== b.weight || a.linetype !== b.linetype) return false;
  return a.alpha === b.alpha && a.role === b.role && a.isInvisible === b.isInvisible;
}
