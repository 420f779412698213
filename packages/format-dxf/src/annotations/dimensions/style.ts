import { nameOfHandle } from '../../entities/text-content.js';
import { BY_LAYER, type ColorCode } from '../../tables/colors.js';
import type { PartLook } from '../../tables/styles.js';
import type { RecordCursor } from '../../tags/record-cursor.js';
import type { Catalog } from '../catalog.js';

/** The numeric variables, by their names without DIM: the group code in a style, and the value where none is given. */
// prettier-ignore
const NUMBERS = {
  SCALE: [40, 1], ASZ: [41, 0.18], EXO: [42, 0.0625], EXE: [44, 0.18], RND: [45, 0], DLE: [46, 0], TP: [47, 0],
  TM: [48, 0], FXL: [49, 1], TFILL: [69, 0], TFILLCLR: [70, 0], TOL: [71, 0], LIM: [72, 0], TIH: [73, 1], TOH: [74, 1],
  SE1: [75, 0], SE2: [76, 0], TAD: [77, 0], ZIN: [78, 0], AZIN: [79, 0], ARCSYM: [90, 0], TXT: [140, 0.18],
  CEN: [141, 0.09], TSZ: [142, 0], ALTF: [143, 25.4], LFAC: [144, 1], TVP: [145, 0], TFAC: [146, 1], GAP: [147, 0.09],
  ALTRND: [148, 0], ALT: [170, 0], ALTD: [171, 2], TOFL: [172, 0], SAH: [173, 0], TIX: [174, 0], SOXD: [175, 0],
  CLRD: [176, 0], CLRE: [177, 0], CLRT: [178, 0], ADEC: [179, 0], UNIT: [270, 2], DEC: [271, 4], TDEC: [272, 4],
  ALTU: [273, 2], ALTTD: [274, 2], AUNIT: [275, 0], FRAC: [276, 0], LUNIT: [277, 0], DSEP: [278, 46], TMOVE: [279, 0],
  JUST: [280, 0], SD1: [281, 0], SD2: [282, 0], TOLJ: [283, 1], TZIN: [284, 0], ALTZ: [285, 0], ALTTZ: [286, 0],
  FXLON: [290, 0], LWD: [371, -2], LWE: [372, -2],
} as const;

const TEXTS = { POST: 3, APOST: 4 } as const;

/** The variables that refer to a table's entry: the group code of its handle, and that of its name where R12 has one. */
// prettier-ignore
const REFERENCES = {
  TXSTY: [340, -340], LDRBLK: [341, -341], BLK: [342, 5], BLK1: [343, 6], BLK2: [344, 7], LTYPE: [345, -345],
  LTEX1: [346, -346], LTEX2: [347, -347],
} as const;

/** The values that a style, a header or an entity states, by group code. */
export type Variables = ReadonlyMap<number, number | string>;

/** For a file in millimetres that has no style, where the usual sizes, which are inches, could not be read. */
export const METRIC_SIZES: Variables = /* @__PURE__ */ new Map([
  [NUMBERS.TXT[0], 2.5],
  [NUMBERS.ASZ[0], 2.5],
  [NUMBERS.CEN[0], 2.5],
  [NUMBERS.EXE[0], 1.25],
  [NUMBERS.EXO[0], 0.625],
  [NUMBERS.GAP[0], 0.625],
]);

/** A dimension style as one entity has it. */
export class DimensionStyle {
  readonly #layers: readonly Variables[];
  readonly #catalog: Catalog;

  /** The first of the layers that states a variable decides it. */
  constructor(layers: readonly Variables[], catalog: Catalog) {
    this.#layers = layers;
    this.#catalog = catalog;
  }

  number(name: keyof typeof NUMBERS): number {
    const [code, fallback] = NUMBERS[name];
    const value = this.#stated(code);
    return typeof value === 'number' ? value : fallback;
  }

  isOn(name: keyof typeof NUMBERS): boolean {
    return this.number(name) !== 0;
  }

  /** A length in the drawing's units. */
  size(name: keyof typeof NUMBERS): number {
    return Math.abs(this.number(name) * (this.number('SCALE') || 1));
  }

  text(name: keyof typeof TEXTS): string {
    return String(this.#stated(TEXTS[name]) ?? '');
  }

  color(name: 'CLRD' | 'CLRE' | 'CLRT' | 'TFILLCLR'): ColorCode {
    return Math.min(Math.abs(Math.trunc(this.number(name))), BY_LAYER);
  }

  /** The name of the text style. */
  get textStyle(): string {
    return this.#named('TXSTY', nameOfHandle) ?? '';
  }

  /** The name of an arrowhead's block; empty for the filled triangle. */
  arrow(name: 'LDRBLK' | 'BLK' | 'BLK1' | 'BLK2'): string {
    return this.#named(name, (handle) => this.#catalog.blockName(handle)) ?? '';
  }

  /** The look of the dimension line, or of an extension line. */
  look(line: 'LTYPE' | 'LTEX1' | 'LTEX2'): PartLook {
    return {
      color: this.color(line === 'LTYPE' ? 'CLRD' : 'CLRE'),
      weight: this.number(line === 'LTYPE' ? 'LWD' : 'LWE'),
      linetype: this.#named(line, (handle) => this.#catalog.linetypeName(handle)),
    };
  }

  #stated(code: number): number | string | undefined {
    return this.#layers.find((layer) => layer.has(code))?.get(code);
  }

  #named(name: keyof typeof REFERENCES, resolve: (handle: string) => string | undefined): string | undefined {
    const [byHandle, byName] = REFERENCES[name];
    const layer = this.#layers.find((variables) => variables.has(byHandle) || variables.has(byName));
    if (!layer) return undefined;
    return layer.has(byHandle) ? resolve(String(layer.get(byHandle))) : String(layer.get(byName)) || undefined;
  }
}

/** A DIMSTYLE record. */
export function readVariables(record: RecordCursor): Variables {
  const variables = new Map<number, number | string>();
  // The first group 70 holds the flags that every table's entry has.
  let isPastFlags = false;
  for (let at = 0; at < record.size; at++) {
    const code = record.codeAt(at);
    if (code === 70 && !isPastFlags) isPastFlags = true;
    else if (code === 3 || code === 4) variables.set(code, record.text(code));
    else setFrom(variables, code, record, at);
  }
  return variables;
}

/** An entity's own values: extended data that gives a style's group code, then its value. */
export function readOverrides(entity: RecordCursor): Variables {
  const variables = new Map<number, number | string>();
  const tags = entity.extendedData('ACAD');
  const start = tags.findIndex(({ text }) => text.toUpperCase() === 'DSTYLE');
  for (let at = start + 2; start >= 0 && at + 1 < tags.length && tags[at].code === 1070; at += 2) {
    const { code, number, text } = tags[at + 1];
    if (code < 1010) variables.set(tags[at].number, text);
    else if (Math.abs(number) <= 1e100) variables.set(tags[at].number, number);
  }
  return variables;
}

/** The header's variables. `general` are those that hold for all styles of an R12 file, which has none for units. */
export function readHeaderVariables(record: RecordCursor): { all: Variables; general: Variables; namesStyle: boolean } {
  const codes = new Map<string, number>([
    ...Object.entries(NUMBERS).map(([name, [code]]) => [`$DIM${name}`, code] as const),
    ...Object.entries(TEXTS).map(([name, code]) => [`$DIM${name}`, code] as const),
    ...Object.entries(REFERENCES).map(([name, [, code]]) => [`$DIM${name}`, code] as const),
  ]);
  const units = new Map<string, readonly number[]>([
    ['$LUNITS', [NUMBERS.UNIT[0]]],
    ['$LUPREC', [NUMBERS.DEC[0], NUMBERS.TDEC[0]]],
    ['$AUNITS', [NUMBERS.AUNIT[0]]],
    ['$AUPREC', [NUMBERS.ADEC[0]]],
  ]);
  const own = new Map<number, number | string>();
  const general = new Map<number, number | string>();
  let namesStyle = false;
  for (let at = 0; at + 1 < record.size; at++) {
    if (record.codeAt(at) !== 9 || record.codeAt(at + 1) === 9) continue;
    const name = record.nameAt(at).toUpperCase();
    const code = codes.get(name);
    namesStyle ||= name === '$DIMSTYLE';
    if (code !== undefined) setFrom(own, code, record, at + 1);
    for (const unit of units.get(name) ?? []) setFrom(general, unit, record, at + 1);
  }
  if (own.has(NUMBERS.DEC[0])) general.clear();
  return { all: new Map([...general, ...own]), general, namesStyle };
}

function setFrom(variables: Map<number, number | string>, key: number, record: RecordCursor, at: number): void {
  const code = record.codeAt(at);
  const isText = code < 10 || (code >= 300 && code < 370) || code === 100 || code === 105;
  const value = isText ? record.nameAt(at) : record.settingAt(at, NaN);
  if (!Number.isNaN(value)) variables.set(key, value);
}
