// A source may come from any file or program, so nothing is taken from it unchecked. This is the only way in: it lets
// through numbers that fit their group, text of one line, and references to definitions, and never a group 0 or a handle.
import { holdsReference, holdsText, NAMING_TAGS, type KeptRecord } from '../../sources/kept-record.js';
import { resolveEscapes } from '../../text/name-decoder.js';
import type { Reference, Tag } from '../document.js';

/** Thrown where a source cannot be written as its entity. The picture is written instead. */
export class Unfit extends Error {}

/** Turns a definition of a source into its entry in the file. */
export type Refer = (definition: unknown) => Reference | undefined;

const LARGEST = 1e100;
const BREAKS_LINE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** What a tag that names or points to a definition must lead to, by the type of its record. */
const TARGETS: Readonly<Partial<Record<string, RegExp>>> = {
  DIMSTYLE: /^(?:340 STYLE|34[1-4] BLOCK|34[5-7] LTYPE)$/,
  MLEADERSTYLE: /^(?:340 LTYPE|34[13] BLOCK|342 STYLE)$/,
  MULTILEADER: /^(?:340 (?:STYLE|MLEADERSTYLE|LTYPE)|341 (?:BLOCK|LTYPE)|34[245] BLOCK|343 STYLE)$/,
};

/** The fields of a value that should be an object. */
export function fieldsOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

/** The items of a value that should be a list. */
export function itemsOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

/** A value that should be a list of `length` numbers. */
export function numbersOf(value: unknown, length?: number): number[] {
  const isFit = Array.isArray(value) && value.every((item) => typeof item === 'number' && Math.abs(item) <= LARGEST);
  if (!isFit || value.length !== (length ?? value.length)) throw new Unfit();
  return value as number[];
}

/** A value that should be a record. */
export function recordOf(value: unknown): KeptRecord {
  const { entity, tags } = fieldsOf(value);
  if (typeof entity !== 'string' || !/^[\dA-Z_]+$/.test(entity) || typeof tags !== 'string') throw new Unfit();
  return value as KeptRecord;
}

/** The result of `make`, or undefined if it finds its source unfit. */
export function ifFit<Result>(make: () => Result): Result | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof Unfit) return undefined;
    throw error;
  }
}

/** The checked tags in `text`, which is part of a record of this type. A point's coordinates become one tag. */
export function parseTags(text: unknown, { entity, uses }: Pick<KeptRecord, 'entity' | 'uses'>, refer: Refer): Tag[] {
  if (typeof text !== 'string') throw new Unfit();
  const lines = text === '' ? [] : text.split('\n');
  if (lines.length % 2 !== 0) throw new Unfit();
  const tags: Tag[] = [];
  const points = new Map<number, number[]>();
  for (let at = 0; at < lines.length; at += 2) {
    const [code, value] = [Number(lines[at]), lines[at + 1]];
    if (!Number.isInteger(code) || code < 1 || code > 1071) throw new Unfit();
    const named = namedType(entity, code);
    if (named || holdsReference(code)) {
      const definition = itemsOf(uses)[Number(value)];
      const type = String(fieldsOf(definition).entity);
      const reference = (named ? type === named : TARGETS[entity]?.test(`${code} ${type}`)) && refer(definition);
      if (reference) tags.push([code, reference]);
    } else if (holdsText(code)) {
      tags.push([code, safeText(value)]);
    } else {
      const number = numberIn(code, value);
      if (isX(code)) tags.push([code, points.set(code, [number, 0]).get(code) as number[]]);
      else if (isX(code - 10)) (points.get(code - 10) ?? [])[1] = number;
      else if (isX(code - 20)) (points.get(code - 20) ?? [])[2] = number;
      else tags.push([code, number]);
    }
  }
  return tags;
}

/** Text that stays on its line. Escapes for the bytes of a code page become their characters. */
export function safeText(text: string): string {
  return text.replace(/\\M\+\w{5}/gi, resolveEscapes).replace(BREAKS_LINE, ' ');
}

function namedType(entity: string, code: number): string | undefined {
  if (code === 6 && !/STYLE$|^LAYOUT$/.test(entity)) return 'LTYPE';
  if (code === 2 && /^INSERT$|DIMENSION$/.test(entity)) return 'BLOCK';
  return NAMING_TAGS[entity]?.[0] === code ? NAMING_TAGS[entity][1] : undefined;
}

function isX(code: number): boolean {
  return (code >= 10 && code <= 17) || (code >= 110 && code <= 112) || (code >= 210 && code <= 213);
}

/** Whether a group holds a number with a fraction. */
export function holdsReal(code: number): boolean {
  return code < 60 || (code >= 110 && code < 150) || (code >= 210 && code < 240) || (code >= 460 && code < 470);
}

function numberIn(code: number, text: string): number {
  const number = Number(text);
  if (text === '' || !(Math.abs(number) <= LARGEST)) throw new Unfit();
  if (holdsReal(code)) return number;
  const isLong = (code >= 90 && code < 100) || code >= 420;
  return code >= 290 && code < 300 ? Number(number !== 0) : isLong ? number | 0 : (number << 16) >> 16;
}

/** The value of the first tag with this code. */
export function valueIn(tags: readonly Tag[], code: number): Tag[1] | undefined {
  return tags.find(([found]) => found === code)?.[1];
}

/** The number in the first tag with this code. */
export function numberOf(tags: readonly Tag[], code: number, fallback = 0): number {
  const value = valueIn(tags, code);
  return typeof value === 'number' ? value : fallback;
}

/** The tags with another value for the first that has this code, or else with one more. */
export function withTag(tags: readonly Tag[], code: number, value: Tag[1]): Tag[] {
  const at = tags.findIndex(([found]) => found === code);
  return at < 0 ? [...tags, [code, value]] : tags.with(at, [code, value]);
}

/** The tags, and those of `defaults` whose codes they lack. */
export function withDefaults(tags: readonly Tag[], ...defaults: Tag[]): Tag[] {
  return [...tags, ...defaults.filter(([code]) => valueIn(tags, code) === undefined)];
}
