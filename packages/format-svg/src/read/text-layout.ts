import type { Font, Glyph } from '@grafport/graphics';
import { parseLength, parseLengths, resolveLength, type Axis, type Length } from './geometry/lengths.js';
import { parseNumbers } from './geometry/scanner.js';
import type { Instance, Scene } from './scene.js';

/** A `text` element, or an element inside it. */
export interface Span {
  readonly instance: Instance;
  readonly outer: Span | undefined;
  readonly font: Font | undefined;
  /** How far its baseline lies below that of the text. */
  readonly drop: number;
}

/** A character and where the origin of its glyph goes. */
export interface Letter {
  readonly code: number;
  readonly span: Span;
  glyph?: Glyph | undefined;
  x?: number;
  y?: number;
  dx?: number;
  dy?: number;
  rotate?: number;
  advance: number;
}

export type PlacedLetter = Letter & { x: number; y: number };

const SPACE = 0x20;
const POSITIONS = { x: 'width', y: 'height', dx: 'width', dy: 'height' } as const;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

/** Sets the characters of a `text` element from left to right. */
export function layOutText(text: Instance, scene: Scene): PlacedLetter[] {
  const letters: Letter[] = [];
  collect(text, undefined, letters, scene);
  const last = letters.at(-1);
  if (last?.code === SPACE && !keepsSpaces(last.span)) letters.pop();
  const starts = letters.flatMap(({ x, y }, i) => (i === 0 || x !== undefined || y !== undefined ? i : []));
  measure(letters, scene);
  stretch(letters, text);

  const placed = letters as PlacedLetter[];
  let [x, y] = [0, 0];
  for (const letter of letters) {
    letter.x = (letter.x ?? x) + (letter.dx ?? 0);
    letter.y = y = (letter.y ?? y) + (letter.dy ?? 0);
    x = letter.x + letter.advance;
  }
  starts.forEach((start, i) => anchor(placed.slice(start, starts[i + 1])));
  return placed;
}

function keepsSpaces({ instance }: Span): boolean {
  return /^(pre|pre-wrap|break-spaces)$/.test(instance.style.values['white-space']);
}

function userUnits({ viewport, style }: Instance, length: Length, axis: Axis): number {
  return resolveLength(length, axis, viewport, style.fontSize);
}

function collect(instance: Instance, outer: Span | undefined, letters: Letter[], scene: Scene): void {
  const { element, style } = instance;
  if (outer && style.values.display === 'none') return;
  const font = scene.resources.font(style);
  const span: Span = { instance, outer, font, drop: outer ? outer.drop - baselineShift(instance) : 0 };
  const first = letters.length;
  const keeps = keepsSpaces(span);
  for (const part of element.content ?? []) {
    if (typeof part === 'string') {
      for (const sign of part.normalize().replace(/[\t\n\r]/g, ' ')) {
        const code = sign.codePointAt(0) ?? SPACE;
        if (code !== SPACE || keeps || (letters.at(-1)?.code ?? SPACE) !== SPACE)
          letters.push({ code, span, advance: 0 });
      }
    } else if (part.name === 'tspan' || part.name === 'a') {
      collect(instance.child(part, scene.cascade), span, letters, scene);
    } else if (part.name === 'textPath' || part.name === 'tref') {
      scene.warn(`Text in ${part.name} elements was left out`);
    }
  }

  // Inner elements have been there first, and what they say holds.
  for (const name of ['x', 'y', 'dx', 'dy'] as const) {
    const lengths = parseLengths(element.attributes.get(name) ?? '') ?? [];
    for (const [i, length] of lengths.slice(0, letters.length - first).entries()) {
      letters[first + i][name] ??= userUnits(instance, length, POSITIONS[name]);
    }
  }
  const angles = parseNumbers(element.attributes.get('rotate') ?? '').numbers;
  for (let i = first; i < letters.length && angles.length > 0; i++) {
    letters[i].rotate ??= angles[Math.min(i - first, angles.length - 1)];
  }
}

function baselineShift(instance: Instance): number {
  const { values, fontSize } = instance.style;
  const shift = values['baseline-shift'];
  if (shift === 'super' || shift === 'sub') return fontSize * (shift === 'super' ? 0.4 : -0.2);
  const length = parseLength(shift);
  if (!length) return 0;
  return length.unit === '%' ? (fontSize * length.value) / 100 : userUnits(instance, length, 'height');
}

/** How far the glyphs of a span lie below the y that positions them. */
export function baselineOf({ instance, font, drop }: Span): number {
  const { values, fontSize } = instance.style;
  if (!font) return drop;
  const own = values['alignment-baseline'];
  const name = own === 'auto' || own === 'baseline' ? values['dominant-baseline'] : own;
  let ems = 0;
  if (name === 'middle') ems = font.xHeight / 2;
  else if (name === 'central') ems = (font.ascent - font.descent) / 2;
  else if (name === 'hanging') ems = 0.8 * font.ascent;
  else if (name === 'mathematical') ems = font.ascent / 2;
  else if (/before-edge|text-top/.test(name)) ems = font.ascent;
  else if (/after-edge|text-bottom|ideographic/.test(name)) ems = -font.descent;
  return drop + ems * fontSize;
}

function measure(letters: Letter[], { warn }: Scene): void {
  for (const [i, letter] of letters.entries()) {
    const { code, span } = letter;
    const { instance, font } = span;
    const { values, fontSize } = instance.style;
    if (!font || INVISIBLE.test(String.fromCodePoint(code))) continue;
    letter.glyph = font.glyph(code);
    if (!letter.glyph) warn('Characters that the font lacks were left out');
    const next = letters.at(i + 1);
    const kerns = next?.span.font === font && next.x === undefined && values['font-kerning'] !== 'none';
    letter.advance =
      ((letter.glyph?.advance ?? 0.5) + (kerns ? font.kerning(code, next.code) : 0)) * fontSize +
      userUnits(instance, values['letter-spacing'], 'width') +
      (code === SPACE || code === 0xa0 ? userUnits(instance, values['word-spacing'], 'width') : 0);
  }
}

/** Spreads the letters over the `textLength`, if there is one. */
function stretch(letters: Letter[], text: Instance): void {
  const wanted = text.size('textLength', 'width');
  if (wanted === undefined) return;
  const natural = letters.reduce((sum, { advance }) => sum + advance, 0);
  const extra = (wanted - natural) / (letters.length - 1);
  for (const letter of letters.slice(0, -1)) letter.advance += extra;
}

function anchor(chunk: PlacedLetter[]): void {
  const [first] = chunk;
  const side = first.span.instance.style.values['text-anchor'];
  if (side === 'start') return;
  const end = chunk.reduce((most, { x, advance }) => Math.max(most, x + advance), first.x);
  const shift = (end - first.x) * (side === 'end' ? 1 : 0.5);
  for (const letter of chunk) letter.x -= shift;
}
