import type { FormatContext } from '@grafport/formats';
import { loadFont, type Font, type FontRequest } from '@grafport/graphics';
import {
  isConstantAttribute,
  isHiddenAttribute,
  isMultileader,
  nameOfHandle,
  readContent,
  styleNameOf,
} from '../entities/text-content.js';
import { readArraySize, type Block } from '../structure/block.js';
import { NameTable } from '../tables/name-table.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import { countCharacters, surveyMtext } from './mtext-codes.js';
import { keyOfFace, readTextStyle, type TextStyle } from './text-styles.js';
import { findStyle, Typesetter } from './typesetter.js';

/** The fonts that a block's text asks for: through styles, and through codes in the text. */
interface FontNeeds {
  readonly styleNames: Set<string>;
  readonly faces: Map<string, FontRequest>;
}

/** What the first pass learns about text: enough to count its glyphs against the limits, and to load just its fonts. */
export class TextSurvey {
  readonly #styles = new NameTable<TextStyle>();
  readonly #needs = new Map<Block, FontNeeds>();

  /** Takes in an entry of the STYLE table. */
  defineStyle(record: RecordCursor): void {
    const name = record.name(2);
    if (name === '') return;
    const style = readTextStyle(record);
    this.#styles.define(name, style);
    this.#styles.define(nameOfHandle(record.name(5)), style);
  }

  /** Notes the text of an entity of `block`. For an INSERT, this moves the cursor over its attributes. */
  note(record: RecordCursor, block: Block): void {
    if (record.type !== 'INSERT') return this.#noteCopies(record, block, 1);
    const { columns, rows } = readArraySize(record);
    while (record.advanceTo('ATTRIB')) this.#noteCopies(record, block, columns * rows);
  }

  #noteCopies(record: RecordCursor, block: Block, copies: number): void {
    const { type } = record;
    const isAttribute = type === 'ATTRIB' || type === 'ATTDEF';
    if (isAttribute ? isHiddenAttribute(record) : type !== 'TEXT' && type !== 'MTEXT' && !isMultileader(record)) return;
    const { content, isMultiline } = readContent(record);
    if (content.trim() === '') return;
    const { characters, faces } = isMultiline
      ? surveyMtext(content)
      : { characters: countCharacters(content), faces: [] };
    // Any but an attribute has been counted once, as an entity.
    block.plainEntities += Math.max(copies * characters - (type === 'ATTRIB' ? 0 : 1), 0);

    let needs = this.#needs.get(block);
    if (!needs) this.#needs.set(block, (needs = { styleNames: new Set(), faces: new Map() }));
    needs.styleNames.add(styleNameOf(record));
    for (const face of faces) needs.faces.set(keyOfFace(face), face);
  }

  /** Loads the fonts of the text in these blocks, and no others. */
  async loadTypesetter(blocks: readonly Block[], context: FormatContext): Promise<Typesetter> {
    const fonts = new Map<string, Font | undefined>();
    for (const needs of blocks.flatMap((block) => this.#needs.get(block) ?? [])) {
      const ofStyles = Array.from(needs.styleNames, (name) => findStyle(this.#styles, name).face);
      for (const face of [...ofStyles, ...needs.faces.values()]) {
        const key = keyOfFace(face);
        if (!fonts.has(key)) fonts.set(key, await loadFont(face, context));
      }
    }
    return new Typesetter(this.#styles, fonts, (message) => context.warn(message));
  }
}

/** Whether a record only says what each INSERT of `block` is to fill in, and so is not drawn itself. */
export function isAttributeTemplate(record: RecordCursor, block: Block): boolean {
  return record.type === 'ATTDEF' && block.kind !== 'model' && block.kind !== 'paper' && !isConstantAttribute(record);
}
