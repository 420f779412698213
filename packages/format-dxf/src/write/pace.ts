import type { Work } from '@grafport/core';
import type { DxfDocument, Entity } from './document.js';

/** Entities between two pauses. */
const BATCH = 128;

/** Goes through a document's entities as work that can pause. Its shares are those of the whole document. */
export class Pace {
  readonly #total: number;
  #done = 0;

  constructor(document: DxfDocument) {
    this.#total = [document, ...document.blocks, ...document.sheets].reduce(
      (sum, { entities }) => sum + entities.length,
      0,
    );
  }

  *each(entities: Iterable<Entity>, visit: (entity: Entity, index: number) => void): Work {
    let at = 0;
    for (const entity of entities) {
      visit(entity, at++);
      if (++this.#done % BATCH === 0) yield this.#done / this.#total;
    }
  }
}
