import type { Work } from '@grafport/core';
import { runInTurns, type FormatContext } from '@grafport/formats';
import { FontSet } from '@grafport/graphics';
import {
  isConstantAttribute,
  isHiddenAttribute,
  isMultileader,
  nameOfHandle,
  readContent,
  styleNameOf,
} from '../entities/text-content.js';
import { readArraySize, type Block } from '../structure/block.js';
import type { Header } from '../tables/header.js';
import { NameTable } from '../tables/name-table.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import { plainFormat, type Format, type Run } from './format.js';
import { countMtextCharacters, parseMtext } from './mtext-codes.js';
import { parseText, resolveSymbols } from './text-codes.js';
import { readTextStyle, type TextStyle } from './text-styles.js';
import { findStyle, Typesetter } from './typesetter.js';

/** Whether a text has more than ASCII that stands for itself. */
const HAS_CODES = /[^ -~]|[\\%^{}]/;

/** A text with its codes. */
interface NotedText {
  readonly styleName: string;
  readonly content: string;
  readonly isMultiline: boolean;
}

/** What the first pass learns about text: enough to count its glyphs against the limits, and to load just its fonts. */
export class TextSurvey {
  readonly #styles = new NameTable<TextStyle>();
  readonly #texts = new Map<Block, NotedText[]>();
  /** For each block and style, the characters of its plain texts. */
  readonly #plainCharacters = new Map<Block, Map<string, Set<number>>>();

  /** Takes in an entry of the STYLE table. */
  defineStyle(record: RecordCursor): void {
    const name = record.name(2);
    if (name === '') return;
    const style = readTextStyle(record);
    this.#styles.define(name, style);
    this.#styles.define(nameOfHandle(record.name(5)), style);
  }

  /** Notes the text of an entity of `block`. For an INSERT, this moves the cursor over its attributes. */
  note(record: RecordCursor, block: Block, header: Header): void {
    if (record.type !== 'INSERT') return this.#noteCopies(record, block, 1, header);
    const { columns, rows } = readArraySize(record);
    while (record.advanceTo('ATTRIB')) this.#noteCopies(record, block, columns * rows, header);
  }

  #noteCopies(record: RecordCursor, block: Block, copies: number, header: Header): void {
    const { type } = record;
    const isAttribute = type === 'ATTRIB' || type === 'ATTDEF';
    if (isAttribute ? isHiddenAttribute(record, header) : type !== 'TEXT' && type !== 'MTEXT' && !isMultileader(record))
      return;
    const { content, isMultiline } = readContent(record);
    if (content.trim() === '') return;
    const characters = this.add(block, { styleName: styleNameOf(record), content, isMultiline });
    // Any but an attribute has been counted once, as an entity.
    block.plainEntities += Math.max(copies * characters - (type === 'ATTRIB' ? 0 : 1), 0);
  }

  /** Notes a text whose fonts `block` needs, and returns how many characters it places. */
  add(block: Block, noted: NotedText): number {
    const { content, isMultiline } = noted;
    if (content.trim() === '') return 0;
    const letters = isMultiline ? content.replaceAll('\\P', '') : content;
    const isPlain = !HAS_CODES.test(letters);
    if (!isPlain || this.#addCharacters(block, noted.styleName, letters)) {
      let texts = this.#texts.get(block);
      if (!texts) this.#texts.set(block, (texts = []));
      texts.push(noted);
    }
    return isMultiline ? countMtextCharacters(content) : isPlain ? content.length : resolveSymbols(content).length;
  }

  /** Returns whether any is new. If not, the text needs no font that an earlier one did not. */
  #addCharacters(block: Block, styleName: string, letters: string): boolean {
    let byStyle = this.#plainCharacters.get(block);
    if (!byStyle) this.#plainCharacters.set(block, (byStyle = new Map<string, Set<number>>()));
    let known = byStyle.get(styleName);
    if (!known) byStyle.set(styleName, (known = new Set()));
    const { size } = known;
    for (let at = 0; at < letters.length; at++) known.add(letters.charCodeAt(at));
    return size === 0 || known.size > size;
  }

  /** Loads the fonts of the text in these blocks, and no others. */
  async loadTypesetter(
    blocks: readonly Block[],
    context: FormatContext,
    warnOfFont: FormatContext['warn'],
  ): Promise<Typesetter> {
    let fonts: FontSet | undefined;
    const typesetter = new Typesetter(
      this.#styles,
      () => (fonts ??= new FontSet({ ...context, warn: warnOfFont })),
      (message) => context.warn(message),
    );
    const texts = blocks.flatMap((block) => this.#texts.get(block) ?? []).reverse();
    while (texts.length > 0) {
      for (const { text, format } of await runInTurns(this.#takeUnready(texts, typesetter), context)) {
        const typeface = typesetter.typefaceOf(format.face);
        if (text !== '' && !typeface.isReadyFor(text)) await typeface.prepare(text);
      }
    }
    return typesetter;
  }

  /** Takes texts from the end of the list, up to one whose fonts are not loaded yet, and returns the runs of that one. */
  *#takeUnready(texts: NotedText[], typesetter: Typesetter): Work<Run[]> {
    const isReady = ({ text, format }: Run) => text === '' || typesetter.typefaceOf(format.face).isReadyFor(text);
    for (let noted = texts.pop(); noted; noted = texts.pop()) {
      const { face, height, widthFactor, oblique } = findStyle(this.#styles, noted.styleName);
      const runs = runsOf(noted, plainFormat(face, height, widthFactor, oblique, 0));
      if (!runs.every(isReady)) return runs;
      yield;
    }
    return [];
  }
}

function runsOf({ content, isMultiline }: NotedText, initial: Format): Run[] {
  // Most text is ASCII without a code that could change a font or make another character.
  if (!/[^ -~]|[\\%]/.test(content) && !initial.face.showsSigns) return [{ text: content, format: initial }];
  if (!isMultiline) return parseText(content, initial);
  return parseMtext(content, initial)
    .flatMap(({ pieces }) => pieces)
    .map((piece) => (piece.kind === 'stack' ? { ...piece, text: `${piece.upper}/${piece.lower}` } : piece));
}

/** Whether a record only says what each INSERT of `block` is to fill in, and so is not drawn itself. */
export function isAttributeTemplate(record: RecordCursor, block: Block): boolean {
  return record.type === 'ATTDEF' && block.kind !== 'model' && block.kind !== 'paper' && !isConstantAttribute(record);
}
