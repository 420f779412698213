import { GrafportError, quoteValue, type Work } from '@grafport/core';
import { AnnotationSurvey } from '../annotations/annotation-survey.js';
import { isAttributeTemplate, TextSurvey } from '../lettering/text-survey.js';
import { Overlays } from '../on-top/overlays.js';
import { needsProxy, noteProxy } from '../proxy/proxy-entity.js';
import { DefinitionIndex } from '../sources/definitions.js';
import { readHeader, type Header } from '../tables/header.js';
import { NameTable } from '../tables/name-table.js';
import { Tables } from '../tables/tables.js';
import { TAGS_IN_BATCH, type RecordCursor } from '../tags/record-cursor.js';
import type { NameDecoder } from '../text/name-decoder.js';
import { addEntity, createBlock, openBlock, type Block } from './block.js';
import { PatternUnit } from './pattern-unit.js';

/** A cut in one of these loses geometry or its style, even where the ENTITIES section came earlier. */
const VITAL_SECTIONS = ['HEADER', 'TABLES', 'BLOCKS', 'ENTITIES'];

/** The first of two passes over a file. It reads the header and the tables, and notes where the entities are. */
export class Survey {
  header: Header = {};
  hasProxies = false;
  hasEndlessLines = false;
  readonly tables = new Tables();
  readonly definitions = new DefinitionIndex();
  readonly text = new TextSurvey();
  readonly overlays = new Overlays();
  readonly annotations = new AnnotationSurvey();
  readonly blocks = new NameTable<Block>();
  readonly modelSpace = createBlock('*Model_Space', 'model');
  readonly #paperSpace = createBlock('*Paper_Space', 'paper');
  /** By the names of their blocks. The current one is first. */
  readonly paperSpaces = new NameTable<Block>();
  /** Where the LAYOUT objects are. */
  readonly layouts: number[] = [];
  readonly #patternUnit = new PatternUnit();
  readonly #record: RecordCursor;
  readonly #names: NameDecoder;
  readonly #warn: (message: string) => void;
  #section: string | undefined;
  #block: Block | undefined;
  #hasEntitiesSection = false;
  /** The type of the records that belong to the last entity, and are read with it. */
  #partType: string | undefined;

  constructor(record: RecordCursor, names: NameDecoder, warn: (message: string) => void) {
    this.#record = record;
    this.#names = names;
    this.#warn = warn;
    this.blocks.define(this.modelSpace.name, this.modelSpace);
    this.paperSpaces.define(this.#paperSpace.name, this.#paperSpace);
  }

  /** @throws `corrupt` if the file is truncated or has no sections. */
  *run(): Work {
    const record = this.#record;
    this.#checkStart();
    while (this.#visitBatch()) {
      yield record.share;
      if (!record.isUnfinished) continue;
      for (; record.isUnfinished; yield record.share) record.readOn();
      this.#visit();
    }
    if (record.nextType !== 'EOF') this.#checkEndWithoutEof();
    this.header.unit = this.#patternUnit.over(this.header.unit);
    if (!this.#hasEntitiesSection) this.#warn('The file has no ENTITIES section');
  }

  #checkStart(): void {
    const first = this.#record.nextType ?? '';
    if ('SECTION'.startsWith(first)) return;
    throw new GrafportError(
      'corrupt',
      `This is not a DXF file: it must start with 0 SECTION, but starts with 0 ${quoteValue(first)}`,
    );
  }

  /** Visits some records, and stops at one that is too long to read at once. Returns whether the file goes on. */
  #visitBatch(): boolean {
    const record = this.#record;
    for (let tags = 0; tags < TAGS_IN_BATCH / 4; tags += record.size + 1) {
      // Whatever follows EOF is not part of the file.
      if (record.nextType === 'EOF' || !record.advance(TAGS_IN_BATCH)) return false;
      if (record.isUnfinished) break;
      this.#visit();
    }
    return true;
  }

  #visit(): void {
    const record = this.#record;
    if (record.type === this.#partType) return;
    this.#partType = undefined;
    if (this.#section !== 'ENTITIES') this.definitions.note(record);
    if (record.type === 'SECTION') this.#openSection();
    else if (record.type === 'ENDSEC') this.#section = undefined;
    else if (this.#section === 'ENTITIES') this.#visitEntity(record.integer(67) ? this.#ownSheet() : this.modelSpace);
    else if (this.#section === 'BLOCKS') this.#visitBlocks();
    else if (this.#section === 'TABLES') this.#visitTables();
    else if (record.type === 'LAYOUT') this.layouts.push(record.offset);
    else if (!this.annotations.define(record)) this.overlays.read(record, this.tables);
  }

  /** Some programs put the entities of every sheet in the ENTITIES section, and not just those of the current one. */
  #ownSheet(): Block {
    return this.paperSpaces.find(this.tables.blockNameOf(this.#record.name(330)) ?? '') ?? this.#paperSpace;
  }

  #openSection(): void {
    const record = this.#record;
    this.#section = record.name(2).toUpperCase();
    this.#block = undefined;
    this.#hasEntitiesSection ||= this.#section === 'ENTITIES';
    this.#warnOfDamage();
    if (this.#section !== 'HEADER') return;
    this.annotations.header = record.offset;
    this.header = readHeader(record, this.#warn);
    if (this.header.isUtf8) this.#names.expectUtf8();
    if (this.header.codePage) this.#names.declareCodePage(this.header.codePage);
  }

  #visitTables(): void {
    this.#warnOfDamage();
    this.tables.read(this.#record);
    this.annotations.define(this.#record);
    if (this.#record.type === 'STYLE') this.text.defineStyle(this.#record);
  }

  #visitBlocks(): void {
    const record = this.#record;
    if (record.type === 'BLOCK') {
      this.#warnOfDamage();
      const block = openBlock(record);
      this.#block =
        block.kind === 'model' ? this.modelSpace : /^[*$]paper_space$/i.test(block.name) ? this.#paperSpace : block;
      if (this.#block.kind === 'paper' && this.#block === block) this.paperSpaces.define(block.name, block);
      else if (this.#block === block) this.blocks.define(block.name, block);
    } else if (record.type === 'ENDBLK') {
      this.#block = undefined;
    } else if (this.#block) {
      this.#visitEntity(this.#block);
    } else {
      this.#warn('Entities between blocks were left out');
    }
  }

  #visitEntity(block: Block): void {
    const record = this.#record;
    const { type } = record;
    if (type === 'SEQEND') return this.#warnOfDamage();
    if (type === 'VIEWPORT' && block.kind === 'paper') return void block.viewports.push(record.offset);
    if (type === 'TEXT' && block.kind === 'model') this.#patternUnit.note(record, this.header.unit);
    if (isAttributeTemplate(record, block)) {
      block.unseen.push(record.offset);
      return void this.annotations.define(record);
    }
    if (type === 'XLINE' || type === 'RAY') this.hasEndlessLines = true;
    const isVisible = record.integer(60) !== 1;
    if (isVisible) addEntity(block, record);
    // In a block they are the states that a dynamic block is not in, which no CAD program shows.
    else if (block.kind !== 'ordinary') this.#warn('Invisible entities were left out');
    if (isVisible) this.annotations.note(record, block, this.tables);
    if (isVisible && needsProxy(record, this.blocks) && noteProxy(record, block, this)) this.hasProxies = true;
    if (isVisible) this.text.note(record, block, this.header);
    else block.unseen.push(record.offset);
    this.#partType = type === 'POLYLINE' ? 'VERTEX' : type === 'INSERT' ? 'ATTRIB' : undefined;
  }

  #warnOfDamage(): void {
    if (!this.#record.isDamaged) return;
    this.#warn(`Lines that are no group code and value were skipped in the section ${quoteValue(this.#section)}`);
  }

  #checkEndWithoutEof(): void {
    const section = this.#section;
    const place = section ? `in the section ${quoteValue(section)}` : 'before its ENTITIES section';
    if (!this.#hasEntitiesSection || VITAL_SECTIONS.includes(section ?? '')) {
      throw new GrafportError('corrupt', `The DXF file is truncated: it ends ${place}`);
    }
    if (section !== undefined) this.#warn('The file is truncated after its ENTITIES section; no geometry was lost');
  }
}
