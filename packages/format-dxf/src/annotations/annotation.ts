import type { Group } from '@grafport/graphics';
import type { EntityContext } from '../entities/entity-reader.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { Catalog } from './catalog.js';

/** What an annotation asks for in the first pass, so that it is counted against the limits and is there in the second. */
export interface Needs {
  /** A text with the codes of an MTEXT, or else of a TEXT. */
  text(styleName: string, content: string, isMultiline?: boolean): void;
  block(name: string): void;
  linetype(name: string | undefined): void;
  items(count: number): void;
}

/** One type of annotation. Both methods may throw an `EntityFault`, and leave the cursor on the entity. */
export interface Annotation {
  plan(record: RecordCursor, catalog: Catalog, needs: Needs): void;
  draw(record: RecordCursor, catalog: Catalog, context: EntityContext): Group;
}
