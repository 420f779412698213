import { Transform } from '@grafport/geometry-2d';
import type { AnyTransform } from '@grafport/graphics';
import { NAMING_TAGS, type KeptRecord } from '../../sources/kept-record.js';
import type { Reference, RecordFigure, Tag } from '../document.js';
import type { Library } from './library.js';
import type { Motion } from './motion.js';
import { motionFor, moveTags } from './move-tags.js';
import { arrange, arrangeAs, polylineSpellings } from './subclasses.js';
import { itemsOf, numberOf, parseTags, recordOf, Unfit, valueIn, withDefaults, withTag } from './tags.js';

/** Changes an entity's tags once they are in place. */
export type Finish = (tags: Tag[]) => Tag[];

const HAS_OWN_BLOCK = 32;

/** Records that cannot stand among the entities of a block. */
const NO_ENTITIES = /^(?:VIEWPORT|COLUMNS|EMBEDDED_MTEXT|\w*STYLE)$/;

/** The entity of a record, under a transform. Throws `Unfit` if the record is faulty, or cannot take the transform. */
export function figureOf(record: KeptRecord, transform: AnyTransform, library: Library, finish?: Finish): RecordFigure {
  const { entity } = record;
  if (NO_ENTITIES.test(entity)) throw new Unfit();
  const given = withoutAttributePart(entity, parseTags(record.tags, record, library.refer));
  const motion = transform === Transform.IDENTITY ? undefined : motionFor(entity, given, transform);
  let tags = completed(entity, motion ? moveTags(entity, given, motion) : given, library);
  if (finish) tags = finish(tags);
  if (entity === 'POLYLINE') return polylineOf(record, tags, motion);
  const overrides =
    NAMING_TAGS[entity]?.[1] === 'DIMSTYLE' ? library.overridesOf(record, tags, motion?.scale ?? 1) : [];
  const embedded = record.embedded === undefined ? [] : embeddedTags(record, tags, transform, library);
  return { type: 'record', entity, tags: [...arrange(entity, tags), ...embedded, ...overrides] };
}

/** From R2010 on, an attribute's own part uses groups 11, 71 and 72 for other things than its text does. */
function withoutAttributePart(entity: string, tags: Tag[]): Tag[] {
  const start = entity.startsWith('ATT') ? tags.findIndex(([code]) => code === 280) : -1;
  return start < 0 ? tags : tags.filter(([code], at) => at < start || ![11, 71, 72].includes(code));
}

/** Adds what programs expect, and a file or a source may lack. */
function completed(entity: string, tags: Tag[], library: Library): Tag[] {
  const [code, table] = NAMING_TAGS[entity] ?? [];
  let own = code && table === 'DIMSTYLE' && !valueIn(tags, code) ? withTag(tags, code, library.standard(table)) : tags;
  if (entity === 'MLINE' && valueIn(own, 2)) own = withTag(own, 340, valueIn(own, 2) as Reference);
  if (entity.startsWith('ATT')) own = withDefaults(own, [3, ''], [70, 0]);
  if (entity === 'SOLID' || entity === 'TRACE' || entity === '3DFACE')
    own = withDefaults(own, [13, valueIn(own, 12) ?? [0, 0]]);
  if (entity.endsWith('DIMENSION')) own = withTag(own, 70, numberOf(own, 70) | HAS_OWN_BLOCK);
  if (table === 'STYLE') own = withDefaults(own, [10, [0, 0, 0]]);
  return entity === 'MULTILEADER' ? withLinks(own, library) : own;
}

/** A MULTILEADER needs its style. Its attributes name their ATTDEFs, which are in its block. */
function withLinks(tags: Tag[], library: Library): Tag[] {
  const references = tags.flatMap(([code, value]) =>
    code >= 340 && code < 350 ? [[code, value as Reference] as const] : [],
  );
  const block = references.find(([code, { table }]) => table === 'BLOCK' && (code === 344 || code === 341))?.[1];
  const linked = tags.flatMap(([code, value]): Tag[] => {
    if (code !== 330) return code > 330 && code < 340 ? [] : [[code, value]];
    return block ? [[code, { table: 'ATTDEF', index: 0, name: value as string, block }]] : [];
  });
  if (references.some(([, { table }]) => table === 'MLEADERSTYLE')) return linked;
  return linked.toSpliced(linked.findLastIndex(([code]) => code === 301) + 1, 0, [
    340,
    library.standard('MLEADERSTYLE'),
  ]);
}

function embeddedTags(record: KeptRecord, own: readonly Tag[], transform: AnyTransform, library: Library): Tag[] {
  const isAttribute = record.entity.startsWith('ATT');
  if (!isAttribute && record.entity !== 'MTEXT') return [];
  const kind = isAttribute ? 'MTEXT' : 'COLUMNS';
  let tags = parseTags(record.embedded, { ...record, entity: 'MTEXT' }, library.refer);
  if (transform !== Transform.IDENTITY) tags = moveTags(kind, tags, motionFor('MTEXT', tags, transform));
  const marker: Tag = [101, 'Embedded Object'];
  if (!isAttribute) return [marker, ...arrange(kind, tags)];
  const place = valueIn(own, 11) ?? valueIn(own, 10) ?? [0, 0, 0];
  const multiline: Tag[] = [
    [280, 0],
    [71, record.entity === 'ATTRIB' ? 2 : 4],
    [72, 0],
    [11, place],
  ];
  return [...multiline, marker, ...arrange('EMBEDDED_MTEXT', withDefaults(tags, [10, place]))];
}

function polylineOf(record: KeptRecord, tags: Tag[], motion: Motion | undefined): RecordFigure {
  const { own, ofVertex } = polylineSpellings(numberOf(tags, 70));
  const followers = itemsOf(record.parts).map((part): RecordFigure => {
    const given = withDefaults(
      parseTags(recordOf(part).tags, { entity: 'VERTEX' }, () => undefined),
      [10, [0, 0, 0]],
    );
    const vertex = motion ? moveTags('VERTEX', given, motion) : given;
    return { type: 'record', entity: 'VERTEX', tags: arrangeAs(ofVertex(numberOf(vertex, 70)), vertex) };
  });
  const head = arrangeAs(own, withDefaults(withTag(tags, 66, 1), [10, [0, 0, 0]]));
  return { type: 'record', entity: 'POLYLINE', tags: head, vertices: followers };
}
