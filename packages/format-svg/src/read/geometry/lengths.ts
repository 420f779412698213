import { Scanner } from './scanner.js';

/** A number and its unit, which is empty for user units. */
export interface Length {
  readonly value: number;
  readonly unit: string;
}

/** What percentages and other relative units refer to. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  /** The page's size in pixels and the root's font size. */
  readonly page: { readonly width: number; readonly height: number; readonly fontSize: number };
}

/** The side of the viewport that a percentage refers to. */
export type Axis = 'width' | 'height' | 'diagonal';

const PIXELS = new Map(
  Object.entries({ '': 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 96 / 72, pc: 16 }),
);
const EMS = new Map(Object.entries({ em: 1, ex: 0.5, ch: 0.5 }));
const RELATIVE = new Set(['%', 'rem', 'vw', 'vh', 'vmin', 'vmax']);
export const DEGREES: ReadonlyMap<string, number> = new Map(
  Object.entries({ '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }),
);

/** Most lengths are so simple that the engine's own parser can read them. */
const PLAIN_NUMBER = /^(?:0|-?[1-9]\d{0,15})(?:\.\d{1,20})?$/;

function scanLength(scanner: Scanner): Length | undefined {
  const value = scanner.number();
  if (Number.isNaN(value)) return undefined;
  const unit = scanner.unit();
  return unit === '' || PIXELS.has(unit) || EMS.has(unit) || RELATIVE.has(unit) ? { value, unit } : undefined;
}

export function parseLength(text: string | undefined): Length | undefined {
  if (text === undefined) return undefined;
  if (PLAIN_NUMBER.test(text)) return { value: parseFloat(text), unit: '' };
  const scanner = new Scanner(text);
  const length = scanLength(scanner);
  return scanner.peek() < 0 ? length : undefined;
}

export function parseLengths(text: string): Length[] | undefined {
  const lengths: Length[] = [];
  for (const scanner = new Scanner(text); scanner.peek() >= 0; scanner.skipComma()) {
    const length = scanLength(scanner);
    if (!length) return undefined;
    lengths.push(length);
  }
  return lengths;
}

/** In degrees. */
export function parseAngle(text = ''): number | undefined {
  const scanner = new Scanner(text);
  const angle = scanner.number() * (DEGREES.get(scanner.unit()) ?? NaN);
  return Number.isNaN(angle) || scanner.peek() >= 0 ? undefined : angle;
}

/** A number or a percentage, clamped to the range 0 to 1. */
export function parseFraction(text: string | undefined): number | undefined {
  const length = parseLength(text);
  if (length?.unit !== '' && length?.unit !== '%') return undefined;
  return Math.min(Math.max(length.unit === '%' ? length.value / 100 : length.value, 0), 1);
}

/** Fixes a length that depends on the font, as is done before it is inherited. */
export function withoutEms(length: Length, fontSize: number): Length {
  const ems = EMS.get(length.unit);
  return ems === undefined ? length : { value: length.value * ems * fontSize, unit: '' };
}

/** A length in user units. */
export function resolveLength({ value, unit }: Length, axis: Axis, viewport: Viewport, fontSize: number): number {
  if (unit === '') return value;
  const { width, height, page } = viewport;
  switch (unit) {
    case '%':
      return (value * (axis === 'diagonal' ? Math.hypot(width, height) / Math.SQRT2 : viewport[axis])) / 100;
    case 'rem':
      return value * page.fontSize;
    case 'vw':
      return (value * page.width) / 100;
    case 'vh':
      return (value * page.height) / 100;
    case 'vmin':
      return (value * Math.min(page.width, page.height)) / 100;
    case 'vmax':
      return (value * Math.max(page.width, page.height)) / 100;
    default:
      return value * (PIXELS.get(unit) ?? (EMS.get(unit) ?? 1) * fontSize);
  }
}
