import type { KeptRecord } from '../../sources/kept-record.js';
import type { BlockTable } from '../compose/block-table.js';
import type { Inks } from '../compose/inks.js';
import type { Reference, Style, Tag } from '../document.js';
import { pointOf } from './motion.js';
import { arrange } from './subclasses.js';
import {
  fieldsOf,
  ifFit,
  itemsOf,
  numberOf,
  parseTags,
  recordOf,
  Unfit,
  valueIn,
  withDefaults,
  withTag,
} from './tags.js';
import type { UnseenEntities } from './unseen-entities.js';

const [OVERALL_SCALE, FIGURE_FACTOR] = [40, 144];

/** A block that a style or another such block refers to. */
interface WantedBlock {
  readonly definition: KeptRecord;
  readonly reference: { readonly table: 'BLOCK'; index: number };
}

/** Collects the styles and blocks that kept entities refer to. Equal definitions become one entry. */
export class Library {
  readonly styles: Style[] = [];
  readonly #known = new Map<unknown, Reference | undefined>();
  readonly #byContent = new Map<string, Reference>();
  readonly #wanted: WantedBlock[] = [];

  /** @param scale - By how much the model has grown. The styles grow with it. */
  constructor(
    private readonly inks: Inks,
    readonly scale: number,
  ) {}

  readonly refer = (definition: unknown): Reference | undefined => {
    if (!this.#known.has(definition))
      this.#known.set(
        definition,
        ifFit(() => this.#add(recordOf(definition))),
      );
    return this.#known.get(definition);
  };

  /** The entry for a style that a source leaves out. */
  standard(entity: Style['table']): Reference {
    return this.#add({ entity, name: 'Standard', tags: '' } as KeptRecord);
  }

  /**
   * The extended data with which an entity departs from its dimension style. One that has grown by `scale` has marks
   * as much larger, and still shows the figure that it showed.
   */
  overridesOf(record: KeptRecord, tags: readonly Tag[], scale: number): Tag[] {
    const style = this.styles.at((valueIn(tags, 3) as Reference | undefined)?.index ?? Infinity)?.tags ?? [];
    let own = dimensionTags(parseTags(record.overrides ?? '', { ...record, entity: 'DIMSTYLE' }, this.refer));
    for (const [code, power] of [
      [OVERALL_SCALE, 1],
      [FIGURE_FACTOR, -1],
    ]) {
      if (valueIn(own, code) !== undefined) own = withTag(own, code, numberOf(own, code) * scale ** power);
      else if (scale !== this.scale) own.push([code, numberOf(style, code, 1) * (scale / this.scale) ** power]);
    }
    if (own.length === 0) return [];
    const pairs = own.flatMap(([code, value]): Tag[] => {
      const isReal = code < 60 || (code >= 140 && code < 150);
      const kind = typeof value === 'string' ? 1000 : typeof value === 'object' ? 1005 : isReal ? 1040 : 1070;
      return [
        [1070, code],
        [kind, typeof value === 'string' ? value.slice(0, 255) : value],
      ];
    });
    return [[1001, 'ACAD'], [1000, 'DSTYLE'], [1002, '{'], ...pairs, [1002, '}']];
  }

  /** Adds the blocks that were referred to, unless the drawing's own block of that name is there. Call it last. */
  addBlocks(table: BlockTable, unseen: UnseenEntities): void {
    const drawn = new Map(
      table.blocks.toReversed().map((block) => [(block.name ?? block.alias)?.toLowerCase(), block.index]),
    );
    for (const { definition, reference } of this.#wanted) {
      const name = String(fieldsOf(definition).name);
      const family = familyOf(name);
      reference.index = drawn.get(name.toLowerCase()) ?? table.blocks.length;
      if (reference.index < table.blocks.length) continue;
      const tags = ifFit(() => parseTags(definition.tags, definition, () => undefined)) ?? [];
      const base = pointOf((valueIn(tags, 10) as number[] | undefined) ?? [0, 0]);
      const entities = unseen.entitiesOf(itemsOf(definition.parts));
      table.blocks.push({
        name: family ? undefined : name,
        family,
        base,
        index: reference.index,
        isDistorted: false,
        entities,
      });
    }
  }

  #add(definition: KeptRecord): Reference {
    const { entity } = definition;
    const { name } = fieldsOf(definition);
    if (typeof name !== 'string') throw new Unfit();
    if (entity === 'LTYPE') return { table: entity, index: 0, name: this.inks.linetypeCalled(name) };
    const tags = entity === 'BLOCK' ? [] : this.#tagsOf(definition);
    const key = JSON.stringify([
      entity,
      name,
      definition.tags,
      itemsOf(definition.parts).map((part) => fieldsOf(part).tags),
    ]);
    let reference = this.#byContent.get(key);
    if (!reference) {
      if (entity === 'BLOCK') this.#wanted.push({ definition, reference: (reference = { table: entity, index: -1 }) });
      else
        reference = {
          table: entity as Style['table'],
          index: this.styles.push({ table: entity as Style['table'], name, tags }) - 1,
        };
      this.#byContent.set(key, reference);
    }
    return reference;
  }

  #tagsOf(definition: KeptRecord): Tag[] {
    const tags = parseTags(definition.tags, definition, this.refer);
    switch (definition.entity) {
      case 'STYLE': {
        const complete = withDefaults(tags, [70, 0], [41, 1], [50, 0], [71, 0], [42, 2.5], [3, 'txt'], [4, '']);
        const own = withTag(withTag(complete, 70, numberOf(tags, 70) & 4), 40, numberOf(tags, 40) * this.scale);
        const family = valueIn(tags, 1000) as string | undefined;
        const font: Tag[] =
          family === undefined
            ? []
            : [
                [1001, 'ACAD'],
                [1000, family.slice(0, 255)],
                [1071, numberOf(tags, 1071)],
              ];
        return [...arrange('STYLE', own), ...font];
      }
      case 'DIMSTYLE': {
        const own = withTag(dimensionTags(tags), OVERALL_SCALE, numberOf(tags, OVERALL_SCALE, 1) * this.scale);
        return [[70, 0], ...withTag(own, FIGURE_FACTOR, numberOf(tags, FIGURE_FACTOR, 1) / this.scale)];
      }
      case 'MLINESTYLE': {
        const solid = tags.map(([code, value]): Tag => [
          code,
          code === 6 ? this.inks.linetypeCalled(value as string) : value,
        ]);
        return arrange('MLINESTYLE', withDefaults(solid, [70, 0], [3, ''], [51, 90], [52, 90]));
      }
      case 'MLEADERSTYLE':
        return tags.filter(
          ([code]) =>
            code === 3 || (code >= 40 && code < 100) || (code >= 140 && code <= 300) || (code >= 340 && code < 350),
        );
      default:
        throw new Unfit();
    }
  }
}

/** For a block that has no name of its own, the start of the one that CAD programs make up. */
export function familyOf(name: string): string | undefined {
  if (!name.startsWith('*')) return undefined;
  return /^\*[DX]/i.test(name) ? name.slice(0, 2).toUpperCase() : '*U';
}

/** The groups that are settings of a dimension style. */
function dimensionTags(tags: readonly Tag[]): Tag[] {
  const ranges = [
    [3, 4],
    [40, 50],
    [69, 69],
    [71, 79],
    [140, 149],
    [170, 179],
    [270, 290],
    [340, 347],
    [371, 372],
  ];
  return tags.filter(([code]) => ranges.some(([least, most]) => code >= least && code <= most));
}
