import { GrafportError } from '@grafport/core';
import type { AnyTransform } from '@grafport/graphics';
import type { Block, Entity, Figure, Properties } from '../document.js';

/** Blocks are made recursively; this much nesting leaves room on any engine's stack. */
const DEEPEST = 500;

/** Entities whose geometry is worked out only if their block proves to be new. */
interface Draft {
  readonly properties: Properties;
  /** Tells apart the figures that one place in the tree can give. */
  readonly variant: string;
  readonly figures: () => Figure[];
}

/** What model space or a block holds. */
export interface Content {
  readonly drafts: Draft[];
  /** Whether it has a pen that scales, which no lineweight or linetype does. */
  dependsOnScale: boolean;
}

/** A block to insert. It has no name if it is empty. */
interface BlockUse {
  readonly name: string | undefined;
  readonly dependsOnScale: boolean;
}

/** The blocks made from one part of the tree. */
interface Variants {
  readonly bySetting: Map<string, BlockUse>;
  readonly byContent: Map<string, string>;
}

/** Makes a block of each repeated part, and another only where its entities would differ. */
export class BlockTable {
  /** Each comes after those that it inserts. */
  readonly blocks: Block[] = [];
  readonly #variants = new Map<object, Variants>();
  #depth = 0;

  /** Works out the entities. */
  static entitiesOf({ drafts }: Content): Entity[] {
    const entities: Entity[] = [];
    for (const { properties, figures } of drafts) for (const figure of figures()) entities.push({ figure, properties });
    return entities;
  }

  /**
   * The block of `part` under `transform`. `draft` is called only for a `setting` that is new, or for a new `scale`
   * if that matters.
   */
  blockFor(part: object, transform: AnyTransform, setting: string, scale: number, draft: () => Content): BlockUse {
    let variants = this.#variants.get(part);
    if (!variants) this.#variants.set(part, (variants = { bySetting: new Map(), byContent: new Map() }));
    const { bySetting, byContent } = variants;
    const scaled = () => `${setting} ${scale.toPrecision(9)}`;
    const known = bySetting.get(setting) ?? bySetting.get(scaled());
    if (known) return known;

    if (++this.#depth > DEEPEST) throw new GrafportError('limit', `Blocks cannot be written more than ${DEEPEST} deep`);
    const content = draft();
    this.#depth--;
    const looks = content.drafts.map(({ properties, variant }) => `${variant} ${Object.values(properties).join()}`);
    const key = `${transform.toArray().join()} ${looks.join(';')}`;
    let name = byContent.get(key);
    if (name === undefined && content.drafts.length > 0) {
      byContent.set(key, (name = `BLOCK_${this.blocks.length + 1}`));
      this.blocks.push({ name, entities: BlockTable.entitiesOf(content) });
    }
    const use = { name, dependsOnScale: content.dependsOnScale };
    bySetting.set(use.dependsOnScale ? scaled() : setting, use);
    return use;
  }
}
