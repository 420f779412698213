import { Transform } from '@grafport/geometry-2d';
import type { KeptRecord } from '../../sources/kept-record.js';
import { BY_BLOCK, BY_LAYER, paintOf } from '../../tables/colors.js';
import { DEFAULT_LAYER } from '../../tables/tables.js';
import { LINEWEIGHTS, type Inks } from '../compose/inks.js';
import type { Entity, Figure, Properties, Reference, Tag } from '../document.js';
import { packColor } from '../palette.js';
import { hatchOf } from './hatch-record.js';
import type { Library } from './library.js';
import { figureOf } from './record-figure.js';
import { ifFit, itemsOf, numberOf, parseTags, recordOf, valueIn, withTag } from './tags.js';

const WEIGHT_BY_BLOCK = -2;

/** Writes the entities of blocks that have no picture, and so bring their own layer and colour. */
export class UnseenEntities {
  constructor(
    private readonly library: Library,
    private readonly inks: Inks,
    private readonly warn: (message: string) => void,
  ) {}

  /** Those on a layer that the drawing no longer has are passed over. */
  entitiesOf(records: readonly unknown[]): Entity[] {
    return records.flatMap((record) => {
      const entities = ifFit(() => this.#entityOf(recordOf(record)));
      if (!entities)
        this.warn('Entities that are not drawn, and that DXF output cannot keep, were left out of their blocks');
      return entities ?? [];
    });
  }

  #entityOf(record: KeptRecord): Entity[] {
    const tags = parseTags(record.tags, record, this.library.refer);
    const layer = (valueIn(tags, 8) as string | undefined) ?? DEFAULT_LAYER;
    if (layer !== DEFAULT_LAYER && !this.inks.isListed(layer)) return [];
    return [{ figure: this.#figureOf(record), properties: propertiesOf(tags, this.inks.layerIndex(layer)) }];
  }

  #figureOf(record: KeptRecord): Figure {
    if (record.entity === 'HATCH') return hatchOf(record, Transform.IDENTITY, undefined);
    if (record.entity !== 'INSERT') return figureOf(record, Transform.IDENTITY, this.library);
    const attributes = this.entitiesOf(itemsOf(record.parts).filter((part) => recordOf(part).entity === 'ATTRIB'));
    const finish = (tags: Tag[]) => withTag(tags, 66, Number(attributes.length > 0));
    return { ...figureOf(record, Transform.IDENTITY, this.library, finish), attributes };
  }
}

function propertiesOf(tags: readonly Tag[], layer: number): Properties {
  const weight = numberOf(tags, 370, -1);
  return {
    layer,
    color: colorOf(tags),
    weight: weight === WEIGHT_BY_BLOCK ? 'ByBlock' : LINEWEIGHTS.includes(weight) ? weight : 'ByLayer',
    linetype: (valueIn(tags, 6) as Reference | undefined)?.name ?? 'ByLayer',
    alpha: numberOf(tags, 440) >> 24 === 2 ? numberOf(tags, 440) & 255 : 255,
    role: undefined,
    isInvisible: numberOf(tags, 60) === 1,
  };
}

function colorOf(tags: readonly Tag[]): Properties['color'] {
  if (valueIn(tags, 420) !== undefined) return numberOf(tags, 420) & 0xffffff;
  const index = Math.abs(numberOf(tags, 62, BY_LAYER));
  if (index >= BY_LAYER || index === BY_BLOCK) return index === BY_BLOCK ? 'ByBlock' : 'ByLayer';
  const paint = paintOf(index);
  return paint === 'foreground' ? paint : packColor(paint);
}
