import { checkLimit, GrafportError, type Limits, type Work } from '@grafport/core';
import type { Graphic, Group } from '@grafport/graphics';
import type { EntityContext } from '../entities/entity-reader.js';
import { EntityFault } from '../fault.js';
import { addCopies, type Block } from '../structure/block.js';
import type { Survey } from '../structure/survey.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { Annotation, Needs } from './annotation.js';
import { Catalog } from './catalog.js';
import { dimension } from './dimensions/dimension.js';
import { leader } from './leader.js';
import { LinetypeLetterer } from './linetype-text.js';
import { multileader } from './multileader.js';
import { multiline } from './multiline.js';
import { table } from './table.js';
import { tolerance } from './tolerance.js';

const ANNOTATIONS: Readonly<Record<string, Annotation>> = {
  ACAD_TABLE: table,
  ARC_DIMENSION: dimension,
  DIMENSION: dimension,
  LARGE_RADIAL_DIMENSION: dimension,
  LEADER: leader,
  MLEADER: multileader,
  MLINE: multiline,
  MULTILEADER: multileader,
  TOLERANCE: tolerance,
};

/** Draws what a file describes by a style and a few points, and holds no picture of. */
export class Annotator {
  readonly #survey: Survey;
  readonly #catalog: Catalog;
  readonly #letterer: LinetypeLetterer;

  constructor(record: RecordCursor, survey: Survey, limits: Limits) {
    this.#survey = survey;
    this.#catalog = new Catalog(record, survey);
    this.#letterer = new LinetypeLetterer(limits.maxItems);
  }

  /** Adds what the annotations need to the survey. */
  *plan(record: RecordCursor, limits: Limits): Work {
    const survey = this.#survey;
    for (const [block, names] of survey.annotations.linetypes) {
      for (const name of names) this.#needLinetype(block, name);
    }
    for (const { offset, block } of survey.annotations.entities) {
      yield;
      record.moveTo(offset);
      if (this.hasPicture(record)) continue;
      try {
        ANNOTATIONS[record.type].plan(record, this.#catalog, this.#needsOf(block));
      } catch (error) {
        // The second pass meets the same fault, and warns of it.
        if (!(error instanceof EntityFault || error instanceof GrafportError)) throw error;
      }
      // A style's long text, repeated by many entities, must not be worked through before it is refused.
      if (block.kind === 'model') checkLimit(limits, 'maxItems', block.plainEntities, 'The drawing');
    }
  }

  /** Whether a dimension or table has the block in which the CAD program drew it. */
  hasPicture(record: RecordCursor): boolean {
    const annotation = ANNOTATIONS[record.type];
    return (annotation === dimension || annotation === table) && this.#catalog.isDrawn(record.name(2));
  }

  /** The current entity. */
  draw(record: RecordCursor, context: EntityContext): Group {
    return ANNOTATIONS[record.type].draw(record, this.#catalog, context);
  }

  /** A graphic with the text of the linetype that its bundle was just made for, if that has any. */
  withLinetypeText<T extends Graphic | undefined>(graphic: T, context: EntityContext): T | Graphic {
    const lettering = context.styles.takeLinetypeText();
    return graphic && lettering ? this.#letterer.letter(graphic, lettering, context) : graphic;
  }

  #needsOf(block: Block): Needs {
    return {
      text: (styleName, content, isMultiline = true) => {
        block.plainEntities += this.#survey.text.add(block, { styleName, content, isMultiline });
      },
      block: (name) => addCopies(block, name, 1),
      linetype: (name) => this.#needLinetype(block, name ?? ''),
      items: (count) => void (block.plainEntities += count),
    };
  }

  #needLinetype(block: Block, name: string): void {
    for (const { styleName, content } of this.#survey.tables.linetypes.find(name)?.texts ?? []) {
      this.#survey.text.add(block, { styleName, content, isMultiline: false });
    }
  }
}
