import { Color } from '@grafport/imaging';
import { Bundle } from './bundle.js';
import type { Paint } from './paint.js';
import { PEN_FIELDS, type PenStyle } from './pen.js';
import type { Style } from './port.js';

/** What the bundles from the root down to some graphic have set, with `'layer'` looked up. */
export interface Inherited {
  readonly fill: Paint | null | undefined;
  /** Undefined where no bundle has mentioned a pen. */
  readonly hasPen: boolean | undefined;
  readonly pen: Partial<PenStyle>;
  readonly opacity: number;
}

export const NOTHING_INHERITED: Inherited = { fill: undefined, hasPen: undefined, pen: {}, opacity: 1 };

const DEFAULT_PEN: PenStyle = /* @__PURE__ */ Object.freeze({
  paint: Color.BLACK,
  width: 'hairline',
  cap: 'butt',
  join: 'miter',
  miterLimit: 4,
  dash: /* @__PURE__ */ Object.freeze([]),
  dashOffset: 0,
  scales: true,
});

/** Lays `bundle` over `outer`. `layer` is what the current layer and the port set, for the fields that ask for it. */
export function inherit(outer: Inherited, bundle: Bundle, layer: Inherited): Inherited {
  if (bundle === Bundle.EMPTY) return outer;
  let { fill, pen } = outer;
  if (bundle.fill === 'layer') fill = layer.fill ?? layer.pen.paint ?? DEFAULT_PEN.paint;
  else if (bundle.fill !== undefined) fill = bundle.fill;
  if (bundle.pen) {
    const fields: Record<string, unknown> = { ...pen };
    for (const field of PEN_FIELDS) {
      const value = bundle.pen[field];
      if (value !== undefined) fields[field] = value === 'layer' ? (layer.pen[field] ?? DEFAULT_PEN[field]) : value;
    }
    pen = fields;
  }
  const hasPen = bundle.pen === undefined ? outer.hasPen : bundle.pen !== null;
  return { fill, hasPen, pen, opacity: outer.opacity * (bundle.opacity ?? 1) };
}

/** Decides what is still unset, from `layer` and then the defaults. */
export function toStyle(own: Inherited, layer: Inherited): Style {
  const fill = own.fill === undefined ? (layer.fill ?? null) : own.fill;
  const hasPen = own.hasPen ?? layer.hasPen ?? fill === null;
  return {
    fill,
    pen: hasPen ? { ...DEFAULT_PEN, ...layer.pen, ...own.pen } : null,
    opacity: own.opacity * layer.opacity,
  };
}
