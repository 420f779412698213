import type {
  BookColor,
  CadBlockRecordTemplate,
  CadObject,
  CadTemplate,
  Color,
  CadTableTemplate,
  LineType,
} from '@node-projects/acad-ts';
import { damaged } from '../damage.js';
import type { Database } from '../objects/database.js';
import type { Decoded } from '../objects/object-reader.js';

/** The tables that are written, in their order in DXF. */
export const TABLES = ['VPORT', 'LTYPE', 'LAYER', 'STYLE', 'APPID', 'DIMSTYLE', 'BLOCK_RECORD'] as const;
export type Table = (typeof TABLES)[number];

type Handle = number | null | undefined;

/** The entries of the tables. DWG refers to them by handle, and DXF mostly by name. */
export class Names {
  readonly modelSpace: number;
  readonly paperSpace: number;
  /** The linetypes as old multiline styles number them. */
  readonly linetypeOrder: number[];
  readonly #entries = new Map<Table, Decoded[]>();
  readonly #names = new Map<Handle, string>();
  readonly #objects = new Map<Handle, CadObject>();
  readonly #bookColors = new Map<Handle, Color>();

  constructor(database: Database) {
    for (const table of TABLES) {
      const entries = [...database.all(table)];
      this.#entries.set(table, entries);
      for (const { template, name } of entries) {
        this.#names.set(template.cadObject.handle, name);
        this.#objects.set(template.cadObject.handle, template.cadObject);
      }
    }
    const blocks = this.entries('BLOCK_RECORD');
    const findSpace = (stated: Handle, pattern: RegExp) =>
      (
        blocks.find(({ template }) => template.cadObject.handle === stated) ??
        blocks.find(({ name }) => pattern.test(name))
      )?.template.cadObject.handle ?? 0;
    this.modelSpace = findSpace(database.roots.model_space, /^[*$]model_space$/i);
    this.paperSpace = findSpace(database.roots.paper_space, /^[*$]paper_space$/i);
    if (!this.modelSpace) throw damaged('its model space cannot be read');
    this.#nameBlocks(database);
    const [linetypes] = database.all<CadTableTemplate<LineType>>('LTYPE_CONTROL');
    this.linetypeOrder = [...(linetypes?.template.entryHandles ?? [])];
    for (const { template, name } of database.all('MLINESTYLE')) this.#names.set(template.cadObject.handle, name);
    for (const { template } of database.all('DBCOLOR')) {
      this.#bookColors.set(template.cadObject.handle, (template.cadObject as BookColor).color);
    }
  }

  of(handle: Handle): string | undefined {
    return this.#names.get(handle);
  }

  entry(handle: Handle): CadObject | undefined {
    return this.#objects.get(handle);
  }

  isPaperSpace(block: number): boolean {
    return /^\*paper_space/i.test(this.of(block) ?? '');
  }

  bookColor(handle: Handle): Color | undefined {
    return this.#bookColors.get(handle);
  }

  entries<Template = CadTemplate>(table: Table): Decoded<Template>[] {
    return this.#entries.get(table) as Decoded<Template>[];
  }

  /** The record of an anonymous block or a layout has no number in its name. Its BLOCK may have; if not, one is added. */
  #nameBlocks(database: Database): void {
    this.#names.set(this.modelSpace, '*Model_Space');
    if (this.paperSpace) this.#names.set(this.paperSpace, '*Paper_Space');
    const taken = new Set(['*MODEL_SPACE', '*PAPER_SPACE']);
    let number = 0;
    for (const { template, name: stored } of this.entries<CadBlockRecordTemplate>('BLOCK_RECORD')) {
      const { handle } = template.cadObject;
      if (handle === this.modelSpace || handle === this.paperSpace) continue;
      const begin = template.beginBlockHandle ?? 0;
      const asksBlock = /^(\*|$)/.test(stored) && database.kindOf(begin)?.type === 'BLOCK';
      let name = (asksBlock && database.read(begin)?.name) || stored || '*U';
      const stem = name.replace(/^(\*\D+)\d+$/, '$1');
      while (taken.has(name.toUpperCase()) || /^\*.$/.test(name)) name = `${stem}${number++}`;
      taken.add(name.toUpperCase());
      this.#names.set(handle, name);
    }
  }
}
