import { UNADORNED } from './format.js';
import { textOfPiece, type Paragraph, type Piece, type Stack } from './mtext-codes.js';
import { addMoved, RULE_THICKNESS, stretchMarks, type Mark, type Setting, type Typesetter } from './typesetter.js';
import { directionOf, inVisualOrder, isAllFromLeft, type Direction } from './visual-order.js';

/** What holds for all paragraphs of an MTEXT. */
export interface Measure {
  /** Where lines wrap; 0 if they do not. */
  readonly width: number;
  /** The MTEXT's own height of capitals, which is the unit of indents and tab stops. */
  readonly unit: number;
}

/** A piece, set. `top` and `depth` are its reach above and below its baseline, without descenders. */
interface Box extends Setting {
  readonly piece: Piece;
  readonly top: number;
  readonly depth: number;
}

type PlacedBox = Box & { readonly x: number };

/** A line before it is aligned. */
export interface TextLine {
  readonly boxes: readonly PlacedBox[];
  /** Where it starts and ends, from the left edge. */
  readonly start: number;
  readonly end: number;
  readonly top: number;
}

/** How many times its measure a line may be, and still be narrowed to fit. */
export interface Slack {
  readonly ofLine: number;
  /** For a paragraph that is then one line. */
  readonly ofParagraph: number;
  /** For a line that cannot be broken; no less than the others. */
  readonly ofWord: number;
}

/** In heights of a capital. */
const TAB_INTERVAL = 4;
const STACK_GAP = 0.4;

/** Breaks a paragraph into lines. A word that is wider than the measure sticks out. */
export function breakLines(
  paragraph: Paragraph,
  { width, unit }: Measure,
  slack: Slack,
  typesetter: Typesetter,
): TextLine[] {
  const { layout } = paragraph;
  const measure = width > 0 ? width - layout.right * unit : Infinity;
  const pieces = paragraph.pieces.map((piece) => setPiece(piece, typesetter));
  const chunks = chunksOf(pieces);
  const whole = (layout.left + layout.indent) * unit + widthOf(pieces);
  const limit = measure * (whole <= measure * slack.ofParagraph ? slack.ofParagraph : slack.ofLine);
  const text = paragraph.pieces.map(textOfPiece).join('');
  const direction = isAllFromLeft(text, typesetter.fonts) ? undefined : directionOf(text, typesetter.fonts);
  const lines: TextLine[] = [];
  let boxes: PlacedBox[] = [];
  let start = (layout.left + layout.indent) * unit;
  let x = start;
  const endLine = () => {
    while (boxes.length > 0 && isBlank(boxes[boxes.length - 1])) x = boxes.pop()?.x ?? x;
    const top = boxes.reduce((most, box) => Math.max(most, box.top), 0) || paragraph.height;
    lines.push({ boxes: direction ? reordered(boxes, direction, typesetter) : boxes, start, end: x, top });
    boxes = [];
    x = start = layout.left * unit;
  };
  chunks.forEach((chunk, index) => {
    if (chunk[0].piece.kind === 'tab') {
      boxes.push({ ...chunk[0], x });
      x = nextTabStop(paragraph, x / unit, widthUpToTab(chunks, index + 1) / unit) * unit;
      return;
    }
    if (!isBlank(chunk[0]) && boxes.length > 0 && x + widthOf(chunk) > limit) endLine();
    for (const box of chunk) {
      boxes.push({ marks: box.marks, width: box.width, piece: box.piece, top: box.top, depth: box.depth, x });
      x += box.width;
    }
  });
  endLine();
  return lines;
}

/** The marks of a line, between its start and `right`. `alignment` is a letter, as in a `\p` code. */
export function alignLine(
  { boxes, start, end, top }: TextLine,
  alignment: string,
  right: number,
  slack: Slack,
): Mark[] {
  const room = right - end;
  const isNarrowed = room < 0 && end <= right * slack.ofWord && start < right;
  const isSpread = (alignment === 'j' || alignment === 'd') && room > 0;
  const lastTab = boxes.reduce((last, { piece }, index) => (piece.kind === 'tab' ? index : last), 0);
  const isGap = ({ piece }: Box, index: number) => isSpread && piece.kind === 'space' && index > lastTab;
  const gaps = boxes.filter(isGap).length;
  const marks: Mark[] = [];
  let shift = -start;
  boxes.forEach((box, index) => {
    addMoved(marks, box.marks, box.x + shift, box.piece.format.lift * liftRoom(box, top));
    if (isGap(box, index)) shift += room / gaps;
  });
  if (isNarrowed) stretchMarks(marks, (right - start) / (end - start));
  const share = isNarrowed ? 0 : alignment === 'r' ? 1 : alignment === 'c' ? 0.5 : 0;
  for (const mark of marks) mark.x += start + share * room;
  return marks;
}

/** The boxes of a line from left to right. Tabs keep their places, and so does what lies between two of them. */
function reordered(boxes: readonly PlacedBox[], base: Direction, typesetter: Typesetter): PlacedBox[] {
  const fields: PlacedBox[][] = [[]];
  for (const box of boxes) {
    if (box.piece.kind === 'tab') fields.push([box], []);
    else fields[fields.length - 1].push(box);
  }
  return fields.flatMap((field) => {
    // A stack stays whole, and is ordered as a number is.
    const parts = field.map(({ piece }) => (piece.kind === 'stack' ? '0' : piece.text));
    const slices = inVisualOrder(parts, base, typesetter.fonts);
    if (!slices) return field;
    let { x } = field[0];
    return slices.map(({ part, text, direction }) => {
      const box = field[part];
      const placed = { ...box, ...(box.piece.kind === 'word' && typesetter.set(text, box.piece.format, direction)), x };
      x += placed.width;
      return placed;
    });
  });
}

/** How far a box rises when it is aligned with the top of its line. */
function liftRoom({ top, depth }: Box, lineTop: number): number {
  return depth > 0 ? 0 : lineTop - top;
}

function isBlank({ piece }: Box): boolean {
  return piece.kind === 'space' || piece.kind === 'tab';
}

function widthOf(boxes: readonly Box[]): number {
  return boxes.reduce((sum, box) => sum + box.width, 0);
}

function widthUpToTab(chunks: readonly Box[][], from: number): number {
  let width = 0;
  for (let at = from; at < chunks.length && chunks[at][0].piece.kind !== 'tab'; at++) width += widthOf(chunks[at]);
  return width;
}

/** Groups boxes that stay on one line: a word whose format changes midway is still one word. */
function chunksOf(boxes: readonly Box[]): Box[][] {
  const chunks: Box[][] = [];
  let isOpen = false;
  for (const box of boxes) {
    if (isOpen && !isBlank(box)) chunks[chunks.length - 1].push(box);
    else chunks.push([box]);
    isOpen = box.piece.kind === 'stack' || (box.piece.kind === 'word' && !box.piece.mayBreak);
  }
  return chunks;
}

/** Where text of this width starts after a tab at `x`. A hanging indent is a stop too. */
function nextTabStop({ layout }: Paragraph, x: number, width: number): number {
  const past = x + 1e-9;
  const stop = layout.tabs.find(({ position }) => position > past);
  if (layout.left > past && layout.left < (stop?.position ?? Infinity)) return layout.left;
  return stop ? Math.max(stop.position - stop.share * width, x) : (Math.floor(past / TAB_INTERVAL) + 1) * TAB_INTERVAL;
}

function setPiece(piece: Piece, typesetter: Typesetter): Box {
  if (piece.kind === 'stack') return setStack(piece, typesetter);
  const { text, format } = piece.kind === 'tab' ? { text: ' ', format: { ...piece.format, ...UNADORNED } } : piece;
  const { marks, width } = typesetter.set(text, format);
  return { marks, width, piece, top: piece.format.height, depth: 0 };
}

/** Both parts have the current height: files shrink a stack with a `\H` code of their own. */
function setStack(piece: Stack, typesetter: Typesetter): Box {
  const { format, divider } = piece;
  const { height } = format;
  const upper = typesetter.set(piece.upper, format);
  const lower = typesetter.set(piece.lower, format);
  const thickness = RULE_THICKNESS * height;
  const marks: Mark[] = [];
  if (divider === '#') {
    const top = 1.6 * height;
    const gap = 0.5 * height;
    addMoved(marks, upper.marks, 0, top - height);
    marks.push({ ...typesetter.rule(upper.width - gap / 2, 0, 1.5 * thickness, top, format), shear: 2 * gap });
    addMoved(marks, lower.marks, upper.width + gap + thickness, 0);
    return { marks, width: upper.width + gap + thickness + lower.width, piece, top, depth: 0 };
  }
  const width = Math.max(upper.width, lower.width);
  const share = divider === '/' ? 0.5 : 0;
  const rise = (1 + STACK_GAP) * height;
  // A superscript or subscript alone hangs about the baseline, and does not push the line's other text up.
  const depth = divider === '^' && (piece.upper === '' || piece.lower === '') ? 0.5 * height : 0;
  addMoved(marks, upper.marks, share * (width - upper.width), rise - depth);
  if (divider === '/') marks.push(typesetter.rule(0, (height + rise - thickness) / 2, width, thickness, format));
  addMoved(marks, lower.marks, share * (width - lower.width), -depth);
  return { marks, width, piece, top: depth > 0 ? height : height + rise, depth };
}
