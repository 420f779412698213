import { checkArgument, GrafportError, parseLength, quoteValue, unitsPerInch } from '@grafport/core';

/** The least step of a number in the program. */
export const RESOLUTION = 0.001;

/** No machine has a larger feed, power or height, and with one a line could pass the 80 characters that grbl reads. */
const LARGEST = 1e6;

export type NumberParser = (name: string, given: unknown) => number;

/** An option's numbers: for the layers that it names, and for the others. */
export interface LayerValues {
  readonly named: ReadonlyMap<string, number>;
  readonly others: number | undefined;
}

function toNumber(name: string, given: unknown): number {
  const number = typeof given === 'string' && given.trim() !== '' ? Number(given) : given;
  if (!Number.isFinite(number)) throw GrafportError.invalidArgument(name, 'a number', given);
  return number as number;
}

function toMillimetres(name: string, given: unknown): number {
  const { value, unit = 'mm' } = parseLength(given, name);
  return unit === 'mm' ? value : (value * unitsPerInch('mm')) / unitsPerInch(unit);
}

export const parseFeed: NumberParser = (name, given) =>
  checkArgument.range(name, toNumber(name, given), RESOLUTION, LARGEST);
export const parsePower: NumberParser = (name, given) => checkArgument.range(name, toNumber(name, given), 0, LARGEST);
export const parseCount: NumberParser = (name, given) => checkArgument.integer(name, toNumber(name, given), 1, LARGEST);
export const parseDistance: NumberParser = (name, given) =>
  checkArgument.range(name, checkArgument.positive(name, toMillimetres(name, given)), RESOLUTION, LARGEST);

/** Takes a number, a list such as `'600,ENGRAVE=3000'`, or an object with a number for each layer. */
export function parseLayerValues(name: string, given: unknown, parse: NumberParser): LayerValues {
  const named = new Map<string, number>();
  let others: number | undefined;
  for (const [layer, value] of entriesOf(name, given)) {
    if (layer === undefined ? others !== undefined : named.has(layer)) {
      const needed = 'a list with one value for each layer and at most one for the others, such as 600,ENGRAVE=3000';
      throw GrafportError.invalidArgument(name, needed, given);
    }
    if (layer === undefined) others = parse(name, value);
    else named.set(layer, parse(`${name} for the layer ${quoteValue(layer)}`, value));
  }
  return { named, others };
}

function entriesOf(name: string, given: unknown): [layer: string | undefined, value: unknown][] {
  if (typeof given === 'object') return Object.entries(checkArgument.object(name, given));
  if (typeof given !== 'string') return [[undefined, given]];
  return given.split(',').map((entry) => {
    const at = entry.lastIndexOf('=');
    return [at < 0 ? undefined : entry.slice(0, at).trim(), entry.slice(at + 1)];
  });
}

/** In millimetres. */
export interface Bed {
  readonly width: number;
  readonly height: number;
}

export function parseBed(given: unknown): Bed {
  const sides = typeof given === 'string' ? given.split(/[x×]/i) : [];
  if (sides.length !== 2) throw GrafportError.invalidArgument('bed', 'a size such as 400x300 or 24x12in', given);
  const { unit = 'mm' } = parseLength(sides[1], 'The height of bed');
  const across = parseLength(sides[0], 'The width of bed');
  return {
    width: parseDistance('The width of bed', `${across.value}${across.unit ?? unit}`),
    height: parseDistance('The height of bed', sides[1]),
  };
}

/** Words that move a pen or wait for it. None may move across the paper, change a mode or end the program. */
const PEN_WORD = /^(G0?[014]|M(?!0*(2|30)$)\d{1,3}|[ZFSPQE]-?(\d{1,6}(\.\d{0,4})?|\.\d{1,4}))$/;
const MOST_PEN_WORDS = 5;

/** A height in millimetres, or lines of G-code. */
export function parsePen(name: string, given: unknown): number | string[] {
  if (typeof given !== 'string' || !/^\s*[a-z]/i.test(given)) {
    return checkArgument.range(name, toMillimetres(name, given), -LARGEST, LARGEST);
  }
  return given
    .toUpperCase()
    .split(/[;\n]/)
    .map((line) => {
      const words = line.replace(/\s/g, '').split(/(?=[A-Z])/);
      const isCommand = words.length <= MOST_PEN_WORDS && words.some((word) => /^[GMS]/.test(word));
      if (isCommand && words.every((word) => PEN_WORD.test(word))) return words.join(' ');
      const needed = 'a height such as 5, or commands that only move the pen, such as "M3 S90; G4 P0.2"';
      throw GrafportError.invalidArgument(name, needed, given);
    });
}
