import { Transform } from '@grafport/geometry-2d';
import type { Sheet } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { hasGlyphs } from '../has-glyphs.js';
import type { Drawn } from './charstring.js';
import type { Fonts } from './fonts.js';

// The sizes of an em, in points, that a font draws. Viewers round a glyph to its font's units, which shows in a large
// one, and they drop or enlarge one that is far smaller than a pixel.
const SMALLEST = 0.1;
const LARGEST = 300;
/** The most characters that one code stands for. Viewers cut longer ones short. */
const LONGEST = 32;

/** The scripts that run from right to left. */
export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A glyph in the coordinates of its content stream. */
export interface Letter extends Sheet.Glyph {
  /** What the font draws. Without it, the letter is invisible. */
  readonly outline?: Drawn | undefined;
  /** Undefined if it paints nothing. */
  readonly ink?: { readonly color: Color; readonly alpha: number } | undefined;
  /** What must be drawn as paths before it. */
  readonly under?: readonly Sheet.Node[] | undefined;
}

/** The letters of a text, and what is left to be drawn as paths after them. */
export function lettersOf(nodes: readonly Sheet.Node[], fonts: Fonts): { letters: Letter[]; over: Sheet.Node[] } {
  const letters: Letter[] = [];
  let paths: Sheet.Node[] = [];
  const add = (node: Sheet.Node): void => {
    if (node.kind === 'group' && hasNoEffect(node)) return node.children.forEach(add);
    const own: Letter[] = [];
    const isSet = collect(node, Transform.IDENTITY, fonts, own);
    if (!isSet) paths.push(node);
    for (let letter of own) {
      if (!isSet) {
        letter = { ...letter, outline: undefined, ink: undefined };
      } else if (letter.ink && paths.length > 0) {
        letter = { ...letter, under: paths };
        paths = [];
      }
      addCharacters(letter, letters);
    }
  };
  nodes.forEach(add);
  return { letters, over: paths };
}

/** Adds the glyphs in a node to `letters`, and returns whether fonts can draw the whole node. */
function collect(node: Sheet.Node, place: Transform, fonts: Fonts, letters: Letter[]): boolean {
  if (node.kind === 'picture' || !hasGlyphs(node)) return false;
  if (node.kind === 'use') return collect(node.block, inPlace(node.transform, place), fonts, letters);
  if (node.kind !== 'path') {
    const results = node.children.map((child) => collect(child, place, fonts, letters));
    return node.kind === 'group' && hasNoEffect(node) && !results.includes(false);
  }
  const { fill, pen, opacity, glyphs = [] } = node;
  const ink = fill instanceof Color ? { color: fill, alpha: fill.a * opacity } : undefined;
  let isSet = true;
  for (const glyph of glyphs) {
    const transform = inPlace(glyph.transform, place);
    const isPlain = glyph.font !== undefined && glyph.text !== '' && !pen && (ink || !fill) && hasUsualSize(transform);
    const outline = isPlain ? fonts.outlineOf(node.outline.geometry) : undefined;
    if (!outline && (fill || pen)) isSet = false;
    // An outline without paint stays invisible, but a space can go with its neighbours.
    const shows = outline && (ink || outline.bytes.length === 0);
    const { text, advance, font } = glyph;
    if (text === '') continue;
    letters.push({
      text,
      advance,
      transform,
      font,
      outline: shows ? outline : undefined,
      ink: shows ? ink : undefined,
    });
  }
  return isSet;
}

/**
 * Viewers reverse right-to-left text character by character, which would reverse those of a ligature too. So all but
 * one of them become invisible letters of their own, from left to right.
 */
function addCharacters(letter: Letter, letters: Letter[]): void {
  const characters = letter.text.length > 1 ? Array.from(letter.text) : [];
  if (characters.length < 2 || !RIGHT_TO_LEFT.test(letter.text)) {
    letters.push(characters.length > LONGEST ? { ...letter, text: characters.slice(0, LONGEST).join('') } : letter);
    return;
  }
  const advance = letter.advance / characters.length;
  characters.reverse().forEach((text, at) => {
    const transform = letter.transform.multiply(Transform.translation(at * advance, 0));
    letters.push(at === 0 ? { ...letter, text, advance } : { text, advance, transform, font: letter.font });
  });
}

function inPlace(transform: Transform, place: Transform): Transform {
  return place === Transform.IDENTITY ? transform : place.multiply(transform);
}

function hasNoEffect({ opacity, transferMode, clip, mask, filter }: Sheet.GroupNode): boolean {
  return opacity === 1 && transferMode === 'normal' && !clip && !mask && !filter;
}

function hasUsualSize(transform: Transform): boolean {
  const [a, b, c, d] = transform.toAffine();
  const size = Math.max(Math.hypot(a, b), Math.hypot(c, d));
  return size <= LARGEST && Math.abs(a * d - b * c) / size >= SMALLEST;
}
