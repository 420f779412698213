import { Bundle, unitsPerInch, type Unit } from '@grafport/graphics';
import type { RecordCursor } from '../tags/record-cursor.js';
import { BY_BLOCK, BY_LAYER, FOREGROUND, paintOf, readColorCode, type ColorCode } from './colors.js';

const WEIGHT_BY_LAYER = -1;
const WEIGHT_BY_BLOCK = -2;
const THINNEST = 0;

/** In hundredths of a millimetre. CAD programs offer none heavier. */
const HEAVIEST = 211;

const HUNDREDTHS_PER_INCH = 2540;

/** The lineweight of an entity or a layer. The default weight, like any that is not valid, is the thinnest. */
export function readLineweight(record: RecordCursor): number {
  const weight = record.integer(370, WEIGHT_BY_LAYER);
  return weight < WEIGHT_BY_BLOCK ? THINNEST : Math.min(weight, HEAVIEST);
}

/** Makes one bundle for each colour and lineweight in use. ByLayer becomes `'layer'`, and ByBlock is left unset. */
export class Styles {
  readonly #unitsPerHundredth: number;
  readonly #lineWork = new Map<number, Bundle>();
  readonly #inherited = new Map<number, Bundle>();

  constructor(unit: Unit) {
    this.#unitsPerHundredth = unitsPerInch(unit) / HUNDREDTHS_PER_INCH;
  }

  /** The bundle of an entity that is stroked. */
  ofLineWork(record: RecordCursor): Bundle {
    const color = readColorCode(record);
    const weight = readLineweight(record);
    const key = keyOf(color, weight);
    let bundle = this.#lineWork.get(key);
    if (!bundle) this.#lineWork.set(key, (bundle = new Bundle({ fill: null, pen: this.#pen(color, weight) })));
    return bundle;
  }

  /** The bundle that an INSERT hands to what is ByBlock in it. */
  ofInsert(record: RecordCursor): Bundle {
    return this.#toInherit(readColorCode(record), readLineweight(record));
  }

  /** The bundle of a layer, which has nothing to inherit from. */
  ofLayer(color: ColorCode, weight: number): Bundle {
    return this.#toInherit(color === BY_BLOCK || color === BY_LAYER ? FOREGROUND : color, Math.max(weight, THINNEST));
  }

  /** The bundle for what is ByBlock outside any block. */
  ofModelSpace(): Bundle {
    return this.#toInherit(FOREGROUND, THINNEST);
  }

  #toInherit(color: ColorCode, weight: number): Bundle {
    const key = keyOf(color, weight);
    let bundle = this.#inherited.get(key);
    if (!bundle) {
      const pen = this.#pen(color, weight);
      this.#inherited.set(key, (bundle = new Bundle({ fill: pen.paint, pen })));
    }
    return bundle;
  }

  #pen(color: ColorCode, weight: number) {
    const paint = color === BY_BLOCK ? undefined : color === BY_LAYER ? 'layer' : paintOf(color);
    return { paint, ...this.#stroke(weight), scales: false } as const;
  }

  #stroke(weight: number) {
    if (weight === WEIGHT_BY_BLOCK) return {};
    if (weight === WEIGHT_BY_LAYER) return { width: 'layer', cap: 'layer', join: 'round' } as const;
    if (weight === THINNEST) return { width: 'hairline', cap: 'butt', join: 'round' } as const;
    return { width: weight * this.#unitsPerHundredth, cap: 'round', join: 'round' } as const;
  }
}

function keyOf(color: ColorCode, weight: number): number {
  return color * 256 + (weight - WEIGHT_BY_BLOCK);
}
