import { BY_LAYER, trueColorCode } from '../tables/colors.js';
import { faceOfCode, spell } from './faces.js';
import type { Format } from './format.js';
import { applyParagraphCode, PLAIN_PARAGRAPH, type ParagraphFormat } from './paragraph-format.js';
import { resolveSymbols } from './text-codes.js';

/** What a paragraph is made of. Lines break only at a space or a tab, or after a word that `mayBreak`. */
export type Piece =
  | { readonly kind: 'word'; readonly text: string; readonly format: Format; readonly mayBreak: boolean }
  | { readonly kind: 'space' | 'tab'; readonly text: string; readonly format: Format }
  | Stack;

/** A fraction with a level bar (`/`) or a slanted one (`#`), or two tolerances (`^`). */
export interface Stack {
  readonly kind: 'stack';
  readonly upper: string;
  readonly lower: string;
  readonly divider: string;
  readonly format: Format;
}

/** The text up to a line break. */
export interface Paragraph {
  readonly pieces: readonly Piece[];
  readonly layout: ParagraphFormat;
  /** The height of its line if it is empty. */
  readonly height: number;
  readonly endsColumn: boolean;
}

/** Arguments are bounded, so that codes which never end cost no more than others. Such a code is drawn as text. */
const CODE =
  /([{}\n]|\^[ IJM]|\\[PNX~LlOoKk\\{}]|\\[ACcHWQT][-+]?[\d.]{1,40}(?:e[-+]?\d+)?[xX]?;?|\\[ACcHWQT];|\\[Ff][^;]{0,300};|\\p[^;\\]{0,1000};|\\S(?:\\.|[^;\\]){0,1000};?)/;

/** The scripts that are written without spaces, with their punctuation. */
const WIDE = '[\u2e80-\u9fff\uf900-\ufaff\uff00-\uff9f\u{20000}-\u{3ffff}]';
const OPENING = '[\\p{Ps}\\p{Pi}]';
const CLOSING = '[\\p{Pe}\\p{Pf}\\p{M}\\p{Lm}、。・，．：；！？％,.:;!?%ぁぃぅぇぉっゃゅょァィゥェォッャュョ]';

/** Where a line may break without a blank: after a hyphen between letters, and beside an ideograph. */
const BREAKS = new RegExp(`(?<=\\p{L}-)(?=\\p{L})|(?:(?<=${WIDE})|(?=${WIDE}))(?<!${OPENING})(?!${CLOSING})`, 'u');
const ENDS_IN_BREAK = new RegExp(`${WIDE}(?<!${OPENING})$`, 'u');

const LINES = { l: 'underline', o: 'overline', k: 'strikeThrough' } as const;
const LITERALS: Readonly<Record<string, string | undefined>> = {
  '\\\\': '\\',
  '\\{': '{',
  '\\}': '}',
  '\\~': '\u00a0',
  '^ ': '^',
  '^I': '\t',
  '^M': '',
};
const PARAGRAPH_ENDS = ['\\P', '\\N', '\\X', '^J', '\n'];

/** How many characters an MTEXT places, blanks included. */
export function countMtextCharacters(content: string): number {
  return content.split(CODE).reduce((count, token, index) => {
    if (index % 2 === 0) return count + resolveSymbols(token).length;
    if (token.startsWith('\\S')) return count + resolveSymbols(token.slice(2).replace(/;$/, '')).length;
    return count + (LITERALS[token]?.length ?? 0);
  }, 0);
}

/** What a piece says. The parts of a stack are written with a slash between them. */
export function textOfPiece(piece: Piece): string {
  return piece.kind === 'stack' ? [piece.upper, piece.lower].filter((part) => part.trim()).join('/') : piece.text;
}

/** What an MTEXT says, with a line for each paragraph. */
export function plainTextOf(paragraphs: readonly Paragraph[]): string {
  const textAt = (piece: Piece, index: number, pieces: readonly Piece[]) => {
    const text = textOfPiece(piece);
    // One and a half must not read as eleven halves.
    const followsNumber = piece.kind === 'stack' && index > 0 && /\d$/.test(textOfPiece(pieces[index - 1]));
    return followsNumber && /^\d.*\//.test(text) ? ` ${text}` : text;
  };
  return paragraphs.map(({ pieces }) => pieces.map(textAt).join('')).join('\n');
}

/** Splits an MTEXT's content into paragraphs. Braces need not balance. */
export function parseMtext(content: string, initial: Format): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  const outer: Format[] = [];
  let pieces: Piece[] = [];
  let format = initial;
  let layout = PLAIN_PARAGRAPH;
  // A paragraph keeps the layout in force at its last piece; a code after that is for the next one.
  let usedLayout = layout;
  const endParagraph = (endsColumn: boolean) => {
    paragraphs.push({ pieces, layout: pieces.length > 0 ? usedLayout : layout, height: format.height, endsColumn });
    pieces = [];
  };
  content.split(CODE).forEach((token, index) => {
    const count = pieces.length;
    const text = index % 2 === 0 ? resolveSymbols(token) : LITERALS[token];
    if (text !== undefined) addWords(pieces, spell(text, format.face), format);
    else if (token === '{') outer.push(format);
    else if (token === '}') format = outer.pop() ?? format;
    else if (PARAGRAPH_ENDS.includes(token)) endParagraph(token === '\\N');
    else if (token[1] === 'p') layout = applyParagraphCode(layout, token.slice(2, -1));
    else if (token[1] === 'S') pieces.push(parseStack(token.slice(2), format));
    else format = applyCode(format, token);
    if (pieces.length > count) usedLayout = layout;
  });
  if (pieces.length > 0) endParagraph(false);
  return paragraphs;
}

function addWords(pieces: Piece[], text: string, format: Format): void {
  text.split(/( +|\t)/).forEach((part, index) => {
    if (part === '') return;
    if (index % 2 === 1) return void pieces.push({ kind: part === '\t' ? 'tab' : 'space', text: part, format });
    part.split(BREAKS).forEach((word, at, words) => {
      pieces.push({ kind: 'word', text: word, format, mayBreak: at < words.length - 1 || ENDS_IN_BREAK.test(word) });
    });
  });
}

function parseStack(argument: string, format: Format): Stack {
  const [, upper, divider = '^', lower = ''] =
    /^((?:\\.|[^/#^;])*)(?:([/#]|\^ ?)((?:\\.|[^;])*))?/.exec(argument) ?? [];
  const plain = (text = '') => spell(resolveSymbols(text).replace(/\\(.)/g, '$1'), format.face);
  return { kind: 'stack', upper: plain(upper), lower: plain(lower), divider: divider[0], format };
}

function applyCode(format: Format, code: string): Format {
  const letter = code[1];
  if (letter === 'f' || letter === 'F') return { ...format, face: faceOfCode(code) };
  if (code.length === 2) return { ...format, [LINES[letter.toLowerCase() as keyof typeof LINES]]: letter < 'a' };
  const value = parseFloat(code.slice(2));
  if (!Number.isFinite(value)) return format;
  const sized = (current: number) => Math.abs(/x/i.test(code) ? current * value : value) || current;
  switch (letter) {
    case 'A':
      return { ...format, lift: value === 1 || value === 2 ? value / 2 : 0 };
    case 'C':
      return { ...format, color: Math.min(Math.abs(Math.trunc(value)), BY_LAYER) };
    case 'c':
      // Unlike group 420, this has red in its lowest byte.
      return { ...format, color: trueColorCode(((value & 255) << 16) | (value & 0xff00) | ((value >> 16) & 255)) };
    case 'H':
      return { ...format, height: sized(format.height) };
    case 'W':
      return { ...format, widthFactor: sized(format.widthFactor) };
    case 'T':
      return { ...format, tracking: sized(format.tracking) };
    default:
      return { ...format, oblique: value };
  }
}
