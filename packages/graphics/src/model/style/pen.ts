import {
  checkBoolean,
  checkChoice,
  checkFinite,
  checkNonNegative,
  checkObject,
  checkRange,
  invalidArgument,
} from '@grafport/core/internal';
import { toPaint, type Paint, type PaintLike } from './paint.js';

/** How the open ends of a stroke look. */
export type LineCap = 'butt' | 'round' | 'square';

/** How the corners of a stroke look. */
export type LineJoin = 'miter' | 'round' | 'bevel';

/** A pen with every field decided, as a port receives it. */
export interface PenStyle {
  /** By default black. */
  readonly paint: Paint;
  /** `'hairline'`, the default, is one device pixel. */
  readonly width: number | 'hairline';
  /** By default `'butt'`. */
  readonly cap: LineCap;
  /** By default `'miter'`. */
  readonly join: LineJoin;
  /** A miter longer than this many widths becomes a bevel. By default 4. */
  readonly miterLimit: number;
  /** Lengths that are drawn and skipped in turn. Empty, the default, is a solid line. */
  readonly dash: readonly number[];
  /** How far into the dash pattern the stroke starts. */
  readonly dashOffset: number;
  /** If false, the width and the dashes ignore groups' transforms, as a DXF lineweight does. By default true. */
  readonly scales: boolean;
}

/** The fields that a bundle sets for its pen. Each is inherited on its own; `'layer'` takes the current layer's. */
export type Pen = { readonly [Field in keyof PenStyle]?: PenStyle[Field] | 'layer' };

/** A {@link Pen} whose paint may also be a CSS colour or a texture map. */
export type PenLike = Omit<Pen, 'paint'> & { readonly paint?: PaintLike };

const FIELD_CHECKS: { [Field in keyof PenStyle]: (value: unknown) => PenStyle[Field] } = {
  paint: (value) => toPaint(value as PaintLike),
  width: (value) => (value === 'hairline' ? value : checkNonNegative('pen.width', value)),
  cap: (value) => checkChoice('pen.cap', value, ['butt', 'round', 'square']),
  join: (value) => checkChoice('pen.join', value, ['miter', 'round', 'bevel']),
  miterLimit: (value) => checkRange('pen.miterLimit', value, 1, Infinity),
  dash: toDash,
  dashOffset: (value) => checkFinite('pen.dashOffset', value),
  scales: (value) => checkBoolean('pen.scales', value),
};

const PEN_FIELDS = /* @__PURE__ */ Object.keys(FIELD_CHECKS) as (keyof PenStyle)[];

/** A checked, frozen copy that holds only the fields that are set. */
export function toPen(pen: PenLike): Pen {
  const checked: Record<string, unknown> = {};
  for (const key of Object.keys(checkObject('pen', pen))) checkChoice('A field of a pen', key, PEN_FIELDS);
  for (const field of PEN_FIELDS) {
    const value = pen[field];
    if (value !== undefined) checked[field] = value === 'layer' ? value : FIELD_CHECKS[field](value);
  }
  return Object.freeze(checked);
}

/** As in SVG, an odd list is repeated, and one of zeros is a solid line. */
function toDash(value: unknown): readonly number[] {
  if (value === null) return Object.freeze([]);
  if (!Array.isArray(value) && !(value instanceof Float64Array)) {
    throw invalidArgument('pen.dash', 'an array of lengths', value);
  }
  const lengths = Array.from(value as ArrayLike<unknown>, (length) => checkNonNegative('A dash’s length', length));
  if (lengths.every((length) => length === 0)) return Object.freeze([]);
  return Object.freeze(lengths.length % 2 === 0 ? lengths : [...lengths, ...lengths]);
}
