import namedColors from 'color-name';
import { FROM_SRGB, TO_SRGB, type Triple } from './css-color-spaces.js';

type Rgba = [number, number, number, number];

const COMPONENT = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(%|deg|rad|grad|turn)?$/;
const DEGREES: Record<string, number> = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

/** What 100% of a component is, what a bare number is divided by, and whether it is held between 0 and 100%. */
const rangeOf = (full: number, divisor: number, isClamped: boolean) => ({ full, divisor, isClamped });
const [HUE, SHARE, UNBOUNDED] = [rangeOf(360, 1, false), rangeOf(1, 1, true), rangeOf(1, 1, false)];
const RANGES: Record<string, ReturnType<typeof rangeOf>[] | undefined> = {
  rgb: [rangeOf(1, 255, true), rangeOf(1, 255, true), rangeOf(1, 255, true)],
  hsl: [HUE, rangeOf(1, 100, true), rangeOf(1, 100, true)],
  hwb: [HUE, rangeOf(1, 100, true), rangeOf(1, 100, true)],
  lab: [rangeOf(100, 1, true), rangeOf(125, 1, false), rangeOf(125, 1, false)],
  lch: [rangeOf(100, 1, true), rangeOf(150, 1, false), HUE],
  oklab: [SHARE, rangeOf(0.4, 1, false), rangeOf(0.4, 1, false)],
  oklch: [SHARE, rangeOf(0.4, 1, false), HUE],
};

/** Functions that hold colours call the parser again; this bounds how deep. */
const LONGEST_NESTED = 1000;

const clamp = (value: number): number => Math.min(Math.max(value, 0), 1);

/** Components from 0 to 1 for a CSS colour, on a light page; undefined for any other text. */
export function parseCssColor(css: string): Rgba | undefined {
  const text = css.trim().toLowerCase();
  if (text === 'transparent') return [0, 0, 0, 0];
  if (text.startsWith('#')) return parseHex(text.slice(1));
  if (Object.hasOwn(namedColors, text)) {
    const [r, g, b] = namedColors[text as keyof typeof namedColors];
    return [r / 255, g / 255, b / 255, 1];
  }
  const [, name, list] = /^([a-z-]+)\((.*)\)$/s.exec(text) ?? [];
  if (name !== 'light-dark' && name !== 'color-mix')
    return name ? parseFunction(name.replace(/^(rgb|hsl)a$/, '$1'), list) : undefined;
  const parts = list.length <= LONGEST_NESTED ? argumentsOf(list) : [''];
  return name === 'color-mix' ? parseMix(parts) : parts.length === 2 ? parseCssColor(parts[0]) : undefined;
}

function parseHex(digits: string): Rgba | undefined {
  if (!/^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(digits)) return undefined;
  const full = (digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f');
  return [0, 2, 4, 6].map((at) => parseInt(full.slice(at, at + 2), 16) / 255) as Rgba;
}

function parseFunction(name: string, list: string): Rgba | undefined {
  const parts = list.trim().split(/[\s,/]+/);
  const space = name === 'color' ? (parts.shift() ?? '') : name;
  const isKnown = Object.hasOwn(TO_SRGB, space) && Object.hasOwn(RANGES, space) !== (name === 'color');
  if (!isKnown || (parts.length !== 3 && parts.length !== 4)) return undefined;
  const ranges = [...(RANGES[space] ?? [UNBOUNDED, UNBOUNDED, UNBOUNDED]), SHARE];
  const values = parts.map((part, at) => {
    const [, digits, unit = ''] = COMPONENT.exec(part === 'none' ? '0' : part) ?? [];
    const range = ranges[at];
    if (range === HUE) return Number(digits) * DEGREES[unit];
    const value =
      unit === '%' ? (Number(digits) / 100) * range.full : unit === '' ? Number(digits) / range.divisor : NaN;
    return range.isClamped ? clamp(value / range.full) * range.full : value;
  });
  if (!values.every(Number.isFinite)) return undefined;
  const [first, second, third, alpha = 1] = values;
  return inGamut(TO_SRGB[space]([first, second, third]), alpha);
}

/** Browsers clip each channel. */
function inGamut([r, g, b]: Triple, alpha: number): Rgba | undefined {
  return Number.isNaN(r + g + b) ? undefined : [clamp(r), clamp(g), clamp(b), alpha];
}

function parseMix([method, ...operands]: string[]): Rgba | undefined {
  const space = /^in\s+(\S+)$/.exec(method)?.[1] ?? '';
  if (operands.length !== 2 || !Object.hasOwn(FROM_SRGB, space)) return undefined;
  const parts = operands.map((operand) => {
    const [, before, color, after] = /^(?:([\d.]+)%\s+)?(.*?)(?:\s([\d.]+)%)?$/s.exec(operand) ?? [];
    return { color: parseCssColor(color), share: Number(before ?? after) / 100 };
  });
  const [first, second] = parts.map(({ color }) => color);
  if (!first || !second) return undefined;
  const shares = parts.map(({ share }, at) => [share, 1 - parts[1 - at].share, 0.5].find(Number.isFinite) as number);
  const weights = [shares[0] * first[3], shares[1] * second[3]];
  const [a, b] = [first, second].map(([red, green, blue]) => FROM_SRGB[space]([red, green, blue]));
  const total = weights[0] + weights[1];
  const mixed = a.map((value, at) => (value * weights[0] + b[at] * weights[1]) / (total || 1)) as Triple;
  return inGamut(TO_SRGB[space](mixed), clamp(total / Math.max(shares[0] + shares[1], 1)));
}

/** The parts between the commas that are outside brackets. */
function argumentsOf(list: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const sign of list) {
    depth += sign === '(' ? 1 : sign === ')' ? -1 : 0;
    if (sign === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += sign;
  }
  return parts.map((part) => part.trim());
}
