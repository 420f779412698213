import { Color } from '@grafport/imaging';
import { parseFraction, parseLength, parseLengths, type Length } from '../geometry/lengths.js';
import { parseFontSize, parseStretch, parseWeight, type Weight } from './font-values.js';
import { Variables } from './variables.js';

export type ColorValue = Color | 'currentcolor';
export type PlainPaint = ColorValue | 'none' | 'context-fill' | 'context-stroke';
export type PaintValue = PlainPaint | { readonly url: string; readonly fallback: PlainPaint };

/** A property. Its parser returns undefined for a value that is in error, which then does not count. */
interface Property<T> {
  readonly initial: T;
  readonly parse: (text: string) => T | undefined;
}

export const DECORATIONS = ['underline', 'overline', 'line-through'] as const;

const USUAL_ORDER: readonly string[] = ['fill', 'stroke', 'markers'];

const URL = /^url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))\s*\)/i;
const DISPLAY = /^(none|inline|block|contents|flex|grid|flow|table|list-item|run-in|ruby|compact|marker)\b/i;

export function parseColor(text: string): ColorValue | undefined {
  const css = text.toLowerCase().split('icc-color(')[0].trim();
  if (css === 'currentcolor') return css;
  // With commas, the channels are all numbers or all percentages.
  const channels = css.startsWith('rgb') && css.includes(',') ? css.split(',').slice(0, 3) : [];
  if (new Set(channels.map((channel) => channel.includes('%'))).size > 1) return undefined;
  return Color.parse(css);
}

function parsePlainPaint(text: string): PlainPaint | undefined {
  const word = text.toLowerCase();
  return word === 'none' || word === 'context-fill' || word === 'context-stroke' ? word : parseColor(text);
}

function parsePaint(text: string): PaintValue | undefined {
  const link = URL.exec(text);
  if (!link) return parsePlainPaint(text);
  const fallback = parsePlainPaint(text.slice(link[0].length).trim() || 'none');
  return fallback && { url: (link[1] ?? link[2] ?? link[3]).trim(), fallback };
}

/** The URL in a value such as that of `clip-path`, if it is one. */
export function urlOf(value: string): string | undefined {
  const link = value === 'none' ? null : URL.exec(value);
  return link ? (link[1] ?? link[2] ?? link[3]).trim() : undefined;
}

function parseClipPath(text: string): string | undefined {
  const link = URL.exec(text);
  return (link ? link[0] === text : /^none$|-box$|\(/i.test(text)) ? text : undefined;
}

function parseSize(text: string): Length | undefined {
  const length = parseLength(text);
  return length && length.value >= 0 ? length : undefined;
}

/** The lines that a value of `text-decoration` names, as bits in the order of {@link DECORATIONS}. */
function parseDecorations(text: string): number | undefined {
  const words = text.toLowerCase().split(/\s+/);
  const lines = DECORATIONS.reduce((bits, name, at) => (words.includes(name) ? bits | (1 << at) : bits), 0);
  return lines > 0 || words.includes('none') ? lines : undefined;
}

function parseDashes(text: string): readonly Length[] | undefined {
  const lengths = text.toLowerCase() === 'none' ? [] : parseLengths(text);
  return lengths?.every(({ value }) => value >= 0) ? lengths : undefined;
}

/** All three parts: those that are not named follow in their usual order. */
function parsePaintOrder(text: string): readonly string[] | undefined {
  const words = text.toLowerCase().split(/\s+/);
  if (words.join() === 'normal') return USUAL_ORDER;
  const order = [...words, ...USUAL_ORDER.filter((part) => !words.includes(part))];
  return order.length === USUAL_ORDER.length ? order : undefined;
}

/** A bare number is a multiple of each element's own font size. */
function parseLineHeight(text: string): Length | number | 'normal' | undefined {
  const height = parseSize(text);
  return text.toLowerCase() === 'normal' ? 'normal' : height?.unit === '' ? height.value : height;
}

function parseMiterLimit(text: string): number | undefined {
  const length = parseLength(text);
  return length?.unit === '' && length.value >= 0 ? Math.max(length.value, 1) : undefined;
}

const property = <T>(initial: T, parse: Property<T>['parse']): Property<T> => ({ initial, parse });
const verbatim = (initial: string): Property<string> => property(initial, (text) => text || undefined);
const keyword = (initial: string): Property<string> => property(initial, (text) => text.toLowerCase() || undefined);
const oneOf = <const Word extends string>(...words: Word[]): Property<Word> =>
  property(words[0], (text) => words.find((word) => word === text.toLowerCase()));
const ZERO: Length = { value: 0, unit: '' };
const spacing = property(ZERO, (text) => (text === 'normal' ? ZERO : parseLength(text)));
const length = property<Length | null>(null, parseLength);
const size = property<Length | null>(null, parseSize);
const opacity = property(1, parseFraction);

const INHERITED = {
  color: property<ColorValue>(Color.BLACK, parseColor),
  fill: property<PaintValue>(Color.BLACK, parsePaint),
  'fill-opacity': opacity,
  'fill-rule': oneOf('nonzero', 'evenodd'),
  'clip-rule': oneOf('nonzero', 'evenodd'),
  stroke: property<PaintValue>('none', parsePaint),
  'stroke-opacity': opacity,
  'stroke-width': property<Length>({ value: 1, unit: '' }, parseSize),
  'stroke-linecap': oneOf('butt', 'round', 'square'),
  'stroke-linejoin': oneOf('miter', 'round', 'bevel'),
  'stroke-miterlimit': property(4, parseMiterLimit),
  'stroke-dasharray': property([], parseDashes),
  'stroke-dashoffset': property(ZERO, parseLength),
  '-inkscape-stroke': oneOf('none', 'hairline'),
  'paint-order': property(USUAL_ORDER, parsePaintOrder),
  visibility: oneOf('visible', 'hidden', 'collapse'),
  'marker-start': verbatim('none'),
  'marker-mid': verbatim('none'),
  'marker-end': verbatim('none'),
  'color-interpolation-filters': oneOf('linearrgb', 'srgb', 'auto'),
  'image-rendering': keyword('auto'),
  'font-family': verbatim(''),
  'font-size': property<Length>({ value: 16, unit: '' }, parseFontSize),
  'font-weight': property<Weight>(400, parseWeight),
  'font-stretch': property(1, parseStretch),
  'font-style': keyword('normal'),
  'font-kerning': oneOf('auto', 'normal', 'none'),
  'font-variant-caps': keyword('normal'),
  'font-variant-ligatures': keyword('normal'),
  'font-variant-numeric': keyword('normal'),
  'font-feature-settings': verbatim('normal'),
  'text-transform': oneOf('none', 'uppercase', 'lowercase', 'capitalize'),
  'text-orientation': oneOf('mixed', 'upright', 'sideways'),
  direction: oneOf('ltr', 'rtl'),
  /** Not a property of CSS, but inherited like one. */
  lang: property('', (text) => text),
  /** The custom properties. */
  '--': property(new Variables(), () => undefined),
  'color-scheme': keyword('normal'),
  'color-interpolation': oneOf('srgb', 'linearrgb', 'auto'),
  // For HTML, which may inherit them from SVG.
  'line-height': property<Length | number | 'normal'>('normal', parseLineHeight),
  'text-align': keyword('start'),
  'overflow-wrap': oneOf('normal', 'break-word', 'anywhere', 'break-all'),
  'letter-spacing': spacing,
  'word-spacing': spacing,
  'text-anchor': oneOf('start', 'middle', 'end'),
  'dominant-baseline': keyword('auto'),
  'white-space': keyword('normal'),
  'writing-mode': oneOf('horizontal-tb', 'lr', 'lr-tb', 'rl', 'rl-tb', 'tb', 'tb-rl', 'vertical-rl', 'vertical-lr'),
};

const NOT_INHERITED = {
  display: property('inline', (text) => (DISPLAY.test(text) ? text.toLowerCase() : undefined)),
  opacity,
  overflow: oneOf('hidden', 'visible', 'auto', 'scroll', 'clip'),
  'clip-path': property('none', parseClipPath),
  mask: verbatim('none'),
  'mask-type': oneOf('luminance', 'alpha'),
  filter: verbatim('none'),
  'flood-color': property<ColorValue>(Color.BLACK, parseColor),
  'flood-opacity': opacity,
  'lighting-color': property<ColorValue>(Color.WHITE, parseColor),
  'mix-blend-mode': keyword('normal'),
  isolation: oneOf('auto', 'isolate'),
  'vector-effect': keyword('none'),
  /** Empty unless CSS sets it: the attribute differs for each element, and so is no part of a shared style. */
  transform: verbatim(''),
  // Geometry that CSS sets, likewise.
  x: length,
  y: length,
  cx: length,
  cy: length,
  r: size,
  rx: size,
  ry: size,
  width: size,
  height: size,
  'transform-origin': keyword(''),
  'transform-box': keyword('view-box'),
  'stop-color': property<ColorValue>(Color.BLACK, parseColor),
  'stop-opacity': opacity,
  'alignment-baseline': keyword('auto'),
  'baseline-shift': keyword('baseline'),
  'text-decoration': property(0, parseDecorations),
  'unicode-bidi': oneOf('normal', 'embed', 'isolate', 'bidi-override', 'isolate-override', 'plaintext'),
};

const ALL = { ...INHERITED, ...NOT_INHERITED };

export type PropertyName = keyof typeof ALL;
export type Values = { readonly [Name in PropertyName]: (typeof ALL)[Name]['initial'] };

function initialValues(properties: Record<string, Property<unknown>>): Partial<Values> {
  return Object.fromEntries(Object.entries(properties).map(([name, { initial }]) => [name, initial]));
}

export const PROPERTIES: ReadonlyMap<string, Property<unknown>> = new Map(Object.entries(ALL));
export const INITIAL = initialValues(ALL) as Values;
/** What an element has unless it says otherwise, whatever its parent has. */
export const RESET = initialValues(NOT_INHERITED);
/** Properties that an attribute of the same name does not set. */
export const ONLY_IN_CSS: ReadonlySet<string> = new Set(
  `transform mix-blend-mode isolation x y cx cy r rx ry width height text-transform text-orientation font-kerning
  font-variant-caps font-variant-ligatures font-variant-numeric font-feature-settings color-scheme line-height
  text-align overflow-wrap`.split(/\s+/),
);
