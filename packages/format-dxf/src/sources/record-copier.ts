import type { Work } from '@grafport/core';
import type { Block } from '../structure/block.js';
import type { Survey } from '../structure/survey.js';
import { TAGS_IN_BATCH, type RecordCursor } from '../tags/record-cursor.js';
import type { DefinitionPlace } from './definitions.js';
import { holdsReference, holdsText, LOOK_CODES, NAMING_TAGS, shared } from './kept-record.js';
import type { KeptDefinition, KeptRecord } from './kept-record.js';

type Target = DefinitionPlace | Block;

/** A source nests at most 64 deep, and each definition within another takes up to six of those levels. */
const DEEPEST = 8;

/** Handles, the space, and binary data. */
const FILE_CODES = new Set([5, 105, 67, 410, 310, 160, 330, 331, 350, 360, 390, 999]);

const FOLLOWERS: Readonly<Partial<Record<string, string>>> = { INSERT: 'ATTRIB', POLYLINE: 'VERTEX' };

/** Copies records as plain data, with the definitions that they refer to. Each definition is copied once. */
export class RecordCopier {
  readonly #definitions = new Map<Target, KeptDefinition | undefined>();
  readonly #lists = new Map<KeptDefinition, readonly KeptDefinition[]>();
  #depth = 0;
  /** The numbers of the record at `offset`, spelled ahead of its copy. */
  #spelled: { readonly offset: number; readonly numbers: readonly string[] } | undefined;

  constructor(
    private readonly record: RecordCursor,
    private readonly survey: Survey,
  ) {}

  /**
   * The record at `offset`, with those that belong to it. This moves the cursor.
   *
   * @param isUnseen - Whether it has no picture, which would otherwise hold its look and its block.
   */
  copy(offset: number, isUnseen = false): KeptRecord {
    const { record } = this;
    record.moveTo(offset);
    const entity = record.type === 'MLEADER' ? 'MULTILEADER' : record.type;
    const targets: Target[] = [];
    const tags = this.#tags(entity, targets, isUnseen);
    const overrides = NAMING_TAGS[entity]?.[1] === 'DIMSTYLE' ? this.#overrides(targets) : undefined;
    const embedded = record.enterEmbeddedObject() ? this.#tags('MTEXT', targets, false) : undefined;
    const offsets = [];
    for (const follower = FOLLOWERS[entity]; follower && record.advanceTo(follower);) offsets.push(record.offset);
    const parts = offsets.length > 0 ? offsets.map((part) => this.copy(part, isUnseen)) : undefined;
    return { entity, tags, uses: this.#listOf(targets), embedded, overrides, parts };
  }

  /** Does most of the work of copying the current record, which is a long one. */
  *spellAhead(): Work {
    const { record } = this;
    const numbers: string[] = [];
    for (let at = 0; at < record.size; at++) {
      numbers.push(isMeasure(record.codeAt(at)) ? String(record.settingAt(at, 0)) : '');
      if (at % (TAGS_IN_BATCH / 4) === 0) yield;
    }
    this.#spelled = { offset: record.offset, numbers };
  }

  /** Undefined for one that holds itself, or lies too deep in others. */
  definitionOf(target: Target): KeptDefinition | undefined {
    if (this.#definitions.has(target) || this.#depth >= DEEPEST) return this.#definitions.get(target);
    this.#definitions.set(target, undefined);
    this.#depth++;
    const definition = shared('entities' in target ? this.#block(target) : this.#style(target));
    this.#depth--;
    this.#definitions.set(target, definition);
    return definition;
  }

  #style(place: DefinitionPlace): KeptDefinition {
    return { ...this.copy(place.offset), name: this.survey.definitions.nameOf(place) };
  }

  #block({ name, definition, entities, unseen }: Block): KeptDefinition {
    const tags = definition === undefined ? '' : this.copy(definition).tags;
    const offsets = [...entities, ...unseen].sort((a, b) => a - b);
    return { entity: 'BLOCK', name, tags, parts: offsets.map((offset) => this.copy(offset, true)) };
  }

  #listOf(targets: readonly Target[]): readonly KeptDefinition[] | undefined {
    const list = targets.map((target) => this.definitionOf(target) ?? { entity: '', name: '', tags: '' });
    if (list.length !== 1) return list.length > 0 ? list : undefined;
    if (!this.#lists.has(list[0])) this.#lists.set(list[0], shared(list));
    return this.#lists.get(list[0]);
  }

  #tags(entity: string, targets: Target[], isUnseen: boolean): string {
    const { record } = this;
    const { definitions, blocks, tables } = this.survey;
    const lines: (number | string)[] = [];
    const refer = (code: number, target: Target | undefined) => target && lines.push(code, placeIn(targets, target));
    const namingCode = NAMING_TAGS[entity]?.[0];
    const namedType = NAMING_TAGS[entity]?.[1] ?? '';
    // In the others, the groups of an entity's look mean something else.
    const isEntity = !entity.endsWith('STYLE') && entity !== 'LTYPE' && entity !== 'LAYOUT';
    const isLettering = namedType === 'STYLE';
    const spelled = this.#spelled?.offset === record.offset ? this.#spelled.numbers : undefined;
    this.#spelled = undefined;
    let isOwnPart = entity !== 'MULTILEADER';
    for (let at = 0; at < record.size; at++) {
      const code = record.codeAt(at);
      isOwnPart ||= code === 270 || code === 300;
      if (isMeasure(code) && isOwnPart) {
        lines.push(code, spelled?.[at] ?? record.settingAt(at, 0));
        continue;
      }
      if (code === namingCode || (isLettering && (code === 1 || (code === 3 && entity === 'MTEXT')))) continue;
      if (isEntity && LOOK_CODES.includes(code) && !(entity === 'MULTILEADER' && isOwnPart)) {
        if (!isUnseen) continue;
        if (code === 6) refer(code, definitions.named('LTYPE', record.nameAt(at)));
        else
          lines.push(
            code,
            code === 8 ? oneLine(tables.layers.find(record.nameAt(at))?.name ?? '0') : record.settingAt(at, 0),
          );
      } else if (code === 330 && entity === 'MULTILEADER' && isOwnPart) {
        lines.push(code, oneLine(definitions.attributeTagOf(record.nameAt(at)) ?? ''));
      } else if (FILE_CODES.has(code) || !isOwnPart) continue;
      else if (holdsReference(code)) refer(code, this.#withHandle(record.nameAt(at)));
      else if (code === 2 && /^INSERT$|DIMENSION$/.test(entity))
        refer(code, isUnseen ? blocks.find(record.nameAt(at)) : undefined);
      else if (holdsText(code)) lines.push(code, oneLine(record.textAt(at)));
      else lines.push(code, record.settingAt(at, 0));
    }
    if (isLettering) lines.push(1, oneLine(record.text(1, entity === 'MTEXT' ? 3 : undefined)));
    if (namingCode !== undefined) {
      const name = record.name(namingCode);
      refer(namingCode, definitions.named(namedType, name) ?? definitions.named(namedType, 'Standard'));
    }
    if (entity === 'STYLE' || entity === 'HATCH') {
      for (const { code, text, number } of record.extendedData(entity === 'STYLE' ? 'ACAD' : 'HATCHBACKGROUNDCOLOR')) {
        if (code === 1000 || code === 1071) lines.push(code, code === 1000 ? oneLine(text) : number || 0);
      }
    }
    return lines.join('\n');
  }

  #overrides(targets: Target[]): string | undefined {
    const data = this.record.extendedData('ACAD');
    const start = data.findIndex(({ text }) => text.toUpperCase() === 'DSTYLE');
    const lines: (number | string)[] = [];
    for (let at = start + 2; start >= 0 && at + 1 < data.length && data[at].code === 1070; at += 2) {
      const [code, { text, number }] = [data[at].number, data[at + 1]];
      const target = holdsReference(code) ? this.#withHandle(text) : undefined;
      if (target) lines.push(code, placeIn(targets, target));
      else if (code === 3 || code === 4) lines.push(code, oneLine(text));
      else if (code >= 40 && !holdsText(code) && Number.isFinite(number)) lines.push(code, number);
    }
    return lines.length > 0 ? lines.join('\n') : undefined;
  }

  #withHandle(handle: string): Target | undefined {
    const { definitions, blocks, tables } = this.survey;
    const block = blocks.find(tables.blockNameOf(handle) ?? '\n');
    return block?.kind === 'ordinary' ? block : definitions.withHandle(handle);
  }
}

/** Whether a group holds a coordinate or a size, as most do. */
function isMeasure(code: number): boolean {
  return code >= 10 && code < 48;
}

function placeIn(targets: Target[], target: Target): number {
  return targets.includes(target) ? targets.indexOf(target) : targets.push(target) - 1;
}

/** A binary file's text may hold control characters, which DXF otherwise spells with a caret. */
export function oneLine(text: string): string {
  if (!/[^ -\uffff]/.test(text)) return text;
  return text.replace(/[^ -\u{10ffff}]/gu, (control) => `^${String.fromCharCode(control.charCodeAt(0) + 64)}`);
}
