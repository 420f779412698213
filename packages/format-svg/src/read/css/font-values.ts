import { parseLength, type Length } from '../geometry/lengths.js';
import { splitOutside } from './declarations.js';

export type Longhands = (readonly [name: string, value: string])[];

const SIZES = new Map(
  Object.entries({
    'xx-small': '9',
    'x-small': '10',
    small: '13',
    medium: '16',
    large: '18',
    'x-large': '24',
    'xx-large': '32',
    'xxx-large': '48',
    larger: '120%',
    smaller: '83.333%',
  }),
);

const STRETCHES = new Map(
  Object.entries({
    'ultra-condensed': 0.5,
    'extra-condensed': 0.625,
    condensed: 0.75,
    'semi-condensed': 0.875,
    normal: 1,
    'semi-expanded': 1.125,
    expanded: 1.25,
    'extra-expanded': 1.5,
    'ultra-expanded': 2,
  }),
);

const GLOBAL = /^(inherit|initial|unset)$/i;
const VARIANTS = ['font-variant-caps', 'font-variant-ligatures', 'font-variant-numeric'];
/** What the shorthand `font` sets to `normal` unless it says otherwise. */
const OPTIONAL = ['font-style', 'font-weight', 'font-stretch', 'font-kerning', 'font-feature-settings', ...VARIANTS];

export type Weight = number | 'bolder' | 'lighter';

export function parseFontSize(text: string): Length | undefined {
  const size = parseLength(SIZES.get(text.toLowerCase()) ?? text);
  return size && size.value >= 0 ? size : undefined;
}

export function parseWeight(text: string): Weight | undefined {
  const word = text.toLowerCase();
  if (word === 'bolder' || word === 'lighter') return word;
  const weight = word === 'normal' ? 400 : word === 'bold' ? 700 : Number(word);
  return weight >= 1 && weight <= 1000 ? weight : undefined;
}

export function resolveWeight(weight: Weight, inherited: number): number {
  if (weight === 'bolder') return inherited < 350 ? 400 : inherited < 550 ? 700 : Math.max(inherited, 900);
  if (weight === 'lighter') return inherited < 550 ? Math.min(inherited, 100) : inherited < 750 ? 400 : 700;
  return weight;
}

/** As a share of the normal width. */
export function parseStretch(text: string): number | undefined {
  const share = parseLength(text);
  return share?.unit === '%' && share.value > 0 ? share.value / 100 : STRETCHES.get(text.toLowerCase());
}

/** The names in a value of `font-family`. */
export function parseFamilies(text: string): string[] {
  const unescape = (_: string, hex: string | undefined, sign: string) =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : sign;
  return splitOutside(text, ',')
    .map((name) => name.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, unescape).replace(/^["']+|(?<!["'])["']+$/g, ''))
    .map((name) => name.replace(/\s+/g, ' ').trim())
    .filter((name) => name !== '');
}

/** Each longhand picks its own words from the value. */
export function longhandsOfVariant(value: string): Longhands {
  return VARIANTS.map((name) => [name, value]);
}

/** None for a value that is in error. */
export function longhandsOfFont(value: string): Longhands {
  if (GLOBAL.test(value)) return [...OPTIONAL, 'line-height', 'font-size', 'font-family'].map((name) => [name, value]);
  const words = value.replace(/\s+/g, ' ').split(/ ?\/ ?\S+ | /);
  const longhands: Longhands = OPTIONAL.map((name) => [name, 'normal']);
  longhands.push(['line-height', /\/\s*(\S+)/.exec(value)?.[1] ?? 'normal']);
  for (const [at, word] of words.entries()) {
    const isBeforeSize = words.slice(at + 1, at + 4).some(parseFontSize);
    if (/^normal$|deg$/i.test(word)) continue;
    if (/^(italic|oblique)$/i.test(word)) longhands.push(['font-style', word]);
    else if (/^small-caps$/i.test(word)) longhands.push(['font-variant-caps', word]);
    else if (STRETCHES.has(word.toLowerCase())) longhands.push(['font-stretch', word]);
    else if (isBeforeSize && parseWeight(word)) longhands.push(['font-weight', word]);
    else if (!parseFontSize(word) || at === words.length - 1) break;
    else return [...longhands, ['font-size', word], ['font-family', words.slice(at + 1).join(' ')]];
  }
  return [];
}
