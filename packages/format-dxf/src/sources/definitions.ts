import { NameTable } from '../tables/name-table.js';
import type { RecordCursor } from '../tags/record-cursor.js';

/** Where a style or a linetype is in the file. */
export interface DefinitionPlace {
  readonly entity: string;
  readonly handle: string;
  readonly offset: number;
  readonly name: string;
}

const TYPES = new Set(['STYLE', 'DIMSTYLE', 'LTYPE', 'MLINESTYLE', 'MLEADERSTYLE']);

/** What the first pass learns of the records that entities refer to. */
export class DefinitionIndex {
  /** By the type of record. */
  readonly #byName = new Map([...TYPES].map((type) => [type, new NameTable<DefinitionPlace>()]));
  readonly #byHandle = new NameTable<DefinitionPlace>();
  /** A multileader style has its name only in the dictionary that lists it. */
  readonly #entryNames = new NameTable<string>();
  readonly #attributeTags = new NameTable<string>();

  /** Takes in any record. */
  note(record: RecordCursor): void {
    const { type, offset } = record;
    if (type === 'ATTDEF') this.#attributeTags.define(record.name(5), record.name(2));
    else if (type === 'DICTIONARY') this.#noteEntries(record);
    else if (TYPES.has(type)) {
      const handle = record.name(type === 'DIMSTYLE' ? 105 : 5);
      const place = { entity: type, handle, offset, name: record.name(2) };
      this.#byName.get(type)?.define(place.name, place);
      if (handle !== '') this.#byHandle.define(handle, place);
    }
  }

  named(entity: string, name: string): DefinitionPlace | undefined {
    return this.#byName.get(entity)?.find(name);
  }

  withHandle(handle: string): DefinitionPlace | undefined {
    return this.#byHandle.find(handle);
  }

  allOf(entity: string): DefinitionPlace[] {
    return this.#byName.get(entity)?.values() ?? [];
  }

  nameOf({ entity, name, handle }: DefinitionPlace): string {
    return entity === 'MLEADERSTYLE' ? (this.#entryNames.find(handle) ?? 'Standard') : name;
  }

  /** The tag of the ATTDEF that has this handle. */
  attributeTagOf(handle: string): string | undefined {
    return this.#attributeTags.find(handle);
  }

  #noteEntries(record: RecordCursor): void {
    for (let at = 1; at < record.size; at++) {
      if (record.codeAt(at - 1) === 3) this.#entryNames.define(record.nameAt(at), record.nameAt(at - 1));
    }
  }
}
