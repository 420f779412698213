import { runInTurns, type FormatContext } from '@grafport/formats';
import type { Block } from '../structure/block.js';
import type { Survey } from '../structure/survey.js';
import { NameTable } from '../tables/name-table.js';
import type { Tables } from '../tables/tables.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { Annotator } from './annotator.js';

const DEFINITIONS = new Set(['DIMSTYLE', 'MLINESTYLE', 'TABLESTYLE', 'LTYPE', 'ATTDEF']);
const ANNOTATIONS = new Set([
  'ACAD_TABLE',
  'ARC_DIMENSION',
  'DIMENSION',
  'LARGE_RADIAL_DIMENSION',
  'LEADER',
  'MLEADER',
  'MLINE',
  'MULTILEADER',
  'TOLERANCE',
]);

/** Notes where annotations and their styles are. The code that draws them is loaded only for a file that has some. */
export class AnnotationSurvey {
  /** Where the HEADER section is. */
  header: number | undefined;
  readonly entities: { readonly offset: number; readonly block: Block }[] = [];
  /** The names of the linetypes with text that each block's entities have. */
  readonly linetypes = new Map<Block, Set<string>>();
  readonly #definitions = new NameTable<number>();

  /** Notes a record, if it is one that annotations refer to, and says whether it is. */
  define(record: RecordCursor): boolean {
    const { type, offset } = record;
    if (!DEFINITIONS.has(type)) return false;
    if (type !== 'ATTDEF') this.#definitions.define(`${type} name ${record.name(2)}`, offset);
    if (type !== 'DIMSTYLE' && record.has(5)) this.#definitions.define(`${type} handle ${record.name(5)}`, offset);
    return true;
  }

  /** Where the record of a type is that has this name or handle. */
  find(type: string, by: 'name' | 'handle', key: string): number | undefined {
    return this.#definitions.find(`${type} ${by} ${key}`);
  }

  /** Notes a visible entity of `block`. */
  note(record: RecordCursor, block: Block, tables: Tables): void {
    if (ANNOTATIONS.has(record.type)) this.entities.push({ offset: record.offset, block });
    if (!tables.hasLinetypeText) return;
    const own = record.name(6);
    const name = /^(bylayer)?$/i.test(own) ? tables.layers.find(record.name(8) || '0')?.linetype : own;
    if (name === undefined || !tables.linetypes.find(name)?.texts.length) return;
    this.linetypes.set(block, (this.linetypes.get(block) ?? new Set<string>()).add(name));
  }
}

/** Ends the first pass: adds the texts and blocks that annotations need to the survey. Undefined if there are none. */
export async function loadAnnotator(
  record: RecordCursor,
  survey: Survey,
  context: FormatContext,
): Promise<Annotator | undefined> {
  const { entities, linetypes } = survey.annotations;
  if (entities.length === 0 && linetypes.size === 0) return undefined;
  const { Annotator } = await import('./annotator.js');
  const annotator = new Annotator(record, survey, context.limits);
  await runInTurns(annotator.plan(record, context.limits), context);
  return annotator;
}
