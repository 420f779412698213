import type { Tables } from '../tables/tables.js';
import type { RecordCursor } from '../tags/record-cursor.js';

/** `$WIPEOUTFRAME` and `$XCLIPFRAME` are 0 for no frame, and 2 for one that shows only on the screen. */
export const FRAME_IS_PLOTTED = 1;

/** Where the records of a clipped INSERT are. */
export interface ClipRecords {
  filter: number;
  /** The XRECORD that holds the boundary as it was drawn, if the clip is inverted. */
  inversion?: number | undefined;
}

/** What the OBJECTS section says about what hides what: draw orders, clips, and the frames of wipeouts. */
export class Overlays {
  hasWipeoutFrames = false;
  /** By the names of the blocks: the handles by which some entities are sorted, by their own. */
  readonly drawOrders = new Map<string, Map<string, string>>();
  /** The owner of each dictionary, by their handles. */
  readonly #owners = new Map<string, string>();
  readonly #filters: { handle: string; owner: string; offset: number }[] = [];
  readonly #outlines: { owner: string; offset: number }[] = [];
  #clips: Map<string, ClipRecords> | undefined;

  /** Takes in a record of the section, if it is one that matters. */
  read(record: RecordCursor, tables: Tables): void {
    const { type, offset } = record;
    if (type === 'DICTIONARY') this.#owners.set(handleIn(record, 5), handleIn(record, 330));
    else if (type === 'SPATIAL_FILTER')
      this.#filters.push({ handle: handleIn(record, 5), owner: handleIn(record, 330), offset });
    else if (type === 'XRECORD' && record.has(10)) this.#outlines.push({ owner: handleIn(record, 330), offset });
    else if (type === 'WIPEOUTVARIABLES') this.hasWipeoutFrames = record.integer(70) === FRAME_IS_PLOTTED;
    else if (type === 'SORTENTSTABLE') this.#readDrawOrder(record, tables);
  }

  /** The clip of an INSERT. It lies in a dictionary within the INSERT's own, and its inversion in one of the clip's. */
  clipOf(insert: RecordCursor): ClipRecords | undefined {
    if (this.#filters.length === 0 || !insert.has(5)) return undefined;
    if (!this.#clips) {
      const inversions = new Map(this.#outlines.map(({ owner, offset }) => [this.#owners.get(owner), offset]));
      this.#clips = new Map(
        this.#filters.map(({ handle, owner, offset }) => [
          this.#owners.get(this.#owners.get(owner) ?? '') ?? '',
          { filter: offset, inversion: inversions.get(handle) },
        ]),
      );
    }
    return this.#clips.get(handleIn(insert, 5));
  }

  /** Groups 330 and 5 each come twice: first for the table itself, then for the block and for an entity. */
  #readDrawOrder(record: RecordCursor, tables: Tables): void {
    const order = new Map<string, string>();
    let block = '';
    for (let index = 0; index < record.size; index++) {
      const code = record.codeAt(index);
      if (code === 330) block = record.nameAt(index);
      else if (code === 5 && index > 0 && record.codeAt(index - 1) === 331)
        order.set(record.nameAt(index - 1).toUpperCase(), record.nameAt(index));
    }
    if (order.size > 0) this.drawOrders.set(tables.blockNameOf(block) ?? '*Model_Space', order);
  }
}

/** Handles are hexadecimal, in either case. */
export function handleIn(record: RecordCursor, code: number): string {
  return record.name(code).toUpperCase();
}
