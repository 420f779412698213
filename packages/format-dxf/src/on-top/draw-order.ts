import type { Work } from '@grafport/core';
import type { Survey } from '../structure/survey.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import { handleIn } from './overlays.js';

/** Sorts the entities of each block that has a draw-order table: by the handles that it gives them, or else by their own. */
export function* applyDrawOrders(record: RecordCursor, { overlays, blocks, paperSpaces }: Survey): Work {
  for (const [name, order] of overlays.drawOrders) {
    const entities = (blocks.find(name) ?? paperSpaces.find(name))?.entities ?? [];
    let rank = 0;
    const ranked = [];
    for (const offset of entities) {
      record.moveTo(offset);
      const handle = handleIn(record, 5);
      const stated = Number.parseInt(order.get(handle) ?? handle, 16);
      // An entity without a handle stays with the one before it. The handle 0 is the last of all.
      if (!Number.isNaN(stated)) rank = stated || Number.MAX_VALUE;
      if (ranked.push({ offset, rank }) % 256 === 0) yield;
    }
    ranked.sort((a, b) => a.rank - b.rank).forEach(({ offset }, at) => (entities[at] = offset));
  }
}
