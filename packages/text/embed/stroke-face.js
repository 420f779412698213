// Puts the single-stroke face together from Hershey's simplex, our own drawings, and accents.
import { createRequire } from 'node:module';
import { orderStrokes } from './pen-order.js';
import * as drawings from './stroke-drawings.js';

const { ACCENTS, LETTERS, PUNCTUATION, SMALL_CAPITALS, TECHNICAL, TECHNICAL_TWINS, TWINS } = drawings;

export const SIGNS = Object.keys({ ...TECHNICAL, ...TECHNICAL_TWINS });

/** In the places of A to Z. Hershey has other signs at J and V. */
const GREEK = 'ΑΒΧΔΕΦΓΗΙ ΚΛΜΝΟΠΘΡΣΤΥ ΩΞΨΖ';
const ACCENTED_BLOCKS = [
  [0xc0, 0x21b],
  [0x386, 0x3ce],
  [0x400, 0x45f],
];
const SPACING_ACCENTS = '¨\u0308´\u0301¸\u0327ˆ\u0302ˇ\u030c˘\u0306˙\u0307˚\u030a˛\u0328˜\u0303˝\u030b';
const [COMMA, CEDILLA, OGONEK] = '\u0326\u0327\u0328';
const DOTLESS = { i: 'ı', j: 'ȷ', і: 'ı' };

const numbersIn = (text) => text.split(',').map(Number);
const moved = (strokes, x = 0, y = 0, scaleX = 1, scaleY = 1) =>
  strokes.map((stroke) =>
    stroke.map(([u, v, bulge]) => [x + u * scaleX, y + v * scaleY, bulge * Math.sign(scaleX * scaleY)]),
  );

/** The data has y down from 1 above the capitals, and half of each advance. */
function fromHershey({ d, o }) {
  const pointsOf = (path) => path.match(/-?\d+,-?\d+/g).map(numbersIn);
  const strokes = d.split('M').slice(1);
  return { advance: 2 * o, strokes: strokes.map((path) => pointsOf(path).map(([x, y]) => [x, 22 - y, 0])) };
}

function strokesOf(part, glyphOf) {
  const [first, ...rest] = part.split(' ');
  if (first[0] === '@') return moved(glyphOf(first.slice(1)).strokes, ...rest.flatMap(numbersIn));
  if (first !== 'o') return [[first, ...rest].map(numbersIn).map(([x, y, bulge = 0]) => [x, y, bulge])];
  const [x, y, radius] = numbersIn(rest[0]);
  return [[-1, 1, -1].map((side) => [x + side * radius, y, 1])];
}

function withAccent({ advance, strokes }, accent, letter) {
  const points = strokes.flat();
  const [xs, top] = [points.map(([x]) => x), Math.max(...points.map(([, y]) => y))];
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  // Latvian's cedillas are commas.
  const drawn = accent === CEDILLA && /[gklnr]/i.test(letter) ? COMMA : accent;
  const mark = ACCENTS[drawn].split('; ').flatMap(strokesOf);
  if (accent === OGONEK)
    return { advance, strokes: [...strokes, ...moved(mark, letter === 'e' || letter === 'U' ? 11 : right)] };
  const isBelow = accent === COMMA || accent === CEDILLA;
  const x = !isBelow && /[Lh]/.test(letter) ? left + 1 : (left + right) / 2;
  return { advance, strokes: [...strokes, ...moved(mark, x, isBelow ? 0 : top + 3)] };
}

/** By code point: the advance, and then each stroke as x, y and bulge of each point. */
export function packStrokes() {
  const { futural, greek } = createRequire(import.meta.url)('hersheytext/hersheytext.min.json');
  const glyphs = new Map();
  futural.chars.slice(0, 94).forEach((glyph, at) => glyphs.set(String.fromCharCode(33 + at), fromHershey(glyph)));
  [...GREEK].forEach((letter, at) => {
    if (letter === ' ') return;
    glyphs.set(letter, fromHershey(greek.chars[32 + at]));
    glyphs.set(letter.toLowerCase(), fromHershey(greek.chars[64 + at]));
  });
  const glyphOf = (sign) => {
    if (!glyphs.has(sign)) throw new Error(`${sign} is used before it is drawn`);
    return glyphs.get(sign);
  };
  for (const [sign, drawing] of Object.entries({ ...PUNCTUATION, ...LETTERS, ...TECHNICAL })) {
    const [advance, ...parts] = drawing.split('; ');
    glyphs.set(sign, { advance: Number(advance), strokes: parts.flatMap((part) => strokesOf(part, glyphOf)) });
  }
  for (const [sign, twin] of [...TWINS.match(/../g), ...Object.entries(TECHNICAL_TWINS)])
    glyphs.set(sign, glyphOf(twin));
  for (const letter of SMALL_CAPITALS) {
    const { advance, strokes } = glyphOf(letter.toUpperCase());
    glyphs.set(letter, { advance: 0.75 * advance + 2, strokes: moved(strokes, 1, 0, 0.75, 2 / 3) });
  }
  for (const [sign, accent] of SPACING_ACCENTS.match(/../g)) {
    const mark = ACCENTS[accent].split('; ').flatMap(strokesOf);
    glyphs.set(sign, { advance: 14, strokes: moved(mark, 7, accent >= COMMA ? 0 : 17) });
  }
  for (const [first, last] of ACCENTED_BLOCKS) {
    for (let code = first; code <= last; code++) {
      const sign = String.fromCharCode(code);
      const [letter, ...accents] = sign.normalize('NFD');
      if (glyphs.has(sign) || !glyphs.has(letter) || !accents.every((accent) => accent in ACCENTS)) continue;
      const base = glyphOf((accents[0] < COMMA && DOTLESS[letter]) || letter);
      glyphs.set(
        sign,
        accents.reduce((glyph, accent) => withAccent(glyph, accent, letter), base),
      );
    }
  }
  const rounded = (strokes) =>
    strokes.map((stroke) => stroke.map((point) => point.map((n) => Math.round(100 * n) / 100)));
  return Object.fromEntries(
    Array.from(glyphs, ([sign, { advance, strokes }]) => [
      sign.codePointAt(0),
      [advance, ...orderStrokes(rounded(strokes)).map((stroke) => stroke.flat())],
    ]),
  );
}
