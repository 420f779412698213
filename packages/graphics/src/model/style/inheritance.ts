import { Color } from '@grafport/imaging';
import { Bundle } from './bundle.js';
import type { Paint } from './paint.js';
import type { Pen, PenStyle } from './pen.js';
import type { Style } from '../port.js';
import type { Sampling } from './texture-paint.js';
import type { TransferMode } from './transfer-mode.js';

type EveryPenField = { readonly [Field in keyof PenStyle]: PenStyle[Field] | undefined };
type PenSoFar = Partial<EveryPenField>;

/** What the bundles from the root down to some graphic have set, with `'layer'` looked up. */
export interface Inherited {
  readonly fill: Paint | null | undefined;
  /** Undefined where no bundle has mentioned a pen. */
  readonly hasPen: boolean | undefined;
  readonly pen: PenSoFar;
  readonly opacity: number;
  readonly transferMode: TransferMode | undefined;
  readonly sampling: Sampling | undefined;
  readonly enlargesInSrgb: boolean | undefined;
}

export const NOTHING_INHERITED: Inherited = {
  fill: undefined,
  hasPen: undefined,
  pen: {},
  opacity: 1,
  transferMode: undefined,
  sampling: undefined,
  enlargesInSrgb: undefined,
};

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
  let { fill } = outer;
  if (bundle.fill === 'layer') fill = layer.fill ?? layer.pen.paint ?? DEFAULT_PEN.paint;
  else if (bundle.fill !== undefined) fill = bundle.fill;
  const pen = bundle.pen ? inheritPen(outer.pen, bundle.pen, layer.pen) : outer.pen;
  const hasPen = bundle.pen === undefined ? outer.hasPen : bundle.pen !== null;
  return {
    fill,
    hasPen,
    pen,
    opacity: outer.opacity * (bundle.opacity ?? 1),
    transferMode: bundle.transferMode ?? outer.transferMode,
    sampling: bundle.sampling ?? outer.sampling,
    enlargesInSrgb: bundle.enlargesInSrgb ?? outer.enlargesInSrgb,
  };
}

/** Decides what is still unset, from `layer` and then the defaults. */
export function toStyle(own: Inherited, layer: Inherited): Style {
  const fill = own.fill === undefined ? (layer.fill ?? null) : own.fill;
  const hasPen = own.hasPen ?? layer.hasPen ?? fill === null;
  const style: Style = {
    fill,
    pen: hasPen ? completePen(own.pen, layer.pen) : null,
    opacity: own.opacity * layer.opacity,
    transferMode: own.transferMode ?? layer.transferMode ?? 'normal',
    sampling: own.sampling ?? layer.sampling ?? 'anisotropic',
  };
  return (own.enlargesInSrgb ?? layer.enlargesInSrgb) ? { ...style, enlargesInSrgb: true } : style;
}

/** Tells paints and dashes apart by identity, which is quick and never takes different ones for the same. */
const serials = /* @__PURE__ */ new WeakMap<object, number>();
let lastSerial = 0;

/** Text that is equal only where the same is inherited. */
export function keyOf({ pen, ...rest }: Inherited): string {
  const texts = [...Object.values(rest), ...Object.values(pen)].map((field) => {
    if (typeof field !== 'object' || field === null) return String(field);
    if (!serials.has(field)) serials.set(field, ++lastSerial);
    return `#${serials.get(field)}`;
  });
  return texts.join();
}

// These two name each field because they run for every shape, where loops and spreads take several times as long.

function inheritPen(outer: PenSoFar, own: Pen, layer: PenSoFar): EveryPenField {
  return {
    paint: own.paint === 'layer' ? (layer.paint ?? DEFAULT_PEN.paint) : (own.paint ?? outer.paint),
    width: own.width === 'layer' ? (layer.width ?? DEFAULT_PEN.width) : (own.width ?? outer.width),
    cap: own.cap === 'layer' ? (layer.cap ?? DEFAULT_PEN.cap) : (own.cap ?? outer.cap),
    join: own.join === 'layer' ? (layer.join ?? DEFAULT_PEN.join) : (own.join ?? outer.join),
    miterLimit:
      own.miterLimit === 'layer' ? (layer.miterLimit ?? DEFAULT_PEN.miterLimit) : (own.miterLimit ?? outer.miterLimit),
    dash: own.dash === 'layer' ? (layer.dash ?? DEFAULT_PEN.dash) : (own.dash ?? outer.dash),
    dashOffset:
      own.dashOffset === 'layer' ? (layer.dashOffset ?? DEFAULT_PEN.dashOffset) : (own.dashOffset ?? outer.dashOffset),
    scales: own.scales === 'layer' ? (layer.scales ?? DEFAULT_PEN.scales) : (own.scales ?? outer.scales),
  };
}

function completePen(own: PenSoFar, layer: PenSoFar): PenStyle {
  return {
    paint: own.paint ?? layer.paint ?? DEFAULT_PEN.paint,
    width: own.width ?? layer.width ?? DEFAULT_PEN.width,
    cap: own.cap ?? layer.cap ?? DEFAULT_PEN.cap,
    join: own.join ?? layer.join ?? DEFAULT_PEN.join,
    miterLimit: own.miterLimit ?? layer.miterLimit ?? DEFAULT_PEN.miterLimit,
    dash: own.dash ?? layer.dash ?? DEFAULT_PEN.dash,
    dashOffset: own.dashOffset ?? layer.dashOffset ?? DEFAULT_PEN.dashOffset,
    scales: own.scales ?? layer.scales ?? DEFAULT_PEN.scales,
  };
}
