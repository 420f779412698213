import { Bundle, unitsPerInch, type Pen, type Unit } from '@grafport/graphics';
import type { RecordCursor } from '../tags/record-cursor.js';
import { BY_BLOCK, BY_LAYER, FOREGROUND, paintOf, readColorCode, type ColorCode } from './colors.js';
import type { EntityLooks, Dashes } from './entity-looks.js';
import type { Linetype } from './linetypes.js';
import { readLineweight, validWeight, THINNEST, WEIGHT_BY_BLOCK, WEIGHT_BY_LAYER } from './lineweights.js';
import type { LayerEntry } from './tables.js';

const HUNDREDTHS_PER_INCH = 2540;

/** What a bundle is for. Marks and solid lines ignore linetypes; a mark's round caps make a point show. */
type Use = (typeof USES)[number];
const USES = ['line', 'solid-line', 'mark', 'area', 'inherited'] as const;

/** How one part of an entity looks. Whatever is ByBlock or not given is the entity's own. */
export interface PartLook {
  readonly color: ColorCode;
  readonly weight?: number | undefined;
  readonly linetype?: string | undefined;
}

/** A linetype with text, as some lines have it. */
export interface Lettering {
  readonly linetype: Linetype;
  readonly scale: number;
  readonly color: ColorCode;
  /** For strokes of the text. */
  readonly marks: Bundle;
}

const SOLID: Dashes = { key: 'solid', dash: [] };

/** Makes one bundle for each look in use. ByLayer becomes `'layer'`, and ByBlock is left unset. */
export class Styles {
  readonly #unitsPerHundredth: number;
  readonly #looks: EntityLooks;
  /** The opaque bundles, which most are, by their dashes and a key that is quicker to make. */
  readonly #opaque = new Map<Dashes | undefined, Map<number, Bundle>>();
  readonly #others = new Map<string, Bundle>();
  readonly #variants = new Map<Bundle, Map<string, Bundle>>();
  #lettering: Lettering | undefined;

  constructor(unit: Unit, looks: EntityLooks) {
    this.#unitsPerHundredth = unitsPerInch(unit) / HUNDREDTHS_PER_INCH;
    this.#looks = looks;
  }

  /** The bundle of an entity that is stroked. */
  ofLineWork(record: RecordCursor): Bundle {
    const dashes = this.#looks.dashesOf(record);
    const opacity = this.#looks.opacityOf(record);
    const color = readColorCode(record);
    const weight = readLineweight(record);
    if (this.#looks.lettered) this.#noteLettering(color, weight, opacity);
    return this.#bundle('line', color, weight, dashes, opacity);
  }

  /** The bundle of a part of an entity, such as a dimension's extension line. */
  ofPart(use: Use, record: RecordCursor, look: PartLook): Bundle {
    const color = this.colorOfPart(record, look.color);
    const stated = validWeight(look.weight ?? WEIGHT_BY_BLOCK);
    const weight = stated === WEIGHT_BY_BLOCK ? readLineweight(record) : stated;
    const linetype = /^(byblock)?$/i.test(look.linetype ?? '') ? undefined : look.linetype;
    const opacity = this.#looks.opacityOf(record);
    const dashes = use === 'line' ? this.#looks.dashesOf(record, linetype) : this.#looks.usualDashes && SOLID;
    this.#noteLettering(color, weight, opacity);
    return this.#bundle(use, color, weight, dashes, opacity);
  }

  /** The colour of a part of an entity, in which ByBlock means the entity's. */
  colorOfPart(record: RecordCursor, color: ColorCode): ColorCode {
    return color === BY_BLOCK ? readColorCode(record) : color;
  }

  /** The text that goes with the last bundle of lines, if any. It is handed out once. */
  takeLinetypeText(): Lettering | undefined {
    const lettering = this.#lettering;
    this.#lettering = undefined;
    return lettering;
  }

  /** The bundle of strokes that no linetype affects. */
  ofSolidLines(record: RecordCursor): Bundle {
    return this.#undashed('solid-line', record);
  }

  /** As {@link ofSolidLines}, where some strokes have no length and must show as dots. */
  ofMarks(record: RecordCursor): Bundle {
    return this.#undashed('mark', record);
  }

  /** The bundle of an entity that is filled. */
  ofArea(record: RecordCursor): Bundle {
    return this.#undashed('area', record);
  }

  /** The bundle that an INSERT hands to what is ByBlock in it. */
  ofInsert(record: RecordCursor, needs = 0): Bundle {
    const dashes = this.#looks.dashesToInherit(record, needs);
    const opacity = this.#looks.opacityToInherit(record, needs);
    return this.#bundle('inherited', readColorCode(record), readLineweight(record), dashes, opacity);
  }

  /** The bundle of a layer, which has nothing to inherit from. */
  ofLayer(layer: LayerEntry, stated: ColorCode): Bundle {
    const color = stated === BY_BLOCK || stated === BY_LAYER ? FOREGROUND : stated;
    return this.#bundle('inherited', color, Math.max(layer.weight, THINNEST), this.#looks.dashesOfLayer(layer), 1);
  }

  /** The bundle for what is ByBlock outside any block. */
  ofModelSpace(): Bundle {
    return this.#bundle('inherited', FOREGROUND, THINNEST, this.#looks.usualDashes && SOLID, 1);
  }

  /** A bundle of line work in another colour. */
  recolored(bundle: Bundle, color: ColorCode): Bundle {
    return this.#variant(bundle, `color ${color}`, { paint: paintOrSource(color) });
  }

  /** A bundle of line work with a polyline's width, which unlike a lineweight is part of the geometry. */
  widened(bundle: Bundle, width: number, miterLimit: number): Bundle {
    return this.#variant(bundle, `width ${width}`, { width, cap: 'butt', join: 'miter', miterLimit, scales: true });
  }

  #noteLettering(color: ColorCode, weight: number, opacity: number): void {
    const { lettered } = this.#looks;
    this.#looks.lettered = undefined;
    this.#lettering = lettered && { ...lettered, color, marks: this.#bundle('mark', color, weight, SOLID, opacity) };
  }

  #variant(bundle: Bundle, key: string, changes: Pen): Bundle {
    let variants = this.#variants.get(bundle);
    if (!variants) this.#variants.set(bundle, (variants = new Map<string, Bundle>()));
    let variant = variants.get(key);
    if (!variant) {
      variant = new Bundle({ fill: null, pen: { ...bundle.pen, ...changes }, opacity: bundle.opacity });
      variants.set(key, variant);
    }
    return variant;
  }

  #undashed(use: Use, record: RecordCursor): Bundle {
    const dashes = this.#looks.usualDashes && SOLID;
    return this.#bundle(use, readColorCode(record), readLineweight(record), dashes, this.#looks.opacityOf(record));
  }

  #bundle(use: Use, color: ColorCode, weight: number, dashes: Dashes | undefined, opacity: number): Bundle {
    if (opacity !== 1) return this.#anyBundle(use, color, weight, dashes, opacity);
    let bundles = this.#opaque.get(dashes);
    if (!bundles) this.#opaque.set(dashes, (bundles = new Map<number, Bundle>()));
    const key = (color * 256 + (weight - WEIGHT_BY_BLOCK)) * USES.length + USES.indexOf(use);
    let bundle = bundles.get(key);
    if (!bundle) bundles.set(key, (bundle = this.#anyBundle(use, color, weight, dashes, 1)));
    return bundle;
  }

  #anyBundle(use: Use, color: ColorCode, weight: number, dashes: Dashes | undefined, opacity: number): Bundle {
    const key = `${use} ${color} ${weight} ${opacity} ${dashes?.key}`;
    let bundle = this.#others.get(key);
    if (!bundle) {
      const paint = paintOrSource(color);
      const cap = use === 'mark' ? 'round' : capOf(weight, dashes);
      const pen = { paint, ...this.#stroke(weight), cap, dash: dashes?.dash, scales: false };
      bundle = new Bundle({
        fill: use === 'area' || use === 'inherited' ? paint : null,
        pen: use === 'area' ? null : pen,
        opacity: opacity < 1 ? opacity : undefined,
      });
      this.#others.set(key, bundle);
    }
    return bundle;
  }

  #stroke(weight: number): Pen {
    if (weight === WEIGHT_BY_BLOCK) return {};
    if (weight === WEIGHT_BY_LAYER) return { width: 'layer', join: 'round' };
    return { width: weight === THINNEST ? 'hairline' : weight * this.#unitsPerHundredth, join: 'round' };
  }
}

function paintOrSource(color: ColorCode): Pen['paint'] {
  return color === BY_BLOCK ? undefined : color === BY_LAYER ? 'layer' : paintOf(color);
}

/** Round for a lineweight or a linetype's dots, which may each come from the layer or the INSERT; else butt. */
function capOf(weight: number, dashes: Dashes | undefined): Pen['cap'] {
  const dash = dashes ? dashes.dash : [];
  const forWeight =
    weight === WEIGHT_BY_BLOCK
      ? undefined
      : weight === WEIGHT_BY_LAYER
        ? 'layer'
        : weight > THINNEST
          ? 'round'
          : 'butt';
  const forDots = typeof dash !== 'object' ? dash : dash.includes(0) ? 'round' : 'butt';
  if (forDots === 'butt' || forDots === forWeight) return forWeight;
  return forWeight === 'butt' ? forDots : 'round';
}
