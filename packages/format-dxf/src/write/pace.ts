import type { Work } from '@grafport/core';
import type { DxfDocument, Entity } from './document.js';

/** Entities between two pauses. */
const BATCH = 128;

/** Goes through a document's entities as work that can pause. Its shares are those of the whole document. */
export class Pace {
  readonly #total: number;
  #done = 0;

  constructor(document: DxfDocument) {
    this.#total = listsOf(document).reduce((sum, list) => sum + list.length, 0);
  }

  *each(entities: readonly Entity[], visit: (entity: Entity, index: number) => void): Work {
    for (let at = 0; at < entities.length; at++) {
      visit(entities[at], at);
      if (++this.#done % BATCH === 0) yield this.#done / this.#total;
    }
  }
}

/** The entities of the model, of each block and of each sheet. */
function listsOf({ entities, blocks, sheets }: DxfDocument): (readonly Entity[])[] {
  return [{ entities }, ...blocks, ...sheets].map((holder) => holder.entities);
}
