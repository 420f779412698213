import { SOLID_LINE, type DxfDocument, type Reference, type Style, type Tag } from '../document.js';
import { allowedNames, type NameRules } from '../names.js';
import type { TagWriter } from '../tag-writer.js';
import type { Handles } from './handles.js';

/** A style under the name that the file has for it. */
export interface NamedStyle extends Style {
  readonly index: number;
}

/** The styles of one table, with names that DXF allows. */
export function namedStyles(styles: readonly Style[], table: Style['table'], rules?: NameRules): NamedStyle[] {
  const own = styles.flatMap((style, index) => (style.table === table ? [{ ...style, index }] : []));
  const names = allowedNames(
    own.map(({ name }) => name),
    rules,
  );
  return own.map((style, at) => ({ ...style, name: names[at] }));
}

/** Whether a style is the one that every file must have. */
export function isStandard({ name }: { readonly name: string }): boolean {
  return name.toLowerCase() === 'standard';
}

/** Spells the tags of kept records, with a name or a handle for all that they refer to. */
export class References {
  /** The sheet whose entities are being written. */
  sheet = 0;
  readonly #styles: readonly NamedStyle[];
  readonly #styleNames: ReadonlyMap<number, string>;

  constructor(
    private readonly document: DxfDocument,
    private readonly handles: Handles,
    readonly blockNames: readonly string[],
  ) {
    const tables = ['STYLE', 'DIMSTYLE', 'MLINESTYLE', 'MLEADERSTYLE'] as const;
    this.#styles = tables.flatMap((table) => namedStyles(document.styles, table));
    this.#styleNames = new Map(this.#styles.map(({ index, name }) => [index, name]));
  }

  stylesOf(table: Style['table']): NamedStyle[] {
    return this.#styles.filter((style) => style.table === table);
  }

  handleOf({ table, index, name = SOLID_LINE, block }: Reference): string {
    if (table === 'LTYPE') return this.handles.of(`LTYPE ${name}`);
    if (table === 'OUTLINE') return this.handles.of(`OUTLINE ${this.sheet} ${index}`);
    if (table !== 'ATTDEF') return this.handles.of(`${table} ${index}`);
    const entities = this.document.blocks.at(block?.index ?? Infinity)?.entities ?? [];
    const at = entities.findIndex(
      ({ figure }) =>
        figure.type === 'record' &&
        figure.entity === 'ATTDEF' &&
        figure.tags.some(([code, tag]) => code === 2 && tag === name),
    );
    return at < 0 ? '0' : this.handles.of(`ATTDEF ${block?.index} ${at}`);
  }

  /** Group codes and values in turn. */
  spell(tags: readonly Tag[]): (number | string)[] {
    const spelt: (number | string)[] = [];
    for (const [code, value] of tags) {
      if (typeof value !== 'object') spelt.push(code, value);
      else if ('table' in value) spelt.push(code, code < 10 ? this.#nameOf(value) : this.handleOf(value));
      else value.forEach((coordinate, axis) => spelt.push(code + 10 * axis, coordinate));
    }
    return spelt;
  }

  write(out: TagWriter, tags: readonly Tag[]): void {
    const spelt = this.spell(tags);
    for (let at = 0; at < spelt.length; at += 2) out.tag(spelt[at] as number, spelt[at + 1]);
  }

  #nameOf({ table, index, name }: Reference): string {
    return name ?? (table === 'BLOCK' ? this.blockNames[index] : (this.#styleNames.get(index) ?? 'Standard'));
  }
}
