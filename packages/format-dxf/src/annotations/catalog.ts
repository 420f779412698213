import type { Survey } from '../structure/survey.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import { DimensionStyle, METRIC_SIZES, readHeaderVariables, readOverrides, readVariables } from './dimensions/style.js';
import type { Variables } from './dimensions/style.js';

/** Finds what an annotation refers to by name or by handle. Each style is read once. */
export class Catalog {
  readonly #record: RecordCursor;
  readonly #survey: Survey;
  readonly #known = new Map<number, unknown>();

  constructor(record: RecordCursor, survey: Survey) {
    this.#record = record;
    this.#survey = survey;
  }

  /** Reads the record of a type with this name or handle, if there is one, and returns to the current entity. */
  visit<T>(type: string, by: 'name' | 'handle', key: string, read: (record: RecordCursor) => T): T | undefined {
    const offset = this.#survey.annotations.find(type, by, key);
    return offset === undefined ? undefined : this.#readAt(offset, read);
  }

  /** As {@link visit}, but keeps the result, so a type must always be read in one way. */
  lookUp<T>(type: string, by: 'name' | 'handle', key: string, read: (record: RecordCursor) => T): T | undefined {
    return this.#readOnce(this.#survey.annotations.find(type, by, key), read);
  }

  /** The name of the block whose record has this handle. */
  blockName(handle: string): string | undefined {
    return this.#survey.tables.blockNameOf(handle);
  }

  /** The name of the linetype with this handle. */
  linetypeName(handle: string): string | undefined {
    return this.lookUp('LTYPE', 'handle', handle, (record) => record.name(2));
  }

  /** The linetype of the current entity's layer, or the one that is named. */
  resolveLinetype(name: string | undefined): string | undefined {
    const isByLayer = name?.toLowerCase() === 'bylayer';
    return isByLayer ? this.#survey.tables.layers.find(this.#record.name(8) || '0')?.linetype : name;
  }

  /** Whether the file has a block of this name with something in it. */
  isDrawn(block: string): boolean {
    return (this.#survey.blocks.find(block)?.entities.length ?? 0) > 0;
  }

  /** The current entity's dimension style, with its overrides. */
  dimensionStyle(): DimensionStyle {
    const overrides = readOverrides(this.#record);
    const header = this.#readOnce(this.#survey.annotations.header, readHeaderVariables);
    const named = (name: string) => this.lookUp('DIMSTYLE', 'name', name, readVariables);
    const style = named(this.#record.name(3)) ?? named('Standard');
    // CAD programs omit a style's values that are the default, and their header describes the current style only.
    const defaults = style && header?.namesStyle ? header.general : header?.all;
    const sizes = !style && this.#survey.header.unit === 'mm' ? METRIC_SIZES : undefined;
    const layers = [overrides, style, defaults, sizes].filter((layer): layer is Variables => layer !== undefined);
    return new DimensionStyle(layers, this);
  }

  #readOnce<T>(offset: number | undefined, read: (record: RecordCursor) => T): T | undefined {
    if (offset === undefined) return undefined;
    if (!this.#known.has(offset)) this.#known.set(offset, this.#readAt(offset, read));
    return this.#known.get(offset) as T;
  }

  #readAt<T>(offset: number, read: (record: RecordCursor) => T): T {
    const record = this.#record;
    const entity = record.offset;
    record.moveTo(offset);
    try {
      return read(record);
    } finally {
      record.moveTo(entity);
    }
  }
}
